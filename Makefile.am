# One make for the whole tree. Each folder lists its own files in a Makefile.inc.

ACLOCAL_AMFLAGS = -I m4

# Headers are included by their path below src/ or the root: "core/plan.h", "cli/options.h".
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I$(srcdir) -I$(srcdir)/mp \
              $(FFTW_CFLAGS) $(MPFR_CFLAGS)
# No contraction: outside the tuned kernels, each operation is rounded once.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno -fvisibility=hidden \
            $(OPENMP_CFLAGS) $(WARNING_CFLAGS)

# The include path picks the arith.h that a source is compiled over.
IN_DOUBLE = -I$(srcdir)/src/double $(AM_CPPFLAGS)
IN_MP = -I$(srcdir)/mp $(AM_CPPFLAGS)
IN_BALL = -I$(srcdir)/mp/ball $(AM_CPPFLAGS) $(ARB_CFLAGS)

AM_TESTS_ENVIRONMENT = export PYTHON='$(PYTHON)';

lib_LTLIBRARIES =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
bin_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
include_HEADERS =
TESTS =
EXTRA_DIST =
CLEANFILES =

include src/base/Makefile.inc
include src/backend/Makefile.inc
include src/core/Makefile.inc
include src/double/Makefile.inc
include mp/Makefile.inc
include mp/ball/Makefile.inc
include src/field/Makefile.inc
include src/io/Makefile.inc
include src/plot/Makefile.inc
include experiments/Makefile.inc
include cli/Makefile.inc
include tests/Makefile.inc
include packaging/Makefile.inc
include tests/packaging/Makefile.inc
include python/Makefile.inc

# What `make check` builds; and with that the benchmarks and the fuzzers, which only clang links.
# `all` starts a make of its own, so nothing may be built beside it.
test-programs: all
	$(MAKE) $(AM_MAKEFLAGS) $(check_PROGRAMS)
everything: test-programs
	$(MAKE) $(AM_MAKEFLAGS) $(EXTRA_PROGRAMS)
.PHONY: test-programs everything
