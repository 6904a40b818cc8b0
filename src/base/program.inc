# The part of base/ that only the program uses: its messages, checked allocation and decimals.
noinst_LTLIBRARIES += src/base/libprogram.la
src_base_libprogram_la_SOURCES = \
    src/base/allocate.c src/base/allocate.h \
    src/base/buffer.h \
    src/base/decimal.c src/base/decimal.h \
    src/base/error.c src/base/error.h
