# Runs the cases of sweep and cond on threads and MPI ranks, and keeps their rows for --resume.
noinst_LTLIBRARIES += experiments/runner/librunner.la
experiments_runner_librunner_la_SOURCES = \
    experiments/runner/cases.c experiments/runner/cases.h \
    experiments/runner/cluster.h \
    experiments/runner/lock.c experiments/runner/lock.h \
    experiments/runner/message.h \
    experiments/runner/pool.c experiments/runner/pool.h \
    experiments/runner/resume.c experiments/runner/resume.h \
    experiments/runner/scheduler.c experiments/runner/scheduler.h \
    experiments/runner/table_file.c experiments/runner/table_file.h \
    experiments/runner/tracker.c experiments/runner/tracker.h
experiments_runner_librunner_la_CPPFLAGS = $(AM_CPPFLAGS)
# Open MPI is loaded at run time, so it is not linked.
if HAVE_MPI
experiments_runner_librunner_la_SOURCES += experiments/runner/cluster_mpi.c
experiments_runner_librunner_la_CPPFLAGS += $(MPI_CFLAGS) -DMPI_LIBS='"$(MPI_LIBS)"'
else
experiments_runner_librunner_la_SOURCES += experiments/runner/cluster_none.c
endif
experiments_libexperiments_la_LIBADD += experiments/runner/librunner.la
