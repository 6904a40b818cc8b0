experiments_libexperiments_la_SOURCES += \
    experiments/predict/table.c experiments/predict/table.h
