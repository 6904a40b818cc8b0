tests_io_run_SOURCES += \
    tests/io/geomagnetic.c \
    tests/io/gravity.c \
    tests/io/icgem.c \
    tests/io/model_support.c tests/io/model_support.h \
    tests/io/models.c \
    tests/io/shtools.c
