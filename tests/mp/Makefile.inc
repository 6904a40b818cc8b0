check_PROGRAMS += tests/mp/run
TESTS += tests/mp/run
tests_mp_run_SOURCES = $(CORE_TESTS) \
    tests/mp/subject.c
tests_mp_run_CPPFLAGS = $(IN_MP) $(TEST_CPPFLAGS)
tests_mp_run_LDADD = $(CORE_TEST_LIBS)
