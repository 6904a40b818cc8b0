src_io_libio_la_SOURCES += \
    src/io/formats/npy/array.c src/io/formats/npy/array.h \
    src/io/formats/npy/coefficients.c \
    src/io/formats/npy/format.c \
    src/io/formats/npy/map.c \
    src/io/formats/npy/npy.h \
    src/io/formats/npy/pixels.c
