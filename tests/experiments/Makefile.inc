if HAVE_CUNIT
check_PROGRAMS += tests/experiments/run
TESTS += tests/experiments/run
endif
tests_experiments_run_SOURCES = \
    tests/experiments/cond/cond.c tests/experiments/cond/conditioning.c \
    tests/experiments/diagnose/diagnose.c \
    tests/experiments/diagnose/verdict.c \
    tests/experiments/predict/bounds.c tests/experiments/predict/predict.c \
    tests/experiments/reproduce/reproduce.c \
    tests/experiments/runner/cluster.c \
    tests/experiments/runner/fuzz.c tests/experiments/runner/fuzz.h \
    tests/experiments/runner/resume.c tests/experiments/runner/scheduler.c \
    tests/experiments/solve/solve.c tests/experiments/solve/solver.c \
    tests/experiments/sweep/sweep.c \
    tests/experiments/system/system.c \
    tests/experiments/verify/verify.c \
    tests/support/oracle.c
tests_experiments_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_experiments_run_LDADD = $(CLI_TEST_LIBS) $(EXPERIMENT_LIBS)
EXTRA_tests_experiments_run_DEPENDENCIES = spinsht$(EXEEXT)

# For clang only: runner/fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/experiments/fuzzer
tests_experiments_fuzzer_SOURCES = \
    tests/experiments/runner/fuzz_main.c tests/experiments/runner/fuzz.c
tests_experiments_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_experiments_fuzzer_LDADD = $(EXPERIMENT_LIBS)
CLEANFILES += tests/experiments/fuzzer

EXTRA_DIST += \
    tests/experiments/cond/fixtures tests/experiments/runner/corpus \
    tests/experiments/solve/fixtures tests/experiments/sweep/fixtures
