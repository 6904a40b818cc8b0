include_HEADERS += mp/spinsht_mp.h

# The contents of the multiprecision library.
noinst_LTLIBRARIES += mp/libmpcore.la
mp_libmpcore_la_SOURCES = \
    $(CORE_SOURCES) \
    mp/api.c \
    mp/arith.c mp/arith.h \
    mp/array.c \
    mp/convolution.c \
    mp/cyclic.c mp/cyclic.h \
    mp/dft.c \
    mp/dispatch.c \
    mp/exact.c mp/exact.h
mp_libmpcore_la_CPPFLAGS = $(IN_MP)
mp_libmpcore_la_LIBADD = $(MPFR_LIBS)

# The same for the program and the tests, which also get exact Δ in double.
noinst_LTLIBRARIES += mp/libmp.la
mp_libmp_la_SOURCES = mp/exact_double.c
mp_libmp_la_CPPFLAGS = $(IN_DOUBLE)
mp_libmp_la_LIBADD = mp/libmpcore.la
