#include "cli/linear_commands.h"

#include "cli/commands.h"

const command_group LINEAR_COMMANDS = {"The linear systems",
                                       {&COND_COMMAND, &SYSTEM_COMMAND, &SOLVE_COMMAND}};
