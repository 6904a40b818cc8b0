/* Tables of l m C S. */
#ifndef SPINSHT_IO_FORMATS_MODELS_SHTOOLS_H
#define SPINSHT_IO_FORMATS_MODELS_SHTOOLS_H

#include "io/formats/format.h"
#include "io/text/table.h"

extern const file_format SHTOOLS_FORMAT;

/* Moves a table's first row past one or two lines of constants, such as a radius and GM. */
bool shtools_skip_constants(table *t, input *source, failure *error);

#endif
