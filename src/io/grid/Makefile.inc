src_io_libio_la_SOURCES += \
    src/io/grid/arrays.c src/io/grid/arrays.h \
    src/io/grid/axis.c src/io/grid/axis.h \
    src/io/grid/coordinates.c src/io/grid/coordinates.h \
    src/io/grid/mismatch.c src/io/grid/mismatch.h \
    src/io/grid/recognise.c src/io/grid/recognise.h \
    src/io/grid/rings.c src/io/grid/rings.h
