check_PROGRAMS += tests/double/run
TESTS += tests/double/run
tests_double_run_SOURCES = $(CORE_TESTS) \
    tests/core/grid.c \
    tests/double/accuracy.c \
    tests/double/isa.c \
    tests/double/kernel.c \
    tests/double/loss.c \
    tests/double/operators.c tests/double/read_options.c \
    tests/double/subject.c
tests_double_run_CPPFLAGS = $(IN_DOUBLE) $(TEST_CPPFLAGS) $(LIBSHARP_CFLAGS)
tests_double_run_LDADD = $(CORE_TEST_LIBS) $(LIBSHARP_LIBS)

if HAVE_LIBSHARP
tests_double_run_SOURCES += tests/double/libsharp.c experiments/bench/baseline.c
else
tests_double_run_SOURCES += tests/double/no_libsharp.c
endif
