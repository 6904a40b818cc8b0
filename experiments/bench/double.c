/* The benchmark in double:    double [TABLE [L...]] */
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"

#include <spinsht.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    void (*print_rows)(int lmax);
    int degrees[10]; /* up to a zero */
    const char *columns;
} table;

#define VERSUS                                                                                     \
    "L | field | inverse, ms | libsharp Y | ratio | forward, ms | libsharp Yt | ratio | maps "     \
    "differ | round trip"

/* Memory comes first: its processes fork, which they must do before there are threads. 2L + 1 is
 * prime for L = 506 and 1013. */
static const table TABLES[] = {
    {"memory",
     bench_memory,
     {512, 1024, 2048, 8192},
     "L | field | input + output, MB | peak, MB | ratio"},
    {"libsharp", bench_libsharp, {64, 256, 506, 511, 512, 1013, 1023, 1024, 2048}, VERSUS},
    {"avx2", bench_libsharp_avx2, {256, 512, 1024}, VERSUS},
    {"grids",
     bench_grids,
     {255, 1023, 2047},
     "L | field | grid | inverse, ms | forward, ms | both ÷ cc's | planning, ms | round trip"},
    {"kernel",
     bench_kernel,
     {256, 1024, 2048},
     "L | field | kernel | peak, Gflop/s | A, of peak | Aᵀ, of peak | A, of inverse | Aᵀ, of "
     "forward"},
    {"threads", bench_threads, {512, 1024, 2048}, "L | field | inverse | forward"},
    {"spins", bench_spins, {1024}, "L | spin | inverse, ms | forward, ms | round trip"},
    {"planning",
     bench_planning_and_triangular,
     {512, 1024, 2048},
     "L | field | planning ÷ inverse | triangular ÷ quadrature"},
    {"accuracy",
     bench_accuracy,
     {2048, 4096, 8192},
     "L | field | inverse, s | forward, s | round trip | ÷ 1e-15 L"},
};

static int usage(void)
{
    (void)fprintf(stderr, "usage: double [TABLE [L...]], with each L at least 2; the tables are");
    for (size_t i = 0; i < sizeof TABLES / sizeof *TABLES; i++)
        (void)fprintf(stderr, " %s", TABLES[i].name);
    (void)fprintf(stderr, "\n");
    return 2;
}

int main(int argc, char **argv)
{
    int printed = 0;
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    for (const table *t = TABLES; t < TABLES + sizeof TABLES / sizeof *TABLES; t++) {
        if (argc > 1 && strcmp(argv[1], t->name) != 0)
            continue;
        printed++;
        bench_heading(t->name, t->columns);
        for (const int *lmax = t->degrees; argc <= 2 && *lmax; lmax++)
            t->print_rows(*lmax);
        for (int i = 2; i < argc; i++) {
            const long lmax = bench_number(argv[i], 2, SPINSHT_MAX_LMAX);
            if (!lmax)
                return usage();
            t->print_rows((int)lmax);
        }
    }
    return printed ? EXIT_SUCCESS : usage();
}
