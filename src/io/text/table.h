/* A table of numbers as people save it: comments, title lines and perhaps a header row, and then
 * rows with any separator, quotes, decimal commas or Fortran's exponents. */
#ifndef SPINSHT_IO_TEXT_TABLE_H
#define SPINSHT_IO_TEXT_TABLE_H

#include "base/decimal.h"
#include "io/text/columns.h"
#include "io/text/decimal_marks.h"
#include "io/text/last_line.h"
#include "io/text/lines.h"
#include "io/text/totals.h"

#define TABLE_COMMENT_MARKS "#%!"
#define TABLE_FILLER " \t\f,;|\"" /* all that an empty row holds */

typedef struct table {
    const char *name;
    metadata meta;
    column_layout header; /* a reader may set the places of a table that has no header row */
    size_t header_line;   /* 0 if there is none */
    size_t wide_title;    /* the line of a title that is as wide as the first row; or 0 */

    char *fields[MAX_COLUMNS]; /* of the current row, spelt as C spells numbers */
    size_t count;
    bool plain; /* all are numbers, which `parts` has */
    decimal_parts parts[MAX_COLUMNS];
    size_t line;
    bool failed; /* table_next stopped at an error, not at the end */

    text_reader lines;
    size_t first_row; /* its line; 0 if there are no rows */
    char separator;
    decimal_marks marks;
    row_shapes shapes;
    column_totals totals;
    row_kind last_kind;
    size_t warned_line; /* the last that was warned of, which a second pass meets again */
    bool takes_missing; /* a reader sets it to have a placeholder such as NA read as NaN */
    bool underflowed;
    bool fenced_off; /* a fence has closed the rows, and no other has opened */
} table;

/* Reads all that comes before the rows. A table must be closed even if this fails. */
bool table_open(table *t, input *source, failure *error);
void table_close(table *t);

/* For a table of angles, once its columns are settled: refuses a direction that makes no sense, and
 * warns of a header that is not understood. `assumed` names the columns taken without one. */
bool table_check_angles(const table *t, const char *assumed, failure *error);

/* Whether a line, from its first character that is not filler, is a comment. A spreadsheet's
 * #N/A or #DIV/0! is not: skipping it would lose a row. */
bool table_is_comment(const char *start);

/* Whether a field is a number or an angle. It may be respelt in place. */
bool table_is_value(char *field);

/* Whether a line only frames the table: a rule such as "|---|---|", or Markdown's fence. */
bool table_is_frame(const char *line);

/* Moves to the next row, or to before the first. */
bool table_next(table *t, failure *error);
bool table_restart(table *t, failure *error);

/* A field of the current row; "" if there is none. */
const char *table_field(const table *t, column_role role);

/* Whether that field is a number; if so, sets the nearest double. */
bool table_double(double *value, const table *t, column_role role);

/* Fails on the current row with "ROLE 'FIELD' COMPLAINT". */
void table_complain(const table *t, column_role role, const char *complaint, failure *error);

/* Checks that a field is a finite number, or a missing one that is taken, and raises `digits` to
 * its significant digits. */
bool table_check_number(size_t *digits, const table *t, column_role role, failure *error);

/* A field as one part of values[i]. */
bool table_value(numbers *values, size_t i, number_part part, table *t, column_role role,
                 failure *error);

#endif
