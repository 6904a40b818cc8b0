check_PROGRAMS += tests/io/run
TESTS += tests/io/run
tests_io_run_SOURCES = \
    tests/io/allocation.c tests/io/replay.c tests/io/csv_coefficients.c \
    tests/io/csv_map.c tests/io/cut.c \
    tests/io/double_text.c tests/io/fuzz.c tests/io/fuzz.h \
    tests/io/numbers.c tests/io/support.c tests/io/support.h tests/io/table.c \
    tests/io/units.c tests/io/comments.c tests/io/fill.c tests/io/gzip.c tests/io/drift.c \
    tests/io/value_column.c
tests_io_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS) $(ZLIB_CFLAGS)
tests_io_run_LDFLAGS = -Wl,--wrap=calloc -Wl,--wrap=realloc
tests_io_run_LDADD = $(TEST_LIBS) $(IO_LIBS)
include tests/io/arrays.inc
include tests/io/models.inc

# For clang only: fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/io/fuzzer
tests_io_fuzzer_SOURCES = tests/io/fuzz_main.c tests/io/fuzz.c tests/io/support.c
tests_io_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_fuzzer_LDADD = $(IO_LIBS)
CLEANFILES += tests/io/fuzzer

# No source may share a folder's name, or `make dist` would try to build the folder from it.
EXTRA_DIST += tests/io/corpus tests/io/fixtures
