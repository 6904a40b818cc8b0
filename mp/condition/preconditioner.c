/* Compiled over the double arith.h. */
#include "mp/condition/preconditioner.h"

#include "core/condition/gram.h"
#include "core/condition/vector.h"

#include <stdlib.h>

struct preconditioner {
    trapezoid a;
    gram product;
    double norm; /* ‖AᵀA‖₂ */
    int sign;
    double *vector;
    double memory[];
};

preconditioner *spinsht_mp_preconditioner_create(size_t columns, size_t above)
{
    const size_t count = columns + gram_count(columns) + trapezoid_count(columns, above);
    preconditioner *g = malloc(sizeof *g + count * sizeof *g->memory);
    if (!g)
        return NULL;
    g->vector = g->memory;
    g->product = gram_place(g->memory + columns, columns);
    g->a = (trapezoid){g->memory + columns + gram_count(columns), columns, above, 0};
    return g;
}

double *spinsht_mp_preconditioner_column(const preconditioner *g, size_t k)
{
    return trapezoid_column(&g->a, k);
}

spinsht_status spinsht_mp_preconditioner_reduce(preconditioner *g, progress_range progress)
{
    const spinsht_status status = gram_reduce(&g->product, &g->a, progress);
    if (status == SPINSHT_OK)
        gram_top(&g->norm, &g->product, 1);
    return status;
}

void spinsht_mp_preconditioner_solve(const preconditioner *g)
{
    gram_solve(g->vector, &g->product, g->sign);
}

/* Inverse iteration, from the fractional parts of k²√2, which follow no pattern of A's. */
double *spinsht_mp_preconditioner_aim(preconditioner *g, int sign)
{
    const size_t n = g->a.columns;
    double shift = 0;
    g->sign = sign;
    gram_top(&shift, &g->product, sign);
    do
        shift += 16 * DBL_EPSILON * g->norm;
    while (!gram_factor(&g->product, sign, &shift));
    for (size_t k = 0; k < n; k++)
        g->vector[k] = fmod((double)((k + 1) * (k + 1)) * M_SQRT2, 1) - 0.5;
    for (int step = 0; step < 4; step++) {
        double largest = 0;
        spinsht_mp_preconditioner_solve(g);
        vector_raise_to(&largest, g->vector, n);
        vector_divide(g->vector, &largest, n);
    }
    return g->vector;
}
