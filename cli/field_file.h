/* Reading a file that may hold coefficients or a map. */
#ifndef SPINSHT_CLI_FIELD_FILE_H
#define SPINSHT_CLI_FIELD_FILE_H

#include "cli/job.h"

extern const option OPTION_KIND;

/* Start from {0}, and destroy it whatever happens. */
typedef struct {
    input source;
    const file_format *format;
    file_content content;
    coefficients flm; /* one of these two is filled */
    sphere_map map;
} field_file;

/* Finds the file's format and content; --kind or --grid settles an array that could be either. */
bool field_file_open(field_file *file, const char *path, const arguments *args, failure *error);

/* For commands in which the grid's options only describe the file: refuses them if it is no map. */
bool field_file_check_options(const field_file *file, const read_options *options, failure *error);

/* Refuses an array that could still be either. */
bool field_file_is_settled(const field_file *file, failure *error);

bool field_file_read(field_file *file, const read_options *options, failure *error);
const numbers *field_file_values(const field_file *file);
void field_file_destroy(field_file *file);

#endif
