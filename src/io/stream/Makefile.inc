src_io_libio_la_SOURCES += \
    src/io/stream/gzip.c src/io/stream/gzip.h \
    src/io/stream/input.c src/io/stream/input.h \
    src/io/stream/output.c src/io/stream/output.h \
    src/io/stream/scratch.c src/io/stream/scratch.h \
    src/io/stream/shipped.c src/io/stream/shipped.h \
    src/io/stream/unfinished.c src/io/stream/unfinished.h
src_io_libio_la_CPPFLAGS += -DPKGDATADIR='"$(pkgdatadir)"' -DSOURCE_DATADIR='"$(abs_srcdir)/data"'
src_io_libio_la_CPPFLAGS += $(ZLIB_CFLAGS)
src_io_libio_la_LIBADD += $(ZLIB_LIBS)
