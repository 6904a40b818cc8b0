# The linear systems: their condition numbers, their export, and their solvers.

noinst_LTLIBRARIES += experiments/linear/liblinear.la
experiments_linear_liblinear_la_SOURCES = \
    experiments/linear/conditioning.c experiments/linear/conditioning.h \
    experiments/linear/inverse_norm.c
experiments_linear_liblinear_la_CPPFLAGS = $(IN_MP)
experiments_libexperiments_la_LIBADD += experiments/linear/liblinear.la
