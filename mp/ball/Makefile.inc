# The contents of the library of ball arithmetic. It shares the multiprecision library's empty list
# of tuned steps.
EXTRA_DIST += mp/ball/spinsht_ball.h
if HAVE_ARB
include_HEADERS += mp/ball/spinsht_ball.h

noinst_LTLIBRARIES += mp/ball/libball.la
mp_ball_libball_la_SOURCES = \
    $(PLAN_SOURCES) \
    mp/api/steps.c \
    mp/ball/api/condition.c \
    mp/ball/api/extremes.c mp/ball/api/extremes.h \
    mp/ball/api/gauss.c \
    mp/ball/api/operators.c \
    mp/ball/api/transforms.c \
    mp/ball/arb_parts.h \
    mp/ball/arith.c mp/ball/arith.h \
    mp/ball/entries.c mp/ball/entries.h \
    mp/ball/fourier.c \
    mp/ball/kernel.c \
    mp/ball/parallel.c \
    mp/ball/read_options.c
mp_ball_libball_la_CPPFLAGS = $(IN_BALL)
mp_ball_libball_la_LIBADD = mp/ball/libestimate.la $(ARB_LIBS) $(MPFR_LIBS)

# Eigenvalues are estimated in MPFR before they are proved.
noinst_LTLIBRARIES += mp/ball/libestimate.la
mp_ball_libestimate_la_SOURCES = mp/ball/api/estimate.c mp/ball/api/estimate.h
mp_ball_libestimate_la_CPPFLAGS = $(IN_MP)

BALL_LIBS = mp/ball/libball.la
endif
