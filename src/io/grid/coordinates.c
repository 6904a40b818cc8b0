#include "io/grid/coordinates.h"

#include "base/decimal.h"

#include <math.h>
#include <string.h>

column_role coordinates_ring_role(const table *t)
{
    return columns_have(&t->header, COLUMN_THETA) ? COLUMN_THETA : COLUMN_LATITUDE;
}

static bool read_angle(double *value, const table *t, column_role role, failure *error)
{
    const bool valid = table_double(value, t, role);
    if (valid && fabs(*value) < MAX_COORDINATE)
        return true;
    table_complain(t, role, valid ? "is out of range" : decimal_complaint(table_field(t, role)),
                   error);
    return false;
}

static bool read_angles(double *ring, double *phi, const table *t, failure *error)
{
    return read_angle(ring, t, coordinates_ring_role(t), error) &&
           read_angle(phi, t, COLUMN_PHI, error);
}

/* Keeps the text of the westernmost longitude, signed as an east longitude. The unit is appended
 * once it is known. */
static void note_westmost(coordinates *points, const table *t, double phi)
{
    const bool reversed = units_reversed(t->header.units[COLUMN_PHI]);
    const double east = reversed ? -phi : phi;
    if (points->rows && east >= points->least_east)
        return;
    points->least_east = east;
    const char *field = table_field(t, COLUMN_PHI);
    const char *size = field + (*field == '-' || *field == '+');
    if (strlen(size) + strlen("-deg") <= MAX_ANGLE_LENGTH)
        (void)snprintf(points->westmost, sizeof points->westmost, "%s%s", east < 0 ? "-" : "",
                       size);
    else
        (void)snprintf(points->westmost, sizeof points->westmost, "%.17g", east);
}

bool coordinates_add(coordinates *points, const table *t, failure *error)
{
    double ring = 0, phi = 0;
    if (!read_angles(&ring, &phi, t, error) || !axis_add(&points->rings, ring, t->line, error) ||
        !axis_add(&points->columns, phi, t->line, error))
        return false;
    note_westmost(points, t, phi);
    points->rows++;
    points->last_line = t->line;
    return true;
}

/* The factor from the file's unit to radians. It is negative for degrees south or west. */
static double scale_of(angle_units units, bool degrees)
{
    return (units_reversed(units) ? -1 : 1) * (degrees ? M_PI / 180 : 1);
}

/* Colatitudes without a unit are degrees if any exceeds 45, since every grid has a ring at 90° or
 * beyond. */
void coordinates_sort(coordinates *points, const table *t)
{
    const column_role ring_role = coordinates_ring_role(t);
    const angle_units ring = t->header.units[ring_role], phi = t->header.units[COLUMN_PHI];
    const bool degrees = ring.unit ? ring.unit == UNIT_DEGREES : axis_extent(&points->rings) > 45;
    const bool phi_degrees = phi.unit ? phi.unit == UNIT_DEGREES : degrees;
    if (ring_role == COLUMN_LATITUDE)
        axis_sort(&points->rings, M_PI / 2, -scale_of(ring, degrees));
    else
        axis_sort(&points->rings, 0, scale_of(ring, degrees));
    axis_sort(&points->columns, 0, scale_of(phi, phi_degrees));
    if (phi_degrees)
        memcpy(points->westmost + strlen(points->westmost), "deg", sizeof "deg");
}

bool coordinates_of_row(double *theta, double *phi, const coordinates *points, const table *t,
                        failure *error)
{
    if (!read_angles(theta, phi, t, error))
        return false;
    *theta = points->rings.offset + points->rings.scale * *theta;
    *phi *= points->columns.scale;
    return true;
}

void coordinates_destroy(coordinates *points)
{
    axis_destroy(&points->rings);
    axis_destroy(&points->columns);
    ring_list_release(points->own_rings);
    points->own_rings = NULL;
}
