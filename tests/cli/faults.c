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

/* The program would write for hours; the signal comes once its unfinished file is there. */
TEST(an_interrupt_leaves_nothing_behind)
{
    scratch_write("old.csv", "precious");
    const char *const signals[] = {"INT", "TERM"};
    for (int i = 0; i < 2; i++) {
        FAILS(i ? 143 : 130, "",
              "ulimit -t 20; spinsht wigner -L 1000 -o old.csv & "
              "until test -s .spinsht-$!-0 || ! kill -0 $!; do sleep 0.01; done; kill -%s $!; wait "
              "$!",
              signals[i]);
        check_nothing_lost();
    }
}

TEST(a_failed_write_is_an_error)
{
    FAILS(1, "no/such.csv: cannot write it", "spinsht random -L 1 -o no/such.csv");
    FAILS(1, "Is a directory", "spinsht random -L 1 -o .");
    FAILS(1, "Is a directory", "spinsht inverse .");
    if (!scratch_exists("/dev/full"))
        return;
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
    if (run("ulimit -v 1000000 && spinsht --version")->status == 0) /* not with a sanitizer */
        FAILS(1, "MiB is available", "ulimit -v 1000000; spinsht inverse a.csv -L 8000");
}

TEST(the_locale_changes_nothing)
{
    SUCCEEDS(
        "trip() { spinsht random -L 2 -p 70 | spinsht inverse - --phi0 0.5 | spinsht forward -; }; "
        "trip >c.csv && export LC_ALL=de_DE.UTF-8 && trip | cmp - c.csv");
    /* That locale may not be installed, but a program is in "C" until it calls setlocale. */
    FAILS(1, "",
          "cd \"$SOURCE\" && grep -rE 'setlocale *[(]' --include='*.c' cli experiments src mp");
}
