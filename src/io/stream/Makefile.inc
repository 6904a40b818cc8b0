src_io_libio_la_SOURCES += \
    src/io/stream/input.c src/io/stream/input.h \
    src/io/stream/output.c src/io/stream/output.h \
    src/io/stream/shipped.c src/io/stream/shipped.h
src_io_libio_la_CPPFLAGS += -DPKGDATADIR='"$(pkgdatadir)"' -DSOURCE_DATADIR='"$(abs_srcdir)/data"'
