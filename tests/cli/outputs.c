/* A command's outputs appear together or not at all. */
#include "io/stream/output.h"
#include "tests/cli/harness.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* Each command with several outputs, the files that it writes, and one that it writes late. */
static const struct {
    const char *command, *files, *late;
    bool draws;
} COMMANDS[] = {
    {"diagnose -L 20 -o o.txt --errors e.csv", "o.txt e.csv", "e.csv", false},
    {"diagnose -L 20 -o o.txt --errors e.csv --plot p.svg", "o.txt e.csv p.svg p.gp p.plot.csv",
     "p.gp", true},
    {"spectrum data:earth-topography.csv -L 8 -o o.csv --plot p.svg", "o.csv p.svg p.gp p.svg.csv",
     "p.svg", true},
    {"plot data:earth-topography.csv -L 8 -o p.svg", "p.svg p.gp p.svg.csv", "p.gp", true},
    {"sweep -L 2,3 -o o.csv --plot p.svg", "o.csv p.svg p.gp p.plot.csv", "p.plot.csv", true},
    {"cond -L 3 -o o.csv --plot p.svg", "o.csv p.svg p.gp p.plot.csv", "p.gp", true},
    {"system -L 40 -m 10 --exact -o .", "matrix.mtx rhs.mtx scaling.mtx", "scaling.mtx", false},
    {"solve data:system-L50-m38 -p 2000 --solver backsub,lsq --solutions . -o o.csv",
     "o.csv backsub.mtx lsq.mtx", "lsq.mtx", false},
    {"reproduce -L 16 -o .", "earth.csv earth.gp earth.png index.html", "index.html", true},
};

enum {
    COUNT = sizeof COMMANDS / sizeof *COMMANDS
};

/* Fills the folder `out` with old files, of which `before` is a copy. In `tools`, a gnuplot that
 * runs these commands stands in for the real one. */
static void prepare(const char *files, const char *gnuplot)
{
    SUCCEEDS("rm -rf out before tools && mkdir out tools && "
             "for f in %s; do echo old > out/$f; done && cp -r out before && "
             "printf '#!/bin/sh\\n%%s\\n' '%s' > tools/gnuplot && chmod +x tools/gnuplot",
             files, gnuplot);
}

#define IN_OUT "PATH=\"$PWD/tools:$PATH\"; cd out; "
#define LARGE_IMAGE "printf %09999d 0"

/* Only the rows that --resume would take may be new. */
static void check_untouched(void)
{
    SUCCEEDS("diff -r -x o.csv.partial before out >&2");
}

TEST(a_limit_on_file_size_leaves_every_old_file)
{
    for (size_t i = 0; i < COUNT; i++) {
        prepare(COMMANDS[i].files, LARGE_IMAGE);
        FAILS(1, "File too large", IN_OUT "ulimit -f 4; spinsht %s", COMMANDS[i].command);
        check_untouched();
    }
}

TEST(one_unwritable_output_leaves_every_old_file)
{
    for (size_t i = 0; i < COUNT; i++) {
        prepare(COMMANDS[i].files, LARGE_IMAGE);
        SUCCEEDS("for d in out before; do rm $d/%s && mkdir $d/%s; done", COMMANDS[i].late,
                 COMMANDS[i].late);
        FAILS(1, "Is a directory", IN_OUT "spinsht %s", COMMANDS[i].command);
        check_untouched();
    }
}

TEST(a_failing_gnuplot_or_a_signal_leaves_every_old_file)
{
    for (size_t i = 0; i < COUNT; i++) {
        if (!COMMANDS[i].draws)
            continue;
        prepare(COMMANDS[i].files, "echo half; exit 1");
        FAILS(1, "gnuplot failed", IN_OUT "spinsht %s", COMMANDS[i].command);
        check_untouched();
        prepare(COMMANDS[i].files, "kill -TERM $PPID");
        FAILS(143, "", IN_OUT "exec spinsht %s", COMMANDS[i].command);
        check_untouched();
    }
}

TEST(success_replaces_every_old_file_and_leaves_no_other)
{
    for (size_t i = 0; i < COUNT; i++) {
        prepare(COMMANDS[i].files, LARGE_IMAGE);
        SUCCEEDS(IN_OUT "spinsht %s && ! grep -x old * && ! ls -A | grep 'spinsht-\\|partial'",
                 COMMANDS[i].command);
    }
}

/* Here gnuplot takes the script's name for a folder, after every check has passed. */
TEST(a_rename_that_fails_undoes_those_before_it)
{
    prepare("o.txt p.svg", "mkdir p.gp ../before/p.gp");
    FAILS(1, "p.gp: cannot write it",
          IN_OUT "spinsht diagnose -L 4 -o o.txt --errors e.csv --plot p.svg");
    check_untouched();
}

TEST(a_failure_of_standard_output_leaves_the_old_files)
{
    prepare("e.csv", "");
    FAILS(1, "standard output", IN_OUT "spinsht diagnose -L 4 --errors e.csv 1</dev/null");
    check_untouched();
}

TEST(the_rows_of_a_table_outlast_a_failing_gnuplot)
{
    static const char *const commands[] = {"sweep -L 2:5", "cond -L 3"};
    for (size_t i = 0; i < 2; i++) {
        prepare("o.csv", "exit 1");
        FAILS(1, "the finished rows are in o.csv.partial",
              IN_OUT "spinsht %s -o o.csv --plot p.svg", commands[i]);
        CHECK(csv_rows(scratch_read("out/o.csv.partial")) == 4, "%s", commands[i]);
        SUCCEEDS(IN_OUT "grep '^[0-9]' o.csv.partial > rows && spinsht %s -o o.csv --resume && "
                        "test $(grep -cFxf rows o.csv) = 4 && test ! -e o.csv.partial",
                 commands[i]);
    }
}

TEST(a_failure_or_a_signal_removes_the_folders_that_the_command_made)
{
    prepare("o.csv", "kill -TERM $PPID");
    FAILS(143, "", IN_OUT "exec spinsht reproduce -L 16 -o new/er");
    FAILS(1, "File too large", IN_OUT "ulimit -f 4; spinsht system -L 40 -m 10 -o new/er");
    FAILS(1, "Not a directory", IN_OUT "spinsht system -L 4 -m 1 -o o.csv");
    FAILS(1, "Not a directory", IN_OUT "spinsht system -L 4 -m 1 -o o.csv/a/b");
    check_untouched();
}

TEST(one_name_for_two_outputs_gets_a_warning)
{
    WARNS("the name of two outputs", "spinsht diagnose -L 4 -o twice --errors ./twice");
    CHECK(csv_rows(scratch_read("twice")) == 25, "%s", scratch_read("twice"));
}

static int syncs_to_failure;

/* Stands before the C library's, to fail once as a full network disk does. */
int fsync(int fd)
{
    (void)fd;
    errno = ENOSPC;
    return --syncs_to_failure == 0 ? -1 : 0;
}

TEST(a_write_that_fails_late_keeps_every_file_out)
{
    REQUIRE(!scratch_exists("late"));
    failure error = {0};
    output a, b;
    output_group_begin();
    REQUIRE(output_folder("late", &error) && output_open(&a, "late/a", &error) &&
            output_open(&b, "late/b", &error));
    syncs_to_failure = 2;
    const bool closed = output_close(&b, output_close(&a, true, &error), &error);
    CHECK(!output_group_end(closed, &error) && strstr(error.message, "late/b: cannot write"), "%s",
          error.message);
    CHECK(!scratch_exists("late"), "the folder is left");
}
