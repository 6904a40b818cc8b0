# The core's tests are compiled for both arithmetics, each with its back end's own tests.
CORE_TESTS = \
    tests/core/fixture.c tests/core/fixture.h tests/core/subject.h \
    tests/support/oracle.c tests/support/oracle.h \
    tests/core/transform.c
CORE_TEST_LIBS = $(TEST_LIBS) mp/libmp.la src/double/libdouble.la

include tests/double/Makefile.inc
include tests/mp/Makefile.inc
