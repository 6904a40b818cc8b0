/* Maps as theta,phi,re,im or as lon lat value. One pass finds the grid, and a second the values. */
#include "io/formats/csv/csv.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/formats/csv/radii.h"
#include "io/formats/fill.h"
#include "io/grid/recognise.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    table *rows;
    coordinates points;
    placement found;
    bool *seen;       /* ntheta × (nphi + 1), with room for a repeated column */
    numbers repeated; /* that column's values */
    int radius;       /* the column of radii */
} map_table;

/* The current row's sample. */
static sample_place place_of(const table *t, const char *field)
{
    const bool geographic = coordinates_ring_role(t) == COLUMN_LATITUDE;
    sample_place place = {.line = t->line};
    (void)snprintf(place.text, sizeof place.text, "%s%.60s%sat %s %.30s, %s %.30s",
                   *field ? "'" : "", field, *field ? "' " : "", geographic ? "lat" : "theta",
                   table_field(t, coordinates_ring_role(t)), geographic ? "lon" : "phi",
                   table_field(t, COLUMN_PHI));
    return place;
}

static bool bad_sample(const map_table *m, const char *field, const char *complaint, failure *error)
{
    const table *t = m->rows;
    return FAIL_AT(error, t->name, t->line, "the sample %s %s", place_of(t, field).text, complaint);
}

static bool check_value(const map_table *m, column_role role, reader *r, failure *error)
{
    const char *field = table_field(m->rows, role);
    return !columns_have(&m->rows->header, role) ||
           table_check_number(&r->digits, m->rows, role, error) ||
           bad_sample(m, field, decimal_complaint(field), error);
}

static bool scan(map_table *m, reader *r, failure *error)
{
    table *t = m->rows;
    while (table_next(t, error))
        if (!coordinates_add(&m->points, t, error) || !check_value(m, COLUMN_RE, r, error) ||
            !check_value(m, COLUMN_IM, r, error))
            return false;
    if (t->failed)
        return false;
    if (!m->points.rows)
        return FAIL_AT(error, t->name, t->header_line, "no samples follow the header");
    coordinates_sort(&m->points, t);
    return true;
}

/* A HEALPix pixel must be within a tenth of its width of its centre. */
static bool locate_pixel(size_t *column, const map_table *m, size_t t, double phi, failure *error)
{
    const map_ring ring = map_grid_ring(&m->found.grid, t);
    const double length = (double)ring.length, place = (phi - ring.phi0) / (2 * M_PI) * length;
    *column = (size_t)fmod(fmod(round(place), length) + length, length);
    return fabs(place - round(place)) < 0.1 ||
           bad_sample(m, "", "is on one of HEALPix's rings, but at no pixel's centre", error);
}

/* The ring of the current row, and its column counted from the file's least longitude. */
static bool locate(size_t *ring, size_t *column, const map_table *m, failure *error)
{
    const map_grid *grid = &m->found.grid;
    double theta = 0, phi = 0;
    if (!coordinates_of_row(&theta, &phi, &m->points, m->rows, error))
        return false;
    *ring = map_grid_nearest_ring(grid, theta);
    if (map_grid_nside(grid))
        return locate_pixel(column, m, *ring, phi, error);
    *column = (size_t)lround((phi - m->found.west) / (2 * M_PI) * (double)grid->nphi);
    return *column <= grid->nphi ||
           FAIL_AT(error, m->rows->name, m->rows->line, "the file changed while it was read");
}

static bool read_sample(numbers *values, size_t i, const map_table *m, failure *error)
{
    table *t = m->rows;
    if (!table_value(values, i, PART_RE, t, COLUMN_RE, error))
        return false;
    if (columns_have(&t->header, COLUMN_IM) && values->is_complex &&
        !table_value(values, i, PART_IM, t, COLUMN_IM, error))
        return false;
    return values->is_complex || !decimal_digits(table_field(t, COLUMN_IM)) ||
           bad_sample(m, table_field(t, COLUMN_IM),
                      "is an imaginary part, but the file states 'real: true'", error);
}

static size_t index_of(const map_table *m, size_t ring, size_t column)
{
    const map_grid *grid = &m->found.grid;
    return map_grid_nside(grid) ? map_grid_ring(grid, ring).first + column
                                : ring * grid->nphi + (column + m->found.shift) % grid->nphi;
}

/* Goes through the rows again, to the one that holds a sample. */
static sample_place find_sample(size_t i, number_part part, const void *context)
{
    const map_table *m = context;
    failure ignored = {0};
    size_t ring = 0, column = 0;
    bool more = table_restart(m->rows, &ignored);
    while (more)
        more = table_next(m->rows, &ignored) && locate(&ring, &column, m, &ignored) &&
               (index_of(m, ring, column) != i || column == m->found.grid.nphi);
    return place_of(m->rows, table_field(m->rows, part == PART_RE ? COLUMN_RE : COLUMN_IM));
}

/* The scan kept each of a file's own rings as a double, and a map of more bits needs the rest. */
static bool keep_ring(const map_table *m, size_t ring, failure *error)
{
    return m->found.grid.rings != m->points.own_rings || !m->points.own_rings ||
           ring_list_set(m->points.own_rings, ring,
                         table_field(m->rows, coordinates_ring_role(m->rows)), NULL, error);
}

static bool read_samples(sphere_map *map, map_table *m, const reader *r, failure *error)
{
    const size_t nphi = map->grid.nphi;
    while (table_next(m->rows, error)) {
        size_t ring = 0, column = 0;
        if (!locate(&ring, &column, m, error))
            return false;
        bool *seen = &m->seen[ring * (nphi + 1) + column];
        if (*seen)
            return bad_sample(m, table_field(m->rows, COLUMN_RE),
                              m->rows->header.unknown
                                  ? "is a duplicate; save one time and one level to a file"
                                  : "is a duplicate",
                              error);
        *seen = true;
        if (column == 0 && !keep_ring(m, ring, error))
            return false;
        if (column == nphi
                ? !read_sample(&m->repeated, ring, m, error)
                : !read_sample(&map->values, index_of(m, ring, column), m, error) ||
                      !radii_read(r, m->radius, index_of(m, ring, column), m->rows, error))
            return false;
    }
    return !m->rows->failed;
}

static bool check_complete(const map_table *m, failure *error)
{
    const map_grid *grid = &m->found.grid;
    const bool geographic = coordinates_ring_role(m->rows) == COLUMN_LATITUDE;
    for (size_t ring = 0; ring < grid->ntheta; ring++) {
        const map_ring own = map_grid_ring(grid, ring);
        const double west = map_grid_nside(grid) ? own.phi0 : m->found.west;
        for (size_t column = 0; column < own.length; column++) {
            if (m->seen[ring * (grid->nphi + 1) + column])
                continue;
            const double phi = west + 2 * M_PI * (double)column / (double)own.length;
            const double theta = map_grid_theta(grid, ring) - m->points.rings.offset;
            return FAIL_AT(error, m->rows->name, m->points.last_line,
                           "the file ends, but the sample at %s %.8g, %s %.8g of its %s "
                           "grid is missing",
                           geographic ? "lat" : "theta", theta / m->points.rings.scale + 0.0,
                           geographic ? "lon" : "phi", phi / m->points.columns.scale + 0.0,
                           map_grid_size(grid).text);
        }
    }
    return true;
}

/* A row that is absent may have been cut off, so --fill does not replace it in silence. */
static bool allow_gaps(const map_table *m, const reader *r, failure *error)
{
    failure gap = {0};
    if (!r->options->fill)
        return check_complete(m, error);
    if (!check_complete(m, &gap))
        error_warn(error, "%s; --fill replaces it, and any others", gap.message);
    return true;
}

static void check_repeated_column(const sphere_map *map, const map_table *m, failure *error)
{
    const size_t nphi = map->grid.nphi;
    double gap = 0, largest = 0;
    for (number_part part = PART_RE; part <= PART_IM; part++) {
        for (size_t ring = 0; ring < map->grid.ntheta; ring++)
            if (m->seen[ring * (nphi + 1) + nphi])
                gap = fmax(gap, fabs(numbers_get_double(&m->repeated, ring, part) -
                                     numbers_get_double(&map->values, ring * nphi + m->found.shift,
                                                        part)));
        for (size_t i = 0; gap > 0 && i < map->values.count; i++)
            largest = fmax(largest, fabs(numbers_get_double(&map->values, i, part)));
    }
    if (gap > 1e-5 * largest)
        error_warn(error,
                   "%s: the column a whole turn after the first differs from it by up to "
                   "%g, and is ignored",
                   m->rows->name, gap);
}

static bool read_values(sphere_map *map, map_table *m, reader *r, failure *error)
{
    const map_grid *grid = &m->found.grid;
    const bool real = r->meta.has[METADATA_REAL] ? r->meta.value[METADATA_REAL]
                                                 : !columns_have(&m->rows->header, COLUMN_IM);
    if (!reader_create_map(map, r, grid, real, error))
        return false;
    m->seen = memory_allocate(grid->ntheta * (grid->nphi + 1), sizeof *m->seen, "the map", error);
    for (size_t i = 0; m->rows->takes_missing && i < map->values.count; i++) {
        numbers_set_double(&map->values, i, PART_RE, NAN);
        if (map->values.is_complex && columns_have(&m->rows->header, COLUMN_IM))
            numbers_set_double(&map->values, i, PART_IM, NAN);
    }
    if (!m->seen ||
        !numbers_create(&m->repeated, grid->ntheta, map->values.is_complex, map->values.precision,
                        error) ||
        !table_restart(m->rows, error) || !radii_create(r, m->radius, map->values.count, error) ||
        !read_samples(map, m, r, error) || !allow_gaps(m, r, error))
        return false;
    check_repeated_column(map, m, error);
    return fill_check(map, r, find_sample, m, error);
}

static bool settle_columns(table *t, reader *r, failure *error)
{
    column_layout *header = &t->header;
    if (!header->width) {
        header->place[COLUMN_PHI] = 0;
        header->place[COLUMN_LATITUDE] = 1;
        header->place[COLUMN_RE] = 2;
        header->units[COLUMN_PHI].unit = header->units[COLUMN_LATITUDE].unit = UNIT_DEGREES;
        header->width = 3;
    }
    if (!csv_find_value_column(t, r, error))
        return false;
    const bool complex_stated = r->meta.has[METADATA_REAL] && !r->meta.value[METADATA_REAL];
    if (!columns_have(header, COLUMN_RE) || (complex_stated && !columns_have(header, COLUMN_IM)))
        return FAIL_AT(error, t->name, t->header_line,
                       "the header must name the column of values 'value', or 're' and 'im'");
    return table_check_angles(t, "lon lat value", error);
}

bool csv_read_map(sphere_map *map, table *t, reader *r, failure *error)
{
    map_table m = {.rows = t, .radius = radii_find_column(t)};
    if (!settle_columns(t, r, error))
        return false;
    if (m.radius == t->header.place[COLUMN_RE])
        m.radius = NO_COLUMN;
    t->takes_missing = r->options->fill || r->options->keeps_missing;
    bool has_kind = false;
    const bool ok = scan(&m, r, error) &&
                    reader_expected_grid(&m.found.grid, &has_kind, r, error) &&
                    recognise_grid(&m.found, has_kind, &m.points, t->name, error) &&
                    read_values(map, &m, r, error);
    coordinates_destroy(&m.points);
    numbers_destroy(&m.repeated);
    free(m.seen);
    return ok;
}
