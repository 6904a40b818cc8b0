check_PROGRAMS += tests/base/run
TESTS += tests/base/run
tests_base_run_SOURCES = \
    tests/base/address_limit.h tests/base/available.c \
    tests/base/status.c \
    tests/base/threads.c
tests_base_run_CPPFLAGS = $(IN_DOUBLE) $(TEST_CPPFLAGS)
tests_base_run_LDADD = $(TEST_LIBS) src/double/libdouble.la
EXTRA_DIST += tests/base/cgroup
