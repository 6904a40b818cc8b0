/* The files and folders that this process has made and that a failure or a signal must remove, and
 * the renaming that finishes them. Use from one thread.
 *
 * The program runs each command inside a group, so its outputs appear together or not at all:
 *
 *     output_group_begin();
 *     const bool ok = run(error);             each output_close leaves its file waiting
 *     return output_group_end(ok, error);     all are put in place, or all are removed */
#ifndef SPINSHT_IO_STREAM_UNFINISHED_H
#define SPINSHT_IO_STREAM_UNFINISHED_H

#include "base/error.h"

void output_group_begin(void);

/* If `keep`, puts every waiting file in its place. If not, or if any one cannot be put there, the
 * files that they would replace stay as they were, the group's new folders are removed, and the
 * result is false. A command may end the group early; with no group open this returns `keep`. */
bool output_group_end(bool keep, failure *error);

/* Makes the signals that end a process remove whatever is unfinished first. */
void unfinished_catch_signals(void);

/* Has a signal remove this file, until one of the next two is called for it. */
bool unfinished_add(const char *path, failure *error);

/* Stops watching the file, after removing it if `remove`. */
void unfinished_drop(const char *path, bool remove);

/* Renames the file to `target`: at the end of the group if `with_group` and one is open, and
 * otherwise now. On failure the file is removed. */
bool unfinished_finish(const char *path, const char *target, bool with_group, failure *error);

/* Makes a folder just created part of the open group, if there is one. */
bool unfinished_add_folder(const char *path, failure *error);

/* Fails with "NAME: cannot write it" and the cause in errno. */
bool output_cannot_write(const char *name, failure *error);

#endif
