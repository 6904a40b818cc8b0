#include "io/formats/models/sum.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "base/minmax.h"

#include <stdlib.h>

enum {
    GUARD_BITS = 64
};

bool sum_create(model_sum *sum, coefficients *flm, int varying_lmax, failure *error)
{
    *sum = (model_sum){.flm = flm, .varying_lmax = int_min(varying_lmax, flm->lmax)};
    mpfr_inits2(precision_bits(flm->values.precision) + GUARD_BITS, sum->weight, sum->product,
                sum->total, (mpfr_ptr)NULL);
    sum->history = memory_allocate(coefficient_count(int_max(sum->varying_lmax, 0)),
                                   sizeof *sum->history, "the dates", error);
    return sum->history && index_set_create(&sum->seen, flm->lmax, error);
}

void sum_destroy(model_sum *sum)
{
    mpfr_clears(sum->weight, sum->product, sum->total, (mpfr_ptr)NULL);
    index_set_destroy(&sum->seen);
    free(sum->history);
}

/* Sets one part from a value, or adds to it the weight times any other term. */
static bool add_part(model_sum *sum, const model *mod, const model_term *term, number_part part,
                     const char *text, failure *error)
{
    numbers *values = &sum->flm->values;
    const size_t i = coefficient_index(term->l, abs(term->m));
    if (term->kind != TERM_VALUE) {
        mpfr_strtofr(sum->product, text, NULL, 10, MPFR_RNDN);
        numbers_get(sum->total, values, i, part);
        mpfr_fma(sum->total, sum->weight, sum->product, sum->total, MPFR_RNDN);
        numbers_set(values, i, part, sum->total);
        return true;
    }
    const char *complaint = numbers_parse(values, i, part, text);
    if (complaint)
        return FAIL_AT(error, mod->name, term->line, "%s '%.60s' %s", part == PART_RE ? "C" : "S",
                       text, complaint);
    if (!sum->underflow_line && numbers_is_zero(values, i, part) && decimal_digits(text)) {
        sum->underflow_line = term->line;
        (void)snprintf(sum->underflow, sizeof sum->underflow, "%s", text);
    }
    return true;
}

static bool add_term(model_sum *sum, const model *mod, const model_term *term, failure *error)
{
    if (term->kind != TERM_VALUE)
        term_weight(sum->weight, term, mod->epoch);
    return add_part(sum, mod, term, term->m < 0 ? PART_IM : PART_RE, term->c, error) &&
           (term->m <= 0 || !term->s || add_part(sum, mod, term, PART_IM, term->s, error));
}

static bool add_value(model_sum *sum, const model *mod, const model_term *term, failure *error)
{
    const size_t i = coefficient_index(term->l, term->m);
    if (term->end != 0 && sum->seen.line[i] && !mod->options->has_epoch)
        return FAIL_AT(error, mod->name, term->line,
                       "l = %d, m = %d has values for several intervals of time: give --epoch DATE",
                       term->l, term->m);
    if (term->l <= sum->varying_lmax)
        sum->history[i].origin = term->origin;
    return (!term_leads(term) ||
            index_set_add(&sum->seen, term->l, term->m, mod->name, term->line, error)) &&
           add_term(sum, mod, term, error);
}

/* The bit that stands for a term's kind and period; 0 once the bits have run out. */
static uint64_t variation_bit(model_sum *sum, const model_term *term)
{
    size_t k = 0;
    while (k < sum->variation_count &&
           (sum->variations[k].kind != term->kind || sum->variations[k].period != term->period))
        k++;
    if (k == SUM_VARIATIONS)
        return 0;
    sum->variations[k].kind = term->kind;
    sum->variations[k].period = term->period;
    sum->variation_count += k == sum->variation_count;
    return UINT64_C(1) << k;
}

static bool add_variation(model_sum *sum, const model *mod, model_term term, failure *error)
{
    const size_t i = coefficient_index(term.l, term.m);
    struct sum_history *history = &sum->history[i];
    if (term.origin == 0)
        term.origin = history->origin;
    if (!sum->seen.line[i] || term.origin == 0)
        return FAIL_AT(error, mod->name, term.line,
                       "l = %d, m = %d varies, but has no %s row that holds at this epoch", term.l,
                       term.m, mod->value_key);
    const uint64_t bit = variation_bit(sum, &term);
    if (history->added & bit)
        return FAIL_AT(error, mod->name, term.line,
                       "duplicate: an earlier row gives this variation of l = %d, m = %d", term.l,
                       term.m);
    history->added |= bit;
    return add_term(sum, mod, &term, error);
}

bool sum_add(model_sum *sum, const model *mod, const model_term *term, failure *error)
{
    if (term->l > (sum->varying ? sum->varying_lmax : sum->flm->lmax))
        return true;
    const bool holds = !mod->options->has_epoch || term_holds(term, mod->epoch);
    if (!sum->varying)
        return term_is_variation(term) || !holds || add_value(sum, mod, term, error);
    if (term_is_variation(term))
        return !holds || add_variation(sum, mod, *term, error);
    return sum->seen.line[coefficient_index(term->l, term->m)] ||
           FAIL_AT(error, mod->name, term->line, "no row for l = %d, m = %d holds at the epoch",
                   term->l, term->m);
}
