/* Carrying a variable's coordinates into another file, with their bounds and attributes. What was
 * selected becomes a scalar coordinate. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_COPY_H
#define SPINSHT_IO_FORMATS_NETCDF_COPY_H

#include "io/formats/netcdf/layout.h"

enum {
    MAX_COPIES = 128
};

/* Set the first four members, and leave the others 0. */
typedef struct {
    const layout *from;
    const library_file *source;
    int target;      /* the file */
    bool keeps_grid; /* the rows and the columns are carried over too */
    variable sources[MAX_COPIES];
    int ids[MAX_COPIES];
    size_t count;
    attribute_text auxiliaries; /* for the fields' attribute `coordinates` */
} copier;

/* These return libnetcdf's status. The first two need the target in define mode. */
int copy_dimension(int *id, const copier *c, int group, int source_id);
int copy_definitions(copier *c);

/* A failure to read is described in `error`, and one to write is left in `status`. */
bool copy_values(int *status, const copier *c, failure *error);

#endif
