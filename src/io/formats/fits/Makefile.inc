src_io_libio_la_SOURCES += src/io/formats/fits/fits.h src/io/formats/fits/format.c

if HAVE_CFITSIO
src_io_libio_la_SOURCES += \
    src/io/formats/fits/check.c \
    src/io/formats/fits/file.c src/io/formats/fits/file.h \
    src/io/formats/fits/map_read.c \
    src/io/formats/fits/map_write.c \
    src/io/formats/fits/read.c \
    src/io/formats/fits/tables.c src/io/formats/fits/tables.h \
    src/io/formats/fits/write.c
src_io_libio_la_CPPFLAGS += $(CFITSIO_CFLAGS)
src_io_libio_la_LIBADD += $(CFITSIO_LIBS)
else
src_io_libio_la_SOURCES += src/io/formats/fits/without_cfitsio.c
endif
