src_io_libio_la_SOURCES += \
    src/io/formats/csv/coefficients.c \
    src/io/formats/csv/map_read.c \
    src/io/formats/csv/map_write.c \
    src/io/formats/format.h \
    src/io/formats/icgem/parse.c src/io/formats/icgem/parse.h \
    src/io/formats/icgem/read.c \
    src/io/formats/matrix_market/header.c src/io/formats/matrix_market/header.h \
    src/io/formats/matrix_market/matrix.c src/io/formats/matrix_market/matrix.h \
    src/io/formats/matrix_market/read.c \
    src/io/formats/npy/array.c src/io/formats/npy/array.h \
    src/io/formats/npy/coefficients.c \
    src/io/formats/npy/map.c \
    src/io/formats/points.c src/io/formats/points.h \
    src/io/formats/reader.c src/io/formats/reader.h \
    src/io/formats/shtools.c \
    src/io/formats/spectrum.c src/io/formats/spectrum.h

if HAVE_CFITSIO
src_io_libio_la_SOURCES += \
    src/io/formats/fits/check.c \
    src/io/formats/fits/read.c \
    src/io/formats/fits/write.c
src_io_libio_la_CPPFLAGS += $(CFITSIO_CFLAGS)
src_io_libio_la_LIBADD += $(CFITSIO_LIBS)
else
src_io_libio_la_SOURCES += src/io/formats/fits/absent.c
endif
