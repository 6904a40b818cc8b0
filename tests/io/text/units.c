/* What a header says of its angles, seen through the reader of maps. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

/* The rows are 1 2 3 at 45 and 4 5 6 at −45, over the longitudes 10, 130 and 250. */
static const outcome *read_below(const char *header)
{
    char text[512];
    const char separator = strchr(header, ',') ? ',' : ' ';
    int length = snprintf(text, sizeof text, "%s\n", header);
    for (int i = 0; i < 6; i++)
        length += snprintf(text + length, sizeof text - (size_t)length, "%d%c%d%c%d\n",
                           10 + 120 * (i % 3), separator, i < 3 ? 45 : -45, separator, i + 1);
    return read_text(HOLDS_MAP, text, NULL);
}

TEST(a_direction_in_the_header_is_applied)
{
    const struct {
        const char *header;
        bool west, south;
    } cases[] = {{"lon (deg E),lat (deg N),z", false, false},
                 {"LON_DD,LAT_DD,H", false, false},
                 {"Relief by lon lat\nlon/deg lat/deg z", false, false},
                 {"# grid: 120 degrees\n# precision: 1 m\nlon lat z", false, false},
                 {"lon (deg W) lat (deg N) z (m)", true, false},
                 {"Longitude [°W],Latitude [\xb0S],z", true, true},
                 {"lon,lat_degS,z", false, true},
                 {"lon (positive west),lat (decimal degrees, south),z", true, true},
                 {"lon lat z\n(deg W) (deg S) (m)", true, true},
                 {"lon,lat,z\n-,-,K", false, false},
                 {"longitude,latitude,z\ndegrees_west,degrees_north,m", true, false}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_below(cases[i].header);
        /* 250° W is the least east longitude, so the columns then run 3 2 1. */
        const double first = (cases[i].south ? 3 : 0) + (cases[i].west ? 3 : 1);
        CHECK(sample_at(r, 0, 0) == first && sample_at(r, 0, 1) == (cases[i].south ? 5 : 2) &&
                  !strcmp(r->map.grid.phi0, cases[i].west ? "-250deg" : "10deg") && !*r->warning,
              "%s: %s%s", cases[i].header, r->error.message, r->warning);
    }
}

TEST(a_direction_that_makes_no_sense_is_refused)
{
    const char *const headers[] = {"lon (deg N),lat,z", "lon (E/W),lat,z", "lon,lat (deg E),z",
                                   "lon (west is negative),lat,z", "phi,theta (from south),z"};
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++) {
        const outcome *r = read_below(headers[i]);
        CHECK(refused(r, "f:1: the header leaves unclear which way"), "%s: %s", headers[i],
              r->error.message);
    }
}

TEST(a_header_that_is_not_understood_gets_a_warning)
{
    const char *const cases[][2] = {
        {"lon (grad),lat,z", "f:1: the words after the longitude's name are not understood"},
        {"west longitude,latitude,z", "f:1: this is skipped as a title"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_below(cases[i][0]);
        CHECK(sample_at(r, 0, 0) == 1 && strstr(r->warning, cases[i][1]), "%s", r->warning);
    }
}
