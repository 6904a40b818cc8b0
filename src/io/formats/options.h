/* What a user can ask of the readers and the writers. */
#ifndef SPINSHT_IO_FORMATS_OPTIONS_H
#define SPINSHT_IO_FORMATS_OPTIONS_H

#include "field/enclosure.h"
#include "field/map.h"
#include "field/real_harmonics.h"
#include "io/formats/stack_shape.h"
#include "io/text/header.h"

#include <limits.h>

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

/* Which of the options that suit only some files a reader has applied. */
typedef struct {
    bool convention, epoch, variable, select;
} options_used;

/* Start from READ_OPTIONS_INIT. */
typedef struct {
    mpfr_prec_t precision; /* unset: the file's own, or what its digits imply, or double */
    int lmax;              /* cuts or pads coefficients; a map's grid must resolve it */
    int spin;
    bool has_grid; /* whether grid.kind is set; its other members are 0 or "" if they are not */
    map_grid grid;
    bool nested; /* a HEALPix map that does not state its order is in NESTED order */
    real_convention convention;
    bool convention_for_output; /* so it does not contradict a file that states its own */
    bool analysed;              /* a map is read for its forward transform */
    bool keeps_missing;         /* values that are missing or not finite are read as they are */
    bool has_epoch;
    double epoch; /* in years */

    /* These may be NULL. */
    const char *variable; /* the field's name, or "RE,IM" for the two parts of a complex one */
    const char *select;   /* "time=3,level=500.0": an index from 0, or a coordinate's value */
    const char *fill;     /* a decimal number, which replaces a map's missing samples */
    bool *has_scalar;     /* set by a format that can hold T beside E and B, if the file does */

    /* If set, the values are read as that type says, and it takes the precision that they would
     * have had, and their radii. */
    enclosure *enclosure;

    /* An option that a file has no use for gets a warning. A command that reads several files sets
     * this to gather their uses instead, and then calls file_warn_of_unused itself. */
    options_used *used;

    /* Called, if set, before the values are allocated. It may refuse, or change the precision. */
    bool (*admit)(field_shape *shape, const void *context, failure *error);
    const void *context;
} read_options;

/* clang-format off */
#define READ_OPTIONS_INIT {.precision = PRECISION_UNSET, .lmax = UNSET, .spin = UNSET}
/* clang-format on */

/* {0} takes the format from the file's name, and is CSV unless that says otherwise. */
typedef struct {
    const char *format; /* its name, or NULL */
    real_convention convention;
    bool nested; /* a HEALPix map is written in NESTED order */
    provenance origin;
    size_t threads;           /* that format text; 0 for OpenMP's default */
    const stack_shape *stack; /* of the fields that a writer is given in turn; NULL for one */
    const numbers *radii;     /* of the values, which only CSV has room for; or NULL */
} write_options;

#endif
