#include "experiments/sweep/sweep.h"

#include "base/allocate.h"
#include "experiments/sweep/target.h"
#include "experiments/sweep/warnings.h"

#include <stdlib.h>

double sweep_combinations(const sweep *s)
{
    double count = 1;
    for (int axis = 0; axis < SWEEP_AXES; axis++)
        count *= (double)s->axes[axis].count;
    return count;
}

round_trip_case sweep_combination(const sweep *s, size_t number)
{
    long at[SWEEP_AXES];
    for (int axis = SWEEP_AXES - 1; axis >= 0; axis--) {
        at[axis] = s->axes[axis].values[number % s->axes[axis].count];
        number /= s->axes[axis].count;
    }
    return (round_trip_case){(int)at[SWEEP_LMAX], (int)at[SWEEP_SPIN], at[SWEEP_PRECISION],
                             at[SWEEP_SAMPLE_PRECISION], (spinsht_method)at[SWEEP_METHOD]};
}

/* With a target error, the precision chosen here serves only to estimate memory and time. */
static bool choose_precision(round_trip_case *c, const sweep *s, failure *error)
{
    if (sweep_has_target(s))
        c->precision = target_guess(c, &s->setup, s->target);
    else if (s->digits)
        c->precision = bits_for_digits(s->digits, c->method, c->lmax, c->spin);
    return !sweep_chooses_precision(s) || c->precision < SPINSHT_MAX_PRECISION ||
           FAIL(error, "at L = %d that accuracy needs more than the limit of %d bits", c->lmax,
                SPINSHT_MAX_PRECISION);
}

/* Orders cases by their memory; a spin breaks a tie. */
static double memory_weight(const round_trip_case *c)
{
    return numbers_bytes(coefficient_count(c->lmax), true, c->precision) * (c->spin ? 1.01 : 1);
}

/* Checking every case's memory would be slow, so this checks the largest of each arithmetic and
 * method. */
static bool check_largest(const sweep *s, failure *error)
{
    const round_trip_case *largest[4] = {NULL};
    for (const round_trip_case *c = s->cases; c < s->cases + s->count; c++) {
        const int kind =
            2 * (c->precision == PRECISION_DOUBLE) + (c->method == SPINSHT_METHOD_TRIANGULAR);
        if (!largest[kind] || memory_weight(largest[kind]) < memory_weight(c))
            largest[kind] = c;
    }
    for (int kind = 0; kind < 4; kind++)
        if (largest[kind] && !round_trip_feasible(largest[kind], &s->setup, error))
            return false;
    return true;
}

bool sweep_prepare(sweep *s, failure *error)
{
    if (sweep_combinations(s) > MAX_CASES)
        return FAIL_USAGE(error, "the lists make %.0f cases, and the limit is %d",
                          sweep_combinations(s), MAX_CASES);
    const size_t all = (size_t)sweep_combinations(s);
    s->count = 0;
    s->cases = memory_allocate(all, sizeof *s->cases, "the list of cases", error);
    if (!s->cases)
        return false;
    for (size_t i = 0; i < all; i++) {
        round_trip_case *c = s->cases + s->count;
        *c = sweep_combination(s, i);
        if (abs(c->spin) > c->lmax)
            continue;
        if (!choose_precision(c, s, error))
            return false;
        s->count++;
    }
    if (s->count == 0)
        return FAIL_USAGE(error, "no case is left: L must be at least |spin|");
    if (s->count < all)
        error_warn(error, "%zu of the %zu cases are left out, because L is below |spin|",
                   all - s->count, all);
    if (!check_largest(s, error))
        return false;
    sweep_warn_of_samples(s, error);
    return true;
}

void sweep_release(sweep *s)
{
    free(s->cases);
    s->cases = NULL;
}
