/* The program's commands, in the groups that --help shows. */
#ifndef SPINSHT_CLI_COMMANDS_H
#define SPINSHT_CLI_COMMANDS_H

#include "cli/options.h"

enum {
    MAX_GROUP = 12
};

typedef struct {
    const char *title;
    const command *commands[MAX_GROUP];
} command_group;

extern const command_group TRANSFORM_COMMANDS, FIELD_COMMANDS, LINEAR_COMMANDS, LAB_COMMANDS;

/* `groups` ends with NULL. */
void help_program(FILE *stream, const command_group *const *groups);
void help_command(FILE *stream, const command *chosen);

#endif
