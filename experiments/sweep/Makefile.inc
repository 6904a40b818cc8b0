experiments_libexperiments_la_SOURCES += \
    experiments/sweep/plot.c \
    experiments/sweep/prepare.c \
    experiments/sweep/round_trip.c experiments/sweep/round_trip.h \
    experiments/sweep/run.c \
    experiments/sweep/sweep.h \
    experiments/sweep/table.c experiments/sweep/table.h \
    experiments/sweep/target.c experiments/sweep/target.h \
    experiments/sweep/warnings.c experiments/sweep/warnings.h
