# The laboratory: the runner of cases, and the commands sweep, diagnose and reproduce.

noinst_LTLIBRARIES += experiments/lab/runner/librunner.la
experiments_lab_runner_librunner_la_SOURCES = \
    experiments/lab/runner/cases.c experiments/lab/runner/cases.h \
    experiments/lab/runner/cluster.h \
    experiments/lab/runner/journal.c experiments/lab/runner/journal.h \
    experiments/lab/runner/message.h \
    experiments/lab/runner/meter.c experiments/lab/runner/meter.h \
    experiments/lab/runner/pool.c experiments/lab/runner/pool.h \
    experiments/lab/runner/resume.c experiments/lab/runner/resume.h
experiments_lab_runner_librunner_la_CPPFLAGS = $(AM_CPPFLAGS)
# Open MPI is loaded at run time, so it is not linked.
if HAVE_MPI
experiments_lab_runner_librunner_la_SOURCES += experiments/lab/runner/cluster_mpi.c
experiments_lab_runner_librunner_la_CPPFLAGS += $(MPI_CFLAGS) \
    -DMPI_LIBDIR=\"`$(PKG_CONFIG) --variable=libdir ompi-c`\"
else
experiments_lab_runner_librunner_la_SOURCES += experiments/lab/runner/cluster_none.c
endif
experiments_libexperiments_la_LIBADD += experiments/lab/runner/librunner.la

COMMAND_SOURCES += cli/progress.c cli/progress.h

include tests/experiments/lab/Makefile.inc
