/* Reading back what an earlier run finished. */
#ifndef SPINSHT_RUNNER_RESUME_H
#define SPINSHT_RUNNER_RESUME_H

#include "experiments/runner/cases.h"
#include "io/stream/input.h"

/* Copies each row of the file to rows[index of its case]. These start as NULL, and are the caller's
 * to free even after a failure. The rows may be in any order. A last line that was cut short is
 * left out; a file of another run, or a row that belongs to no case, is an error. A run whose
 * `format` is JSON also takes CSV, which earlier releases wrote under any name. */
bool resume_read(char **rows, input *source, const case_list *cases, results_format format,
                 failure *error);
bool resume_load(char **rows, const char *path, const case_list *cases, results_format format,
                 failure *error);

#endif
