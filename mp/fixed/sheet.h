/* The kernel's tables, and the sheet on which one thread works through LANES orders.
 *
 * In the terms of factors.h, A_m[r,l] = Y_l(r,m) · w_l(r) · (−1)^m/F_l(m). The first factor is
 * walked for each row, the second is the table, and the third goes with the coefficients. */
#ifndef SPINSHT_FIXED_SHEET_H
#define SPINSHT_FIXED_SHEET_H

#include "backend/index.h"
#include "backend/kernel.h"
#include "mp/fixed/factors.h"

#define tables_digits FIXED(tables_digits)
#define tables_memory FIXED(tables_memory)
#define tables_create FIXED(tables_create)
#define tables_destroy FIXED(tables_destroy)
#define sheet_bytes FIXED(sheet_bytes)
#define sheet_open FIXED(sheet_open)
#define sheet_walk FIXED(sheet_walk)
#define sheet_sum_row FIXED(sheet_sum_row)
#define sheet_spread_row FIXED(sheet_spread_row)

enum {
    MAX_PARTS = 4 /* the real and imaginary parts of the orders m and −m */
};

typedef struct {
    int lmax, spin, digits;
    factors factors;
    void *weights; /* a triangle of scalars: w_l(r) = (−1)^l N_l Δˡ(r,−s)/(F_l(r) D_l) */
} fixed_tables;

static inline scalar *tables_weight(const fixed_tables *t, int r, int l)
{
    return scalar_at(t->weights, t->digits, triangle_row(t->lmax, r) + (size_t)l);
}

int tables_digits(const kernel_request *request);
double tables_memory(const kernel_request *request);
spinsht_status tables_create(void **tables, const kernel_request *request);
void tables_destroy(void *tables);

typedef struct {
    const fixed_tables *tables;
    pack_format format;
    int first; /* the order in lane 0 */
    int parts;
    int r; /* the row that was walked last */

    scaled_packs y;       /* Y_l(r,m) */
    scaled_packs factor;  /* (−1)^m/F_l(m) */
    scaled_packs columns; /* `parts` packs for each degree */
    digit *values;        /* MAX_PARTS packs */
    digit *spare;         /* two packs */
    real *numbers;        /* two for each lane and part */
} sheet;

size_t sheet_bytes(int lmax, int digits);

/* Lays a sheet out and fills in `factor`, for first ≤ lmax. */
sheet sheet_open(const fixed_tables *t, void *scratch, int first, int parts);

static inline digit *sheet_column(const sheet *s, int l)
{
    return s->columns.packs + (size_t)l * (size_t)s->parts * s->format.size;
}

/* The lowest degree that any lane has. */
static inline int sheet_lowest(const sheet *s)
{
    return lowest_degree(s->first, s->tables->spin);
}

void sheet_walk(sheet *s, int r);

/* values = Σ Y_l w_l columns[l], with the returned exponent. Only a row of the triangle, with
 * r ≥ sheet_lowest, has a diagonal to skip. */
lanes sheet_sum_row(const sheet *s, bool skip_diagonal);

/* columns[l] += Y_l w_l values, times the power of 2 in factor[l]. The columns share the exponent
 * `shared`, which rises when they need it to; their own exponents are not used. */
void sheet_spread_row(const sheet *s, lanes values_exponent, lanes *shared);

#endif
