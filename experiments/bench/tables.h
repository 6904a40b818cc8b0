/* The tables of the double benchmark. Each function prints the rows for one L, in Markdown. */
#ifndef SPINSHT_BENCH_TABLES_H
#define SPINSHT_BENCH_TABLES_H

void bench_libsharp(int lmax);
void bench_libsharp_avx2(int lmax);
void bench_grids(int lmax);
void bench_kernel(int lmax);
void bench_threads(int lmax);
void bench_spins(int lmax);
void bench_planning_and_triangular(int lmax);
void bench_memory(int lmax);
void bench_accuracy(int lmax);

#endif
