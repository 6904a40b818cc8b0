/* The degrees and orders of a table's rows: reading them, and finding repeats and gaps. */
#ifndef SPINSHT_IO_TEXT_INDICES_H
#define SPINSHT_IO_TEXT_INDICES_H

#include "io/text/table.h"

#include <stdint.h>

/* Reads l and m, which must be integers (2.0 will do) with |m| ≤ l ≤ SPINSHT_MAX_LMAX. */
bool indices_parse(int *l, int *m, const char *degree, const char *order, const char *name,
                   size_t line, failure *error);

/* The same from a table's row, which must be within the degree that the file states. */
bool indices_read(int *l, int *m, const table *t, failure *error);

/* The line on which each (l,m) was met. */
typedef struct {
    uint32_t *line;
} index_set;

bool index_set_create(index_set *seen, int lmax, failure *error);
void index_set_destroy(index_set *seen);

/* Fails if (l,m) has been entered before. */
bool index_set_add(index_set *seen, int l, int m, const char *name, size_t line, failure *error);

/* Watches whether rows with m ≥ 0 run on without a gap, degree by degree or order by order, from
 * degree 2 up. A table that does so and stops early has been cut short. Start from {0}. */
typedef struct {
    int l, m; /* of the last row */
    int lmin, lmax, mmax;
    size_t rows;
    bool not_by_degree, not_by_order;
} row_sequence;

void row_sequence_add(row_sequence *sequence, int l, int m);
bool row_sequence_cut(const row_sequence *sequence);

/* Warns if a few rows are absent from a table that has nearly all within its degrees and orders. */
void row_sequence_check_holes(const row_sequence *sequence, const char *name, failure *error);

#endif
