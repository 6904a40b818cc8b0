#include "io/formats/netcdf/select.h"

#include "base/decimal.h"
#include "base/double_text.h"
#include "io/formats/netcdf/decode.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* How well a name fits a dimension; 0 if not at all. "time" and "level" fit what CF marks so. */
static int fitness(const dimension *d, const char *name)
{
    if (!strcasecmp(name, d->name.text))
        return strcmp(name, d->name.text) ? 2 : 3;
    const variable v = d->coordinate;
    const attribute_text axis = attribute_text_of(v, "axis"), units = attribute_text_of(v, "units");
    if (is_among(name, "time"))
        return is_among(axis.text, "T") || strstr(units.text, " since ");
    if (is_among(name, "level"))
        return is_among(axis.text, "Z") || *attribute_text_of(v, "positive").text ||
               is_among(units.text, "Pa hPa mbar millibar millibars");
    return is_among(name, attribute_text_of(v, "standard_name").text);
}

static dimension *find_dimension(layout *shape, const char *name)
{
    dimension *best = NULL;
    int most = 0;
    for (dimension *d = shape->dims; d < shape->dims + shape->rank; d++) {
        const int fit = d->role == ALONG_STACK ? fitness(d, name) : 0;
        best = fit > most ? d : fit == most ? NULL : best;
        most = fit > most ? fit : most;
    }
    return best;
}

static bool refuse_name(const layout *shape, const char *name, const library_file *file,
                        failure *error)
{
    char names[MAX_RANK * 64] = "";
    for (const dimension *d = shape->dims; d < shape->dims + shape->rank; d++) {
        const size_t used = strlen(names);
        if (d->role == ALONG_STACK)
            (void)snprintf(names + used, sizeof names - used, "%s%.60s", used ? ", " : "",
                           d->name.text);
    }
    return FAIL_AT(error, file->name, 0, "%s has no dimension '%.80s' for --select; %s%s",
                   variable_shape_of(shape->var).name.text, name,
                   *names ? "the choices are " : "it is one field", names);
}

/* The nearest coordinate if it agrees to single precision, and otherwise `length`. */
static size_t find_value(const double *values, size_t length, double wanted)
{
    size_t found = length;
    double least = 2e-7 * fabs(wanted);
    for (size_t i = length; i-- > 0;)
        if (fabs(values[i] - wanted) <= least) {
            least = fabs(values[i] - wanted);
            found = i;
        }
    return found;
}

/* `values` may be NULL. A whole number is always an index, so this speaks if it is a value too. */
static bool take_index(dimension *d, long index, const double *values, const char *name,
                       failure *error)
{
    const size_t match = values ? find_value(values, d->length, (double)index) : d->length;
    char hint[400] = "";
    if (match < d->length)
        (void)snprintf(hint, sizeof hint, "; for the value %ld give %s=%ld.0", index, d->name.text,
                       index);
    d->index = index < 0 ? d->length - (size_t)-index : (size_t)index;
    if (d->index >= d->length)
        return FAIL_AT(error, name, 0, "--select %s=%ld is out of range: the indices are 0..%zu%s",
                       d->name.text, index, d->length - 1, hint);
    if (*hint && match != d->index)
        error_warn_at(error, name, 0, "--select %s=%ld is an index from 0, where %s is %.10g%s",
                      d->name.text, index, d->name.text, values[d->index], hint);
    return true;
}

static bool take_number(dimension *d, const char *text, const library_file *file, failure *error)
{
    const bool numbered = type_is_number(variable_shape_of(d->coordinate).type);
    double *values = numbered ? decode_coordinate(d->coordinate, d->length, file, error) : NULL;
    long index = 0;
    bool ok = values || !numbered;
    if (ok && integer_parse(&index, text, -LONG_MAX, LONG_MAX)) {
        ok = take_index(d, index, values, file->name, error);
    } else if (values) {
        d->index = find_value(values, d->length, double_parse(text));
        ok = d->index < d->length ||
             FAIL_AT(error, file->name, 0, "no %s is %.80s: they run from %.10g to %.10g",
                     d->name.text, text, values[0], values[d->length - 1]);
    } else if (ok) {
        ok = FAIL_AT(error, file->name, 0, "%s has no values, so --select takes an index in 0..%zu",
                     d->name.text, d->length - 1);
    }
    free(values);
    return ok;
}

static bool has_label(const dimension *d, size_t i, const char *wanted)
{
    const variable v = d->coordinate;
    const variable_shape own = variable_shape_of(v);
    object_name label = {""};
    char *text = NULL;
    size_t width = 0;
    if (own.type == NC_STRING && !nc_get_var1_string(v.group, v.id, &i, &text)) {
        (void)snprintf(label.text, sizeof label.text, "%s", text ? text : "");
        (void)nc_free_string(1, &text);
    } else if (own.type == NC_CHAR && !nc_inq_dimlen(v.group, own.dims[1], &width)) {
        const size_t start[] = {i, 0}, count[] = {1, width < NC_MAX_NAME ? width : NC_MAX_NAME};
        (void)nc_get_vara_text(v.group, v.id, start, count, label.text);
    }
    const size_t length = strlen(wanted);
    return !strncmp(label.text, wanted, length) &&
           !label.text[length + strspn(label.text + length, " ")];
}

static bool take(dimension *d, const char *text, const library_file *file, failure *error)
{
    if (d->selected)
        return FAIL_USAGE(error, "--select names %s twice; it takes one of each", d->name.text);
    d->selected = true;
    if (decimal_valid(text))
        return take_number(d, text, file, error);
    const nc_type type = variable_shape_of(d->coordinate).type;
    const bool labelled = type == NC_STRING || type == NC_CHAR;
    if (labelled && !library_check_claim(1024 * (double)d->length, d->coordinate, file, error))
        return false;
    for (d->index = 0; labelled && d->index < d->length; d->index++)
        if (has_label(d, d->index, text))
            return true;
    return FAIL_AT(error, file->name, 0,
                   "--select takes for %s an index in 0..%zu or %s, not '%.80s'", d->name.text,
                   d->length - 1, labelled ? "one of its labels" : "a value such as 500.0", text);
}

bool select_apply(layout *shape, bool *used, const char *selection, bool lenient,
                  const library_file *file, failure *error)
{
    for (const char *rest = selection; rest;
         rest = strchr(rest, ',') ? strchr(rest, ',') + 1 : NULL) {
        char item[2 * NC_MAX_NAME];
        (void)snprintf(item, sizeof item, "%.*s", (int)strcspn(rest, ","), rest);
        char *name = item + strspn(item, " "), *value = strchr(name, '=');
        if (!value || value == name || !value[1])
            return FAIL_USAGE(error, "--select takes NAME=INDEX, such as time=3, not '%.80s'",
                              selection);
        *value++ = '\0';
        dimension *d = find_dimension(shape, name);
        if (d ? !take(d, value, file, error) : !lenient && !refuse_name(shape, name, file, error))
            return false;
        *used = *used || d;
    }
    return true;
}
