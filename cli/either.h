/* Reading a file that may hold coefficients or a map. */
#ifndef SPINSHT_CLI_EITHER_H
#define SPINSHT_CLI_EITHER_H

#include "cli/job.h"

extern const option OPTION_KIND;

/* Start from {0}, and destroy it whatever happens. */
typedef struct {
    input source;
    file_format format;
    file_content content;
    coefficients flm; /* one of these two is filled */
    sphere_map map;
} either;

/* Finds the file's format and content; --kind or --grid settles an array that could be either. */
bool either_open(either *file, const char *path, const arguments *args, io_error *error);

/* For commands in which the grid's options only describe the file: refuses them if it is no map. */
bool either_fits_options(const either *file, const read_options *options, io_error *error);

bool either_read(either *file, const read_options *options, io_error *error);
const numbers *either_values(const either *file);
void either_destroy(either *file);

#endif
