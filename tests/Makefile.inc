# Each test program is support/main.c and some suites, which register themselves.

TEST_CPPFLAGS = $(CUNIT_CFLAGS) -DSOURCE_DIR='"$(abs_srcdir)"' -DBUILD_DIR='"$(abs_builddir)"'
TEST_LIBS = tests/support/libmain.la $(CUNIT_LIBS)

check_LTLIBRARIES += tests/support/libmain.la
tests_support_libmain_la_SOURCES = tests/support/main.c tests/support/test.h
tests_support_libmain_la_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)

include tests/core/Makefile.inc
include tests/io/Makefile.inc
include tests/cli/Makefile.inc
include tests/experiments/Makefile.inc
