# The algorithm. src/double and mp each compile it over their own arith.h.
CORE_SOURCES = \
    src/core/angle.h \
    src/core/arith_common.h \
    src/core/cplx.h \
    src/core/delta.c src/core/delta.h \
    src/core/eth.c \
    src/core/eval.c \
    src/core/fourier.h \
    src/core/index.h \
    src/core/kernel.h \
    src/core/matrix.c src/core/matrix.h \
    src/core/memory.c src/core/memory.h \
    src/core/options.c src/core/options.h \
    src/core/parallel.c src/core/parallel.h \
    src/core/plan.c src/core/plan.h \
    src/core/quadrature.c src/core/quadrature.h \
    src/core/query.c \
    src/core/recurrence.c \
    src/core/reference.c \
    src/core/rings.c src/core/rings.h \
    src/core/risbo.c \
    src/core/rotate.c src/core/rotate.h \
    src/core/scaled.h \
    src/core/spectrum.c \
    src/core/torus.c src/core/torus.h \
    src/core/transform.c src/core/transform.h \
    src/core/watch.h \
    src/core/wigner.c src/core/wigner.h \
    src/core/workspace.c src/core/workspace.h

# What needs no arithmetic is compiled once, into the double library.
COMMON_SOURCES = \
    src/core/available.c src/core/available.h \
    src/core/fill.c \
    src/core/grid.c src/core/grid.h \
    src/core/loss.c \
    src/core/status.c
