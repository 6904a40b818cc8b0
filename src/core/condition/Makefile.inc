# Condition numbers of one order.
CORE_SOURCES += \
    src/core/condition/figures.c src/core/condition/figures.h \
    src/core/condition/gram.c src/core/condition/gram.h \
    src/core/condition/plain.c src/core/condition/plain.h \
    src/core/condition/trapezoid.h \
    src/core/condition/vector.h

mp_libmpcore_la_SOURCES += \
    mp/condition.c mp/condition.h \
    mp/condition_entries.c mp/condition_entries.h \
    mp/condition_refine.c mp/condition_refine.h

# The multiprecision library steers its eigenvalue iteration with gram.c in double.
noinst_LTLIBRARIES += mp/libguide.la
mp_libguide_la_SOURCES = mp/condition_guide.c mp/condition_guide.h src/core/condition/gram.c
mp_libguide_la_CPPFLAGS = $(IN_DOUBLE)
mp_libmpcore_la_LIBADD += mp/libguide.la
