# The core's tests are compiled for both arithmetics, each with its back end's own tests.
CORE_FIXTURE = \
    tests/core/fixture.c tests/core/fixture.h tests/core/subject.h \
    tests/core/geometry.c tests/core/geometry.h \
    tests/support/oracle.c tests/support/oracle.h
CORE_TESTS = $(CORE_FIXTURE) \
    tests/core/any_rings.c \
    tests/core/delta.c \
    tests/core/environment.c \
    tests/core/eth.c \
    tests/core/eval.c \
    tests/core/fit.c \
    tests/core/fourier.c \
    tests/core/plan.c \
    tests/core/properties.c \
    tests/core/residual.c tests/core/residual.h \
    tests/core/rotate.c \
    tests/core/spectrum.c \
    tests/core/transform.c \
    tests/core/vector.c \
    tests/core/wigner.c
CORE_TEST_LIBS = $(TEST_LIBS) mp/libmp.la src/double/libdouble.la

# Failed allocations need programs of their own, linked with the allocator wrapped.
WRAP_ALLOCATOR = -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign,--wrap=free
check_PROGRAMS += tests/double/allocation tests/mp/allocation
TESTS += tests/double/allocation tests/mp/allocation
tests_double_allocation_SOURCES = $(CORE_FIXTURE) tests/core/allocation.c tests/double/subject.c
tests_double_allocation_CPPFLAGS = $(IN_DOUBLE) $(TEST_CPPFLAGS)
tests_double_allocation_LDFLAGS = $(WRAP_ALLOCATOR)
tests_double_allocation_LDADD = $(CORE_TEST_LIBS)
tests_mp_allocation_SOURCES = $(CORE_FIXTURE) tests/core/allocation.c tests/mp/subject.c
tests_mp_allocation_CPPFLAGS = $(IN_MP) $(TEST_CPPFLAGS)
tests_mp_allocation_LDFLAGS = $(WRAP_ALLOCATOR)
tests_mp_allocation_LDADD = $(CORE_TEST_LIBS)

include tests/base/Makefile.inc
include tests/host/Makefile.inc
include tests/double/Makefile.inc
include tests/mp/Makefile.inc
include tests/ball/Makefile.inc
