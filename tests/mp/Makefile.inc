check_PROGRAMS += tests/mp/run
TESTS += tests/mp/run
tests_mp_run_SOURCES = $(CORE_TESTS) \
    tests/mp/any_rings.c \
    tests/mp/array.c \
    tests/mp/dispatch.c \
    tests/mp/exact.c \
    tests/mp/field.c tests/mp/field.h \
    tests/mp/filter.c \
    tests/mp/range.c \
    tests/mp/reference.c \
    tests/mp/subject.c \
    tests/mp/triangular.c \
    tests/mp/tuned.c
tests_mp_run_CPPFLAGS = $(IN_MP) $(TEST_CPPFLAGS)
tests_mp_run_LDADD = $(CORE_TEST_LIBS)
