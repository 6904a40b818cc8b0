# `make bench` prints the tables of docs/performance.md. Let nothing else run meanwhile.

.PHONY: bench bench-double
bench:
	$(MAKE) $(AM_MAKEFLAGS) bench-double
	$(MAKE) $(AM_MAKEFLAGS) bench-mp

EXTRA_PROGRAMS += experiments/bench/double
CLEANFILES += experiments/bench/double$(EXEEXT)
experiments_bench_double_SOURCES = \
    experiments/bench/baseline.c experiments/bench/baseline.h \
    experiments/bench/costs.c \
    experiments/bench/double.c \
    experiments/bench/peak.c \
    experiments/bench/tables.h \
    experiments/bench/timing.c experiments/bench/timing.h \
    experiments/bench/trial.c experiments/bench/trial.h \
    experiments/bench/versus.c
experiments_bench_double_CPPFLAGS = $(IN_DOUBLE) $(LIBSHARP_CFLAGS)
experiments_bench_double_LDADD = src/double/libdouble.la $(LIBSHARP_LIBS)

if HAVE_LIBSHARP
bench-double: experiments/bench/double$(EXEEXT)
	experiments/bench/double
else
bench-double:
	@echo "The benchmark in double needs libsharp (Debian: libsharp-dev)." >&2; exit 1
endif

include experiments/bench/mp.inc
