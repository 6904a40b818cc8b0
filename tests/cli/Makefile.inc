# The program, run from a shell. Other folders' tests of commands link to CLI_TEST_LIBS too.

check_LTLIBRARIES += tests/cli/libharness.la
tests_cli_libharness_la_SOURCES = tests/cli/harness.c tests/cli/harness.h
tests_cli_libharness_la_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
CLI_TEST_LIBS = tests/cli/libharness.la $(TEST_LIBS)

check_PROGRAMS += tests/cli/run
TESTS += tests/cli/run
tests_cli_run_SOURCES = \
    tests/cli/certify.c \
    tests/cli/convert.c tests/cli/faults.c tests/cli/fields.c tests/cli/fields.h \
    tests/cli/netcdf.c tests/cli/netcdf_files.c tests/cli/netcdf_files.h tests/cli/vector.c \
    tests/cli/operators.c tests/cli/outputs.c tests/cli/plot.c tests/cli/plot_table.c \
    tests/cli/grids.c tests/cli/spectra.c \
    tests/cli/results.c tests/cli/transforms.c tests/cli/usage.c \
    cli/list.c cli/options.c
tests_cli_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_cli_run_LDADD = $(CLI_TEST_LIBS) $(IO_LIBS)
EXTRA_tests_cli_run_DEPENDENCIES = spinsht$(EXEEXT)
EXTRA_DIST += tests/cli/fixtures
