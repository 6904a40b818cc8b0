/* What a file format supplies. Each defines one `file_format`, which table.c lists. */
#ifndef SPINSHT_IO_FORMATS_FORMAT_H
#define SPINSHT_IO_FORMATS_FORMAT_H

#include "field/coefficients.h"
#include "io/formats/reader.h"

typedef enum {
    HOLDS_COEFFICIENTS,
    HOLDS_MAP,
    HOLDS_EITHER, /* an (L+1) × (2L+1) array is a map, or s2fft's coefficients */
    HOLDS_SPECTRUM,
    HOLDS_OTHER /* a file of another format */
} file_content;

/* Coefficients or a map; the other is {0}. */
typedef struct {
    file_content content;
    coefficients flm;
    sphere_map map;
} any_field;

static inline void any_field_destroy(any_field *field)
{
    coefficients_destroy(&field->flm);
    map_destroy(&field->map);
}

enum {
    MAX_LABEL = 256
};

/* What a field is, in the terms of the CF conventions. Members are "" or 0 where that is unknown.
 */
typedef struct {
    char name[MAX_LABEL + 1], long_name[MAX_LABEL + 1], standard_name[MAX_LABEL + 1],
        units[MAX_LABEL + 1];
    double radius; /* of the sphere on which it is a derivative */
} field_label;

/* What a format's files leave for the user to say. Each includes the one before. */
typedef enum {
    OMITS_NOTHING,
    OMITS_SPIN,
    OMITS_GRID
} format_omissions;

/* Members that a format has no use for are left out. NetCDF keeps a file open between fields, so it
 * has functions of its own in place of the readers and writers. */
typedef struct {
    const char *name;       /* for --format, if it can be written */
    const char *title;      /* for messages: "ICGEM" */
    const char *extensions; /* ".sh .shtools" */
    bool doubles;           /* it holds no more, so its writers are given doubles */
    bool real_harmonics;    /* it holds C and S, so --norm describes it */
    bool stacks;            /* it holds several fields, and its writer is called for each in turn */
    format_omissions omits;

    /* A file is of this format if it starts with `magic`, where there is one, and if `recognise`,
     * where there is one, finds a content other than HOLDS_OTHER. That reads from the start, and
     * fails only if the file cannot be read at all. */
    const char *magic;
    bool (*recognise)(file_content *content, input *source, failure *error);

    /* For a format whose readers give the next field of a stack each time that they are called. */
    bool (*read_shape)(stack_shape *shape, reader *r, failure *error);

    /* A reader creates its result through reader.h, and the caller destroys it after a failure. */
    bool (*read_coefficients)(coefficients *flm, reader *r, failure *error);
    bool (*read_map)(sphere_map *map, reader *r, failure *error);

    /* A writer may leave a failed write in the stream's error flag. */
    bool (*write_coefficients)(FILE *stream, const coefficients *flm, const write_options *options,
                               failure *error);
    bool (*write_map)(FILE *stream, const sphere_map *map, const write_options *options,
                      failure *error);

    /* Real maps on one grid, side by side under their labels' names. */
    bool (*write_maps)(FILE *stream, const any_field *maps, const field_label *labels, size_t count,
                       const write_options *options, failure *error);
} file_format;

#endif
