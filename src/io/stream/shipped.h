/* The data that comes with spinsht. Wherever a file is read, "data:NAME" names a shipped one. */
#ifndef SPINSHT_IO_STREAM_SHIPPED_H
#define SPINSHT_IO_STREAM_SHIPPED_H

#include "base/error.h"

#define SHIPPED_EARTH "data:earth-topography.csv"

/* A copy of `path` for the caller to free, in which "data:NAME" has become the place of that file
 * or folder: under $SPINSHT_DATA, or else installed, or else in the source tree. NULL on failure.
 * input_open calls this itself. */
char *shipped_resolve(const char *path, failure *error);

/* Has that folder searched before the installed one. Call it before any thread is started. */
void shipped_set_folder(const char *folder);

#endif
