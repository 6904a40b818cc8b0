#include "experiments/sweep/table.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum {
    RESULT_COLUMNS = MEASURE_COUNT + 3
};

typedef struct {
    char text[160];
} row_key;

/* FNV-1a over each part's leading bits, to tell one user's field from another. */
static uint64_t fingerprint(const numbers *values)
{
    uint64_t hash = 0xcbf29ce484222325;
    MPFR_DECL_INIT(part, 53);
    for (size_t i = 0; i < 2 * values->count; i++) {
        long exponent = 0;
        numbers_get(part, values, i / 2, i % 2 ? PART_IM : PART_RE);
        const double fraction = mpfr_get_d_2exp(&exponent, part, MPFR_RNDN);
        const uint64_t words[] = {(uint64_t)(int64_t)(fraction * 0x1p53), (uint64_t)exponent};
        for (int byte = 0; byte < 16; byte++)
            hash = (hash ^ (words[byte / 8] >> byte % 8 * 8 & 0xff)) * 0x100000001b3;
    }
    return hash;
}

void sweep_describe(results *table, const void *context)
{
    const sweep *s = context;
    const round_trip_setup *setup = &s->setup;
    results_value(table, "real", "%s", setup->real ? "true" : "false");
    if (setup->field)
        results_value(table, "signal", "coefficients %016" PRIx64,
                      fingerprint(&setup->field->values));
    else
        results_value(table, "signal", "random");
    results_value(table, "wigner", "%s", wigner_name(setup->engine.wigner));
    results_value(table, "kernel", "%s", kernel_name(setup->engine.kernel));
    if (sweep_has_target(s))
        results_value(table, "target-error", "%s",
                      magnitude_format(s->target, MEASURE_DIGITS).text);
    if (sweep_has_target(s) && setup->trials > 1)
        results_text(table, SWEEP_RULE_KEY, "every trial");
    results_provenance(table, &(provenance){s->command, NULL, setup->field ? NULL : &setup->seed});
}

/* The columns that say which case a row is. */
static row_key key_of(const round_trip_case *c, const round_trip_setup *setup)
{
    const bool rounded = c->sample_precision != PRECISION_UNSET;
    char seed[24] = "";
    if (!setup->field)
        (void)snprintf(seed, sizeof seed, "%" PRIu64, setup->seed);
    row_key key;
    (void)snprintf(key.text, sizeof key.text, "%d,%d,%s,%s,%s,%d,%s", c->lmax, c->spin,
                   c->precision == PRECISION_UNSET ? "" : precision_value(c->precision).text,
                   precision_value(rounded ? c->sample_precision : c->precision).text,
                   method_name(c->method), setup->trials, seed);
    return key;
}

void sweep_print_row(FILE *stream, const round_trip_case *which, const round_trip_setup *setup,
                     const round_trip_result *result)
{
    (void)fputs(key_of(which, setup).text, stream);
    measures_print(stream, result->error);
    (void)fprintf(stream, ",%.2f,%.3e,%.3e", result->bits_lost, result->inverse_seconds,
                  result->forward_seconds);
}

/* The third column, which is empty if no precision met the target. */
static mpfr_prec_t precision_in(const char *row)
{
    precision_name name;
    mpfr_prec_t precision = PRECISION_UNSET;
    if (sscanf(row, "%*[^,],%*[^,],%23[^,]", name.text) == 1)
        (void)precision_parse(&precision, name.text);
    return precision;
}

static double chebyshev_rate(double x)
{
    const double upper = (1 + x) * log2(1 + x), lower = x < 1 ? (1 - x) * log2(1 - x) : 0;
    return (upper - lower) / 2 - (x > 0 ? x * log2(x) : 0);
}

/* What --digits chose in the first release. It serves only to recognise that release's rows. */
static mpfr_prec_t first_release_bits(const round_trip_case *c, int digits)
{
    const double x = c->lmax > 0 ? (double)abs(c->spin) / c->lmax : 0;
    const double rate =
        fmax(chebyshev_rate(M_SQRT1_2) + 1.5 * fmin(x, 0.25), 2 * chebyshev_rate(x));
    const double lost =
        c->method == SPINSHT_METHOD_QUADRATURE ? 3 + log2(c->lmax + 1.0) : 1 + c->lmax * rate;
    return (mpfr_prec_t)ceil(digits * log2(10) + lost) + 16;
}

bool sweep_is_row_of(const void *context, size_t index, const char *row)
{
    const sweep *s = context;
    round_trip_case c = s->cases[index];
    const mpfr_prec_t stated = sweep_chooses_precision(s) ? precision_in(row) : c.precision;
    const bool possible = stated != PRECISION_UNSET || c.sample_precision != PRECISION_UNSET;
    if (sweep_has_target(s) ? possible : s->digits && stated == first_release_bits(&c, s->digits))
        c.precision = stated;
    return results_skip_cells(&row, key_of(&c, &s->setup).text) &&
           results_are_numbers(row, RESULT_COLUMNS);
}
