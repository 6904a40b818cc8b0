/* A list of numbered cases, each of which yields one row of a table. scheduler.h runs them. */
#ifndef SPINSHT_RUNNER_CASES_H
#define SPINSHT_RUNNER_CASES_H

#include "base/error.h"

#include <stdio.h>

enum {
    MAX_CASES = 2000000
};

typedef struct {
    const void *context;
    size_t index;
    FILE *row;                /* takes one line, without its ending or the separator */
    _Atomic double *fraction; /* a long case may store its progress here, from 0 to 1 */
} case_task;

typedef struct {
    size_t count;
    const void *context;

    /* Runs on a thread of its own. After a failure no more cases are started. */
    bool (*compute)(const case_task *task, failure *error);

    /* Whether a row of an earlier run, which may be any text, is this case's and is complete. */
    bool (*is_row_of)(const void *context, size_t index, const char *row);

    /* The case's running time in any unit, to estimate the time left. NULL if all are alike. */
    double (*cost)(const void *context, size_t index);

    /* The lines before the rows. A file is resumed only if it has the same ones, so they must state
     * whatever decides a row's values and is not checked by `is_row_of`. Lines whose first word is
     * "command" may differ, and "versions" with a warning. */
    const char *header;
    const char *separator; /* ends every row but the last, as JSON's ","; or NULL */
    const char *footer;    /* the lines after the rows, or NULL */

    /* Draws the finished table. Needed only if the output names an image. */
    bool (*plot)(const void *context, const char *image, const char *table, failure *error);

    size_t workers; /* the cases that each process runs at once; 0 means 1 */
} case_list;

static inline double case_cost(const case_list *cases, size_t index)
{
    return cases->cost ? cases->cost(cases->context, index) : 1;
}

typedef struct {
    size_t done, count;
    double seconds;      /* so far */
    double seconds_left; /* negative until it can be estimated */
    bool last;           /* the run has ended */
} case_progress;

typedef void case_report(const case_progress *progress);

typedef struct {
    const char *path;    /* NULL or "-" is standard output, where rows are printed in order */
    const char *image;   /* a picture that appears together with the finished table, or NULL */
    bool resume;         /* keep an earlier run's rows, if there was one; the list may have grown */
    bool whole;          /* let `path` appear only when it is complete */
    case_report *report; /* called a few times a second, on the caller's thread; or NULL */
} case_output;

#endif
