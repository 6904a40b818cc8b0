/* NetCDF files through the program: stacks, what is written, and pipes. */
#include "tests/cli/netcdf_files.h"

#include <math.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

/* On 3 rings of 4 samples, T is (1 + 2 time + level) sin(lat), so that f(1,0) is √(4π/3) times that
 * factor. `more` declares other things. */
static void make_stack(const char *kind, const char *more, const char *more_data)
{
    double values[3 * 2 * 12];
    for (int i = 0; i < 3 * 2 * 12; i++) {
        const int field = i / 12, ring = i % 12 / 4;
        values[i] = (1 + field) * (ring - 1);
    }
    make_netcdf("s.nc", kind,
                "dimensions: time = UNLIMITED; level = 2; lat = 3; lon = 4; nv = 2; "
                "variables: double time(time); time:units = \"days since 2000-01-01\"; "
                "time:calendar = \"360_day\"; time:bounds = \"time_bounds\"; "
                "double time_bounds(time, nv); float lat(lat); lat:bounds = \"lat_bounds\"; "
                "float lat_bounds(lat, nv); float lon(lon); float height; "
                "float T(time, level, lat, lon); T:units = \"K\"; T:coordinates = \"height\"; %s "
                "data: time = 15, 45, 75; time_bounds = 0, 30, 30, 60, 60, 90; lat = -90, 0, 90; "
                "lat_bounds = -90, -45, -45, 45, 45, 90; lon = -180, -90, 0, 90; height = 2; "
                "T = %s; %s",
                more, list_of(values, sizeof values / sizeof *values).text, more_data);
}

static void make_classic_stack(void)
{
    needs_netcdf();
    make_stack("nc3", "int level(level);", "level = 850, 500;");
}

static double selected_factor(const char *options)
{
    return csv_number(SUCCEEDS("spinsht forward s.nc %s", options)->out, 1, "re") /
           sqrt(4 * M_PI / 3);
}

TEST(every_field_of_a_stack_is_transformed_under_its_coordinates)
{
    make_classic_stack();
    CHECK(!*SUCCEEDS("spinsht forward s.nc -o c.nc")->err, "a clean file is read in silence");
    check_dump("c.nc", "double T(time, level, l, m, complex)", "time = UNLIMITED", "l = 0, 1 ;",
               "m = -1, 0, 1 ;", "time = 15, 45, 75 ;", "time:calendar = \"360_day\"", "60, 90 ;",
               "level = 850, 500 ;", "T:coordinates = \"height\"", "height = 2 ;",
               "T:units = \"K\"", ":spinsht_format = \"coefficients 1\"", NULL);
    double values[6 * 12];
    read_netcdf(values, sizeof values / sizeof *values, "c.nc", "T");
    for (int i = 0; i < 6 * 12; i++) {
        const int field = i / 12;
        const double expected = i % 12 == 8 ? (1 + field) * sqrt(4 * M_PI / 3) : 0;
        CHECK(fabs(values[i] - expected) < 1e-14, "value %d: %.17g", i, values[i]);
    }

    SUCCEEDS("spinsht inverse c.nc --grid cc -o m.nc");
    check_dump("m.nc", "double T(time, level, lat, lon)", "lat = 90, 0, -90 ;",
               "lon = 0, 90, 180, 270 ;", "lat:units = \"degrees_north\"", "level = 850, 500 ;",
               NULL);
    read_netcdf(values, sizeof values / sizeof *values, "m.nc", "T");
    for (int i = 0; i < 6 * 12; i++) {
        const int field = i / 12, ring = i % 12 / 4;
        CHECK(fabs(values[i] - (1 + field) * (1 - ring)) < 1e-14, "sample %d: %.17g", i, values[i]);
    }

    const char *turned =
        SUCCEEDS("spinsht rotate c.nc --beta pi -o r.nc && spinsht eth r.nc -o e.nc "
                 "&& spinsht convert e.nc --select time=2,level=1")
            ->out;
    CHECK(fabs(csv_number(turned, 1, "re") + 6 * sqrt(8 * M_PI / 3)) < 1e-13, "%s", turned);
}

TEST(select_takes_an_index_or_a_value)
{
    make_classic_stack();
    CHECK(fabs(selected_factor("--select time=1,level=0") - 3) < 1e-14, "by indices");
    CHECK(fabs(selected_factor("--select LEVEL=500.0 --select time=-1") - 6) < 1e-14, "by value");
    SUCCEEDS("spinsht convert s.nc --select time=1 -o one.nc");
    check_dump("one.nc", "double T(level, lat, lon)", "double time ;", "time = 45 ;",
               "time_bounds = 30, 60 ;", "T:coordinates = \"time height\"", "lat = -90, 0, 90 ;",
               "float lat_bounds(lat, nv)", "-3, -3, -3, -3,", NULL);
    CHECK(largest_error("s.nc one.nc --select time=1,level=1") == 0, "one of the two has a time");

    FAILS(1, "6 fields: take one with --select time=0..2,level=0..1, or write them all as NetCDF",
          "spinsht forward s.nc -o c.csv");
    CHECK(!scratch_exists("c.csv"), "nothing is left");
    FAILS(1, "2 fields: take one with --select level=0..1", "spinsht compare one.nc one.nc");
    FAILS(1, "indices are 0..1; for the value 500 give level=500.0",
          "spinsht forward s.nc --select level=500");
    FAILS(1, "no level is 700.0", "spinsht forward s.nc --select level=700.0");
    FAILS(1, "the choices are time, level", "spinsht forward s.nc --select lat=0");
    FAILS(2, "--select takes NAME=INDEX", "spinsht forward s.nc --select 3");
    FAILS(2, "names time twice", "spinsht forward s.nc --select time=0,time=1");
}

TEST(labels_are_selected_and_carried_over)
{
    needs_netcdf();
    make_stack("nc4", "string level(level);", "level = \"low\", \"high\";");
    CHECK(fabs(selected_factor("--select time=0,level=high") - 2) < 1e-14, "a string");
    SUCCEEDS("spinsht forward s.nc -o c.nc");
    check_dump("c.nc", "level = \"low\", \"high\" ;", "time = 15, 45, 75 ;", NULL);
    make_stack("nc3", "char level(level, nv);", "level = \"a\", \"bc\";");
    CHECK(fabs(selected_factor("--select time=1,level=bc") - 4) < 1e-14, "characters");
    FAILS(1, "or one of its labels, not 'b'", "spinsht forward s.nc --select level=b");
}

TEST(netcdf_goes_through_pipes_and_gzip_and_leaves_no_scratch_file)
{
    needs_netcdf();
    const char *const kinds[] = {"nc3", "nc4"};
    for (size_t i = 0; i < 2; i++) {
        make_stack(kinds[i], "", "");
        const char *out =
            SUCCEEDS("mkdir -p spool; export TMPDIR=$PWD/spool; gzip < s.nc | spinsht forward - "
                     "--format "
                     "netcdf | spinsht convert - --select time=2,level=0 && rmdir spool")
                ->out;
        CHECK(fabs(csv_number(out, 1, "re") - 5 * sqrt(4 * M_PI / 3)) < 1e-14, "%s", out);
    }
}

TEST(a_stack_is_written_whole_or_not_at_all)
{
    needs_netcdf();
    make_stack("nc3", "T:missing_value = 6.f;", "");
    FAILS(1, "the sample of T at time=2,level=1, lat 90, lon 0 is missing or not finite (4 in all)",
          "mkdir -p whole; echo old > whole/c.nc; spinsht forward s.nc -o whole/c.nc");
    const char *const kinds[] = {"nc3", "nc4"};
    for (size_t i = 0; i < 2; i++) {
        make_stack(kinds[i], "", "");
        FAILS(
            1, "whole/c.nc: cannot write it: File too large",
            "spinsht forward s.nc -o c.nc; ulimit -f 64; spinsht inverse c.nc -L 60 -o whole/c.nc");
    }
    CHECK(!strcmp(SUCCEEDS("ls -A whole; cat whole/c.nc")->out, "c.nc\nold\n"),
          "the old file stays");
}

/* A socket of the test's own, on a free port of the loopback address. Returns -1 on failure. */
static int listen_locally(int *port)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    if (listener < 0)
        return -1;
    if (bind(listener, (struct sockaddr *)&address, size) || listen(listener, 8) ||
        getsockname(listener, (struct sockaddr *)&address, &size)) {
        close(listener);
        return -1;
    }
    *port = ntohs(address.sin_port);
    return listener;
}

/* The last names are local files that libnetcdf would take for URLs. Nothing answers a caller, so
 * `timeout` ends one. */
TEST(a_url_is_refused_and_a_file_is_never_taken_for_one)
{
    make_classic_stack();
    NEEDS_PROGRAM("timeout");
    int port = 0;
    const int listener = listen_locally(&port);
    SKIP_UNLESS(listener >= 0, "no loopback socket");
    char site[32], written[48];
    snprintf(site, sizeof site, "127.0.0.1:%d", port);
    snprintf(written, sizeof written, "./http:/%s/c.nc", site);

    FAILS(1, "this is a URL, and spinsht opens local files only",
          "timeout 60 spinsht forward http://%s/s.nc", site);
    FAILS(1, "this is a URL", "timeout 60 spinsht random -L 1 -o http://%s/s.nc", site);
    SUCCEEDS("s=%s; mkdir -p http:/$s && cp s.nc http:/$s/s.nc#mode=bytes && "
             "no_proxy='*' timeout 60 spinsht forward http://$s/s.nc#mode=bytes -o http://$s/c.nc",
             site);
    check_dump(written, "double T(time, level, l, m, complex)", NULL);
    struct pollfd callers = {.fd = listener, .events = POLLIN};
    CHECK(poll(&callers, 1, 0) == 0, "the program connected to %s", site);
    close(listener);
}

TEST(spin_and_grid_are_kept_and_precision_is_rounded_aloud)
{
    needs_netcdf();
    const char *err =
        SUCCEEDS("spinsht random -L 3 -s -2 -o a.csv && spinsht convert a.csv -o a.nc && "
                 "spinsht inverse a.nc --grid mwss --phi0 0.1 -o m.nc && "
                 "spinsht convert m.nc -o m.csv && spinsht forward m.nc -o b.nc")
            ->err;
    CHECK(!*err, "%s", err);
    CHECK(strstr(scratch_read("m.csv"), "# grid: mwss\n# ntheta: 5\n# nphi: 8\n# phi0: 0.1\n"),
          "grid");
    CHECK(largest_error("a.csv a.nc") == 0 && largest_error("a.csv b.nc") < 1e-14, "coefficients");
    double values[5 * 8 * 2];
    read_netcdf(values, sizeof values / sizeof *values, "m.nc", "f");
    const char *expected = SUCCEEDS("spinsht inverse a.csv --grid mwss --phi0 0.1")->out;
    for (size_t i = 0; i < 40; i++)
        CHECK(values[2 * i] + I * values[2 * i + 1] == row_value(expected, i), "sample %zu", i);
    WARNS("values of 100 bits are rounded", "spinsht forward m.nc -p 100 -o b.nc");
}
