#include "cli/field_commands.h"

#include "cli/commands.h"

const command_group TRANSFORM_COMMANDS = {
    "Transforms", {&INVERSE_COMMAND, &FORWARD_COMMAND, &RANDOM_COMMAND, &COMPARE_COMMAND}};

const command_group FIELD_COMMANDS = {"Operators and files",
                                      {&EVAL_COMMAND, &ROTATE_COMMAND, &ETH_COMMAND,
                                       &SPECTRUM_COMMAND, &WIGNER_COMMAND, &CONVERT_COMMAND,
                                       &PLOT_COMMAND}};
