# The multiprecision half of `make bench`.
EXTRA_PROGRAMS += experiments/bench/mp
experiments_bench_mp_SOURCES = \
    experiments/bench/mp.c \
    experiments/bench/mp_trial.c experiments/bench/mp_trial.h \
    experiments/bench/timing.c experiments/bench/timing.h
experiments_bench_mp_CPPFLAGS = $(AM_CPPFLAGS)
experiments_bench_mp_LDADD = mp/libmp.la src/double/libdouble.la
CLEANFILES += experiments/bench/mp$(EXEEXT)

.PHONY: bench-mp
bench-mp: experiments/bench/mp$(EXEEXT)
	experiments/bench/mp$(EXEEXT)
