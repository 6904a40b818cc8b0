/* A list of numbered cases, each of which yields one row of a table. scheduler.h runs them. */
#ifndef SPINSHT_RUNNER_CASES_H
#define SPINSHT_RUNNER_CASES_H

#include "io/text/results.h"

enum {
    MAX_CASES = 2000000
};

/* Shared between a running case and the thread that watches it. */
typedef struct {
    _Atomic double fraction; /* done, from 0 to 1 */
    _Atomic bool cancelled;
} case_meter;

/* A spinsht_progress whose data is a case_meter, or NULL. */
int case_meter_update(void *meter, double fraction);

typedef struct {
    const void *context;
    size_t index;
    FILE *row;         /* takes one line of CSV, without its ending */
    case_meter *meter; /* for a long case to update */
} case_task;

typedef struct {
    size_t count;
    const void *context;

    /* Runs on a thread of its own. After a failure no more cases are started. */
    bool (*compute)(const case_task *task, failure *error);

    /* Whether a row of an earlier run, which may be any text, is this case's and is complete. It
     * is CSV, with nan for JSON's null. */
    bool (*is_row_of)(const void *context, size_t index, const char *row);

    /* The case's running time in any unit, to estimate the time left. NULL if all are alike. */
    double (*cost)(const void *context, size_t index);

    const char *kind, *columns; /* as results_open and results_columns take them */

    /* Writes the keys. A file is resumed only if it has the same ones, so they must state whatever
     * decides a row's values and is not checked by `is_row_of`. The key "command" may differ, and
     * "versions" with a warning. */
    void (*describe)(results *table, const void *context);

    /* A key that tables of earlier releases lack, or NULL. They are resumed with this warning, and
     * stay without the key, since it does not hold for their rows. */
    const char *new_key, *without_new_key;

    /* Draws the finished table, which it gets as CSV. Needed only if the output names an image. */
    bool (*plot)(const void *context, const char *image, const char *table, failure *error);

    size_t workers; /* the cases that each process runs at once; 0 means 1 */
} case_list;

/* The lines before the rows, for the caller to free; NULL on failure. */
char *cases_header(const case_list *cases, results_format format, failure *error);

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

/* Returns true to cancel the run. */
typedef bool case_report(const case_progress *progress);

typedef struct {
    const char *path;      /* NULL or "-" is standard output, where rows are printed in order */
    results_format format; /* JSON always appears whole */
    const char *image;     /* a picture that appears together with the finished table, or NULL */
    bool resume;         /* keep an earlier run's rows, if there was one; the list may have grown */
    bool whole;          /* let `path` appear only when it is complete */
    case_report *report; /* called a few times a second, on the caller's thread; or NULL */
} case_output;

#endif
