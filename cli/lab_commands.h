/* The commands that study the instability. Each has a file of its name. */
#ifndef SPINSHT_CLI_LAB_COMMANDS_H
#define SPINSHT_CLI_LAB_COMMANDS_H

#include "cli/options.h"

extern const command SWEEP_COMMAND, DIAGNOSE_COMMAND, REPRODUCE_COMMAND;

#endif
