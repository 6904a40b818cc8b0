/* What is known of a model as a whole, while its file is read. */
#ifndef SPINSHT_IO_FORMATS_MODELS_MODEL_H
#define SPINSHT_IO_FORMATS_MODELS_MODEL_H

#include "io/formats/options.h"

typedef struct {
    const char *name;
    const read_options *options;

    /* A parser sets those that it knows. */
    real_convention convention;
    size_t convention_line;
    int degree, order; /* the highest, as the header states them; or UNSET */
    size_t degree_line;
    bool lists_every_order; /* the format does, so a file that does not gets a warning */
    const char *value_key;  /* of a row that variations may refer to */
    bool interpolated;      /* the values are taken from samples at several dates */
    double epoch;           /* the user's, or the date at which samples are taken without one */

    struct model_scan *scan;
    struct model_sum *sum; /* NULL during the scan */
} model;

/* Takes a number in the header as the highest degree. */
bool model_state_degree(model *mod, double degree, size_t line, failure *error);

/* Takes the last of a model's dates for the epoch, which the user did not give, and says so. */
void model_take_last_date(model *mod, double date, failure *error);

/* Warns if the user's epoch is outside the years for which the model was made. */
void model_check_span(const model *mod, double first, double last, failure *error);

#endif
