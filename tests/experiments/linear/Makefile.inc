if HAVE_CUNIT
check_PROGRAMS += tests/experiments/test-linear
TESTS += tests/experiments/test-linear
endif
tests_experiments_test_linear_SOURCES = \
    tests/experiments/linear/cond.c \
    tests/experiments/linear/condition.c \
    tests/experiments/linear/folder.c \
    tests/experiments/linear/solve.c \
    tests/experiments/linear/solvers.c \
    tests/experiments/linear/system.c \
    tests/io/matrix_market.c tests/io/market_fuzz.c tests/io/market_fuzz.h \
    tests/io/support.c \
    tests/support/oracle.c
tests_experiments_test_linear_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_experiments_test_linear_LDADD = $(CLI_TEST_LIBS) $(EXPERIMENT_LIBS)

# For clang only: market_fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/io/market-fuzzer
tests_io_market_fuzzer_SOURCES = \
    tests/io/market_fuzz_main.c tests/io/market_fuzz.c tests/io/support.c
tests_io_market_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_market_fuzzer_LDADD = $(IO_LIBS)
CLEANFILES += tests/io/market-fuzzer

EXTRA_DIST += tests/experiments/linear/fixtures
