#include "cli/commands.h"

const command_group LINEAR_COMMANDS = {"The linear systems", {NULL}};
