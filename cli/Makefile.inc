# The program: what the commands share, then one file for each command.

bin_PROGRAMS += spinsht
spinsht_SOURCES = cli/main.c
spinsht_LDADD = cli/libcli.la $(EXPERIMENT_LIBS)

noinst_LTLIBRARIES += cli/libcli.la
cli_libcli_la_CPPFLAGS = $(AM_CPPFLAGS)
cli_libcli_la_SOURCES = \
    cli/certify.c cli/certify.h \
    cli/commands.h cli/help.c \
    cli/each_field.c cli/each_field.h \
    cli/field_file.c cli/field_file.h \
    cli/job.c cli/job.h \
    cli/list.c cli/list.h \
    cli/number_list.c cli/number_list.h \
    cli/options.c cli/options.h \
    cli/program.c cli/program.h \
    cli/progress.c cli/progress.h \
    cli/results.c cli/results.h \
    cli/shared.c cli/shared.h \
    cli/table_view.c cli/table_view.h \
    cli/trial_files.c cli/trial_files.h
cli_libcli_la_SOURCES += \
    cli/compare.c \
    cli/cond.c \
    cli/convert.c \
    cli/diagnose.c \
    cli/eth.c \
    cli/eval.c \
    cli/forward.c \
    cli/inverse.c \
    cli/plot.c \
    cli/predict.c \
    cli/random.c \
    cli/reproduce.c \
    cli/rotate.c \
    cli/solve.c \
    cli/spectrum.c \
    cli/sweep.c \
    cli/system.c \
    cli/vector.c \
    cli/verify.c \
    cli/wigner.c
