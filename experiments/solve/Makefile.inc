SOLVE_ALGORITHMS = \
    experiments/solve/algorithms/elimination.c \
    experiments/solve/algorithms/gmres.c \
    experiments/solve/algorithms/problem.c experiments/solve/algorithms/problem.h \
    experiments/solve/algorithms/qr.c \
    experiments/solve/algorithms/run.c \
    experiments/solve/algorithms/svd.c \
    experiments/solve/algorithms/task.h

experiments_libexperiments_la_SOURCES += \
    $(SOLVE_ALGORITHMS) \
    experiments/solve/comparison.c experiments/solve/comparison.h \
    experiments/solve/equations.c experiments/solve/equations.h \
    experiments/solve/load.c experiments/solve/load.h \
    experiments/solve/perturb.c experiments/solve/perturb.h \
    experiments/solve/real_form.c experiments/solve/real_form.h \
    experiments/solve/request.h \
    experiments/solve/row.c experiments/solve/row.h \
    experiments/solve/solver.c experiments/solve/solver.h \
    experiments/solve/verdict.c experiments/solve/verdict.h
experiments_libdouble_la_SOURCES += $(SOLVE_ALGORITHMS)
