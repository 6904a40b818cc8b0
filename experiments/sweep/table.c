#include "experiments/sweep/table.h"

#include <inttypes.h>
#include <string.h>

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
                   precision_value(c->precision).text,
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

/* The third column. */
static bool read_precision(mpfr_prec_t *precision, const char *row)
{
    precision_name name;
    return sscanf(row, "%*[^,],%*[^,],%23[^,]", name.text) == 1 &&
           precision_parse(precision, name.text);
}

bool sweep_row_matches(const char *row, const round_trip_case *which, const round_trip_setup *setup,
                       bool any_precision)
{
    round_trip_case c = *which;
    if (any_precision && !read_precision(&c.precision, row))
        return false;
    const row_key key = key_of(&c, setup);
    if (strncmp(row, key.text, strlen(key.text)) != 0)
        return false;
    /* A file's coefficients have no seed, and that empty cell comes back from JSON as nan. */
    const char *rest = row + strlen(key.text);
    rest += setup->field && !strncmp(rest, "nan", strlen("nan")) ? strlen("nan") : 0;
    return results_are_numbers(rest, RESULT_COLUMNS);
}
