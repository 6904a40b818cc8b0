/* Our own tables, and other people's that name their columns. */
#ifndef SPINSHT_IO_FORMATS_CSV_CSV_H
#define SPINSHT_IO_FORMATS_CSV_CSV_H

#include "io/formats/format.h"
#include "io/text/table.h"

/* l,m,re,im */
bool csv_read_coefficients(coefficients *flm, table *t, reader *r, failure *error);
bool csv_write_coefficients(FILE *stream, const coefficients *flm, const write_options *options,
                            failure *error);

/* Gives a map's table its column of values, if the names of its columns left that open. */
bool csv_find_value_column(table *t, reader *r, failure *error);

/* theta,phi,re,im, and lon lat value */
bool csv_read_map(sphere_map *map, table *t, reader *r, failure *error);
bool csv_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error);
bool xyz_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                   failure *error);
bool csv_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error);
bool xyz_write_maps(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                    const write_options *options, failure *error);

/* MPFR's numbers are formatted on the caller's thread, which has its range of exponents. */
static inline size_t csv_threads(const numbers *values, const write_options *options)
{
    return values->precision == PRECISION_DOUBLE ? options->threads : 1;
}

#endif
