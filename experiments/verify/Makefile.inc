experiments_libexperiments_la_SOURCES += \
    experiments/verify/convention.c experiments/verify/convention.h \
    experiments/verify/plot.c \
    experiments/verify/probes.c experiments/verify/probes.h \
    experiments/verify/probes_fit.c \
    experiments/verify/trial.c experiments/verify/trial.h
EXPERIMENT_GP += experiments/verify/rings.gp
