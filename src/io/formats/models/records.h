/* The lines of a model's file, cut into fields. Unlike the rows of a table, records have any width,
 * each finds its own separator, and any may be prose or end in a remark. */
#ifndef SPINSHT_IO_FORMATS_MODELS_RECORDS_H
#define SPINSHT_IO_FORMATS_MODELS_RECORDS_H

#include "io/formats/format.h"
#include "io/text/decimal_marks.h"
#include "io/text/last_line.h"
#include "io/text/lines.h"

typedef struct {
    const char *name;
    char **fields; /* of the current record */
    size_t count;
    size_t line;
    bool failed; /* records_next stopped at an error, not at the end */

    text_reader lines;
    size_t capacity;
    char separator;
    decimal_marks marks;
    row_shapes shapes;
    size_t longest_tail; /* of the numbers that end rows, from their point on */
} records;

/* Starts before the first line. Records must be closed even if this fails. */
bool records_open(records *in, input *source, failure *error);
bool records_restart(records *in, failure *error);
void records_close(records *in);

/* Moves to the next line that is neither empty nor a comment. */
bool records_next(records *in, failure *error);

/* The same, but also passes over prose: lines that start with a word and have no run of numbers
 * after it. */
bool records_next_numbers(records *in, failure *error);

/* Passes over the current record, with a warning if it is mostly numbers, as a damaged row is. */
void records_skip(const records *in, failure *error);

/* Finds a content of HOLDS_COEFFICIENTS if a record near the top passes a test. The test may read
 * on, and is then not given the records that it has read. */
bool records_recognise(file_content *content, input *source,
                       bool (*passes)(records *in, failure *error), failure *error);

/* Field i; "" if there is none. */
const char *records_field(const records *in, size_t i);

/* Whether field i is a word, or starts with one, in any case. */
bool records_is(const records *in, size_t i, const char *word);
bool records_starts(const records *in, size_t i, const char *word);

/* Field i as a number; NaN if it is none. */
double records_number(const records *in, size_t i);

/* The first number of a line such as "MAXIMAL DEGREE : 69"; NaN if there is none. */
double records_first_number(const records *in);

/* How many fields in a run, from field i on, look like numbers. */
size_t records_count_numbers(const records *in, size_t i);

/* Whether the fields from i on could be l, m, C and S. */
bool records_has_row(const records *in, size_t i);

/* Takes the fields from i on as l, m and further numbers. Reads l and m, respells all the numbers
 * as C does, and checks that the file was not cut among them. */
bool records_read_row(int *l, int *m, records *in, size_t i, failure *error);

/* Reads field i as yyyymmdd or yyyymmdd.hhmm. */
bool records_date(double *years, const records *in, size_t i);

#endif
