/* Writing a table of results, as CSV or as JSON. Its maker knows only CSV:
 *
 *     results table;                               # format: spinsht squares 1
 *     if (!results_open(&table, &to, "squares", error))
 *         return false;
 *     results_value(&table, "count", "%d", 2);     # count: 2
 *     results_columns(&table, "i,square");         i,square
 *     for (int i = 0; i < 2; i++) {                0,0
 *         fprintf(table.row, "%d,%d\n", i, i * i); 1,1
 *         results_row_end(&table);
 *     }
 *     return results_close(&table, true, error);
 *
 * The JSON is one object, with a member for each key and then "rows", which lists an object for
 * each row, one to a line. json.h says what becomes of a cell. */
#ifndef SPINSHT_IO_TEXT_RESULTS_H
#define SPINSHT_IO_TEXT_RESULTS_H

#include "base/buffer.h"
#include "io/stream/output.h"
#include "io/text/header.h"

#define RESULTS_FORMAT_NAMES "csv|json"
#define RESULTS_JSON_FOOTER "]\n}\n"

typedef enum {
    RESULTS_CSV,
    RESULTS_JSON
} results_format;

typedef struct {
    const char *path; /* NULL or "-" is standard output */
    results_format format;
    bool bare; /* CSV goes without its "# key: value" lines */
} results_target;

/* It must not move while it is open. */
typedef struct {
    FILE *row; /* takes one line of CSV, with its ending, before each results_row_end */

    FILE *stream;
    output file;
    results_format format;
    bool bare;
    buffer line;         /* what `row` writes to, unless that can go straight to the stream */
    const char *columns; /* of the list or the rows being written, or NULL */
    size_t count;        /* their rows so far */
} results;

/* Starts with the key "format". Closing is as output_close. */
bool results_open(results *table, const results_target *to, const char *kind, failure *error);
bool results_close(results *table, bool keep, failure *error);

/* The same on the caller's stream. Unless `complete`, the table is left as far as it has come. */
bool results_begin(results *table, FILE *stream, results_format format, const char *kind,
                   failure *error);
bool results_end(results *table, bool complete, failure *error);

/* A key with any text, which is always a string in JSON; and one whose value is like a cell. */
void results_text(results *table, const char *key, const char *text);
PRINTF_LIKE(3, 4) void results_value(results *table, const char *key, const char *format, ...);

/* The keys of header_field and header_provenance. */
void results_field(results *table, int lmax, int spin, bool real, mpfr_prec_t precision);
void results_provenance(results *table, const provenance *origin);

/* Starts a key whose value is a lesser table, which in CSV is made of comments. */
void results_list(results *table, const char *key, const char *columns);

/* Starts the rows, which come last. Neither function copies the columns. */
void results_columns(results *table, const char *columns);
void results_row_end(results *table);

/* Moves past the start of a row, if it is these cells. An empty one may be nan in the row, as it is
 * after a trip through JSON. */
bool results_skip_cells(const char **row, const char *cells);

/* Whether the rest of a row is `count` cells, each after its comma: numbers, inf or nan. */
bool results_are_numbers(const char *cells, size_t count);

#endif
