#include "cli/commands.h"

#include "base/allocate.h"
#include "cli/shared.h"
#include "io/stream/output.h"
#include "io/text/header.h"

#include <stdlib.h>
#include <string.h>

enum {
    EXIT_USAGE = 2
};

#define GROUP(title, rows) &(const command_group){title, {rows}},
#define ROW(name) &(name),
static const command_group *const GROUPS[] = {COMMAND_TABLE(GROUP, ROW) NULL};

static void print_warning(const char *message)
{
    (void)fprintf(stderr, "spinsht: warning: %s\n", message);
}

static const command *find_command(const char *name)
{
    for (const command_group *const *group = GROUPS; *group; group++)
        for (size_t i = 0; i < MAX_GROUP && (*group)->commands[i]; i++)
            if (!strcmp((*group)->commands[i]->name, name))
                return (*group)->commands[i];
    return NULL;
}

static bool run_command(const command *chosen, int count, char *const *words, failure *error)
{
    arguments args;
    bool ok = arguments_parse(&args, chosen, count, words, error);
    if (ok && args.help)
        help_command(stdout, chosen);
    else if (ok)
        ok = chosen->run(&args, error);
    arguments_destroy(&args);
    return ok;
}

/* What the program does when its first word is not a command. */
static bool run_program(const char *word, const char *next, failure *error)
{
    if (!strcmp(word, "--version")) {
        (void)printf("spinsht %s\n", spinsht_version());
        header_libraries(stdout);
        (void)puts("\nLicence: GPL-3.0-or-later");
    } else if (choice_index("--help|-h|help", word) < 0) {
        return FAIL_USAGE(error, "'%.80s' is not a command", word);
    } else if (next && find_command(next)) {
        help_command(stdout, find_command(next));
    } else {
        help_program(stdout, GROUPS);
    }
    return true;
}

int main(int argc, char **argv)
{
    shared_prepare();
    if (argc < 2) {
        help_program(stderr, GROUPS);
        return EXIT_USAGE;
    }
    unfinished_catch_signals();
    memory_prepare();
    failure error = {.warn = print_warning};
    const command *chosen = find_command(argv[1]);
    output_group_begin();
    bool ok = chosen ? run_command(chosen, argc - 2, argv + 2, &error)
                     : run_program(argv[1], argv[2], &error);
    mpfr_free_cache();
    output results;
    ok = ok && output_open(&results, NULL, &error) && output_close(&results, true, &error);
    if (output_group_end(ok, &error))
        return EXIT_SUCCESS;
    if (*error.message)
        (void)fprintf(stderr, "spinsht: %s\n", error.message);
    if (error.usage)
        (void)fprintf(stderr, "Try 'spinsht %s%s--help'.\n", chosen ? chosen->name : "",
                      chosen ? " " : "");
    return error.usage ? EXIT_USAGE : EXIT_FAILURE;
}
