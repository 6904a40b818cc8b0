# What the program computes, above the libraries and the files.

noinst_LTLIBRARIES += experiments/libexperiments.la
experiments_libexperiments_la_SOURCES = \
    experiments/buffer.h \
    experiments/magnitude.c experiments/magnitude.h experiments/measures.c \
    experiments/measures.h experiments/operators.c experiments/operators.h \
    experiments/pictures.c experiments/pictures.h experiments/pictures_map.c \
    experiments/signal.c experiments/signal.h experiments/transform.c experiments/transform.h \
    experiments/transform_apply.c experiments/wigner_source.c experiments/wigner_source.h
experiments_libexperiments_la_CPPFLAGS = $(AM_CPPFLAGS)
experiments_libexperiments_la_LIBADD =

# What a program that uses this folder links to.
EXPERIMENT_LIBS = experiments/libexperiments.la $(IO_LIBS)

# The program's sources, flags and libraries. The folders below add their commands to them.
COMMAND_SOURCES =
COMMAND_CPPFLAGS =
COMMAND_LIBS =

include experiments/linear/Makefile.inc
include experiments/lab/Makefile.inc
include experiments/bench/Makefile.inc
