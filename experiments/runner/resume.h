/* Reading back what an earlier run finished. */
#ifndef SPINSHT_RUNNER_RESUME_H
#define SPINSHT_RUNNER_RESUME_H

#include "experiments/runner/cases.h"
#include "io/stream/input.h"

/* Gives each case that the file has a row for a copy of it in rows[index], which starts as NULL and
 * is the caller's to free even after a failure. The rows may be in any order. A last line that was
 * cut short is left out; a file of another run, or a row that no case is_row_of, is an error. */
bool resume_read(char **rows, input *source, const case_list *cases, failure *error);
bool resume_load(char **rows, const char *path, const case_list *cases, failure *error);

#endif
