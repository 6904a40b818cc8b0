/* One term of a model: numbers C and S, and the function of time t that multiplies them. */
#ifndef SPINSHT_IO_FORMATS_MODELS_TERM_H
#define SPINSHT_IO_FORMATS_MODELS_TERM_H

#include "field/precision.h"

/* A coefficient has one value, or one set of samples. The other kinds are variations of it. */
typedef enum {
    TERM_VALUE,  /* 1 */
    TERM_SAMPLE, /* the polynomial that is 1 at dates[index], and 0 at the other dates */
    TERM_RATE,   /* t − origin */
    TERM_COSINE, /* cos 2π(t − origin)/period */
    TERM_SINE,   /* sin 2π(t − origin)/period */
    TERM_OFFSET  /* 1 */
} term_kind;

/* Times are in years. Members that a term has no use for are left 0. */
typedef struct {
    term_kind kind;
    size_t line;
    int l, m;          /* if m < 0, `c` is the S of order −m */
    const char *c, *s; /* as C spells numbers; `s` is NULL if the row has no place for it */
    double origin;     /* a variation that has none takes that of the value */
    double period;
    double start, end; /* the term holds for start ≤ t < end */
    const double *dates;
    size_t count, index;
} model_term;

static inline bool term_is_variation(const model_term *term)
{
    return term->kind > TERM_SAMPLE;
}

/* Whether this is the term that stands for its coefficient: the value, or the first sample. */
static inline bool term_leads(const model_term *term)
{
    return !term_is_variation(term) && term->index == 0;
}

static inline bool term_holds(const model_term *term, double t)
{
    return term->end == 0 || (term->start <= t && t < term->end);
}

/* The function of time at t, to the precision of `weight`. */
void term_weight(mpfr_ptr weight, const model_term *term, double t);

#endif
