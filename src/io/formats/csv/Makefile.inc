src_io_libio_la_SOURCES += \
    src/io/formats/csv/coefficients.c \
    src/io/formats/csv/csv.h \
    src/io/formats/csv/format.c \
    src/io/formats/csv/map_read.c \
    src/io/formats/csv/map_write.c \
    src/io/formats/csv/radii.c src/io/formats/csv/radii.h \
    src/io/formats/csv/value_column.c
