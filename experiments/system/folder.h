/* Files of one folder that belong together, and so appear together or not at all. */
#ifndef SPINSHT_SYSTEM_FOLDER_H
#define SPINSHT_SYSTEM_FOLDER_H

#include "io/stream/output.h"

enum {
    FOLDER_MAX_FILES = 16
};

/* Start from {.path = ...}, and close it whatever happens. */
typedef struct {
    const char *path;
    size_t count;
    char *names[FOLDER_MAX_FILES];
    output files[FOLDER_MAX_FILES];
} folder;

/* Whether a folder could be written or made, to be asked before a long computation. */
bool folder_possible(const char *path, failure *error);

/* The stream of a new NAME.mtx, or NULL. The first creates the folder if need be. */
FILE *folder_add(folder *f, const char *name, failure *error);

/* As output_close, for all of them. */
bool folder_close(folder *f, bool keep, failure *error);

#endif
