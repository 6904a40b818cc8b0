tests_io_run_SOURCES += \
    tests/io/binary.c tests/io/binary.h \
    tests/io/doubts.c \
    tests/io/find_fill.c \
    tests/io/fits.c \
    tests/io/matrix_market.c \
    tests/io/matrix_market_fuzz.c tests/io/matrix_market_fuzz.h \
    tests/io/npy.c

# For clang only: matrix_market_fuzz_main.c says how to build and run it.
EXTRA_PROGRAMS += tests/io/matrix-market-fuzzer
tests_io_matrix_market_fuzzer_SOURCES = \
    tests/io/matrix_market_fuzz_main.c tests/io/matrix_market_fuzz.c tests/io/support.c
tests_io_matrix_market_fuzzer_LDFLAGS = -Wc,-fsanitize=fuzzer
tests_io_matrix_market_fuzzer_LDADD = $(IO_LIBS)
CLEANFILES += tests/io/matrix-market-fuzzer
