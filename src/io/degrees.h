/* The degrees and orders of a table's rows: reading them, and finding repeats and gaps. */
#ifndef SPINSHT_IO_DEGREES_H
#define SPINSHT_IO_DEGREES_H

#include "io/table.h"

#include <stdint.h>

/* The row's l and m, which must be integers (2.0 will do) with |m| ≤ l ≤ SPINSHT_MAX_LMAX, and
 * within the degree that the file states. */
bool degrees_read(int *l, int *m, const table *t, io_error *error);

/* The line on which each (l,m) was met. */
typedef struct {
    uint32_t *line;
} ledger;

bool ledger_create(ledger *seen, int lmax, io_error *error);
void ledger_destroy(ledger *seen);

/* Fails if (l,m) has been entered before. */
bool ledger_enter(ledger *seen, int l, int m, const char *name, size_t line, io_error *error);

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
void row_sequence_check_holes(const row_sequence *sequence, const char *name, io_error *error);

#endif
