tests_io_run_SOURCES += \
    tests/io/icgem.c \
    tests/io/shtools.c
