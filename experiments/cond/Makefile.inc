experiments_libexperiments_la_SOURCES += \
    experiments/cond/conditioning.c experiments/cond/conditioning.h \
    experiments/cond/conditioning_row.c \
    experiments/cond/header.c \
    experiments/cond/orders.c experiments/cond/orders.h \
    experiments/cond/plot.c \
    experiments/cond/prepare.c \
    experiments/cond/table.c experiments/cond/table.h
