# What the core asks of a back end, and the types and inline functions that they share.
noinst_HEADERS = \
    src/backend/arith_common.h \
    src/backend/arrays.h \
    src/backend/cplx.h \
    src/backend/delta.h \
    src/backend/filter.h \
    src/backend/fourier.h \
    src/backend/index.h \
    src/backend/kernel.h \
    src/backend/matrix.h \
    src/backend/options.h \
    src/backend/parallel.h \
    src/backend/scaled.h \
    src/backend/turn.h
