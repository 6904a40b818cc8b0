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
#define REGISTERS 32
#elif defined(SIMD_AVX2)
#include <immintrin.h>
#define SIMD(name) avx2_##name
#define SIMD_KERNEL SPINSHT_KERNEL_AVX2
#define LANES 4
#define REGISTERS 16
#else
#define SIMD(name) portable_##name
#define SIMD_KERNEL SPINSHT_KERNEL_PORTABLE
#define LANES 2
#define REGISTERS 16
#endif

#define WIDTH (LANES / 2) /* complex numbers in a vector */
#define LINE 8            /* doubles in a cache line */

/* For functions that must be inlined and unrolled, so that their arrays can live in registers. */
#define SPECIALISED static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

typedef double vec __attribute__((vector_size(LANES * sizeof(double))));

/* (−1)^k for the orders −m, and 1 for the others. */
static inline double sign_of(int negative, int k)
{
    return negative && k % 2 != 0 ? -1 : 1;
}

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

SPECIALISED vec vec_of(double x)
{
    return x - (vec){0};
}

/* −(a b + c). Left to itself, the compiler may spend an operation on negating a. */
SPECIALISED vec vec_negated_sum(vec a, vec b, vec c)
{
#if defined(SIMD_AVX512)
    return _mm512_fnmsub_pd(a, b, c);
#elif defined(SIMD_AVX2)
    return _mm256_fnmsub_pd(a, b, c);
#else
    return -a * b - c;
#endif
}

SPECIALISED double vec_sum(vec x)
{
#if defined(SIMD_AVX512)
    return _mm512_reduce_add_pd(x);
#elif defined(SIMD_AVX2)
    return (x[0] + x[2]) + (x[1] + x[3]);
#else
    return x[0] + x[1];
#endif
}

/* The shuffles, for a vector that holds complex numbers (re, im, re, im, ...):
 *   evens, odds pick the real or the imaginary parts of two vectors
 *   low, high  interleave real and imaginary parts again
 *   firsts, seconds pair up the real parts, or the imaginary ones, of corresponding numbers
 *   reverse    turns the order of the lanes around
 *   even_numbers, odd_numbers, low_numbers and high_numbers treat whole complex numbers as the
 *              first four treat their parts */
/* clang-format off */
#if defined(SIMD_AVX512)
SPECIALISED vec vec_pick(vec a, vec b, __m512i at) { return _mm512_permutex2var_pd(a, at, b); }
SPECIALISED vec vec_evens(vec a, vec b) { return vec_pick(a, b, (__m512i){0, 2, 4, 6, 8, 10, 12, 14}); }
SPECIALISED vec vec_odds(vec a, vec b) { return vec_pick(a, b, (__m512i){1, 3, 5, 7, 9, 11, 13, 15}); }
SPECIALISED vec vec_low(vec a, vec b) { return vec_pick(a, b, (__m512i){0, 8, 1, 9, 2, 10, 3, 11}); }
SPECIALISED vec vec_high(vec a, vec b) { return vec_pick(a, b, (__m512i){4, 12, 5, 13, 6, 14, 7, 15}); }
SPECIALISED vec vec_reverse(vec x) { return vec_pick(x, x, (__m512i){7, 6, 5, 4, 3, 2, 1, 0}); }
SPECIALISED vec vec_firsts(vec a, vec b) { return _mm512_unpacklo_pd(a, b); }
SPECIALISED vec vec_seconds(vec a, vec b) { return _mm512_unpackhi_pd(a, b); }
SPECIALISED vec vec_even_numbers(vec a, vec b) { return _mm512_shuffle_f64x2(a, b, 0x88); }
SPECIALISED vec vec_odd_numbers(vec a, vec b) { return _mm512_shuffle_f64x2(a, b, 0xdd); }
SPECIALISED vec vec_low_numbers(vec a, vec b) { return vec_pick(a, b, (__m512i){0, 1, 8, 9, 2, 3, 10, 11}); }
SPECIALISED vec vec_high_numbers(vec a, vec b) { return vec_pick(a, b, (__m512i){4, 5, 12, 13, 6, 7, 14, 15}); }
#elif defined(SIMD_AVX2)
SPECIALISED vec vec_even_numbers(vec a, vec b) { return _mm256_permute2f128_pd(a, b, 0x20); }
SPECIALISED vec vec_odd_numbers(vec a, vec b) { return _mm256_permute2f128_pd(a, b, 0x31); }
SPECIALISED vec vec_low_numbers(vec a, vec b) { return vec_even_numbers(a, b); }
SPECIALISED vec vec_high_numbers(vec a, vec b) { return vec_odd_numbers(a, b); }
SPECIALISED vec vec_firsts(vec a, vec b) { return _mm256_unpacklo_pd(a, b); }
SPECIALISED vec vec_seconds(vec a, vec b) { return _mm256_unpackhi_pd(a, b); }
SPECIALISED vec vec_cross(vec x) { return _mm256_permute4x64_pd(x, 0xd8); }
SPECIALISED vec vec_evens(vec a, vec b) { return vec_cross(_mm256_unpacklo_pd(a, b)); }
SPECIALISED vec vec_odds(vec a, vec b) { return vec_cross(_mm256_unpackhi_pd(a, b)); }
SPECIALISED vec vec_low(vec a, vec b) { return _mm256_unpacklo_pd(vec_cross(a), vec_cross(b)); }
SPECIALISED vec vec_high(vec a, vec b) { return _mm256_unpackhi_pd(vec_cross(a), vec_cross(b)); }
SPECIALISED vec vec_reverse(vec x) { return _mm256_permute4x64_pd(x, 0x1b); }
#else
SPECIALISED vec vec_even_numbers(vec a, vec b) { (void)b; return a; }
SPECIALISED vec vec_odd_numbers(vec a, vec b) { (void)a; return b; }
SPECIALISED vec vec_low_numbers(vec a, vec b) { return vec_even_numbers(a, b); }
SPECIALISED vec vec_high_numbers(vec a, vec b) { return vec_odd_numbers(a, b); }
SPECIALISED vec vec_evens(vec a, vec b) { return (vec){a[0], b[0]}; }
SPECIALISED vec vec_odds(vec a, vec b) { return (vec){a[1], b[1]}; }
SPECIALISED vec vec_firsts(vec a, vec b) { return vec_evens(a, b); }
SPECIALISED vec vec_seconds(vec a, vec b) { return vec_odds(a, b); }
SPECIALISED vec vec_low(vec a, vec b) { return vec_evens(a, b); }
SPECIALISED vec vec_high(vec a, vec b) { return vec_odds(a, b); }
SPECIALISED vec vec_reverse(vec x) { return (vec){x[1], x[0]}; }
#endif
/* clang-format on */

/* Transposes WIDTH vectors as a square of complex numbers. */
SPECIALISED void vec_transpose(vec x[WIDTH])
{
#if defined(SIMD_AVX512)
    const vec a = _mm512_shuffle_f64x2(x[0], x[1], 0x44),
              b = _mm512_shuffle_f64x2(x[0], x[1], 0xee);
    const vec c = _mm512_shuffle_f64x2(x[2], x[3], 0x44),
              d = _mm512_shuffle_f64x2(x[2], x[3], 0xee);
    x[0] = _mm512_shuffle_f64x2(a, c, 0x88);
    x[1] = _mm512_shuffle_f64x2(a, c, 0xdd);
    x[2] = _mm512_shuffle_f64x2(b, d, 0x88);
    x[3] = _mm512_shuffle_f64x2(b, d, 0xdd);
#elif defined(SIMD_AVX2)
    const vec a = x[0];
    x[0] = _mm256_permute2f128_pd(a, x[1], 0x20);
    x[1] = _mm256_permute2f128_pd(a, x[1], 0x31);
#else
    (void)x;
#endif
}

/* Transposes LANES vectors as a square of reals: pairs of lanes, then pairs of pairs. */
SPECIALISED void vec_transpose_reals(vec x[LANES])
{
    vec even[WIDTH], odd[WIDTH];
    UNROLLED
    for (int i = 0; i < WIDTH; i++) {
        even[i] = vec_firsts(x[2 * i], x[2 * i + 1]);
        odd[i] = vec_seconds(x[2 * i], x[2 * i + 1]);
    }
    vec_transpose(even);
    vec_transpose(odd);
    UNROLLED
    for (int i = 0; i < WIDTH; i++) {
        x[2 * i] = even[i];
        x[2 * i + 1] = odd[i];
    }
}

/* A vector's first `count` ≥ 1 complex numbers, or all if there are fewer; the rest load as zero.
 */
SPECIALISED vec vec_load_some(const void *from, size_t count)
{
    if (count >= WIDTH)
        return vec_load(from);
#if defined(SIMD_AVX512)
    return _mm512_maskz_loadu_pd((__mmask8)((1U << 2 * count) - 1), from);
#else
    return (vec){((const double *)from)[0], ((const double *)from)[1]};
#endif
}

SPECIALISED void vec_store_some(void *to, vec x, size_t count)
{
    if (count >= WIDTH) {
        vec_store(to, x);
        return;
    }
#if defined(SIMD_AVX512)
    _mm512_mask_storeu_pd(to, (__mmask8)((1U << 2 * count) - 1), x);
#else
    memcpy(to, &x, 2 * sizeof(double));
#endif
}

#endif
