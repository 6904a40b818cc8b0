/* Finding a map's values among other columns, as xarray's to_dataframe() writes them. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

/* Six rows of `before`, lat, lon and `after`, in which each @ becomes the row's number, from 1. */
static const outcome *read_rows(const char *header, const char *before, const char *after)
{
    char text[1024];
    int length = snprintf(text, sizeof text, "%s\n", header);
    for (int i = 0; i < 6; i++) {
        char *row = text + length;
        length += snprintf(row, sizeof text - (size_t)length, "%s%d,%d%s\n", before,
                           i < 3 ? 45 : -45, 120 * (i % 3), after);
        for (char *c = strchr(row, '@'); c; c = strchr(c, '@'))
            *c = (char)('1' + i);
    }
    return read_text(HOLDS_MAP, text, NULL);
}

TEST(times_and_levels_are_not_the_values)
{
    const char *const cases[][3] = {{"time,lat,lon,height", "2020-01-01,", ",6"},
                                    {"time,lat,lon,height", "17598.0,", ",6"},
                                    {"time,level,lat,lon,t", "2020-01-01 06:00:00,850,", ",@"},
                                    {"time,level,lat,lon,t", "0,850,", ",6"},
                                    {"lat,lon,height,tas,spatial_ref", "", ",2.0,@,0"},
                                    {",Time (UTC),lat,lon,source,z", "@,12:0@,", ",ERA5,\"@,0\""},
                                    {"time,lat,lon,value", "2020,", ",@"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_rows(cases[i][0], cases[i][1], cases[i][2]);
        CHECK(sample_at(r, 1, 2) == 6 && !*r->warning, "%s: %s%s", cases[i][0], r->error.message,
              r->warning);
    }
}

TEST(a_doubtful_choice_of_column_is_spoken)
{
    const outcome *r = read_rows("lat,lon,u,v", "", ",0,@");
    CHECK(sample_at(r, 1, 2) == 6 && strstr(r->warning, "from the column v, since u is constant"),
          "%s", r->warning);
    r = read_rows("lat,lon,value,imaginaire", "", ",@,-@");
    CHECK(sample_at(r, 1, 2) == 6 && strstr(r->warning, "ignored (imaginaire)"), "%s", r->warning);
    r = read_rows("time,lat,lon,u,v", "0,", ",@,-@");
    CHECK(refused(r, "f:1: the values could be in any of the columns u|v"), "%s", r->error.message);
    const char *const rivals[][2] = {{"z", ",2.0,(1+@j)"}, {"z", ",2.0,(1+2j)"},
                                     {"z", ",2.0,@%"},     {"z", ",2.0,"},
                                     {"z", ",2.0,NaN"},    {"index", ",2.0,@"}};
    for (size_t i = 0; i < sizeof rivals / sizeof *rivals; i++) {
        char header[32];
        (void)snprintf(header, sizeof header, "lat,lon,height,%s", rivals[i][0]);
        CHECK(refused(read_rows(header, "", rivals[i][1]), "any of the columns height|"), "%s",
              rivals[i][1]);
    }
    r = read_rows("time,lat,lon,name", "0,", ",x");
    CHECK(refused(r, "f:1: the header must name the column of values"), "%s", r->error.message);
    r = read_text(HOLDS_MAP, "time,lat,lon,z\n0,0,0,1\n1,0,0,2\n", NULL);
    CHECK(refused(r, "f:3: the sample '2' at lat 0, lon 0 is a duplicate; save one time"), "%s",
          r->error.message);
}
