/* Reading back what an earlier run finished. */
#ifndef SPINSHT_RUNNER_RESUME_H
#define SPINSHT_RUNNER_RESUME_H

#include "experiments/runner/cases.h"
#include "io/stream/input.h"

typedef struct {
    char **rows;        /* for each case; they start as NULL, and are the caller's to free */
    bool lacks_new_key; /* see case_list */
} earlier_run;

/* Copies each row of the file, as CSV, to its case's place, even if it fails later. The rows may be
 * in any order. A last line that was cut short is left out; a file of another run, or a row that
 * belongs to no case, is an error. A run whose `format` is JSON also takes CSV, which the first
 * release wrote under any name. */
bool resume_read(earlier_run *run, input *source, const case_list *cases, results_format format,
                 failure *error);
bool resume_load(earlier_run *run, const char *path, const case_list *cases, results_format format,
                 failure *error);

/* Takes the line of a key out of a header. */
void resume_drop_key(char *header, const char *key);

#endif
