src_io_libio_la_SOURCES += \
    src/io/formats/matrix_market/header.c src/io/formats/matrix_market/header.h \
    src/io/formats/matrix_market/matrix.c src/io/formats/matrix_market/matrix.h \
    src/io/formats/matrix_market/read.c
