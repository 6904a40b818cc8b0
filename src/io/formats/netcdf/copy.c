#include "io/formats/netcdf/copy.h"

#include "base/allocate.h"

#include <stdlib.h>
#include <string.h>

/* The attributes of a coordinate that name other variables. */
static const char REFERENCES[] = "bounds climatology edges formula_terms";

static const dimension *field_dimension(const copier *c, int id)
{
    for (const dimension *d = c->from->dims; d < c->from->dims + c->from->rank; d++)
        if (d->id == id)
            return d;
    return NULL;
}

static bool is_unlimited(int group, int id)
{
    int unlimited = -1;
    return nc_inq_unlimdim(group, &unlimited) == NC_NOERR && unlimited == id;
}

/* A first dimension stays unlimited, so that files can be joined along it. */
int copy_dimension(int *id, const copier *c, int group, int source_id)
{
    object_name name;
    size_t length = 0;
    const int status = nc_inq_dim(group, source_id, name.text, &length);
    if (status || nc_inq_dimid(c->target, name.text, id) == NC_NOERR)
        return status;
    const dimension *first = c->from->dims;
    const bool grows =
        first->id == source_id && first->role == ALONG_STACK && is_unlimited(group, source_id);
    return nc_def_dim(c->target, name.text, grows ? NC_UNLIMITED : length, id);
}

/* Not another field, nor anything along a dimension that the target lacks. */
static bool can_copy(const copier *c, variable v)
{
    const variable_shape own = variable_shape_of(v);
    int horizontal = 0;
    for (int i = 0; i < own.rank; i++) {
        const dimension *d = field_dimension(c, own.dims[i]);
        if (d && d->role == ALONG_PARTS)
            return false;
        horizontal += d && d->role != ALONG_STACK;
    }
    return own.rank >= 0 && own.type <= NC_MAX_ATOMIC_TYPE && horizontal <= c->keeps_grid;
}

static bool is_copied(const copier *c, variable v)
{
    for (size_t i = 0; i < c->count; i++)
        if (variable_same(c->sources[i], v))
            return true;
    return false;
}

static int define(copier *c, variable v);

/* Copies what a reference names. `found` is whether there was any such variable. */
static int follow(bool *found, copier *c, variable v, const char *attribute)
{
    const attribute_text names = attribute_text_of(v, attribute);
    int status = NC_NOERR;
    object_name name;
    *found = false;
    for (const char *rest = names.text; !status && (rest = next_word(&name, rest));) {
        const variable other = variable_named(v.group, name.text);
        status = define(c, other);
        *found = *found || is_copied(c, other);
    }
    return status;
}

static int copy_attributes(copier *c, variable v, int id)
{
    int count = 0, status = nc_inq_varnatts(v.group, v.id, &count);
    for (int i = 0; !status && i < count; i++) {
        object_name name;
        nc_type type = NC_NAT;
        bool wanted = true;
        status = nc_inq_attname(v.group, v.id, i, name.text);
        status = status ? status : nc_inq_atttype(v.group, v.id, name.text, &type);
        if (!status && is_among(name.text, REFERENCES))
            status = follow(&wanted, c, v, name.text);
        /* Old files have fill values of another type than their variable's, which is now refused.
         */
        wanted = wanted && type <= NC_MAX_ATOMIC_TYPE && !is_among(name.text, "coordinates") &&
                 (type == variable_shape_of(v).type || !is_among(name.text, "_FillValue"));
        if (!status && wanted)
            status = nc_copy_att(v.group, v.id, name.text, c->target, id);
    }
    return status;
}

static int define(copier *c, variable v)
{
    if (c->count == MAX_COPIES || is_copied(c, v) || !can_copy(c, v))
        return NC_NOERR;
    const variable_shape own = variable_shape_of(v);
    int dims[MAX_RANK], rank = 0, id = 0, status = NC_NOERR;
    for (int i = 0; !status && i < own.rank; i++) {
        const dimension *d = field_dimension(c, own.dims[i]);
        if (!d || !d->selected)
            status = copy_dimension(&dims[rank++], c, v.group, own.dims[i]);
    }
    status = status ? status : nc_def_var(c->target, own.name.text, own.type, rank, dims, &id);
    if (status)
        return status;
    c->sources[c->count] = v;
    c->ids[c->count++] = id;
    return copy_attributes(c, v, id);
}

/* A coordinate that does not have a dimension's name must be listed to be known as one. */
static int define_coordinate(copier *c, variable v)
{
    const int status = define(c, v);
    const object_name name = variable_shape_of(v).name;
    char *list = c->auxiliaries.text;
    const size_t used = strlen(list);
    int id = 0;
    if (is_copied(c, v) && nc_inq_dimid(c->target, name.text, &id) && !is_among(name.text, list))
        (void)snprintf(list + used, sizeof c->auxiliaries - used, "%s%s", used ? " " : "",
                       name.text);
    return status;
}

int copy_definitions(copier *c)
{
    const layout *from = c->from;
    int status = NC_NOERR;
    for (const dimension *d = from->dims; !status && d < from->dims + from->rank; d++)
        status = define_coordinate(c, d->coordinate);
    const attribute_text names = attribute_text_of(from->var, "coordinates");
    object_name name;
    for (const char *rest = names.text; !status && (rest = next_word(&name, rest));)
        status = define_coordinate(c, variable_named(from->var.group, name.text));
    return status;
}

static bool copy_one(int *status, const copier *c, variable v, int id, failure *error)
{
    const variable_shape own = variable_shape_of(v);
    size_t start[MAX_RANK] = {0}, count[MAX_RANK] = {0}, kept[MAX_RANK] = {0}, each = 0;
    double total = 1;
    int read = nc_inq_type(v.group, own.type, NULL, &each);
    for (int i = 0, rank = 0; !read && i < own.rank; i++) {
        const dimension *d = field_dimension(c, own.dims[i]);
        if (d && d->selected) {
            start[i] = d->index;
            count[i] = 1;
        } else {
            read = nc_inq_dimlen(v.group, own.dims[i], &count[i]);
            kept[rank++] = count[i];
        }
        total *= (double)count[i];
    }
    if (!library_read(read, c->source, error) ||
        !library_check_claim(total * (double)each, v, c->source, error))
        return false;
    void *values = memory_allocate((size_t)total + 1, each, "the coordinates", error);
    const bool ok =
        values && library_read(nc_get_vara(v.group, v.id, start, count, values), c->source, error);
    if (ok)
        *status = nc_put_vara(c->target, id, (size_t[MAX_RANK]){0}, kept, values);
    if (ok && own.type == NC_STRING)
        (void)nc_free_string((size_t)total, values);
    free(values);
    return ok;
}

bool copy_values(int *status, const copier *c, failure *error)
{
    for (size_t i = 0; !*status && i < c->count; i++)
        if (!copy_one(status, c, c->sources[i], c->ids[i], error))
            return false;
    return true;
}
