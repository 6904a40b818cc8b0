# Memory, threads and the floating-point environment. Each library has its own hidden copy.
noinst_LTLIBRARIES += src/base/libbase.la
src_base_libbase_la_SOURCES = \
    src/base/float_guard.c src/base/float_guard.h \
    src/base/memory.c src/base/memory.h \
    src/base/minmax.h \
    src/base/parallel.c src/base/parallel.h \
    src/base/progress.c src/base/progress.h \
    src/base/threads.c src/base/threads.h

# Public functions, which the double library exports for both.
BASE_PUBLIC_SOURCES = \
    src/base/available.c src/base/available.h \
    src/base/status.c

# What only the program uses: its messages, checked allocation and decimals.
noinst_LTLIBRARIES += src/base/libprogram.la
src_base_libprogram_la_SOURCES = \
    src/base/allocate.c src/base/allocate.h \
    src/base/buffer.h \
    src/base/decimal.c src/base/decimal.h \
    src/base/double_text.c src/base/double_text.h \
    src/base/error.c src/base/error.h \
    src/base/host.c src/base/host.h \
    src/base/utf8.h
