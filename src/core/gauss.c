/* Newton's method on the Fourier series of Legendre's polynomial,
 *
 *     P_n(cos θ) ∝ Σ_k c_k cos((n − 2k)θ)      c_0 = 1      c_{k+1}/c_k =
 * (2k+1)(n−k)/((k+1)(2n−2k−1))
 *
 * Its phases can be had to full accuracy, and cos θ is never rounded. So the last correction is
 * itself accurate, and gives the node log₂ n bits more than the arithmetic has. */
#include "core/gauss.h"

#include "backend/arrays.h"

#include <math.h>

enum {
    MAX_STEPS = 40 /* each doubles the correct bits */
};

typedef struct {
    colatitude theta;
    real *weight;
    long n, precision;
    size_t terms;    /* of the frequencies n mod 2 + 2j ≥ 0 */
    real *amplitude; /* theirs */
    cplx *phases;    /* `terms` for each thread */
} job;

static size_t term_count(size_t n)
{
    return n / 2 + 1;
}

double gauss_memory(size_t n, long precision, size_t threads)
{
    return reals_memory((double)term_count(n) * (1 + 2 * (double)threads), precision) +
           2 * MEMORY_ALIGNMENT;
}

static void fill_amplitudes(const job *j)
{
    real *c = j->amplitude + j->terms - 1;
    real_set_si(c, 1);
    for (long k = 0; c > j->amplitude; k++, c--) {
        real_mul_si(c - 1, c, (2 * k + 1) * (j->n - k));
        real_div_si(c - 1, c - 1, (k + 1) * (2 * j->n - 2 * k - 1));
    }
    if (j->n % 2 == 0)
        real_div_si(c, c, 2); /* the other frequencies occur with both signs */
}

/* The series and its derivative in θ. */
static void evaluate(real *value, real *slope, const job *j, colatitude theta, cplx *phases)
{
    colatitude_phases(phases, j->terms, j->n % 2, 2, theta);
    real_set_si(value, 0);
    real_set_si(slope, 0);
    for (size_t k = 0; k < j->terms; k++) {
        real_addmul(value, j->amplitude + k, cplx_re(phases + k));
        real_mul_si(cplx_im(phases + k), cplx_im(phases + k), j->n % 2 + 2 * (long)k);
        real_submul(slope, j->amplitude + k, cplx_im(phases + k));
    }
}

/* Tricomi's estimate: θ = ψ + cot ψ / (2(2n+1)²), where ψ = π(4t+3)/(4n+2). */
static void estimate_node(real *theta, long n, long t, real *sine, real *cosine)
{
    real_set_pi(theta);
    real_mul_si(theta, theta, 4 * t + 3);
    real_div_si(theta, theta, 4 * n + 2);
    real_sin_cos(sine, cosine, theta);
    real_div(cosine, cosine, sine);
    real_div_si(cosine, cosine, 2 * (2 * n + 1) * (2 * n + 1));
    real_add(theta, theta, cosine);
}

/* The next step would be about n·step², which must vanish beside 2^−precision / n. */
static bool is_last(const real *step, const job *j)
{
    return real_sign(step) == 0 ||
           (double)real_exponent(step) + log2((double)j->n) < -0.5 * (double)j->precision;
}

static void find_node(void *data, size_t t, size_t thread)
{
    const job *j = data;
    const colatitude theta = colatitude_at(j->theta, t);
    real *slope = j->weight + t;
    real_t step, sine, cosine;
    real_init(step, j->precision);
    real_init(sine, j->precision);
    real_init(cosine, j->precision);
    estimate_node(theta.head, j->n, (long)t, sine, cosine);
    for (int i = 0; i < MAX_STEPS; i++) {
        evaluate(step, slope, j, theta, j->phases + thread * j->terms);
        real_div(step, step, slope);
        real_sub(theta.tail, theta.tail, step);
        colatitude_normalise(theta, sine);
        if (is_last(step, j))
            break;
    }
    /* At a zero P″ = −cot θ P′, which carries the slope over the last step. The weight is 2/P′². */
    real_sin_cos(sine, cosine, theta.head);
    real_div(cosine, cosine, sine);
    real_mul(step, step, cosine);
    real_mul(step, step, slope);
    real_add(slope, slope, step);
    real_mul(slope, slope, slope);
    real_set_si(step, 1);
    real_div(slope, step, slope);
    real_clear(step);
    real_clear(sine);
    real_clear(cosine);
}

/* The series' own scale was left open. The sum is Kahan's, since its error goes into every weight.
 */
static void normalise_weights(const job *j)
{
    real_t sum, lost, next;
    real_init(sum, j->precision);
    real_init(lost, j->precision);
    real_init(next, j->precision);
    for (long t = 0; t < j->n; t++) {
        real_add(lost, lost, j->weight + t);
        real_add(next, sum, lost);
        real_sub(sum, next, sum);
        real_sub(lost, lost, sum);
        real_set(sum, next);
    }
    real_div_si(sum, sum, 2);
    for (long t = 0; t < j->n; t++)
        real_div(j->weight + t, j->weight + t, sum);
    real_clear(sum);
    real_clear(lost);
    real_clear(next);
}

spinsht_status gauss_rule(colatitude theta, real *weight, size_t n, parallel_team team)
{
    job j = {theta, weight, (long)n, real_precision(weight), .terms = term_count(n)};
    j.amplitude = reals_create(j.terms, j.precision);
    j.phases = cplxs_create(team.threads * j.terms, j.precision);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (j.amplitude && j.phases) {
        fill_amplitudes(&j);
        status = parallel_for(team, (n + 1) / 2, find_node, &j);
    }
    free(j.amplitude);
    free(j.phases);
    if (status != SPINSHT_OK)
        return status;
    for (size_t t = 0; t < n / 2; t++) {
        colatitude_mirror(colatitude_at(theta, n - 1 - t), colatitude_at(theta, t));
        real_set(weight + n - 1 - t, weight + t);
    }
    normalise_weights(&j);
    return SPINSHT_OK;
}
