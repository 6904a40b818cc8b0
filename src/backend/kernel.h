/* A kernel does the O(L³) work: it applies A_m, its transpose or T_m⁻¹ to every order. The core has
 * the reference kernel, and each back end supplies tuned ones. */
#ifndef SPINSHT_KERNEL_H
#define SPINSHT_KERNEL_H

#include "backend/cplx.h"
#include "backend/delta.h"
#include "backend/parallel.h"
#include "backend/turn.h"
#include "base/minmax.h"

#define kernel_tuned SPINSHT(kernel_tuned)

/* The orders first..first + count − 1 and, if signs is 2, their negatives, in an array that has
 * `stride` numbers for each order: first those of the orders ≥ 0, then the rest. An order's rows
 * are the first lmax + 1 of its numbers.
 *
 * All the counts are even, so a band may include the orders ±(lmax + 1) and −0. These are padding:
 * kernels write finite values in their rows, and take no result from them. */
typedef struct {
    int first, count;
    int signs;  /* 1 for a real field */
    int orders; /* of each sign, in the whole array */
    size_t stride;
} order_band;

static inline order_band band_of_all(int lmax, int signs, size_t stride)
{
    const int orders = (lmax + 2) / 2 * 2;
    return (order_band){0, orders, signs, orders, stride};
}

static inline size_t band_count(order_band all, int width)
{
    return (size_t)((all.orders - 1) / width) + 1;
}

/* One of the bands of `width` orders into which the array is cut. */
static inline order_band band_at(order_band all, int width, size_t index)
{
    all.first = (int)index * width;
    all.count = int_min(width, all.orders - all.first);
    return all;
}

/* Where the numbers of the order ±(first + j) begin. */
static inline size_t band_row(order_band band, int j, int negative)
{
    return (size_t)(negative * band.orders + band.first + j) * band.stride;
}

static inline void band_clear(cplx *rows, order_band band, int lmax)
{
    for (int j = 0; j < band.signs * band.count; j++)
        cplxs_zero(rows + band_row(band, j % band.count, j / band.count), (size_t)lmax + 1);
}

typedef struct {
    int lmax;
    int spin;
    long precision;
    const delta_source *delta; /* for the reference kernel */
    parallel_team team;        /* for building tables, and for running */
    bool solves;               /* if not, `solve` will not be called */
} kernel_request;

/* A share of the work on all the orders. The results must not depend on how it is shared. */
typedef struct {
    order_band all;
    size_t index, count;
} kernel_task;

/* Coefficients are read and written only for l ≥ max(|m|,|s|). `scratch` is aligned memory of the
 * calling thread. Input that is not finite must make some of the output not finite. */
typedef void kernel_action(const void *tables, void *scratch, kernel_task task, cplx *out,
                           const cplx *in);

typedef struct {
    spinsht_kernel id;
    int width; /* the orders in a band, for it and for the DFTs; even */

    double (*table_memory)(const kernel_request *request);
    size_t (*scratch_bytes)(const kernel_request *request);
    spinsht_status (*create)(void **tables, const kernel_request *request);
    void (*destroy)(void *tables); /* also after a failed create, if it set *tables */

    /* The tasks of `apply` and `transpose`. If this is NULL, as always for `solve`, each is a band.
     */
    size_t (*task_count)(const kernel_request *request);

    kernel_action *apply;     /* rows[r] = Σ_l A_m[r,l] f(l,m) */
    kernel_action *transpose; /* f(l,m) = Σ_r A_m[r,l] rows[r], over r ≥ 0 */
    kernel_action *solve;     /* f(·,m) = T_m⁻¹ rows[l₀..L], by back-substitution */

    const turn_class *turn; /* for rotations; NULL in the reference kernel */
} kernel_class;

/* The back end's kernel of that name, or its best one for AUTO; NULL if it cannot run here,
 * and AUTO then falls back on the reference kernel. */
const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision);

/* The kernel that an operator takes, which is never refused: NULL stands for the reference one. */
static inline const kernel_class *kernel_for_operator(spinsht_kernel wanted, long precision)
{
    if (wanted == SPINSHT_KERNEL_REFERENCE)
        return NULL;
    const kernel_class *kernel = kernel_tuned(wanted, precision);
    return kernel ? kernel : kernel_tuned(SPINSHT_KERNEL_AUTO, precision);
}

#endif
