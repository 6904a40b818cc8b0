# What the program computes, above the libraries and the files.

noinst_LTLIBRARIES += experiments/libexperiments.la
experiments_libexperiments_la_SOURCES =
experiments_libexperiments_la_LIBADD =

# What a program that uses this folder links to.
EXPERIMENT_LIBS = experiments/libexperiments.la $(PLOT_LIBS)

# The program's sources, flags and libraries. The folders below add their commands to them.
COMMAND_SOURCES =
COMMAND_CPPFLAGS =
COMMAND_LIBS =

include experiments/linear/Makefile.inc
include experiments/lab/Makefile.inc
include experiments/bench/Makefile.inc
