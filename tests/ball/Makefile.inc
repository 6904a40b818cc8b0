check_PROGRAMS += tests/ball/run
TESTS += tests/ball/run
tests_ball_run_CPPFLAGS = $(AM_CPPFLAGS) $(ARB_CFLAGS) $(TEST_CPPFLAGS)
tests_ball_run_LDADD = $(BALL_LIBS) $(CORE_TEST_LIBS)
if HAVE_ARB
tests_ball_run_SOURCES = \
    tests/ball/condition.c \
    tests/ball/exact.c tests/ball/exact.h \
    tests/ball/operators.c \
    tests/ball/transforms.c \
    tests/support/oracle.c
else
tests_ball_run_SOURCES = tests/ball/without_arb.c
endif
