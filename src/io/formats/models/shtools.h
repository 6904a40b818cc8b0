/* Tables of l m C S. */
#ifndef SPINSHT_IO_FORMATS_MODELS_SHTOOLS_H
#define SPINSHT_IO_FORMATS_MODELS_SHTOOLS_H

#include "io/formats/format.h"

extern const file_format SHTOOLS_FORMAT;

#endif
