#include "field/ring_list.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "field/angle.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

enum {
    GUARD_BITS = 64 /* π/2 − latitude cancels near the north pole */
};

typedef struct {
    char *angle, *weight;
} ring_text;

struct ring_list {
    atomic_size_t holders;
    ring_notation notation;
    size_t count, capacity;
    ring_text *text;
    double *theta, *weights;
};

ring_list *ring_list_create(ring_notation notation, failure *error)
{
    ring_list *rings = memory_allocate(1, sizeof *rings, "the rings", error);
    if (rings) {
        atomic_init(&rings->holders, 1);
        rings->notation = notation;
    }
    return rings;
}

ring_list *ring_list_hold(ring_list *rings)
{
    if (rings)
        rings->holders++;
    return rings;
}

void ring_list_release(ring_list *rings)
{
    if (!rings || --rings->holders > 0)
        return;
    for (size_t t = 0; t < rings->count; t++) {
        free(rings->text[t].angle);
        free(rings->text[t].weight);
    }
    free(rings->text);
    free(rings->theta);
    free(rings->weights);
    free(rings);
}

/* A printed π may lie a little beyond the pole, and a printed π/2 a little beyond either. */
static bool read_colatitude(numbers *theta, size_t i, const char *text, ring_notation notation,
                            failure *error)
{
    numbers work;
    if (!numbers_create(&work, 2, false, precision_bits(theta->precision) + GUARD_BITS, error))
        return false;
    mpfr_ptr angle = work.data, quarter = angle + 1;
    bool ok = (angle_parse(&work, 0, text, notation.degrees) ||
               FAIL(error, "'%.60s' is not a finite angle", text)) &&
              angle_parse(&work, 1, "pi/2", false);
    if (notation.latitudes)
        (notation.southward ? mpfr_add : mpfr_sub)(angle, quarter, angle, MPFR_RNDN);
    const double rough = mpfr_get_d(angle, MPFR_RNDN), noise = 1e-4;
    ok = ok && ((rough > -noise && rough < M_PI + noise) ||
                FAIL(error, "the %s '%.60s' is beyond a pole%s",
                     notation.latitudes ? "latitude" : "colatitude", text,
                     notation.degrees ? "" : "; for degrees give --degrees"));
    mpfr_mul_2ui(quarter, quarter, 1, MPFR_RNDN);
    mpfr_min(angle, angle, quarter, MPFR_RNDN);
    if (rough <= 0)
        mpfr_set_zero(angle, 1);
    numbers_set(theta, i, PART_RE, angle);
    numbers_destroy(&work);
    return ok;
}

static bool grow(ring_list *rings, failure *error)
{
    if (rings->count == SPINSHT_MAX_SIDE)
        return FAIL(error, "a grid has at most %d rings", SPINSHT_MAX_SIDE);
    if (rings->count < rings->capacity)
        return true;
    const size_t capacity = 2 * rings->capacity + 16;
    ring_text *text = memory_resize(rings->text, capacity, sizeof *text, "the rings", error);
    rings->text = text ? text : rings->text;
    double *theta = memory_resize(rings->theta, capacity, sizeof *theta, "the rings", error);
    rings->theta = theta ? theta : rings->theta;
    double *weights = memory_resize(rings->weights, capacity, sizeof *weights, "the rings", error);
    rings->weights = weights ? weights : rings->weights;
    if (text && theta && weights)
        rings->capacity = capacity;
    return rings->capacity == capacity;
}

bool ring_list_set(ring_list *rings, size_t t, const char *angle, const char *weight,
                   failure *error)
{
    double values[2] = {0};
    numbers both = {values, 2, false, PRECISION_DOUBLE};
    const char *complaint = weight ? numbers_parse(&both, 1, PART_RE, weight) : NULL;
    if (complaint)
        return FAIL(error, "the weight '%.60s' %s", weight, complaint);
    if (!read_colatitude(&both, 0, angle, rings->notation, error) ||
        (t == rings->count && !grow(rings, error)))
        return false;
    if (t == rings->count)
        rings->text[rings->count++] = (ring_text){0};
    ring_text *text = rings->text + t;
    free(text->angle);
    free(text->weight);
    *text = (ring_text){string_format(error, "%s", angle),
                        weight ? string_format(error, "%s", weight) : NULL};
    rings->theta[t] = values[0];
    rings->weights[t] = values[1];
    return text->angle && (text->weight || !weight);
}

size_t ring_list_count(const ring_list *rings)
{
    return rings->count;
}

bool ring_list_has_weights(const ring_list *rings)
{
    return rings && rings->count > 0 && rings->text[0].weight;
}

const double *ring_list_thetas(const ring_list *rings)
{
    return rings->theta;
}

/* Degrees come back as they were written. */
double ring_list_latitude(const ring_list *rings, size_t t)
{
    const ring_notation n = rings->notation;
    if (!n.degrees || !decimal_valid(rings->text[t].angle))
        return 90 - rings->theta[t] * (180 / M_PI);
    const double written = strtod(rings->text[t].angle, NULL);
    return !n.latitudes ? 90 - written : n.southward ? -written : written;
}

mpfr_prec_t ring_precision(mpfr_prec_t working)
{
    enum {
        EXTRA_BITS = 24
    };
    return working == PRECISION_DOUBLE                    ? working
           : working > SPINSHT_MAX_PRECISION - EXTRA_BITS ? SPINSHT_MAX_PRECISION
                                                          : working + EXTRA_BITS;
}

bool ring_list_numbers(numbers *theta, numbers *weights, const ring_list *rings,
                       mpfr_prec_t precision, failure *error)
{
    const bool weighted = weights && ring_list_has_weights(rings);
    bool ok = numbers_create(theta, rings->count, false, precision, error) &&
              (!weighted || numbers_create(weights, rings->count, false, precision, error));
    for (size_t t = 0; ok && t < rings->count; t++) {
        ok = read_colatitude(theta, t, rings->text[t].angle, rings->notation, error);
        if (weighted)
            (void)numbers_parse(weights, t, PART_RE, rings->text[t].weight);
    }
    return ok;
}

/* ∫ cos(kθ) sin θ dθ is 2/(1 − k²) for even k, and 0 for odd. */
void ring_weights_warn(const double *theta, const double *weights, size_t count, int lmax,
                       failure *error)
{
    for (long k = 0; k <= 2L * lmax; k++) {
        long double sum = k % 2 ? 0 : -2 / (1 - (long double)(k * k));
        for (size_t t = 0; t < count; t++)
            sum += weights[t] * cos((double)k * theta[t]);
        if (fabsl(sum) <= 1e-15 * (double)(k + 100))
            continue;
        if (k == 0)
            error_warn(error,
                       "the weights add up to %.15g, but those of the integral of sin(theta) add "
                       "up to 2; without weights the transform is least squares",
                       (double)sum + 2);
        else
            error_warn(error,
                       "the weights miss the integral of degree %ld by %.1e, and L = %d needs "
                       "degree %d, so the transform is not exact; without weights it is least "
                       "squares",
                       k, fabs((double)sum), lmax, 2 * lmax);
        return;
    }
}

void ring_list_warn_of_weights(const ring_list *rings, int lmax, failure *error)
{
    if (ring_list_has_weights(rings))
        ring_weights_warn(rings->theta, rings->weights, rings->count, lmax, error);
}
