if HAVE_CUNIT
check_PROGRAMS += tests/experiments/test-lab
TESTS += tests/experiments/test-lab
endif
tests_experiments_test_lab_SOURCES = \
    tests/experiments/lab/runner.c
tests_experiments_test_lab_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_experiments_test_lab_LDADD = $(CLI_TEST_LIBS) $(EXPERIMENT_LIBS)
