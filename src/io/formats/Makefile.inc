src_io_libio_la_SOURCES += \
    src/io/formats/colatitudes.c src/io/formats/colatitudes.h \
    src/io/formats/fill.c src/io/formats/fill.h \
    src/io/formats/format.h \
    src/io/formats/memory.c \
    src/io/formats/options.h \
    src/io/formats/point_samples.c \
    src/io/formats/points.c src/io/formats/points.h \
    src/io/formats/reader.c src/io/formats/reader.h \
    src/io/formats/spectrum.c src/io/formats/spectrum.h \
    src/io/formats/stack_shape.c src/io/formats/stack_shape.h \
    src/io/formats/table.c src/io/formats/table.h

include src/io/formats/csv/Makefile.inc
include src/io/formats/fits/Makefile.inc
include src/io/formats/matrix_market/Makefile.inc
include src/io/formats/models/Makefile.inc
include src/io/formats/netcdf/Makefile.inc
include src/io/formats/npy/Makefile.inc
