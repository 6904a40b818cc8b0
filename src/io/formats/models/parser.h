/* What the formats of real harmonics share. A format supplies a parser, which goes through its
 * file, notes what the header states, and gives each term to model_add. The parser is run up to
 * three times:
 *
 *     scan.c    checks the numbers, finds the degree, and sees whether the file is whole
 *     sum.c     sets each coefficient's value at the epoch
 *     sum.c     adds the variations, so that the order of the rows is free
 *
 * Only the first run's warnings are shown. */
#ifndef SPINSHT_IO_FORMATS_MODELS_PARSER_H
#define SPINSHT_IO_FORMATS_MODELS_PARSER_H

#include "io/formats/models/model.h"
#include "io/formats/models/records.h"
#include "io/formats/models/term.h"

typedef bool model_parser(model *mod, records *in, failure *error);

/* Reads a file through a parser, which is given its records from the start on each run. */
bool model_read(coefficients *flm, reader *r, model_parser *parse, failure *error);

/* The same for a parser that has a text of its own to read. */
bool model_read_from(coefficients *flm, reader *r, bool (*parse)(model *, void *text, failure *),
                     void *text, failure *error);

bool model_add(model *mod, const model_term *term, failure *error);

/* Reads a term's l, m ≥ 0, C and S from field i on. */
bool model_read_term(model_term *term, records *in, size_t i, failure *error);

#endif
