#include "cli/program.h"

#include "base/allocate.h"
#include "base/host.h"
#include "cli/commands.h"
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

void program_warn(const char *message)
{
    if (!host_tell(HOST_WARNING, message, -1))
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

static bool run_command(FILE *text, const command *chosen, int count, char *const *words,
                        failure *error)
{
    arguments args;
    bool ok = arguments_parse(&args, chosen, count, words, error);
    if (ok && args.help)
        help_command(text, chosen);
    else if (ok)
        ok = shared_open(&args, error) && chosen->run(&args, error);
    shared_close(&args);
    arguments_destroy(&args);
    return ok;
}

/* What the program does when its first word is not a command. */
static bool run_program(FILE *text, const char *word, const char *next, failure *error)
{
    if (!strcmp(word, "--version")) {
        (void)fprintf(text, "spinsht %s\n", spinsht_version());
        header_libraries(text);
        (void)fputs("\nLicence: GPL-3.0-or-later\n", text);
    } else if (choice_index("--help|-h|help", word) < 0) {
        return FAIL_USAGE(error, "'%.80s' is not a command", word);
    } else if (next && find_command(next)) {
        help_command(text, find_command(next));
    } else {
        help_program(text, GROUPS);
    }
    return true;
}

/* Closing standard output also finds any write to it that has failed. */
bool program_run(int count, char *const *words, failure *error)
{
    const command *chosen = find_command(words[0]);
    output text;
    if (!output_open(&text, NULL, error))
        return false;
    output_group_begin();
    bool ok = chosen ? run_command(text.stream, chosen, count - 1, words + 1, error)
                     : run_program(text.stream, words[0], count > 1 ? words[1] : NULL, error);
    ok = ok && (!host_cancelled() || succeeded(SPINSHT_ERR_CANCELLED, error));
    return output_group_end(output_close(&text, ok, error), error);
}

int program_main(int argc, char **argv)
{
    shared_prepare();
    if (argc < 2) {
        help_program(stderr, GROUPS);
        return EXIT_USAGE;
    }
    unfinished_catch_signals();
    memory_prepare();
    failure error = {.warn = program_warn};
    const bool ok = program_run(argc - 1, argv + 1, &error);
    mpfr_free_cache();
    if (ok)
        return EXIT_SUCCESS;
    const command *chosen = find_command(argv[1]);
    if (*error.message)
        (void)fprintf(stderr, "spinsht: %s\n", error.message);
    if (error.usage)
        (void)fprintf(stderr, "Try 'spinsht %s%s--help'.\n", chosen ? chosen->name : "",
                      chosen ? " " : "");
    return error.usage ? EXIT_USAGE : EXIT_FAILURE;
}
