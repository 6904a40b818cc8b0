# The readers and writers, and the parts of the layers below that only they use.
check_PROGRAMS += tests/io/run
TESTS += tests/io/run
tests_io_run_SOURCES = \
    tests/base/double_text.c \
    tests/core/layout_doubts.c \
    tests/core/fill.c \
    tests/field/numbers.c \
    tests/io/fuzz/allocation.c \
    tests/io/formats/binary.c tests/io/formats/binary.h \
    tests/io/formats/csv_coefficients.c \
    tests/io/formats/csv_map.c \
    tests/io/formats/cut.c \
    tests/io/formats/fill.c \
    tests/io/formats/fits.c \
    tests/io/formats/geomagnetic.c \
    tests/io/formats/gravity.c \
    tests/io/formats/healpix.c \
    tests/io/formats/icgem.c \
    tests/io/formats/matrix_market.c \
    tests/io/formats/model_support.c tests/io/formats/model_support.h \
    tests/io/formats/models.c \
    tests/io/formats/npy.c \
    tests/io/formats/shtools.c \
    tests/io/formats/value_column.c \
    tests/io/fuzz/fields.c tests/io/fuzz/fields.h \
    tests/io/fuzz/matrix_market.c tests/io/fuzz/matrix_market.h \
    tests/io/fuzz/replay.c \
    tests/io/grid/drift.c \
    tests/io/stream/gzip.c \
    tests/io/support.c tests/io/support.h \
    tests/io/text/json.c \
    tests/io/text/metadata.c \
    tests/io/text/table.c \
    tests/io/text/units.c
tests_io_run_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS) $(ZLIB_CFLAGS)
tests_io_run_LDFLAGS = -Wl,--wrap=calloc -Wl,--wrap=realloc
tests_io_run_LDADD = $(TEST_LIBS) $(IO_LIBS)

# For clang only: fuzz/fields_main.c says how to build and run them.
EXTRA_PROGRAMS += tests/io/fuzzer tests/io/matrix-market-fuzzer
CLEANFILES += tests/io/fuzzer tests/io/matrix-market-fuzzer
tests_io_fuzzer_SOURCES = tests/io/fuzz/fields_main.c tests/io/fuzz/fields.c tests/io/support.c
tests_io_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_fuzzer_LDADD = $(IO_LIBS)
tests_io_matrix_market_fuzzer_SOURCES = \
    tests/io/fuzz/matrix_market_main.c tests/io/fuzz/matrix_market.c tests/io/support.c
tests_io_matrix_market_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_matrix_market_fuzzer_LDADD = $(IO_LIBS)

# No source may share a folder's name, or `make dist` would try to build the folder from it.
EXTRA_DIST += tests/io/corpus tests/io/fixtures
