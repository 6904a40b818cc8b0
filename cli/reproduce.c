#include "cli/commands.h"
#include "cli/shared.h"

#include "experiments/reproduce/reproduce.h"

static const option FOLDER = {"output", 'o', "DIR", "the folder to write into"};
static const option FORMAT = {"format", 0, "png|svg|pdf", "the pictures' format (default png)"};
static const option LMAX = {"lmax", 'L', "N",
                            "stop at this band limit, for a quick look (16 to 512, the default)"};

static void announce(const char *name, size_t number, size_t count)
{
    (void)fprintf(stderr, "figure %zu of %zu: %s\n", number, count, name);
}

static bool run(const arguments *args, failure *error)
{
    reproduction settings = {.folder = argument(args, &FOLDER),
                             .extension = "png",
                             .lmax = REPRODUCE_LMAX,
                             .command = args->line,
                             .announce = args->quiet ? NULL : announce};
    spinsht_options engine;
    int format = 0;
    if (!argument_required(args, &FOLDER, error) ||
        !argument_choice(&format, args, &FORMAT, error) ||
        !argument_int(&settings.lmax, args, &LMAX, REPRODUCE_LEAST_LMAX, REPRODUCE_LMAX, error) ||
        !shared_engine(&engine, args, error))
        return false;
    if (argument(args, &FORMAT))
        settings.extension = argument(args, &FORMAT);
    settings.threads = engine.threads;
    if (!reproduce(&settings, error))
        return false;
    note(args, "open %s/index.html", settings.folder);
    return true;
}

const command REPRODUCE_COMMAND = {
    .name = "reproduce",
    .usage = "-o DIR",
    .summary = "compute and draw every figure of the paper, and five more",
    .description = "Writes each figure's data as CSV, its gnuplot script and its picture, and "
                   "index.html, which shows them all. Without gnuplot the data and scripts are "
                   "still written.",
    .options = {&FOLDER, &FORMAT, &LMAX, &OPTION_THREADS},
    .examples = {"spinsht reproduce -o figures -L 32",
                 "spinsht reproduce -o figures -L 16 --format svg"},
    .run = run,
};
