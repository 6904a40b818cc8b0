src_io_libio_la_SOURCES += \
    src/io/formats/icgem/parse.c src/io/formats/icgem/parse.h \
    src/io/formats/icgem/read.c
