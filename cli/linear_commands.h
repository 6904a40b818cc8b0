/* The commands that study the system of one order. Each has a file of its name. */
#ifndef SPINSHT_CLI_LINEAR_COMMANDS_H
#define SPINSHT_CLI_LINEAR_COMMANDS_H

#include "cli/options.h"

extern const command COND_COMMAND, SYSTEM_COMMAND, SOLVE_COMMAND;

#endif
