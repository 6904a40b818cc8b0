/* The program's commands. To add one, define NAME_COMMAND in a file of its own (see options.h),
 * list that file in Makefile.inc, and give it a row here. */
#ifndef SPINSHT_CLI_COMMANDS_H
#define SPINSHT_CLI_COMMANDS_H

#include "cli/options.h"

/* In the groups and the order that --help shows. */
/* clang-format off */
#define COMMAND_TABLE(GROUP, ROW) \
    GROUP("Transforms", \
          ROW(INVERSE_COMMAND) \
          ROW(FORWARD_COMMAND) \
          ROW(RANDOM_COMMAND) \
          ROW(COMPARE_COMMAND) \
          ROW(VERIFY_COMMAND)) \
    GROUP("Operators and files", \
          ROW(EVAL_COMMAND) \
          ROW(ROTATE_COMMAND) \
          ROW(ETH_COMMAND) \
          ROW(VECTOR_COMMAND) \
          ROW(SPECTRUM_COMMAND) \
          ROW(WIGNER_COMMAND) \
          ROW(CONVERT_COMMAND) \
          ROW(PLOT_COMMAND)) \
    GROUP("The linear systems", \
          ROW(COND_COMMAND) \
          ROW(SYSTEM_COMMAND) \
          ROW(SOLVE_COMMAND)) \
    GROUP("Experiments", \
          ROW(SWEEP_COMMAND) \
          ROW(PREDICT_COMMAND) \
          ROW(DIAGNOSE_COMMAND) \
          ROW(REPRODUCE_COMMAND))
/* clang-format on */

#define DECLARE_GROUP(title, rows) rows
#define DECLARE_COMMAND(name) extern const command name;
COMMAND_TABLE(DECLARE_GROUP, DECLARE_COMMAND)

enum {
    MAX_GROUP = 12
};

typedef struct {
    const char *title;
    const command *commands[MAX_GROUP];
} command_group;

/* `groups` ends with NULL. */
void help_program(FILE *stream, const command_group *const *groups);
void help_command(FILE *stream, const command *chosen);

#endif
