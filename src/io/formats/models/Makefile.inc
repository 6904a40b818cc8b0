src_io_libio_la_SOURCES += \
    src/io/formats/models/geomag.c \
    src/io/formats/models/grace.c \
    src/io/formats/models/grgs.c \
    src/io/formats/models/icgem.c \
    src/io/formats/models/igrf.c \
    src/io/formats/models/model.c src/io/formats/models/model.h \
    src/io/formats/models/parser.c src/io/formats/models/parser.h \
    src/io/formats/models/records.c src/io/formats/models/records.h \
    src/io/formats/models/scan.c src/io/formats/models/scan.h \
    src/io/formats/models/series.c src/io/formats/models/series.h \
    src/io/formats/models/shc.c \
    src/io/formats/models/shtools.c src/io/formats/models/shtools.h \
    src/io/formats/models/shtools_constants.c \
    src/io/formats/models/sum.c src/io/formats/models/sum.h \
    src/io/formats/models/term.c src/io/formats/models/term.h \
    src/io/formats/models/wmm.c
