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
    preconditioner *p = malloc(sizeof *p + count * sizeof *p->memory);
    if (!p)
        return NULL;
    p->vector = p->memory;
    p->product = gram_place(p->memory + columns, columns);
    p->a = (trapezoid){p->memory + columns + gram_count(columns), columns, above, 0};
    return p;
}

double *spinsht_mp_preconditioner_column(const preconditioner *p, size_t k)
{
    return trapezoid_column(&p->a, k);
}

spinsht_status spinsht_mp_preconditioner_reduce(preconditioner *p, progress_range progress)
{
    const spinsht_status status = gram_reduce(&p->product, &p->a, progress);
    if (status == SPINSHT_OK)
        gram_top(&p->norm, &p->product, 1);
    return status;
}

void spinsht_mp_preconditioner_solve(const preconditioner *p)
{
    gram_solve(p->vector, &p->product, p->sign);
}

/* Inverse iteration, from the fractional parts of k²√2, which follow no pattern of A's. */
double *spinsht_mp_preconditioner_start(preconditioner *p, int sign)
{
    const size_t n = p->a.columns;
    double shift = 0;
    p->sign = sign;
    gram_top(&shift, &p->product, sign);
    do
        shift += 16 * DBL_EPSILON * p->norm;
    while (!gram_factor(&p->product, sign, &shift));
    for (size_t k = 0; k < n; k++)
        p->vector[k] = fmod((double)((k + 1) * (k + 1)) * M_SQRT2, 1) - 0.5;
    for (int step = 0; step < 4; step++) {
        double largest = 0;
        spinsht_mp_preconditioner_solve(p);
        vector_raise_to(&largest, p->vector, n);
        vector_divide(p->vector, &largest, n);
    }
    return p->vector;
}
