/* The program, as main.c and the private library both run it. */
#ifndef SPINSHT_CLI_PROGRAM_H
#define SPINSHT_CLI_PROGRAM_H

#include "base/error.h"

/* Everything that the process does: it catches signals, prints, and returns the exit status. */
int program_main(int argc, char **argv);

/* Runs the command words[0], whose outputs appear together or not at all. shared_prepare must have
 * been called. */
bool program_run(int count, char *const *words, failure *error);

/* Gives a warning to the host, or else prints it. */
void program_warn(const char *message);

#endif
