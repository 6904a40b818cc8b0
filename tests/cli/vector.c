/* spinsht vector, against flows that are known in closed form. */
#include "tests/cli/netcdf_files.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    RINGS = 9,
    COLUMNS = 14,
    RADIUS = 3,
    PARTS = 6
};

static const char *const NAMES[PARTS] = {"vorticity", "divergence", "streamfunction",
                                         "potential", "east",       "north"};

/* A Rossby–Haurwitz wave of wavenumber n on a solid rotation w, as in Williamson's test 6, with the
 * gradient of the potential R² cos(lat) sin(lon) added. The parts are in the order of NAMES. */
static void flow_at(double parts[PARTS], double latitude, double longitude)
{
    const double w = 0.7, k = 0.4, n = 4, r = RADIUS, x = longitude * M_PI / 180;
    const double s = sin(latitude * M_PI / 180), c = cos(latitude * M_PI / 180);
    parts[0] = 2 * w * s - k * (n + 1) * (n + 2) * s * pow(c, n) * cos(n * x);
    parts[1] = -2 * c * sin(x);
    parts[2] = r * r * (-w * s + k * pow(c, n) * s * cos(n * x));
    parts[3] = r * r * c * sin(x);
    parts[4] = r * (w * c + k * pow(c, n - 1) * (n * s * s - c * c) * cos(n * x) + cos(x));
    parts[5] = r * (-k * n * pow(c, n - 1) * s * sin(n * x) - s * sin(x));
}

/* The file has its longitudes first, from −180 to 180 inclusive, and its latitudes from the south.
 */
TEST(a_transposed_south_first_file_gives_the_wave_on_its_own_coordinates)
{
    needs_netcdf();
    enum {
        COUNT = RINGS * (COLUMNS + 1)
    };
    double y[RINGS], x[COLUMNS + 1], expected[PARTS][COUNT], got[COUNT];
    for (int j = 0; j <= COLUMNS; j++)
        for (int i = 0; i < RINGS; i++) {
            double parts[PARTS];
            flow_at(parts, y[i] = -90 + 180.0 * i / (RINGS - 1), x[j] = -180 + 360.0 * j / COLUMNS);
            for (int part = 0; part < PARTS; part++)
                expected[part][j * RINGS + i] = parts[part];
        }
    make_netcdf(
        "wind.nc", "nc3",
        "dimensions: a = %d; b = %d; variables: double a(a); a:units = \"degrees_east\"; "
        "double b(b); b:units = \"degree_N\"; double u(a, b); u:units = \"m/s\"; double v(a, b); "
        "data: a = %s; b = %s; u = %s; v = %s;",
        COLUMNS + 1, RINGS, list_of(x, COLUMNS + 1).text, list_of(y, RINGS).text,
        list_of(expected[4], COUNT).text, list_of(expected[5], COUNT).text);
    const char *err =
        SUCCEEDS("spinsht vector - --east u --north v --radius 3 -o flow.nc < wind.nc && "
                 "spinsht vector flow.nc --inverse --radius 3 -o back.nc")
            ->err;
    CHECK(!*err, "%s", err);
    check_dump("flow.nc", "double streamfunction(a, b)", "vorticity:units = \"s-1\"", "b = -90, ",
               NULL);
    for (int part = 0; part < PARTS; part++) {
        read_netcdf(got, COUNT, part < 4 ? "flow.nc" : "back.nc", NAMES[part]);
        for (int i = 0; i < COUNT; i++)
            CHECK(fabs(got[i] - expected[part][i]) < 1e-13, "%s[%d] is %.17g, not %.17g",
                  NAMES[part], i, got[i], expected[part][i]);
    }
    WARNS("made with --radius 3, but the radius is now 1", "spinsht vector flow.nc --inverse");
    FAILS(1, "there is no variable 'w'; the choices are u, v",
          "spinsht vector wind.nc --east u --north w");
}

static void write_part(const char *name, int part)
{
    char text[RINGS * COLUMNS * 80];
    size_t used = 0;
    for (int i = 0; i < RINGS; i++)
        for (int j = 0; j < COLUMNS; j++) {
            const double latitude = 90 - 180 * (i + 0.5) / RINGS, longitude = 360.0 * j / COLUMNS;
            double parts[PARTS];
            flow_at(parts, latitude, longitude);
            used += (size_t)snprintf(text + used, sizeof text - used, "%.17g %.17g %.17g\n",
                                     longitude, latitude, parts[part]);
        }
    scratch_write(name, text);
}

static void check_columns(const char *table, int first, int last)
{
    REQUIRE(csv_rows(table) == (size_t)RINGS * COLUMNS);
    for (size_t row = 0; row < (size_t)RINGS * COLUMNS; row++) {
        double parts[PARTS];
        flow_at(parts, 90 - csv_number(table, row, "theta") * 180 / M_PI,
                csv_number(table, row, "phi") * 180 / M_PI);
        for (int part = first; part <= last; part++)
            CHECK(fabs(csv_number(table, row, NAMES[part]) - parts[part]) < 1e-13, "%s in row %zu",
                  NAMES[part], row);
    }
}

TEST(two_maps_give_a_table_in_either_arithmetic_and_back)
{
    write_part("u.xyz", 4);
    write_part("v.xyz", 5);
    write_part("z.xyz", 0);
    write_part("d.xyz", 1);
    check_columns(SUCCEEDS("spinsht vector u.xyz v.xyz --radius 3")->out, 0, 3);
    check_columns(
        SUCCEEDS("spinsht vector --east u.xyz --north v.xyz --radius 3 -p 90 | tee f.csv")->out, 0,
        3);
    check_columns(SUCCEEDS("spinsht vector --vorticity z.xyz --divergence d.xyz --radius 3")->out,
                  4, 5);
    check_columns(SUCCEEDS("spinsht vector f.csv --inverse --radius 3")->out, 4, 5);
    SUCCEEDS("spinsht vector u.xyz v.xyz --radius 3 --only divergence -o d.csv");
    CHECK(largest_error("d.xyz d.csv") < 1e-13, "--only");
    SUCCEEDS("spinsht vector --vorticity z.xyz -o turning.csv && "
             "spinsht vector turning.csv --east east --north north -o f.csv");
    CHECK(largest_error("f.csv z.xyz --variable vorticity") < 1e-13, "the rotational part");
    const char *out = SUCCEEDS("spinsht convert f.csv --variable divergence")->out;
    CHECK(fabs(csv_number(out, 20, "re")) < 1e-13, "has no divergence");
}

/* east = cos(lat) and R = 1/10 give the vorticity 20 sin(lat) and the stream function −sin(lat)/10.
 */
TEST(solid_rotation_is_right_to_the_working_precision)
{
    char east[256] = "", north[256] = "";
    for (int i = 0; i < 12; i++) {
        (void)sprintf(east + strlen(east), "%d %d %d\n", i % 4 * 90, 90 - i / 4 * 90, i / 4 == 1);
        (void)sprintf(north + strlen(north), "%d %d 0\n", i % 4 * 90, 90 - i / 4 * 90);
    }
    scratch_write("u.xyz", east);
    scratch_write("v.xyz", north);
    scratch_write("expected.csv", "lon,lat,vorticity,streamfunction\n"
                                  "0,90,20,-0.1\n0,0,0,0\n0,-90,-20,0.1\n90,90,20,-0.1\n90,0,0,0\n"
                                  "90,-90,-20,0.1\n180,90,20,-0.1\n180,0,0,0\n180,-90,-20,0.1\n"
                                  "270,90,20,-0.1\n270,0,0,0\n270,-90,-20,0.1\n");
    SUCCEEDS("spinsht vector u.xyz v.xyz --radius 0.1 -p 200 -o f.csv");
    CHECK(largest_error("f.csv expected.csv --variable vorticity") < 1e-57, "vorticity");
    CHECK(largest_error("f.csv expected.csv --variable streamfunction") < 1e-59, "stream function");
    WARNS("the divergence has a mean of 0.5", "spinsht vector --divergence u.xyz");
}

TEST(vector_refuses_what_is_no_pair_of_real_maps)
{
    write_part("u.xyz", 4);
    FAILS(2, "needs two maps, or --east and --north", "spinsht vector u.xyz --east u");
    FAILS(2, "--east and --north exclude", "spinsht vector u.xyz --east u --vorticity z");
    FAILS(2, "--radius takes a positive number", "spinsht vector u.xyz u.xyz --radius 0");
    FAILS(2, "no result in this direction", "spinsht vector u.xyz u.xyz --only east");
    FAILS(2, "NumPy files hold one map", "spinsht vector u.xyz u.xyz -o f.npy");
    FAILS(1, "one map, with no name", "spinsht vector u.xyz --east u --north v");
    FAILS(1, "on different grids",
          "spinsht random -L 2 --real | spinsht inverse - | spinsht vector - u.xyz");
    FAILS(1, "the map is complex",
          "spinsht random -L 2 | spinsht inverse - | spinsht vector - u.xyz");
}
