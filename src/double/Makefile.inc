include_HEADERS += src/spinsht.h

noinst_LTLIBRARIES += src/double/libdouble.la
src_double_libdouble_la_SOURCES = \
    $(BASE_PUBLIC_SOURCES) $(CORE_SOURCES) $(COMMON_SOURCES) \
    src/double/api/api.c \
    src/double/arith.c src/double/arith.h \
    src/double/convolution.c \
    src/double/cyclic.c src/double/cyclic.h \
    src/double/dft.c \
    src/double/factors.c src/double/factors.h \
    src/double/fft.c src/double/fft.h \
    src/double/isa.c src/double/isa.h \
    src/double/parallel.c \
    src/double/read_options.c \
    src/double/solve_tables.c src/double/solve_tables.h \
    src/double/steps/choose.c src/double/steps/lanes.h \
    src/double/wide.h
src_double_libdouble_la_CPPFLAGS = $(IN_DOUBLE)
src_double_libdouble_la_CFLAGS = $(AM_CFLAGS) -ftree-vectorize
src_double_libdouble_la_LIBADD = src/base/libbase.la src/double/libportable.la $(FFTW_LIBS)

# One source for every instruction set.
SIMD_SOURCES = \
    src/double/simd/bands.c src/double/simd/bands.h \
    src/double/simd/kernel.c \
    src/double/simd/solve.c src/double/simd/solve.h \
    src/double/simd/starts.c src/double/simd/starts.h \
    src/double/simd/tile.h \
    src/double/simd/turn.c \
    src/double/simd/vector.h \
    src/double/steps/points.c
# With vectors of two lanes, FFTW does better than these.
WIDE_SIMD_SOURCES = \
    src/double/simd/butterfly.h \
    src/double/simd/cyclic.c \
    src/double/simd/lane_dft.c src/double/simd/lane_dft.h \
    src/double/simd/lane_fft.c src/double/simd/lane_fft.h \
    src/double/simd/passes.c src/double/simd/passes.h \
    src/double/steps/columns.c \
    src/double/steps/torus.c
SIMD_CFLAGS = $(AM_CFLAGS) -ffp-contract=fast $(SCHEDULE_CFLAGS)

noinst_LTLIBRARIES += src/double/libportable.la
src_double_libportable_la_SOURCES = $(SIMD_SOURCES)
src_double_libportable_la_CPPFLAGS = $(IN_DOUBLE)
src_double_libportable_la_CFLAGS = $(SIMD_CFLAGS)

if HAVE_AVX2
noinst_LTLIBRARIES += src/double/libavx2.la
src_double_libavx2_la_SOURCES = $(SIMD_SOURCES) $(WIDE_SIMD_SOURCES)
src_double_libavx2_la_CPPFLAGS = $(IN_DOUBLE) -DSIMD_AVX2
src_double_libavx2_la_CFLAGS = $(SIMD_CFLAGS) $(AVX2_CFLAGS)
src_double_libdouble_la_LIBADD += src/double/libavx2.la
endif

if HAVE_AVX512
noinst_LTLIBRARIES += src/double/libavx512.la
src_double_libavx512_la_SOURCES = $(SIMD_SOURCES) $(WIDE_SIMD_SOURCES)
src_double_libavx512_la_CPPFLAGS = $(IN_DOUBLE) -DSIMD_AVX512
src_double_libavx512_la_CFLAGS = $(SIMD_CFLAGS) $(AVX512_CFLAGS)
src_double_libdouble_la_LIBADD += src/double/libavx512.la
endif
