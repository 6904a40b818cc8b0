check_PROGRAMS += tests/double/run
TESTS += tests/double/run
tests_double_run_SOURCES = $(CORE_TESTS) \
    tests/double/subject.c
tests_double_run_CPPFLAGS = $(IN_DOUBLE) $(TEST_CPPFLAGS) $(LIBSHARP_CFLAGS)
tests_double_run_LDADD = $(CORE_TEST_LIBS) $(LIBSHARP_LIBS)
