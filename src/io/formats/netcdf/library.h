/* The way into libnetcdf, and small questions to ask of it. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_LIBRARY_H
#define SPINSHT_IO_FORMATS_NETCDF_LIBRARY_H

#include "io/stream/input.h"

#include <netcdf.h>

enum {
    MAX_RANK = 16 /* of the variables that are looked at */
};

/* {0} is none, since no group has the number 0. An `id` of NC_GLOBAL stands for the group. */
typedef struct {
    int group, id;
} variable;

typedef struct {
    char text[NC_MAX_NAME + 1];
} object_name;

typedef struct {
    char text[2048];
} attribute_text;

typedef struct {
    object_name name;
    nc_type type;
    int rank; /* −1 if it is beyond MAX_RANK, or cannot be found */
    int dims[MAX_RANK];
} variable_shape;

/* An input, as the library has it. */
typedef struct {
    int id;
    const char *name; /* for messages */
    size_t size;
} library_file;

/* Every call of the library stands between these two. */
void library_lock(void);
void library_unlock(void);

/* The library would take some names for URLs, and fetch them. So it is given only the name under
 * /dev/fd of a file that is open already. */
bool library_open(library_file *file, input *source, failure *error);
int library_create(int *id, FILE *stream, int mode);

/* Whether a call that reads succeeded. */
bool library_read(int status, const library_file *file, failure *error);

/* Refuses so many bytes of a variable if no compression could have brought them to the file's size.
 * NetCDF-4 stores nothing for values that were never written, so a small file can claim any size.
 */
bool library_check_claim(double bytes, variable v, const library_file *file, failure *error);

variable_shape variable_shape_of(variable v);

/* The variable of that name in a group, or in the nearest one that encloses it. */
variable variable_named(int group, const char *name);

static inline bool variable_same(variable a, variable b)
{
    return a.group == b.group && a.id == b.id;
}

static inline bool type_is_number(nc_type type)
{
    return type >= NC_BYTE && type <= NC_UINT64 && type != NC_CHAR;
}

/* Cut to fit, and without blanks at its end; "" if there is no such text. */
attribute_text attribute_text_of(variable v, const char *name);

/* The count of an attribute's numbers, or 0 if it has none or more than `room`. A text that is one
 * number counts as a double. `type` may be NULL. */
size_t attribute_numbers(double *values, nc_type *type, size_t room, variable v, const char *name);

/* Takes the next of the words that blanks divide, and returns what follows it; NULL at the end. */
const char *next_word(object_name *word, const char *text);

/* Whether a word is among such words, in either case. */
bool is_among(const char *word, const char *words);

#endif
