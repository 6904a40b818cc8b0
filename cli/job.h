/* What the commands that read, compute and write one field have in common. */
#ifndef SPINSHT_CLI_JOB_H
#define SPINSHT_CLI_JOB_H

#include "cli/shared.h"
#include "field/transform.h"

extern const option OPTION_TIME;

/* For a command's table: what reads a field at some precision, and what writes one. */
#define OPTIONS_FIELD &OPTION_LMAX, &OPTION_SPIN, &OPTION_PRECISION, &OPTION_DIGITS
#define OPTIONS_WRITE &OPTION_OUTPUT, &OPTION_FORMAT

typedef struct {
    const arguments *args;
    const char *output;
    int digits; /* 0 unless --digits was given */
    spinsht_options engine;
    read_options read;
    write_options write;
    bool transforms; /* a transform follows the reading, so check its memory first */
} job;

/* Reads the shared options, and checks that the output could be written. A job must not move. */
bool job_begin(job *work, const arguments *args, failure *error);

/* Checks, before the work, that the output's format can hold such content. */
bool job_expects(const job *work, file_content content, failure *error);

/* Refuses an option that describes an l m C S table, unless the output is one. */
bool job_writes_table_if(const job *work, const option *which, failure *error);

/* Settles a field's precision, double if unset, by --digits, and checks that its transform would
 * fit in memory. */
bool job_admit(field_shape *shape, const job *work, failure *error);

/* Sets angles[i] from an option, if it was given, minding --degrees. */
bool job_angle(numbers *angles, size_t i, const job *work, const option *which, failure *error);

/* Says how long a transform took, if --time was given. */
void job_report_time(const job *work, const transform *t, const char *what);

#endif
