/* What the formats of real harmonics share. A format supplies a parser, which goes through its
 * file, notes what the header states, and gives each term to model_add. The parser is run up to
 * three times:
 *
 *     scan.c    checks the numbers, finds the degree, and sees whether the file is whole
 *     sum.c     sets each coefficient's value at the epoch
 *     sum.c     adds the variations, so that the order of the rows is free
 *
 * Only the first run's warnings are shown. */
#ifndef SPINSHT_IO_FORMATS_MODELS_MODEL_H
#define SPINSHT_IO_FORMATS_MODELS_MODEL_H

#include "io/formats/models/records.h"
#include "io/formats/models/term.h"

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

typedef bool model_parser(model *mod, records *in, failure *error);

/* Reads a file through a parser, which is given its records from the start on each run. */
bool model_read(coefficients *flm, reader *r, model_parser *parse, failure *error);

/* The same for a parser that has a text of its own to read. */
bool model_read_from(coefficients *flm, reader *r, bool (*parse)(model *, void *text, failure *),
                     void *text, failure *error);

bool model_add(model *mod, const model_term *term, failure *error);

/* Reads a term's l, m ≥ 0, C and S from field i on. */
bool model_read_term(model_term *term, records *in, size_t i, failure *error);

/* Takes a number in the header as the highest degree. */
bool model_state_degree(model *mod, double degree, size_t line, failure *error);

/* Takes the last of a model's dates for the epoch, which the user did not give, and says so. */
void model_take_last_date(model *mod, double date, failure *error);

/* Warns if the user's epoch is outside the years for which the model was made. */
void model_check_span(const model *mod, double first, double last, failure *error);

#endif
