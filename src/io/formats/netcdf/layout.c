#include "io/formats/netcdf/layout.h"

#include "io/formats/netcdf/decode.h"
#include "io/text/units.h"

#include <ctype.h>
#include <string.h>

/* Why a variable is taken for a latitude or a longitude, from the weakest reason up. */
typedef enum {
    BY_NOTHING,
    BY_AXIS, /* it is x or y, as it would also be on a projection */
    BY_NAME,
    BY_ATTRIBUTE
} evidence;

typedef struct {
    dimension_role role;
    evidence reason;
    bool colatitude;
    bool projected; /* a coordinate of a projection, or about a rotated pole */
} meaning;

/* The best candidates so far, by role. */
typedef struct {
    meaning best[ALONG_PARTS];
    variable coordinate[ALONG_PARTS];
    int place[ALONG_PARTS];   /* among the dimensions */
    bool tabled[ALONG_PARTS]; /* it is also given over several dimensions */
    bool projected;
} search;

static angle_units units_of(variable v)
{
    attribute_text text = attribute_text_of(v, "units");
    for (char *c = text.text; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    angle_units units = {0};
    units_read(&units, text.text);
    return units;
}

bool angle_in_radians(variable v, bool colatitudes, double largest)
{
    const angle_unit unit = units_of(v).unit;
    return unit ? unit == UNIT_RADIANS : colatitudes && largest < 45;
}

/* Names count only with units that an angle could have: theta in kelvin is a level. */
static meaning meaning_of(variable v, const char *name)
{
    const attribute_text standard = attribute_text_of(v, "standard_name");
    const angle_units units = units_of(v);
    const unsigned towards = units.unit && !units.unclear ? units.directions : 0;
    if (is_among(standard.text, "grid_latitude grid_longitude projection_x_coordinate "
                                "projection_y_coordinate") ||
        is_among(name, "rlat rlon"))
        return (meaning){.projected = true};
    if (units_reversed(units))
        return (meaning){0};
    if (towards == TO_NORTH || is_among(standard.text, "latitude"))
        return (meaning){.role = ALONG_ROWS, .reason = BY_ATTRIBUTE};
    if (towards == TO_EAST || is_among(standard.text, "longitude"))
        return (meaning){.role = ALONG_COLUMNS, .reason = BY_ATTRIBUTE};
    const attribute_text title = attribute_text_of(v, "long_name"),
                         axis = attribute_text_of(v, "axis");
    if (is_among(name, "lat lats latitude nav_lat") || is_among(title.text, "latitude"))
        return (meaning){.role = ALONG_ROWS, .reason = BY_NAME};
    if (is_among(name, "lon lons long longitude nav_lon") || is_among(title.text, "longitude"))
        return (meaning){.role = ALONG_COLUMNS, .reason = BY_NAME};
    if (units.unclear)
        return (meaning){0};
    if (is_among(name, "theta colat colatitude"))
        return (meaning){.role = ALONG_ROWS, .reason = BY_AXIS, .colatitude = true};
    if (is_among(name, "y") || is_among(axis.text, "Y"))
        return (meaning){.role = ALONG_ROWS, .reason = BY_AXIS};
    if (is_among(name, "x phi") || is_among(axis.text, "X"))
        return (meaning){.role = ALONG_COLUMNS, .reason = BY_AXIS};
    return (meaning){0};
}

static int place_of(const layout *shape, int id)
{
    for (int i = 0; i < shape->rank; i++)
        if (shape->dims[i].id == id)
            return i;
    return -1;
}

/* A coordinate's dimensions are all among its field's. */
static void consider(search *s, const layout *shape, variable v)
{
    const variable_shape own = variable_shape_of(v);
    if (own.rank < 1 || !type_is_number(own.type) || variable_same(v, shape->var))
        return;
    for (int i = 0; i < own.rank; i++)
        if (place_of(shape, own.dims[i]) < 0)
            return;
    const meaning m = meaning_of(v, own.name.text);
    s->projected = s->projected || m.projected;
    if (own.rank > 1) {
        s->tabled[m.role] = s->tabled[m.role] || m.reason > BY_AXIS;
    } else if (m.reason > s->best[m.role].reason) {
        s->best[m.role] = m;
        s->coordinate[m.role] = v;
        s->place[m.role] = place_of(shape, own.dims[0]);
    }
}

static void consider_each(search *s, const layout *shape, const char *names)
{
    for (object_name name; (names = next_word(&name, names));)
        consider(s, shape, variable_named(shape->var.group, name.text));
}

/* As CF gathers the points of such a grid, and as CDO and cfgrib mark it. */
static bool is_marked_reduced(const layout *shape)
{
    for (int i = 0; i < shape->rank; i++)
        if (is_among(shape->dims[i].name.text, "rgrid") ||
            *attribute_text_of(shape->dims[i].coordinate, "compress").text)
            return true;
    return strstr(attribute_text_of(shape->var, "CDI_grid_type").text, "reduced") ||
           strstr(attribute_text_of(shape->var, "GRIB_gridType").text, "reduced");
}

static layout_kind find_angles(layout *shape)
{
    search s = {0};
    for (int i = 0; i < shape->rank; i++)
        consider(&s, shape, shape->dims[i].coordinate);
    consider_each(&s, shape, attribute_text_of(shape->var, "coordinates").text);
    consider_each(&s, shape, "lat lon latitude longitude");
    const bool doubted = s.projected || s.tabled[ALONG_ROWS] || s.tabled[ALONG_COLUMNS];
    const evidence needed = doubted ? BY_NAME : BY_AXIS;
    const bool rows = s.best[ALONG_ROWS].reason >= needed;
    if (!rows || s.best[ALONG_COLUMNS].reason < needed) {
        if (is_marked_reduced(shape) || (rows && s.tabled[ALONG_COLUMNS]))
            return LAYOUT_REDUCED;
        return doubted && shape->rank > 1 ? LAYOUT_CURVILINEAR : LAYOUT_NONE;
    }
    if (s.place[ALONG_ROWS] == s.place[ALONG_COLUMNS])
        return LAYOUT_REDUCED;
    for (dimension_role role = ALONG_ROWS; role <= ALONG_COLUMNS; role++) {
        shape->dims[s.place[role]].role = role;
        shape->dims[s.place[role]].coordinate = s.coordinate[role];
    }
    shape->colatitudes = s.best[ALONG_ROWS].colatitude;
    return LAYOUT_MAP;
}

static dimension *dimension_named(layout *shape, const char *name)
{
    for (dimension *d = shape->dims; d < shape->dims + shape->rank; d++)
        if (!strcmp(d->name.text, name) && d->role == ALONG_STACK)
            return d;
    return NULL;
}

static bool find_indices(layout *shape)
{
    dimension *l = dimension_named(shape, "l"), *m = dimension_named(shape, "m");
    if (!l || !m || !type_is_number(variable_shape_of(l->coordinate).type) ||
        !type_is_number(variable_shape_of(m->coordinate).type))
        return false;
    l->role = ALONG_ROWS;
    m->role = ALONG_COLUMNS;
    return true;
}

/* The variable that has a dimension's name and lies along it. Labels have a second dimension. */
static variable coordinate_of(int group, const dimension *d)
{
    const variable v = variable_named(group, d->name.text);
    const variable_shape own = variable_shape_of(v);
    return own.rank == 1 + (own.type == NC_CHAR) && own.dims[0] == d->id ? v : (variable){0};
}

void layout_find(layout *found, variable v)
{
    const variable_shape own = variable_shape_of(v);
    *found = (layout){.var = v};
    if (own.rank < 1 || !decoding_possible(v.group, own.type) ||
        meaning_of(v, own.name.text).reason > BY_AXIS)
        return;
    for (; found->rank < own.rank; found->rank++) {
        dimension *d = &found->dims[found->rank];
        d->id = own.dims[found->rank];
        if (nc_inq_dim(v.group, d->id, d->name.text, &d->length) != NC_NOERR)
            return;
        d->coordinate = coordinate_of(v.group, d);
    }
    found->kind = find_angles(found);
    if (found->kind != LAYOUT_MAP && find_indices(found))
        found->kind = LAYOUT_COEFFICIENTS;
    dimension *parts = dimension_named(found, "complex");
    parts = parts ? parts : dimension_named(found, "ri");
    if (parts && parts->length == 2 && type_is_number(own.type))
        parts->role = ALONG_PARTS;
}

const dimension *layout_along(const layout *shape, dimension_role role)
{
    for (const dimension *d = shape->dims; d < shape->dims + shape->rank; d++)
        if (d->role == role)
            return d;
    return NULL;
}

field_block layout_block(const layout *shape, size_t k)
{
    field_block block = {.total = 1};
    for (int i = shape->rank - 1; i >= 0; i--) {
        const dimension *d = &shape->dims[i];
        block.count[i] = d->role == ALONG_STACK ? 1 : d->length;
        block.strides[d->role] = block.total;
        block.total *= block.count[i];
        if (d->selected) {
            block.start[i] = d->index;
        } else if (d->role == ALONG_STACK) {
            block.start[i] = k % d->length;
            k /= d->length;
        }
    }
    return block;
}

object_name layout_place(const layout *shape, size_t k)
{
    const field_block block = layout_block(shape, k);
    object_name place = {""};
    for (int i = 0; i < shape->rank; i++) {
        const size_t used = strlen(place.text);
        if (shape->dims[i].role == ALONG_STACK)
            (void)snprintf(place.text + used, sizeof place.text - used, "%s%.40s=%zu",
                           used ? "," : "", shape->dims[i].name.text, block.start[i]);
    }
    return place;
}
