experiments_libexperiments_la_SOURCES += \
    experiments/system/export.c \
    experiments/system/rational.c experiments/system/rational.h \
    experiments/system/request.h \
    experiments/system/sample_noise.c \
    experiments/system/samples.c experiments/system/samples.h \
    experiments/system/system.c experiments/system/system.h
