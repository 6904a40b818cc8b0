# The algorithm. Each library compiles it over its own arith.h. Ball arithmetic takes only the first
# list, which is what its plans, sums and norms link to.
PLAN_SOURCES = \
    src/core/angle.h \
    src/core/colatitude.c src/core/colatitude.h \
    src/core/columns.c \
    src/core/condition/condition.c src/core/condition/condition.h \
    src/core/condition/trapezoid.h \
    src/core/condition/vector.h \
    src/core/delta.c src/core/delta.h \
    src/core/delta_recurrence.c \
    src/core/delta_risbo.c \
    src/core/eval_direct.c \
    src/core/latitudes.c src/core/latitudes.h \
    src/core/longitudes.h \
    src/core/matrix.c src/core/matrix.h \
    src/core/options.c src/core/options.h \
    src/core/pixels.c \
    src/core/planner.c src/core/planner.h \
    src/core/reference.c src/core/reference.h \
    src/core/resample.c src/core/resample.h \
    src/core/rings.c src/core/rings.h \
    src/core/steps.h \
    src/core/torus.c src/core/torus.h src/core/torus_class.h \
    src/core/torus_factors.c src/core/torus_factors.h \
    src/core/transform.c src/core/transform.h \
    src/core/wigner.c src/core/wigner.h \
    src/core/window.c src/core/window.h \
    src/core/workspace.c src/core/workspace.h
CORE_SOURCES = $(PLAN_SOURCES) \
    src/core/condition/givens.c src/core/condition/givens.h \
    src/core/condition/gram.c src/core/condition/gram.h \
    src/core/condition/textbook.c src/core/condition/textbook.h \
    src/core/eb.c \
    src/core/eth.c \
    src/core/eval.c src/core/points.h \
    src/core/fit.c src/core/fit.h \
    src/core/forward.c \
    src/core/gauss.c src/core/gauss.h \
    src/core/plan.c src/core/plan.h \
    src/core/rotate.c src/core/rotate.h \
    src/core/rotate_direct.c \
    src/core/spectrum.c \
    src/core/vector.c

# What needs no arithmetic is compiled once, into the double library.
COMMON_SOURCES = \
    src/core/layout_doubts.c \
    src/core/fill.c \
    src/core/grid.c src/core/grid.h \
    src/core/healpix.h \
    src/core/loss.c
