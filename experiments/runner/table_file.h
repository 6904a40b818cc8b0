/* The rows of a run, and the file that keeps them while it lasts.
 *
 * Rows are appended to the output file as they finish, and put in order at the end. If that would
 * overwrite a file that is not being resumed, or the output must appear whole, they go to
 * PATH.partial instead, and PATH is written last. Resuming prefers PATH.partial. */
#ifndef SPINSHT_RUNNER_TABLE_FILE_H
#define SPINSHT_RUNNER_TABLE_FILE_H

#include "experiments/runner/cases.h"
#include "experiments/runner/lock.h"

typedef struct {
    const case_list *cases;
    const char *image;
    results_format format;
    char *header;
    bool lacks_new_key;
    char **rows; /* as CSV; NULL for a case that is not done */

    output pipe;    /* open if the output is not a regular file */
    size_t printed; /* the rows written to it so far */

    const char *path, *log_path; /* NULL for a pipe */
    char *partial_path;
    int log;       /* negative until the first new row */
    run_lock lock; /* covers PATH and PATH.partial */
} table_file;

/* Fails if another run has the file. Close it even after a failure. */
bool table_file_open(table_file *file, const case_list *cases, const case_output *to,
                     failure *error);

/* Takes ownership of `row`. */
bool table_file_add(table_file *file, size_t index, char *row, failure *error);

/* If `complete`, writes the table and any picture, and hands over the table as CSV. If not, or if
 * that fails, it returns false and adds to the error's message where the finished rows are. */
bool table_file_close(char **table, table_file *file, bool complete, failure *error);

#endif
