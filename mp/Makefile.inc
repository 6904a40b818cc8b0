include_HEADERS += mp/spinsht_mp.h

# The contents of the multiprecision library.
noinst_LTLIBRARIES += mp/libmpcore.la
mp_libmpcore_la_SOURCES = \
    $(CORE_SOURCES) \
    mp/api/api.c \
    mp/api/steps.c \
    mp/api/array.c \
    mp/arith.c mp/arith.h \
    mp/condition/digits.c mp/condition/digits.h \
    mp/condition/entries.c mp/condition/entries.h \
    mp/condition/greville.c mp/condition/greville.h \
    mp/condition/refine.c mp/condition/refine.h \
    mp/convolution.c \
    mp/dft.c \
    mp/dispatch.c \
    mp/exact.c mp/exact.h \
    mp/filter.h \
    mp/parallel.c \
    mp/read_options.c \
    mp/reference_filter.c \
    mp/roots.c mp/roots.h \
    mp/tuned.h
mp_libmpcore_la_CPPFLAGS = $(IN_MP)
mp_libmpcore_la_LIBADD = mp/liblimb.la mp/libpreconditioner.la $(MPFR_LIBS)

# The eigenvalue iteration is preconditioned in double.
noinst_LTLIBRARIES += mp/libpreconditioner.la
mp_libpreconditioner_la_SOURCES = \
    mp/condition/preconditioner.c mp/condition/preconditioner.h
mp_libpreconditioner_la_CPPFLAGS = $(IN_DOUBLE)

# The shared library's own copy of what that needs. Everything else takes it from libdouble.la.
noinst_LTLIBRARIES += mp/libgram.la
mp_libgram_la_SOURCES = src/core/condition/gram.c
mp_libgram_la_CPPFLAGS = $(IN_DOUBLE)

# One source for the tuned kernel and filter, compiled over each kind of pack.
FIXED_SOURCES = \
    mp/fixed/batch.c mp/fixed/batch.h \
    mp/fixed/convert.c \
    mp/fixed/factors.c mp/fixed/factors.h \
    mp/fixed/fft.c mp/fixed/fft.h \
    mp/fixed/filter.c \
    mp/fixed/group.c mp/fixed/group.h \
    mp/fixed/kernel.c \
    mp/fixed/operands.h \
    mp/fixed/pack.h \
    mp/fixed/product.c \
    mp/fixed/tables.c mp/fixed/tables.h \
    mp/fixed/turn.c \
    mp/fixed/twiddle.c mp/fixed/twiddle.h \
    mp/fixed/view.c mp/fixed/view.h

noinst_LTLIBRARIES += mp/liblimb.la
mp_liblimb_la_SOURCES = $(FIXED_SOURCES) mp/fixed/limb.c mp/fixed/limb.h mp/fixed/limb_product.h
mp_liblimb_la_CPPFLAGS = $(IN_MP)

if HAVE_AVX2
noinst_LTLIBRARIES += mp/libfma.la
mp_libfma_la_SOURCES = $(FIXED_SOURCES) mp/fixed/fma.c mp/fixed/fma.h mp/fixed/fma_product.h
mp_libfma_la_CPPFLAGS = $(IN_MP) -DFIXED_FMA
mp_libfma_la_CFLAGS = $(AM_CFLAGS) $(AVX2_CFLAGS)
mp_libmpcore_la_LIBADD += mp/libfma.la
endif

if HAVE_IFMA
noinst_LTLIBRARIES += mp/libifma.la
mp_libifma_la_SOURCES = $(FIXED_SOURCES) mp/fixed/ifma.c mp/fixed/ifma.h mp/fixed/ifma_product.h
mp_libifma_la_CPPFLAGS = $(IN_MP) -DFIXED_IFMA
mp_libifma_la_CFLAGS = $(AM_CFLAGS) $(IFMA_CFLAGS)
mp_libmpcore_la_LIBADD += mp/libifma.la
endif

# The same for the program and the tests, which also get exact Δ in double.
noinst_LTLIBRARIES += mp/libmp.la
mp_libmp_la_SOURCES = mp/api/exact_double.c mp/api/exact_double.h
mp_libmp_la_CPPFLAGS = $(IN_DOUBLE)
mp_libmp_la_LIBADD = mp/libmpcore.la
