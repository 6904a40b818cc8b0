/* Adding up a model's terms at the epoch, each once. */
#ifndef SPINSHT_IO_FORMATS_MODELS_SUM_H
#define SPINSHT_IO_FORMATS_MODELS_SUM_H

#include "field/coefficients.h"
#include "io/formats/models/model.h"
#include "io/formats/models/term.h"
#include "io/text/indices.h"

enum {
    SUM_VARIATIONS = 64 /* kinds and periods that are checked for duplicates */
};

typedef struct model_sum {
    coefficients *flm; /* with C and S in the real and the imaginary part of the orders m ≥ 0 */
    bool varying;      /* this run takes the variations, not the values */
    size_t underflow_line; /* of the first number that read as 0, or 0 */
    char underflow[64];

    index_set seen;
    int varying_lmax;
    struct sum_history {
        double origin;
        uint64_t added; /* bit i: variations[i] */
    } * history;        /* of each coefficient up to varying_lmax */
    struct {
        term_kind kind;
        double period;
    } variations[SUM_VARIATIONS];
    size_t variation_count;
    mpfr_t weight, product, total;
} model_sum;

/* `varying_lmax` is −1 if no variations will be added. A sum must be destroyed even if this fails.
 */
bool sum_create(model_sum *sum, coefficients *flm, int varying_lmax, failure *error);
void sum_destroy(model_sum *sum);

bool sum_add(model_sum *sum, const model *mod, const model_term *term, failure *error);

#endif
