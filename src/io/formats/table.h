/* Choosing from the table of formats. */
#ifndef SPINSHT_IO_FORMATS_TABLE_H
#define SPINSHT_IO_FORMATS_TABLE_H

#include "io/formats/format.h"

extern const file_format CSV_FORMAT;

/* What a file is, going by its contents. */
bool format_identify(const file_format **format, file_content *content, input *source,
                     failure *error);

/* The format of that name or, if `name` is NULL, of the path's extension. An unknown extension
 * gives CSV, and one such as .npz, which promises what spinsht cannot write, gives NULL. */
const file_format *format_for_output(const char *name, const char *path);

/* Whether a format can be written with that content. HOLDS_EITHER asks for any field. */
bool format_writes(const file_format *format, file_content content);

/* "csv|npy|...": the names of those that can. */
name_list format_names(file_content content);

#endif
