# Files and their formats, for the program and not the libraries. Compiled once: the precision of
# its numbers is a run-time value.

noinst_LTLIBRARIES += src/io/libio.la
src_io_libio_la_SOURCES = \
    src/io/angle.c src/io/angle.h src/io/axis.c src/io/axis.h src/io/coefficients.c \
    src/io/coefficients.h src/io/columns.c src/io/columns.h src/io/coordinates.c \
    src/io/coordinates.h src/io/csv_coefficients.c src/io/csv_map_read.c src/io/csv_map_write.c \
    src/io/decimal.c src/io/decimal.h src/io/degrees.c src/io/degrees.h src/io/double_text.c \
    src/io/double_text.h src/io/ending.c src/io/ending.h src/io/epoch.c src/io/epoch.h \
    src/io/error.c src/io/error.h src/io/fields.c src/io/fields.h src/io/files.h \
    src/io/files_read.c src/io/files_write.c src/io/formats.h src/io/gnuplot.c src/io/gnuplot.h \
    src/io/header.c src/io/header.h src/io/icgem.c src/io/icgem.h src/io/icgem_parse.c \
    src/io/input.c src/io/input.h src/io/map.c src/io/map.h src/io/memory.c src/io/memory.h \
    src/io/misfit.c src/io/misfit.h src/io/npy.c src/io/npy.h src/io/npy_coefficients.c \
    src/io/npy_map.c src/io/numbers.c src/io/numbers.h src/io/output.c src/io/output.h \
    src/io/points.c src/io/points.h src/io/precision.c src/io/precision.h src/io/reading.c \
    src/io/reading.h src/io/real_harmonics.c src/io/real_harmonics.h src/io/recognise.c \
    src/io/recognise.h src/io/shipped.c src/io/shipped.h src/io/shtools.c src/io/spectrum.c \
    src/io/spectrum.h src/io/stated.c src/io/stated.h src/io/table.c src/io/table.h \
    src/io/table_angles.c src/io/table_open.c src/io/text.c src/io/text.h src/io/units.c \
    src/io/units.h
src_io_libio_la_CPPFLAGS = $(AM_CPPFLAGS) $(CFITSIO_CFLAGS) -DPKGDATADIR='"$(pkgdatadir)"' \
    -DSOURCE_DATADIR='"$(abs_srcdir)/data"'
src_io_libio_la_LIBADD = $(CFITSIO_LIBS)

if HAVE_CFITSIO
src_io_libio_la_SOURCES += src/io/fits_check.c src/io/fits_read.c src/io/fits_write.c
else
src_io_libio_la_SOURCES += src/io/fits_absent.c
endif

# What a program that uses this folder links to.
IO_LIBS = src/io/libio.la mp/libmp.la src/double/libdouble.la $(FFTW_LIBS) $(MPFR_LIBS)
