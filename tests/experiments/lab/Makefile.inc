if HAVE_CUNIT
check_PROGRAMS += tests/experiments/lab/run
TESTS += tests/experiments/lab/run
endif
tests_experiments_lab_run_SOURCES = \
    tests/experiments/lab/cluster.c \
    tests/experiments/lab/replay.c \
    tests/experiments/lab/diagnose.c \
    tests/experiments/lab/fuzz.c tests/experiments/lab/fuzz.h \
    tests/experiments/lab/reproduce.c \
    tests/experiments/lab/runner.c \
    tests/experiments/lab/sweep.c
tests_experiments_lab_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_experiments_lab_run_LDADD = $(CLI_TEST_LIBS) $(EXPERIMENT_LIBS)

# For clang only: fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/experiments/lab/fuzzer
tests_experiments_lab_fuzzer_SOURCES = tests/experiments/lab/fuzz_main.c tests/experiments/lab/fuzz.c
tests_experiments_lab_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_experiments_lab_fuzzer_LDADD = $(EXPERIMENT_LIBS)
CLEANFILES += tests/experiments/lab/fuzzer

EXTRA_DIST += tests/experiments/lab/corpus tests/experiments/lab/fixtures
