/* Running a command on each field of a file in turn, so that few are in memory at once. */
#ifndef SPINSHT_CLI_EACH_FIELD_H
#define SPINSHT_CLI_EACH_FIELD_H

#include "cli/job.h"
#include "io/stack.h"

/* Creates the result for one field; the caller destroys both. The fields of a file have one shape,
 * so a step may keep a plan in its context. */
typedef bool field_step(any_field *result, const any_field *given, const job *work, void *context,
                        failure *error);

typedef struct {
    file_content takes, gives;
    field_step *step; /* NULL writes each field as it is */
    void *context;
} field_work;

/* Reads `source`, or the command's operand if that is NULL, and writes the job's output. */
bool each_field(const field_work *what, input *source, const job *work, failure *error);

/* Shows that `done` of `count` fields have been written since `start`, and fails if the user has
 * cancelled. It is to be called last with done = count, which clears the line. */
bool each_field_progress(size_t done, size_t count, double start, const job *work, failure *error);

#endif
