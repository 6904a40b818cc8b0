/* Which column holds a map's values, when the header has several names beside the angles. xarray,
 * for one, adds a column for the time and for each level that was selected. */
#include "io/formats/csv/csv.h"

#include "base/decimal.h"
#include "field/name_list.h"

#include <string.h>
#include <strings.h>

/* From the least to the most likely to hold the values. */
typedef enum {
    KIND_TEXT,          /* or a constant time */
    KIND_VARYING_LABEL, /* a time or an index, going by its name */
    KIND_UNREADABLE,    /* text that varies, or missing numbers: it may have been meant */
    KIND_LEVEL,         /* constant, with a name such as "height" */
    KIND_CONSTANT,      /* with any other name */
    KIND_VARYING
} column_kind;

typedef struct {
    bool has_number, varies;
    char first[64];
} column_summary;

static void summarise(column_summary *column, const char *field, bool is_first)
{
    char copy[sizeof column->first];
    (void)snprintf(copy, sizeof copy, "%s", field);
    if (is_first)
        memcpy(column->first, copy, sizeof copy);
    column->varies = column->varies || strcmp(column->first, copy) != 0;
    column->has_number = column->has_number || decimal_respell(copy);
}

static column_kind kind_of(const column_summary *column, const char *name)
{
    if (!*name)
        return KIND_TEXT;
    if (columns_name_is(name, "time valid_time date year month day hour step epoch index unnamed: "
                              "id number member realization band spatial_ref crs expver "))
        return column->varies ? KIND_VARYING_LABEL : KIND_TEXT;
    if (!column->has_number)
        return column->varies || decimal_is_placeholder(column->first) ||
                       decimal_length(column->first + (*column->first == '('))
                   ? KIND_UNREADABLE
                   : KIND_TEXT;
    if (column->varies)
        return KIND_VARYING;
    return columns_name_is(name, "level lev plev pressure_level isobaricinhpa pressure height "
                                 "depth altitude surface heightaboveground ")
               ? KIND_LEVEL
               : KIND_CONSTANT;
}

/* Leaves the table before its first row. Columns that have a role count as text. */
static bool classify(column_kind *kinds, table *t, failure *error)
{
    const column_layout *header = &t->header;
    column_summary columns[MAX_COLUMNS] = {0};
    for (bool is_first = true; table_next(t, error); is_first = false)
        for (size_t i = 0; i < header->width; i++)
            if (columns_ignore(header, i))
                summarise(&columns[i], i < t->count ? t->fields[i] : "", is_first);
    for (size_t i = 0; i < header->width; i++)
        kinds[i] = columns_ignore(header, i) ? kind_of(&columns[i], header->names[i]) : KIND_TEXT;
    return !t->failed && table_restart(t, error);
}

/* The names of the columns that are ignored although they could hold data. */
static name_list ignored_data(const column_kind *kinds, const table *t)
{
    name_list names = {""};
    for (size_t i = 0; i < t->header.width; i++)
        if (kinds[i] >= KIND_UNREADABLE && kinds[i] != KIND_LEVEL && columns_ignore(&t->header, i))
            name_list_add(&names, t->header.names[i]);
    return names;
}

/* A constant column is never chosen over one that varies or is empty. */
static bool choose(const column_kind *kinds, table *t, failure *error)
{
    size_t best = 0, rivals = 0;
    for (size_t i = 0; i < t->header.width; i++)
        best = kinds[i] > kinds[best] ? i : best;
    if (kinds[best] < KIND_LEVEL)
        return true;
    name_list names = {""};
    for (size_t i = 0; i < t->header.width; i++)
        if (kinds[i] == kinds[best] ||
            (kinds[best] != KIND_VARYING && kinds[i] > KIND_TEXT && kinds[i] < KIND_LEVEL)) {
            name_list_add(&names, t->header.names[i]);
            rivals++;
        }
    if (rivals > 1)
        return FAIL_AT(error, t->name, t->header_line,
                       "the values could be in any of the columns %s; the header must name the "
                       "column of values 'value', or 're' and 'im', unless --variable does",
                       names.text);
    t->header.place[COLUMN_RE] = (int)best;
    names = ignored_data(kinds, t);
    if (*names.text)
        error_warn(error,
                   "%s:%zu: the values are taken from the column %s, since %s is constant or holds "
                   "no numbers",
                   t->name, t->header_line, t->header.names[best], names.text);
    return true;
}

static int column_named(const column_layout *header, const char *name, size_t length)
{
    for (size_t i = 0; i < header->width; i++)
        if (length && strlen(header->names[i]) == length &&
            !strncasecmp(header->names[i], name, length))
            return (int)i;
    return NO_COLUMN;
}

/* --variable gives one column, or two as RE,IM, in which case a stated `real` is about each. */
static bool take_named(column_layout *header, reader *r)
{
    const char *name = r->options->variable, *comma = strchr(name, ',');
    const int re = column_named(header, name, strcspn(name, ","));
    const int im = comma ? column_named(header, comma + 1, strlen(comma + 1)) : NO_COLUMN;
    if (re == NO_COLUMN || (comma && im == NO_COLUMN))
        return false;
    header->place[COLUMN_RE] = re;
    header->place[COLUMN_IM] = im;
    metadata_set(&r->meta, METADATA_REAL, !comma);
    r->meta.has[METADATA_SPIN] =
        r->meta.has[METADATA_SPIN] && comma && r->meta.value[METADATA_SPIN];
    return r->used.variable = true;
}

static bool refuse_name(const table *t, const char *name, failure *error)
{
    name_list names = {""};
    for (size_t i = 0; i < t->header.width; i++)
        name_list_add(&names, t->header.names[i]);
    return FAIL_AT(error, t->name, t->header_line, "there is no column '%.80s' among %s", name,
                   names.text);
}

bool csv_find_value_column(table *t, reader *r, failure *error)
{
    const char *name = r->options->variable;
    if (name && take_named(&t->header, r))
        return true;
    if (name && t->header.unknown > 1)
        return refuse_name(t, name, error);
    column_kind kinds[MAX_COLUMNS] = {0};
    if (!t->header.unknown || columns_have(&t->header, COLUMN_IM))
        return true;
    if (!classify(kinds, t, error))
        return false;
    if (!columns_have(&t->header, COLUMN_RE))
        return choose(kinds, t, error);
    const name_list others = ignored_data(kinds, t);
    if (*others.text)
        error_warn(error,
                   "%s:%zu: columns of unknown names are ignored (%s), and the map is read as real",
                   t->name, t->header_line, others.text);
    return true;
}
