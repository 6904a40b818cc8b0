/* Whether a table's header makes its angles clear: see table.h. */
#include "io/text/table.h"

bool table_check_angles(const table *t, const char *assumed, failure *error)
{
    static const struct {
        column_role role;
        const char *name, *usual;
        unsigned forward, backward;
    } angles[] = {{COLUMN_THETA, "theta", "from the north pole", TO_NORTH, 0},
                  {COLUMN_LATITUDE, "latitude", "to the north", TO_NORTH, TO_SOUTH},
                  {COLUMN_PHI, "longitude", "to the east", TO_EAST, TO_WEST}};
    for (size_t i = 0; i < sizeof angles / sizeof *angles; i++) {
        const angle_units units = t->header.units[angles[i].role];
        const bool reversed = units.directions && units.directions == angles[i].backward;
        if ((units.directions & ~angles[i].forward && !reversed) || (reversed && units.unclear))
            return FAIL_AT(error, t->name, t->header_line,
                           "the header leaves unclear which way the %s counts; write the units as "
                           "in theta (rad), lat (deg N) or lon (deg W)",
                           angles[i].name);
        if (units.unclear)
            error_warn_at(error, t->name, t->header_line,
                          "the words after the %s's name are not understood; it is read %s%s",
                          angles[i].name, units.unit == UNIT_DEGREES ? "in degrees " : "",
                          angles[i].usual);
    }
    if (t->wide_title)
        error_warn_at(error, t->name, t->wide_title,
                      "this is skipped as a title, and the columns are read as %s", assumed);
    return true;
}
