experiments_libexperiments_la_SOURCES += \
    experiments/predict/plot.c \
    experiments/predict/table.c experiments/predict/table.h
