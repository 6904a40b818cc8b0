#include "tests/cli/harness.h"

#include <string.h>

static void check_nothing_lost(void)
{
    CHECK(!strcmp(scratch_read("old.csv"), "precious"), "the old file survives");
    FAILS(1, "", "ls -A | grep spinsht-");
}

TEST(an_existing_output_survives_any_failure)
{
    scratch_write("old.csv", "precious");
    FAILS(1, ":2: the value 'x'", "printf 'l,m,re,im\\n0,0,x,0\\n' | spinsht inverse - -o old.csv");
    check_nothing_lost();
    FAILS(1, "old.csv: cannot write it: File too large",
          "ulimit -f 8; spinsht random -L 40 -o old.csv");
    check_nothing_lost();
    FAILS(1, "only a real field", "spinsht random -L 1 --format shtools --norm 4pi -o old.csv");
    check_nothing_lost();
}

/* The program would write for hours; the signals come once its unfinished file is there. It runs in
 * the foreground, since a shell has its background jobs ignore SIGINT. */
static void check_stopped(int status, const char *prelude, const char *signals)
{
    FAILS(status, "",
          "ulimit -t 20; %s; { until test -s .spinsht-$$-0 || ! kill -0 $$; do sleep 0.01; done; "
          "for s in %s; do kill -$s $$; done; } & exec spinsht wigner -L 1000 -o old.csv",
          prelude, signals);
    check_nothing_lost();
}

TEST(an_interrupt_leaves_nothing_behind)
{
    scratch_write("old.csv", "precious");
    check_stopped(130, ":", "INT");
    check_stopped(143, ":", "TERM");
}

TEST(a_signal_that_the_caller_ignores_stays_ignored)
{
    scratch_write("old.csv", "precious");
    check_stopped(143, "trap '' INT HUP", "INT HUP TERM");
}

TEST(a_failed_write_is_an_error)
{
    FAILS(1, "no/such.csv: cannot write it", "spinsht random -L 1 -o no/such.csv");
    FAILS(1, "Is a directory", "spinsht random -L 1 -o .");
    FAILS(1, "Is a directory", "spinsht inverse .");
}

TEST(a_full_device_is_an_error)
{
    SKIP_UNLESS(scratch_exists("/dev/full"), "no /dev/full");
    FAILS(1, "standard output: cannot write it: No space", "spinsht random -L 1 >/dev/full");
    FAILS(1, "No space", "spinsht random -L 50 --format npy >/dev/full");
    FAILS(1, "No space", "spinsht --help >/dev/full");
}

TEST(an_output_keeps_its_links_permissions_and_pipes)
{
    SUCCEEDS(
        "touch target && chmod 640 target && ln -s target link && spinsht random -L 1 -o link && "
        "test -L link && grep -q l,m,re,im target && ls -l target | grep -q '^-rw-r-----'");
    SUCCEEDS("mkfifo pipe && { spinsht random -L 1 -o pipe & } && cmp pipe target && test -p pipe");
    SUCCEEDS("spinsht eth target -o target && grep -q 'spin: 1' target");
}

TEST(what_would_not_fit_is_refused_with_an_estimate)
{
    scratch_write("a.csv", "l,m,re,im\n0,0,1,0\n");
    const char *const requests[] = {
        "inverse a.csv -L 46341 -p 1000", "inverse a.csv -L 24575 --wigner risbo",
        "inverse a.csv --ntheta 1000000 --nphi 1000000", "random -L 100000 -p 1048576",
        "wigner -L 100000 -m 0 -n 0 --wigner risbo"};
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++)
        FAILS(1, "iB of memory, but only", "spinsht %s", requests[i]);
}

TEST(a_limit_on_address_space_counts_as_the_memory_available)
{
    SKIP_UNLESS(run("ulimit -v 1000000 && spinsht --version")->status == 0,
                "a sanitizer's program cannot start under ulimit -v");
    scratch_write("a.csv", "l,m,re,im\n0,0,1,0\n");
    FAILS(1, "MiB is available", "ulimit -v 1000000; spinsht inverse a.csv -L 8000");
}

/* The locale is built here, from the sources in Debian's package `locales`. */
TEST(the_locale_changes_nothing)
{
    SKIP_UNLESS(run("localedef -i de_DE -f ISO-8859-1 ./comma")->status == 0, "no German locale");
    SUCCEEDS(
        "trip() { spinsht random -L 2 -p $1 | spinsht inverse - --phi0 0.5 | spinsht forward -; }; "
        "{ trip 70; trip double; } >c.csv && export LOCPATH=\"$PWD\" LC_ALL=comma && "
        "test \"$(locale decimal_point)\" = , && { trip 70; trip double; } | cmp - c.csv");
}
