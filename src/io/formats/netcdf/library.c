#include "io/formats/netcdf/library.h"

#include "base/decimal.h"
#include "base/double_text.h"
#include "io/formats/netcdf/classic.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;

/* HDF5 prints every failed lookup, of which libnetcdf makes many, unless it is told not to. That
 * setting is a thread's own, and libnetcdf makes it only on the thread that calls it first. */
static void silence_hdf5(void)
{
    int (*set_printer)(int64_t stack, void (*print)(void), void *data) = NULL;
    void *address = dlsym(RTLD_DEFAULT, "H5Eset_auto2");
    memcpy(&set_printer, &address, sizeof set_printer);
    if (set_printer)
        (void)set_printer(0, NULL, NULL);
}

void library_lock(void)
{
    (void)pthread_mutex_lock(&turn);
    silence_hdf5();
}

void library_unlock(void)
{
    (void)pthread_mutex_unlock(&turn);
}

static object_name path_of(FILE *stream)
{
    object_name path;
    (void)snprintf(path.text, sizeof path.text, "/dev/fd/%d", fileno(stream));
    return path;
}

bool library_open(library_file *file, input *source, failure *error)
{
    *file = (library_file){.name = source->name};
    char start = 0;
    if (!input_make_plain(source, &file->size, error))
        return false;
    input_read(&start, 1, source, error);
    return !source->failed && (start != 'C' || classic_check(source, file->size, error)) &&
           library_read(nc_open(path_of(source->stream).text, NC_NOWRITE, &file->id), file, error);
}

int library_create(int *id, FILE *stream, int mode)
{
    return nc_create(path_of(stream).text, mode, id);
}

bool library_read(int status, const library_file *file, failure *error)
{
    return status == NC_NOERR ||
           FAIL_AT(error, file->name, 0, "cannot read it (%s)%s", nc_strerror(status),
                   status == NC_EHDFERR ? ": it is cut short, damaged, or still being written"
                                        : "");
}

/* Deflate packs a constant about 1000 times. */
bool library_check_claim(double bytes, variable v, const library_file *file, failure *error)
{
    return bytes <= 0x1p24 + 1e4 * (double)file->size ||
           FAIL_AT(error, file->name, 0,
                   "the header claims a size of %.3g bytes for %s, too large for a file of %zu "
                   "bytes to hold",
                   bytes, variable_shape_of(v).name.text, file->size);
}

variable_shape variable_shape_of(variable v)
{
    variable_shape shape = {0};
    if (nc_inq_var(v.group, v.id, shape.name.text, &shape.type, &shape.rank, NULL, NULL) ||
        shape.rank > MAX_RANK || nc_inq_vardimid(v.group, v.id, shape.dims))
        shape.rank = -1;
    return shape;
}

variable variable_named(int group, const char *name)
{
    variable v = {group, 0};
    while (nc_inq_varid(v.group, name, &v.id) != NC_NOERR)
        if (nc_inq_grp_parent(v.group, &v.group) != NC_NOERR)
            return (variable){0};
    return v;
}

attribute_text attribute_text_of(variable v, const char *name)
{
    attribute_text result = {""};
    nc_type type = NC_NAT;
    size_t length = 0;
    char *text = NULL;
    if (nc_inq_att(v.group, v.id, name, &type, &length) != NC_NOERR)
        return result;
    if (type == NC_STRING && length == 1 && !nc_get_att_string(v.group, v.id, name, &text)) {
        (void)snprintf(result.text, sizeof result.text, "%s", text ? text : "");
        (void)nc_free_string(1, &text);
    } else if (type == NC_CHAR) {
        text = calloc(length + 1, 1);
        if (text && !nc_get_att_text(v.group, v.id, name, text))
            (void)snprintf(result.text, sizeof result.text, "%s", text);
        free(text);
    }
    for (size_t end = strlen(result.text); end > 0 && result.text[end - 1] == ' '; end--)
        result.text[end - 1] = '\0';
    return result;
}

size_t attribute_numbers(double *values, nc_type *type, size_t room, variable v, const char *name)
{
    nc_type found = NC_NAT;
    size_t count = 0;
    if (nc_inq_att(v.group, v.id, name, &found, &count) != NC_NOERR)
        return 0;
    if (type)
        *type = type_is_number(found) ? found : NC_DOUBLE;
    if (type_is_number(found))
        return count <= room && !nc_get_att_double(v.group, v.id, name, values) ? count : 0;
    const attribute_text text = attribute_text_of(v, name);
    if (!decimal_valid(text.text))
        return 0;
    *values = double_parse(text.text);
    return 1;
}

const char *next_word(object_name *word, const char *text)
{
    text += strspn(text, " ");
    const size_t length = strcspn(text, " ");
    (void)snprintf(word->text, sizeof word->text, "%.*s", (int)length, text);
    return length ? text + length : NULL;
}

bool is_among(const char *word, const char *words)
{
    for (object_name each; (words = next_word(&each, words));)
        if (!strcasecmp(word, each.text))
            return true;
    return false;
}
