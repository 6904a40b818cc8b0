/* The tables of the double benchmark. Each function prints the rows for one L, in Markdown, with
 * the table's grid and kernel in `options`. */
#ifndef SPINSHT_BENCH_TABLES_H
#define SPINSHT_BENCH_TABLES_H

#include <spinsht.h>

typedef void bench_rows(int lmax, spinsht_options options);

bench_rows bench_libsharp, bench_grids, bench_kernel, bench_operators, bench_text;
bench_rows bench_threads, bench_spins, bench_planning_and_triangular, bench_memory, bench_accuracy;

#endif
