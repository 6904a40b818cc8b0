experiments_libexperiments_la_SOURCES += \
    experiments/reproduce/coefficients.c \
    experiments/reproduce/earth.c \
    experiments/reproduce/figure.h \
    experiments/reproduce/index.c \
    experiments/reproduce/inverse.c \
    experiments/reproduce/reproduce.c experiments/reproduce/reproduce.h \
    experiments/reproduce/sweeps.c \
    experiments/reproduce/systems.c \
    experiments/reproduce/timing.c
