src_io_libio_la_SOURCES += \
    src/io/text/columns.c src/io/text/columns.h \
    src/io/text/date.c src/io/text/date.h \
    src/io/text/fields.c src/io/text/fields.h \
    src/io/text/header.c src/io/text/header.h \
    src/io/text/indices.c src/io/text/indices.h \
    src/io/text/json.c src/io/text/json.h \
    src/io/text/last_line.c src/io/text/last_line.h \
    src/io/text/lines.c src/io/text/lines.h \
    src/io/text/decimal_marks.c src/io/text/decimal_marks.h \
    src/io/text/metadata.c src/io/text/metadata.h \
    src/io/text/pieces.c src/io/text/pieces.h \
    src/io/text/results.c src/io/text/results.h \
    src/io/text/table.c src/io/text/table.h \
    src/io/text/table_angles.c \
    src/io/text/table_open.c \
    src/io/text/totals.c src/io/text/totals.h \
    src/io/text/units.c src/io/text/units.h
