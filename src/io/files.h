/* Reading and writing coefficients and maps in every format. A file's format is recognised from
 * its contents; an output's follows from its name. */
#ifndef SPINSHT_IO_FILES_H
#define SPINSHT_IO_FILES_H

#include "io/formats/table.h"

/* Each creates its result, and leaves nothing on failure. `options` may be NULL. */
bool coefficients_read(coefficients *flm, input *source, const read_options *options,
                       failure *error);
bool map_read(sphere_map *map, input *source, const read_options *options, failure *error);

/* The same from a path, as input_open takes it. */
bool coefficients_load(coefficients *flm, const char *path, const read_options *options,
                       failure *error);
bool map_load(sphere_map *map, const char *path, const read_options *options, failure *error);

/* Warns of the options that were given and not used. `name` is the file's. */
void file_warn_of_unused(const read_options *options, options_used used, const char *name,
                         const failure *error);

/* Whole or not at all, to a path as output_open takes it. `options` may be NULL. */
bool coefficients_save(const char *path, const coefficients *flm, const write_options *options,
                       failure *error);
bool map_save(const char *path, const sphere_map *map, const write_options *options,
              failure *error);

/* The format that saving would use; NULL if it cannot hold that content, or lacks its norm. */
const file_format *file_output_format(const char *path, file_content content,
                                      const write_options *options, failure *error);

#endif
