/* The header and the rows of a gravity model in ICGEM's format, versions 1.0 and 2.0. */
#ifndef SPINSHT_IO_FORMATS_MODELS_ICGEM_PARSE_H
#define SPINSHT_IO_FORMATS_MODELS_ICGEM_PARSE_H

#include "io/formats/format.h"
#include "io/text/table.h"

typedef struct {
    table rows;
    normalisation norm;
    size_t norm_line; /* 0 if the norm is the format's default */
    bool intervals;   /* version 2.0, in which a time-variable row has a start and an end */
} icgem_file;

/* With time t from a term's start, in years: 1, 1, t, cos(2πt/period) and sin(2πt/period). */
typedef enum {
    TERM_STATIC,
    TERM_AT_START,
    TERM_TREND,
    TERM_COSINE,
    TERM_SINE
} icgem_term;

typedef struct {
    icgem_term term;
    int l, m;
    double start, end; /* in version 1.0 only TERM_AT_START has a start, and none has an end */
    double period;
} icgem_row;

/* A model has the line "end_of_head". */
bool icgem_recognise(file_content *content, input *source, failure *error);

/* Reads the header. The table must be closed even if this fails. */
bool icgem_open(icgem_file *file, input *source, failure *error);

/* Interprets the table's current row; its C and S stay there. */
bool icgem_parse_row(icgem_row *row, const icgem_file *file, failure *error);

#endif
