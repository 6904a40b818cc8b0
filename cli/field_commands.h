/* The commands that transform, change, convert and draw a field. Each has a file of its name. */
#ifndef SPINSHT_CLI_FIELD_COMMANDS_H
#define SPINSHT_CLI_FIELD_COMMANDS_H

#include "cli/options.h"

extern const command INVERSE_COMMAND, FORWARD_COMMAND, RANDOM_COMMAND, COMPARE_COMMAND;
extern const command WIGNER_COMMAND, EVAL_COMMAND, ROTATE_COMMAND, ETH_COMMAND, SPECTRUM_COMMAND;
extern const command CONVERT_COMMAND, PLOT_COMMAND;

#endif
