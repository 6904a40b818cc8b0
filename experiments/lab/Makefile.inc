# The laboratory: the runner of cases, and the commands sweep, diagnose and reproduce.

noinst_LTLIBRARIES += experiments/lab/runner/librunner.la
experiments_lab_runner_librunner_la_SOURCES = \
    experiments/lab/runner/cases.c experiments/lab/runner/cases.h \
    experiments/lab/runner/cluster.h \
    experiments/lab/runner/journal.c experiments/lab/runner/journal.h \
    experiments/lab/runner/lock.c experiments/lab/runner/lock.h \
    experiments/lab/runner/message.h \
    experiments/lab/runner/meter.c experiments/lab/runner/meter.h \
    experiments/lab/runner/pool.c experiments/lab/runner/pool.h \
    experiments/lab/runner/resume.c experiments/lab/runner/resume.h
experiments_lab_runner_librunner_la_CPPFLAGS = $(AM_CPPFLAGS)
# Open MPI is loaded at run time, so it is not linked.
if HAVE_MPI
experiments_lab_runner_librunner_la_SOURCES += experiments/lab/runner/cluster_mpi.c
experiments_lab_runner_librunner_la_CPPFLAGS += $(MPI_CFLAGS) -DMPI_LIBS='"$(MPI_LIBS)"'
else
experiments_lab_runner_librunner_la_SOURCES += experiments/lab/runner/cluster_none.c
endif
experiments_libexperiments_la_LIBADD += experiments/lab/runner/librunner.la

noinst_LTLIBRARIES += experiments/lab/liblab.la
experiments_lab_liblab_la_SOURCES = \
    experiments/lab/trip.c experiments/lab/trip.h \
    experiments/lab/diagnose/coarse.c experiments/lab/diagnose/coarse.h \
    experiments/lab/diagnose/diagnosis.c experiments/lab/diagnose/diagnosis.h \
    experiments/lab/diagnose/errors.c \
    experiments/lab/diagnose/report.c \
    experiments/lab/diagnose/rows.c experiments/lab/diagnose/rows.h \
    experiments/lab/diagnose/rows_core.c \
    experiments/lab/diagnose/stages.c experiments/lab/diagnose/stages.h \
    experiments/lab/reproduce/coefficients.c \
    experiments/lab/reproduce/earth.c \
    experiments/lab/reproduce/exhibit.h \
    experiments/lab/reproduce/index.c \
    experiments/lab/reproduce/inverse.c \
    experiments/lab/reproduce/reproduce.c experiments/lab/reproduce/reproduce.h \
    experiments/lab/reproduce/sweeps.c \
    experiments/lab/reproduce/systems.c \
    experiments/lab/reproduce/timing.c \
    experiments/lab/sweep/plot.c \
    experiments/lab/sweep/prepare.c \
    experiments/lab/sweep/run.c \
    experiments/lab/sweep/sweep.h \
    experiments/lab/sweep/table.c experiments/lab/sweep/table.h \
    experiments/lab/sweep/target.c experiments/lab/sweep/target.h
experiments_lab_liblab_la_CPPFLAGS = $(IN_MP)
experiments_libexperiments_la_LIBADD += experiments/lab/liblab.la

noinst_LTLIBRARIES += experiments/lab/liblabdouble.la
experiments_lab_liblabdouble_la_SOURCES = experiments/lab/diagnose/rows_core.c
experiments_lab_liblabdouble_la_CPPFLAGS = $(IN_DOUBLE)
experiments_libexperiments_la_LIBADD += experiments/lab/liblabdouble.la

COMMAND_SOURCES += \
    cli/diagnose.c cli/lab_commands.h cli/progress.c cli/progress.h cli/reproduce.c cli/sweep.c

include tests/experiments/lab/Makefile.inc
