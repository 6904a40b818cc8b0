#include "cli/lab_commands.h"

#include "cli/commands.h"

const command_group LAB_COMMANDS = {"Experiments",
                                    {&SWEEP_COMMAND, &DIAGNOSE_COMMAND, &REPRODUCE_COMMAND}};
