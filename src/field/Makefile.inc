# Fields at a precision chosen at run time. Compiled once, over both libraries.
noinst_LTLIBRARIES += src/field/libfield.la
src_field_libfield_la_SOURCES = \
    src/field/angle.c src/field/angle.h \
    src/field/certify.h src/field/enclosure.h \
    src/field/coefficients.c src/field/coefficients.h \
    src/field/flow.c src/field/flow.h \
    src/field/grid.c src/field/grid.h \
    src/field/loss.c src/field/loss.h \
    src/field/magnitude.c src/field/magnitude.h \
    src/field/map.c src/field/map.h \
    src/field/measures.c src/field/measures.h \
    src/field/name_list.h \
    src/field/numbers.c src/field/numbers.h \
    src/field/operators.c src/field/operators.h \
    src/field/points.c src/field/points.h \
    src/field/precision.c src/field/precision.h \
    src/field/real_harmonics.c src/field/real_harmonics.h \
    src/field/ring_list.c src/field/ring_list.h \
    src/field/signal.c src/field/signal.h \
    src/field/spectra.c src/field/spectra.h \
    src/field/transform.c src/field/transform.h \
    src/field/transform_apply.c \
    src/field/wigner_source.c src/field/wigner_source.h
src_field_libfield_la_CPPFLAGS = $(AM_CPPFLAGS) $(ARB_CFLAGS)

if HAVE_ARB
src_field_libfield_la_SOURCES += \
    src/field/balls/certify.c \
    src/field/balls/convert.c src/field/balls/convert.h
else
src_field_libfield_la_SOURCES += src/field/balls/without_arb.c
endif

# What a program that uses this folder links to.
FIELD_LIBS = src/field/libfield.la src/base/libprogram.la $(BALL_LIBS) mp/libmp.la \
    src/double/libdouble.la $(FFTW_LIBS) $(MPFR_LIBS)
