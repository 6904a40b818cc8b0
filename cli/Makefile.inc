# The program: what the commands share, then one file for each command.

bin_PROGRAMS += spinsht
spinsht_LDADD = $(EXPERIMENT_LIBS)
spinsht_SOURCES = \
    cli/commands.h cli/help.c cli/main.c \
    cli/field_file.c cli/field_file.h \
    cli/job.c cli/job.h \
    cli/list.c cli/list.h \
    cli/options.c cli/options.h \
    cli/progress.c cli/progress.h \
    cli/results.c cli/results.h \
    cli/shared.c cli/shared.h
spinsht_SOURCES += \
    cli/compare.c \
    cli/cond.c \
    cli/convert.c \
    cli/diagnose.c \
    cli/eth.c \
    cli/eval.c \
    cli/forward.c \
    cli/inverse.c \
    cli/plot.c \
    cli/random.c \
    cli/reproduce.c \
    cli/rotate.c \
    cli/solve.c \
    cli/spectrum.c \
    cli/sweep.c \
    cli/system.c \
    cli/wigner.c
