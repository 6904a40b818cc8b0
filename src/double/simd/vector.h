/* The vector of the instruction set that this folder is being compiled for. Sums and products are
 * written with C's operators, and the compiler fuses them. */
#ifndef SPINSHT_VECTOR_H
#define SPINSHT_VECTOR_H

#include <string.h>

#if defined(SIMD_AVX512)
#include <immintrin.h>
#define SIMD(name) avx512_##name
#define SIMD_KERNEL SPINSHT_KERNEL_AVX512
#define LANES 8
#define ROWS 4 /* as many as the registers hold */
#elif defined(SIMD_AVX2)
#include <immintrin.h>
#define SIMD(name) avx2_##name
#define SIMD_KERNEL SPINSHT_KERNEL_AVX2
#define LANES 4
#define ROWS 2
#else
#define SIMD(name) portable_##name
#define SIMD_KERNEL SPINSHT_KERNEL_PORTABLE
#define LANES 2
#define ROWS 2
#endif

/* Functions whose flags and small loops must melt away, so that their arrays become registers. */
#define SPECIALISED static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8")

typedef double vec __attribute__((vector_size(LANES * sizeof(double))));

SPECIALISED vec vec_load(const void *from)
{
    vec x;
    memcpy(&x, from, sizeof x);
    return x;
}

SPECIALISED void vec_store(void *to, vec x)
{
    memcpy(to, &x, sizeof x);
}

/* The shuffles, for a vector that holds complex numbers (re, im, re, im, ...):
 *   swap       exchanges the parts of each number
 *   real, imag copy one part over the other
 *   subadd     a b − c in the real parts and a b + c in the imaginary ones; addsub the reverse
 *   evens, odds pick the real or the imaginary parts of two vectors
 *   low, high  interleave real and imaginary parts again
 *   reverse    turns the order of the lanes around */
/* clang-format off */
#if defined(SIMD_AVX512)
SPECIALISED vec vec_pick(vec a, vec b, __m512i at) { return _mm512_permutex2var_pd(a, at, b); }
SPECIALISED vec vec_swap(vec x) { return _mm512_permute_pd(x, 0x55); }
SPECIALISED vec vec_real(vec x) { return _mm512_movedup_pd(x); }
SPECIALISED vec vec_imag(vec x) { return _mm512_permute_pd(x, 0xff); }
SPECIALISED vec vec_subadd(vec a, vec b, vec c) { return _mm512_fmaddsub_pd(a, b, c); }
SPECIALISED vec vec_addsub(vec a, vec b, vec c) { return _mm512_fmsubadd_pd(a, b, c); }
SPECIALISED vec vec_evens(vec a, vec b) { return vec_pick(a, b, (__m512i){0, 2, 4, 6, 8, 10, 12, 14}); }
SPECIALISED vec vec_odds(vec a, vec b) { return vec_pick(a, b, (__m512i){1, 3, 5, 7, 9, 11, 13, 15}); }
SPECIALISED vec vec_low(vec a, vec b) { return vec_pick(a, b, (__m512i){0, 8, 1, 9, 2, 10, 3, 11}); }
SPECIALISED vec vec_high(vec a, vec b) { return vec_pick(a, b, (__m512i){4, 12, 5, 13, 6, 14, 7, 15}); }
SPECIALISED vec vec_reverse(vec x) { return vec_pick(x, x, (__m512i){7, 6, 5, 4, 3, 2, 1, 0}); }
#elif defined(SIMD_AVX2)
SPECIALISED vec vec_cross(vec x) { return _mm256_permute4x64_pd(x, 0xd8); }
SPECIALISED vec vec_swap(vec x) { return _mm256_permute_pd(x, 0x5); }
SPECIALISED vec vec_real(vec x) { return _mm256_movedup_pd(x); }
SPECIALISED vec vec_imag(vec x) { return _mm256_permute_pd(x, 0xf); }
SPECIALISED vec vec_subadd(vec a, vec b, vec c) { return _mm256_fmaddsub_pd(a, b, c); }
SPECIALISED vec vec_addsub(vec a, vec b, vec c) { return _mm256_fmsubadd_pd(a, b, c); }
SPECIALISED vec vec_evens(vec a, vec b) { return vec_cross(_mm256_unpacklo_pd(a, b)); }
SPECIALISED vec vec_odds(vec a, vec b) { return vec_cross(_mm256_unpackhi_pd(a, b)); }
SPECIALISED vec vec_low(vec a, vec b) { return _mm256_unpacklo_pd(vec_cross(a), vec_cross(b)); }
SPECIALISED vec vec_high(vec a, vec b) { return _mm256_unpackhi_pd(vec_cross(a), vec_cross(b)); }
SPECIALISED vec vec_reverse(vec x) { return _mm256_permute4x64_pd(x, 0x1b); }
#else
SPECIALISED vec vec_swap(vec x) { return (vec){x[1], x[0]}; }
SPECIALISED vec vec_real(vec x) { return (vec){x[0], x[0]}; }
SPECIALISED vec vec_imag(vec x) { return (vec){x[1], x[1]}; }
SPECIALISED vec vec_subadd(vec a, vec b, vec c) { return a * b + c * (vec){-1, 1}; }
SPECIALISED vec vec_addsub(vec a, vec b, vec c) { return a * b + c * (vec){1, -1}; }
SPECIALISED vec vec_evens(vec a, vec b) { return (vec){a[0], b[0]}; }
SPECIALISED vec vec_odds(vec a, vec b) { return (vec){a[1], b[1]}; }
SPECIALISED vec vec_low(vec a, vec b) { return vec_evens(a, b); }
SPECIALISED vec vec_high(vec a, vec b) { return vec_odds(a, b); }
SPECIALISED vec vec_reverse(vec x) { return vec_swap(x); }
#endif
/* clang-format on */

#endif
