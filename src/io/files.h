/* Reading and writing coefficients and maps in every format. A file's format is recognised from
 * its contents; an output's follows from its name. */
#ifndef SPINSHT_IO_FILES_H
#define SPINSHT_IO_FILES_H

#include "field/coefficients.h"
#include "field/map.h"
#include "io/stream/input.h"
#include "io/text/header.h"

#include <limits.h>

#define FORMAT_NAMES "csv|npy|s2fft|shtools|fits|xyz" /* from FORMAT_CSV on */
#define NORM_NAMES "4pi|schmidt|ortho"                /* from NORM_4PI on */

typedef enum {
    FORMAT_BY_NAME,
    FORMAT_CSV,
    FORMAT_NPY,
    FORMAT_S2FFT,
    FORMAT_SHTOOLS,
    FORMAT_FITS,
    FORMAT_XYZ,
    FORMAT_ICGEM,  /* read only */
    FORMAT_FOREIGN /* what an extension such as .npz promises */
} file_format;

typedef enum {
    NORM_UNSET,
    NORM_4PI,
    NORM_SCHMIDT,
    NORM_ORTHO,
    NORM_NONE /* ICGEM's "unnormalized" */
} normalisation;

/* Of the real harmonics of an l m C S table. */
typedef struct {
    normalisation norm;
    bool condon_shortley;
} real_convention;

enum {
    UNSET = INT_MIN /* a degree or a spin that is left to the file */
};

/* What is known of a field before its values are read. */
typedef struct {
    int lmax, spin;
    bool real;
    mpfr_prec_t precision;
    const map_grid *grid; /* NULL for coefficients */
} field_shape;

/* What the user asked for. Start from READ_OPTIONS_INIT. */
typedef struct {
    mpfr_prec_t precision; /* unset: the file's own, or what its digits imply, or double */
    int lmax;              /* cuts or pads coefficients; a map's grid must resolve it */
    int spin;
    bool has_grid; /* whether grid.kind is set; its other members speak for themselves */
    map_grid grid;
    real_convention convention;
    bool convention_for_output; /* so it does not contradict a file that states its own */
    bool has_epoch;
    double epoch; /* in years */

    /* Called, if set, before the values are allocated. It may refuse, or change the precision. */
    bool (*admit)(field_shape *shape, const void *context, failure *error);
    const void *context;
} read_options;

/* clang-format off */
#define READ_OPTIONS_INIT {.precision = PRECISION_UNSET, .lmax = UNSET, .spin = UNSET}
/* clang-format on */

/* {0} takes the format from the name, and is CSV unless that says otherwise. */
typedef struct {
    file_format format;
    real_convention convention;
    provenance origin;
} write_options;

/* Each creates its result, and leaves nothing on failure. `options` may be NULL. */
bool coefficients_read(coefficients *flm, input *source, const read_options *options,
                       failure *error);
bool map_read(sphere_map *map, input *source, const read_options *options, failure *error);

/* The same from a path, as input_open takes it. */
bool coefficients_load(coefficients *flm, const char *path, const read_options *options,
                       failure *error);
bool map_load(sphere_map *map, const char *path, const read_options *options, failure *error);

typedef enum {
    HOLDS_COEFFICIENTS,
    HOLDS_MAP,
    HOLDS_EITHER, /* an (L+1) × (2L+1) array is a map, or s2fft's coefficients */
    HOLDS_SPECTRUM,
    HOLDS_OTHER /* a table of results, which is only written */
} file_content;

/* What a file is, for the commands that take both kinds. */
bool file_identify(file_format *format, file_content *content, input *source, failure *error);

/* Whole or not at all, to a path as output_open takes it. `options` may be NULL. */
bool coefficients_save(const char *path, const coefficients *flm, const write_options *options,
                       failure *error);
bool map_save(const char *path, const sphere_map *map, const write_options *options,
              failure *error);

/* The format that saving would use. Fails if it cannot hold that content, or lacks its norm. */
bool file_output_format(file_format *format, const char *path, file_content content,
                        const write_options *options, failure *error);

#endif
