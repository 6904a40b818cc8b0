/* What libspinsht-private exports beside the public functions. That library is the whole program,
 * for the Python module of the same release and for nothing else: none of this is kept fixed.
 *
 * A function that takes a host (base/host.h) tells it of any failure and returns false. */
#ifndef SPINSHT_CLI_PRIVATE_H
#define SPINSHT_CLI_PRIVATE_H

#include "base/host.h"

#pragma GCC visibility push(default)

/* To be called first, and once. `data` is a folder of shipped files, and must stay. */
void spinsht_private_prepare(const char *data);

/* The spinsht command, for a process that does nothing else. */
int spinsht_private_main(int argc, char **argv);

/* Runs the command words[0]. */
bool spinsht_private_run(host_process *host, int count, char *const *words);

/* Reads a precision as --precision does: its bits, or 0 for double. */
bool spinsht_private_precision(host_process *host, long *precision, const char *text);

#pragma GCC visibility pop

#endif
