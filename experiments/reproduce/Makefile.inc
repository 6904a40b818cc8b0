experiments_libexperiments_la_SOURCES += \
    experiments/reproduce/coefficients.c \
    experiments/reproduce/earth.c \
    experiments/reproduce/figure.h \
    experiments/reproduce/index.c \
    experiments/reproduce/inverse.c \
    experiments/reproduce/reproduce.c experiments/reproduce/reproduce.h \
    experiments/reproduce/settings.h \
    experiments/reproduce/sweeps.c \
    experiments/reproduce/systems.c \
    experiments/reproduce/theorem.c \
    experiments/reproduce/timing.c
EXPERIMENT_GP += \
    experiments/reproduce/bounds.gp \
    experiments/reproduce/coefficients.gp \
    experiments/reproduce/condition.gp \
    experiments/reproduce/earth.gp \
    experiments/reproduce/errors.gp \
    experiments/reproduce/inverse.gp \
    experiments/reproduce/matrix.gp \
    experiments/reproduce/methods.gp \
    experiments/reproduce/precision.gp \
    experiments/reproduce/rate.gp \
    experiments/reproduce/rows.gp \
    experiments/reproduce/timing.gp
