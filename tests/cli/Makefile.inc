# The program, run from a shell. Other folders' tests of commands link to CLI_TEST_LIBS too.

check_LTLIBRARIES += tests/cli/libharness.la
tests_cli_libharness_la_SOURCES = tests/cli/harness.c tests/cli/harness.h
tests_cli_libharness_la_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
CLI_TEST_LIBS = tests/cli/libharness.la $(TEST_LIBS)
