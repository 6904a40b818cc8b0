#include "io/formats/models/term.h"

#include "io/text/date.h"

/* to − from, as the two dates were written */
static void elapsed(mpfr_ptr years, mpfr_ptr scratch, double from, double to)
{
    date_exact(years, to);
    date_exact(scratch, from);
    mpfr_sub(years, years, scratch, MPFR_RNDN);
}

static void lagrange(mpfr_ptr weight, mpfr_ptr scratch, const model_term *term, double t)
{
    mpfr_t years;
    mpfr_init2(years, mpfr_get_prec(weight));
    for (size_t i = 0; i < term->count; i++) {
        if (i == term->index)
            continue;
        elapsed(years, scratch, term->dates[i], t);
        mpfr_mul(weight, weight, years, MPFR_RNDN);
        elapsed(years, scratch, term->dates[i], term->dates[term->index]);
        mpfr_div(weight, weight, years, MPFR_RNDN);
    }
    mpfr_clear(years);
}

/* Whole turns are dropped first, so that no period can make the angle large. */
static void phase(mpfr_ptr angle, mpfr_ptr scratch, const model_term *term, double t)
{
    elapsed(angle, scratch, term->origin, t);
    years_exact(scratch, term->period);
    mpfr_div(angle, angle, scratch, MPFR_RNDN);
    mpfr_frac(angle, angle, MPFR_RNDN);
    mpfr_const_pi(scratch, MPFR_RNDN);
    mpfr_mul(angle, angle, scratch, MPFR_RNDN);
    mpfr_mul_2ui(angle, angle, 1, MPFR_RNDN);
}

void term_weight(mpfr_ptr weight, const model_term *term, double t)
{
    mpfr_t scratch;
    mpfr_init2(scratch, mpfr_get_prec(weight));
    mpfr_set_ui(weight, 1, MPFR_RNDN);
    switch (term->kind) {
    case TERM_SAMPLE:
        lagrange(weight, scratch, term, t);
        break;
    case TERM_RATE:
        elapsed(weight, scratch, term->origin, t);
        break;
    case TERM_COSINE:
        phase(weight, scratch, term, t);
        mpfr_cos(weight, weight, MPFR_RNDN);
        break;
    case TERM_SINE:
        phase(weight, scratch, term, t);
        mpfr_sin(weight, weight, MPFR_RNDN);
        break;
    case TERM_VALUE:
    case TERM_OFFSET:
        break;
    }
    mpfr_clear(scratch);
}
