# `make bench` prints the tables of docs/performance.md. Let nothing else run meanwhile.

.PHONY: bench bench-double bench-mp bench-python
bench:
	$(MAKE) $(AM_MAKEFLAGS) bench-double
	$(MAKE) $(AM_MAKEFLAGS) bench-mp
	$(MAKE) $(AM_MAKEFLAGS) bench-python

if HAVE_PYTHON
bench-python: libspinsht-private.la
	SPINSHT_LIBDIR=$$PWD/.libs $(PYTHON) -B $(srcdir)/python/bench.py
else
bench-python:
	@echo "The benchmark of Python needs NumPy and mpmath." >&2
endif

EXTRA_PROGRAMS += experiments/bench/double
CLEANFILES += experiments/bench/double$(EXEEXT)
experiments_bench_double_SOURCES = \
    experiments/bench/baseline.c experiments/bench/baseline.h \
    experiments/bench/costs.c \
    experiments/bench/double.c \
    experiments/bench/grids.c \
    experiments/bench/harness.c experiments/bench/harness.h \
    experiments/bench/operators.c \
    experiments/bench/peak.c \
    experiments/bench/tables.h \
    experiments/bench/text.c \
    experiments/bench/trial.c experiments/bench/trial.h \
    experiments/bench/versus.c
experiments_bench_double_CPPFLAGS = $(IN_DOUBLE) $(LIBSHARP_CFLAGS)
experiments_bench_double_LDADD = $(EXPERIMENT_LIBS) $(LIBSHARP_LIBS)

if HAVE_LIBSHARP
bench-double: experiments/bench/double$(EXEEXT)
	experiments/bench/double
else
bench-double:
	@echo "The benchmark in double needs libsharp (Debian: libsharp-dev)." >&2; exit 1
endif

EXTRA_PROGRAMS += experiments/bench/mp
CLEANFILES += experiments/bench/mp$(EXEEXT)
experiments_bench_mp_SOURCES = \
    experiments/bench/harness.c experiments/bench/harness.h \
    experiments/bench/mp.c \
    experiments/bench/mp_trial.c experiments/bench/mp_trial.h
experiments_bench_mp_CPPFLAGS = $(AM_CPPFLAGS)
experiments_bench_mp_LDADD = $(EXPERIMENT_LIBS)

bench-mp: experiments/bench/mp$(EXEEXT)
	experiments/bench/mp
