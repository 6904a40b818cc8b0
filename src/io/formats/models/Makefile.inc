src_io_libio_la_SOURCES += \
    src/io/formats/models/icgem.c \
    src/io/formats/models/icgem_parse.c src/io/formats/models/icgem_parse.h \
    src/io/formats/models/shtools.c src/io/formats/models/shtools.h
