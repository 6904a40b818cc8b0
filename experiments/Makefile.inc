# One folder for each command that studies the transforms, with runner/ and bench/ beside them.
# A folder uses only those that are included before it.

noinst_LTLIBRARIES += experiments/libexperiments.la
experiments_libexperiments_la_SOURCES =
experiments_libexperiments_la_CPPFLAGS = $(IN_MP)
experiments_libexperiments_la_LIBADD = experiments/libdouble.la

# The sources that are written over arith.h and are compiled a second time, for double.
noinst_LTLIBRARIES += experiments/libdouble.la
experiments_libdouble_la_SOURCES =
experiments_libdouble_la_CPPFLAGS = $(IN_DOUBLE)

# The gnuplot scripts, embedded as those of src/plot are.
EXPERIMENT_GP =
nodist_experiments_libexperiments_la_SOURCES = experiments/scripts.c
experiments/scripts.c: $(EXPERIMENT_GP) $(SHARED_GP) $(EMBED) Makefile
	$(AM_V_GEN)$(MKDIR_P) experiments && \
	    (cd $(srcdir) && LC_ALL=C $(AWK) -f $(EMBED) $(EXPERIMENT_GP)) >$@.tmp && mv $@.tmp $@
EXTRA_DIST += $(EXPERIMENT_GP)
CLEANFILES += experiments/scripts.c

# What a program that uses this folder links to.
EXPERIMENT_LIBS = experiments/libexperiments.la $(PLOT_LIBS)

include experiments/runner/Makefile.inc
include experiments/sweep/Makefile.inc
include experiments/cond/Makefile.inc
include experiments/diagnose/Makefile.inc
include experiments/predict/Makefile.inc
include experiments/system/Makefile.inc
include experiments/solve/Makefile.inc
include experiments/verify/Makefile.inc
include experiments/reproduce/Makefile.inc
include experiments/bench/Makefile.inc
