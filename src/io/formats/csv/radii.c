#include "io/formats/csv/radii.h"

#include <string.h>

int radii_find_column(table *t)
{
    column_layout *header = &t->header;
    for (size_t i = 0; columns_have(header, COLUMN_RE) && i < header->width; i++)
        if (columns_ignore(header, i) && !strcmp(header->names[i], "rad")) {
            header->taken[i] = true;
            header->unknown--;
            return (int)i;
        }
    return NO_COLUMN;
}

bool radii_create(const reader *r, int column, size_t count, failure *error)
{
    enclosure *wanted = r->options->enclosure;
    if (!wanted)
        return true;
    numbers_destroy(&wanted->radii);
    return column == NO_COLUMN || numbers_create(&wanted->radii, count, false, RADIUS_BITS, error);
}

bool radii_read(const reader *r, int column, size_t i, const table *t, failure *error)
{
    enclosure *wanted = r->options->enclosure;
    if (wanted && t->underflowed)
        return FAIL_AT(error, t->name, t->line, "a value is too small to be enclosed");
    if (!wanted || column == NO_COLUMN)
        return true;
    const char *field = (size_t)column < t->count ? t->fields[column] : "";
    const char *complaint = radius_parse(&wanted->radii, i, field);
    return !complaint ||
           FAIL_AT(error, t->name, t->line, "the radius '%.60s' %s", field, complaint);
}
