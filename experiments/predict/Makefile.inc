experiments_libexperiments_la_SOURCES += \
    experiments/predict/bounds.c experiments/predict/bounds.h \
    experiments/predict/plot.c \
    experiments/predict/table.c experiments/predict/table.h
