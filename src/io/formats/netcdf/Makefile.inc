src_io_libio_la_SOURCES += src/io/formats/netcdf/format.c src/io/formats/netcdf/netcdf.h

if HAVE_NETCDF
src_io_libio_la_SOURCES += \
    src/io/formats/netcdf/choose.c src/io/formats/netcdf/choose.h \
    src/io/formats/netcdf/classic.c src/io/formats/netcdf/classic.h \
    src/io/formats/netcdf/coefficients.c \
    src/io/formats/netcdf/copy.c src/io/formats/netcdf/copy.h \
    src/io/formats/netcdf/decode.c src/io/formats/netcdf/decode.h \
    src/io/formats/netcdf/define.c \
    src/io/formats/netcdf/layout.c src/io/formats/netcdf/layout.h \
    src/io/formats/netcdf/library.c src/io/formats/netcdf/library.h \
    src/io/formats/netcdf/map.c \
    src/io/formats/netcdf/read.c src/io/formats/netcdf/input.h \
    src/io/formats/netcdf/select.c src/io/formats/netcdf/select.h \
    src/io/formats/netcdf/write.c src/io/formats/netcdf/output.h
src_io_libio_la_CPPFLAGS += $(NETCDF_CFLAGS)
src_io_libio_la_LIBADD += $(NETCDF_LIBS)
else
src_io_libio_la_SOURCES += src/io/formats/netcdf/without_libnetcdf.c
endif
