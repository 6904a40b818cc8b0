# The linear systems: their condition numbers, their export, and their solvers.

SOLVER_SOURCES = \
    experiments/linear/solvers/elimination.c \
    experiments/linear/solvers/gmres.c \
    experiments/linear/solvers/problem.c experiments/linear/solvers/problem.h \
    experiments/linear/solvers/qr.c \
    experiments/linear/solvers/solve.c experiments/linear/solvers/solvers.h \
    experiments/linear/solvers/svd.c

noinst_LTLIBRARIES += experiments/linear/libsolvers.la
experiments_linear_libsolvers_la_SOURCES = $(SOLVER_SOURCES)
experiments_linear_libsolvers_la_CPPFLAGS = $(IN_DOUBLE)

noinst_LTLIBRARIES += experiments/linear/liblinear.la
experiments_linear_liblinear_la_SOURCES = \
    $(SOLVER_SOURCES) \
    experiments/linear/comparison.c experiments/linear/comparison.h \
    experiments/linear/conditioning.c experiments/linear/conditioning.h \
    experiments/linear/conditioning_row.c \
    experiments/linear/export.c \
    experiments/linear/folder.c experiments/linear/folder.h \
    experiments/linear/inverse_norm.c \
    experiments/linear/load.c \
    experiments/linear/rational.c experiments/linear/rational.h \
    experiments/linear/real_form.c experiments/linear/real_form.h \
    experiments/linear/sample_noise.c \
    experiments/linear/solver.c experiments/linear/solver.h \
    experiments/linear/spoil.c \
    experiments/linear/survey.c experiments/linear/survey.h \
    experiments/linear/survey_header.c \
    experiments/linear/survey_plot.c \
    experiments/linear/survey_prepare.c \
    experiments/linear/system.c experiments/linear/system.h
experiments_linear_liblinear_la_CPPFLAGS = $(IN_MP)
experiments_libexperiments_la_LIBADD += \
    experiments/linear/liblinear.la experiments/linear/libsolvers.la

COMMAND_SOURCES += cli/cond.c cli/linear_commands.h cli/solve.c cli/system.c

include tests/experiments/linear/Makefile.inc
