/* Spreadsheets often end a table with a row of totals or means, which must not pass for data. */
#ifndef SPINSHT_IO_TEXT_TOTALS_H
#define SPINSHT_IO_TEXT_TOTALS_H

#include "io/text/columns.h"

/* The rows so far, in the columns that have a role. Start from {0}. */
typedef struct {
    size_t rows;
    double sum[COLUMN_ROLES], size[COLUMN_ROLES]; /* of the values, and of their moduli */
} column_totals;

typedef enum {
    ROW_DATA,
    ROW_TOTAL,       /* it is named "total", "mean" or the like, and its numbers agree */
    ROW_NAMED_TOTAL, /* it has only the name */
    ROW_EQUALS_TOTAL /* it has only the numbers, which may be chance unless it is the last */
} row_kind;

/* Compares a row with those before it, and adds it to them unless it is their total. */
row_kind totals_add(column_totals *totals, const column_layout *header, char *const *fields,
                    size_t count);

#endif
