# Files and their formats, for the program and not the libraries.
noinst_LTLIBRARIES += src/io/libio.la
src_io_libio_la_SOURCES = \
    src/io/files.h \
    src/io/read.c \
    src/io/stack.h \
    src/io/write.c
src_io_libio_la_CPPFLAGS = $(AM_CPPFLAGS)
src_io_libio_la_LIBADD =

# What a program that uses this folder links to.
IO_LIBS = src/io/libio.la $(FIELD_LIBS)

include src/io/stream/Makefile.inc
include src/io/text/Makefile.inc
include src/io/grid/Makefile.inc
include src/io/formats/Makefile.inc
