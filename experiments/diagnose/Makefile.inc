experiments_libexperiments_la_SOURCES += \
    experiments/diagnose/diagnose.c experiments/diagnose/diagnose.h \
    experiments/diagnose/diagnosis.c experiments/diagnose/diagnosis.h \
    experiments/diagnose/errors.c \
    experiments/diagnose/report.c \
    experiments/diagnose/right_sides.c experiments/diagnose/right_sides.h \
    experiments/diagnose/right_sides_core.c \
    experiments/diagnose/rounded_delta.c experiments/diagnose/rounded_delta.h \
    experiments/diagnose/sampling.c experiments/diagnose/sampling.h \
    experiments/diagnose/stages.c experiments/diagnose/stages.h \
    experiments/diagnose/table.c \
    experiments/diagnose/verdict.c experiments/diagnose/verdict.h
experiments_libdouble_la_SOURCES += experiments/diagnose/right_sides_core.c
EXPERIMENT_GP += \
    experiments/diagnose/all_orders.gp \
    experiments/diagnose/one_order.gp
