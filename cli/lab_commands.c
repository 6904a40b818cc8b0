#include "cli/commands.h"

const command_group LAB_COMMANDS = {"Experiments", {NULL}};
