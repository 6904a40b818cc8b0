check_PROGRAMS += tests/io/run
TESTS += tests/io/run
tests_io_run_SOURCES = \
    tests/io/corpus.c tests/io/fuzz.c tests/io/fuzz.h tests/io/support.c tests/io/support.h
tests_io_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_io_run_LDADD = $(TEST_LIBS) $(IO_LIBS)

# For clang only: fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/io/fuzzer
tests_io_fuzzer_SOURCES = tests/io/fuzz_main.c tests/io/fuzz.c tests/io/support.c
tests_io_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_fuzzer_LDADD = $(IO_LIBS)
CLEANFILES += tests/io/fuzzer

EXTRA_DIST += tests/io/corpus tests/io/fixtures
