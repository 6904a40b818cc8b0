/* The first run over a model's terms, before anything is allocated. */
#ifndef SPINSHT_IO_FORMATS_MODELS_SCAN_H
#define SPINSHT_IO_FORMATS_MODELS_SCAN_H

#include "io/formats/models/model.h"
#include "io/formats/models/term.h"
#include "io/text/indices.h"

/* Start from MODEL_SCAN_INIT. */
typedef struct model_scan {
    int lmax, mmax;
    size_t digits, values, last_line;
    row_sequence sequence;

    /* Of the terms that depend on the epoch, samples apart. */
    int varying_lmax;
    size_t varying_rows, first_varying_line;
    double first_origin, last_origin; /* the earliest and the latest */
} model_scan;

/* clang-format off */
#define MODEL_SCAN_INIT {.varying_lmax = -1}
/* clang-format on */

bool scan_add(model_scan *scan, const model *mod, const model_term *term, failure *error);

/* Refuses a file that is cut short, and warns of absent rows and of terms that are left out. */
bool scan_finish(const model_scan *scan, const model *mod, failure *error);

#endif
