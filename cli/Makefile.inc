# The program: one file for each command. experiments/ lists the commands of its own folders.

bin_PROGRAMS += spinsht
spinsht_SOURCES = \
    cli/commands.h cli/compare.c cli/convert.c cli/field_file.c cli/field_file.h cli/eth.c cli/eval.c \
    cli/field_commands.c cli/field_commands.h cli/forward.c cli/help.c cli/inverse.c cli/job.c \
    cli/job.h cli/lab_commands.c cli/linear_commands.c cli/list.c cli/list.h cli/main.c \
    cli/options.c cli/options.h cli/plot.c cli/random.c cli/rotate.c cli/shared.c cli/shared.h \
    cli/spectrum.c cli/wigner.c
spinsht_SOURCES += $(COMMAND_SOURCES)
spinsht_CPPFLAGS = $(AM_CPPFLAGS) $(COMMAND_CPPFLAGS)
spinsht_LDADD = $(EXPERIMENT_LIBS) $(COMMAND_LIBS)
