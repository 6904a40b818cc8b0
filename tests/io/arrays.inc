tests_io_run_SOURCES += \
    tests/io/binary.c
