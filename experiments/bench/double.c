/* The benchmark in double:    double [TABLE [L...]] */
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"

#include <spinsht.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    bench_rows *print_rows;
    int degrees[10]; /* up to a zero */
    const char *columns;
    spinsht_options options;
} table;

#define VERSUS                                                                                     \
    "L | field | inverse, ms | libsharp Y | ratio | forward, ms | libsharp Yt | ratio | maps "     \
    "differ | round trip"

#define CC .grid = SPINSHT_GRID_CC
#define PAPER .grid = SPINSHT_GRID_MCEWEN

/* Memory comes first: its processes fork, which they must do before there are threads. 2L + 1 is
 * prime for L = 506 and 1013. */
static const table TABLES[] = {
    {"memory",
     bench_memory,
     {511, 1023, 2047, 8191},
     "L | field | input + output, MB | peak, MB | ratio",
     {CC}},
    {"cc", bench_libsharp, {255, 383, 511, 719, 999, 1023, 1535, 2047}, VERSUS, {CC}},
    {"paper", bench_libsharp, {64, 256, 506, 512, 1013, 1023, 1024, 2048}, VERSUS, {PAPER}},
    {"gl", bench_libsharp, {255, 1023, 2047}, VERSUS, {.grid = SPINSHT_GRID_GL}},
    {"healpix", bench_libsharp, {256, 1024}, VERSUS, {.grid = SPINSHT_GRID_HEALPIX}},
    {"avx2", bench_libsharp, {511, 1023, 2047}, VERSUS, {CC, .kernel = SPINSHT_KERNEL_AVX2}},
    {"grids",
     bench_grids,
     {255, 1023, 2047},
     "L | field | grid | inverse, ms | forward, ms | both ÷ cc's | planning, ms | round trip",
     {CC}},
    {"kernel",
     bench_kernel,
     {255, 1023, 2047},
     "L | field | kernel | peak, Gflop/s | A, of peak | Aᵀ, of peak | A, of inverse | Aᵀ, of "
     "forward",
     {CC}},
    {"operators",
     bench_operators,
     {511, 767, 1023, 2047},
     "L | inverse, ms | rotate, ms | inverses | there and back | eval, ms | inverses | eval's "
     "error",
     {CC}},
    {"csv",
     bench_text,
     {1000},
     "L | MB | written, MB/s | read, MB/s | printf and strtod ÷ both",
     {CC}},
    {"threads", bench_threads, {511, 1023, 2047}, "L | field | inverse | forward", {CC}},
    {"spins", bench_spins, {1023}, "L | spin | inverse, ms | forward, ms | round trip", {CC}},
    {"planning",
     bench_planning_and_triangular,
     {256, 512, 1024, 2048},
     "L | field | planning ÷ inverse | triangular ÷ quadrature",
     {PAPER}},
    {"accuracy",
     bench_accuracy,
     {2047, 4095, 8191},
     "L | field | inverse, s | forward, s | round trip | ÷ 1e-15 L",
     {CC}},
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
        size_t bytes = 0;
        const spinsht_options kernel = {sizeof kernel, .kernel = t->options.kernel};
        if (spinsht_plan_memory(&bytes, 2, 0, &kernel) != SPINSHT_OK) {
            printf("\n%s: this processor does not run that kernel\n", t->name);
            continue;
        }
        bench_heading(t->name, t->columns);
        for (const int *lmax = t->degrees; argc <= 2 && *lmax; lmax++)
            t->print_rows(*lmax, t->options);
        for (int i = 2; i < argc; i++) {
            const long lmax = bench_number(argv[i], 2, SPINSHT_MAX_LMAX);
            if (!lmax)
                return usage();
            t->print_rows((int)lmax, t->options);
        }
    }
    return printed ? EXIT_SUCCESS : usage();
}
