/* A kernel does the O(L³) work: it applies A_m, its transpose or T_m⁻¹ to a band of orders. The
 * core has the reference kernel, and each back end supplies tuned ones. */
#ifndef SPINSHT_KERNEL_H
#define SPINSHT_KERNEL_H

#include "backend/delta.h"
#include "backend/parallel.h"

#define kernel_tuned SPINSHT(kernel_tuned)

/* The orders first..first + count − 1 and, if signs is 2, their negatives. `first` is a multiple
 * of the kernel's width and `count` is even, so a band may include the orders ±(lmax + 1) and −0.
 * These are padding: kernels write finite values in their rows, and take no result from them. */
typedef struct {
    int first;
    int count;
    int signs; /* 1 for a real field */
} order_band;

/* A band's rows hold lmax + 1 values each, for r = 0..lmax: first the orders ≥ 0, then the rest.
 * This is where those of the order ±(first + j) begin. */
static inline size_t band_row(order_band band, int lmax, int j, int negative)
{
    return (size_t)(negative * band.count + j) * ((size_t)lmax + 1);
}

typedef struct {
    int lmax;
    int spin;
    long precision;
    const delta_source *delta; /* for the reference kernel */
    parallel_team team;        /* for building tables */
} kernel_request;

/* Coefficients are read and written only for l ≥ max(|m|,|s|). `scratch` is aligned memory of the
 * calling thread. Input that is not finite must make some of the output not finite. */
typedef void kernel_action(const void *tables, void *scratch, order_band band, cplx *out,
                           const cplx *in);

typedef struct {
    spinsht_kernel id;
    int width; /* orders in a full band; even */

    double (*table_memory)(const kernel_request *request);
    size_t (*scratch_bytes)(const kernel_request *request);
    spinsht_status (*create)(void **tables, const kernel_request *request);
    void (*destroy)(void *tables); /* also after a failed create, if it set *tables */

    kernel_action *apply;     /* rows[r] = Σ_l A_m[r,l] f(l,m) */
    kernel_action *transpose; /* f(l,m) = Σ_r A_m[r,l] rows[r], over r ≥ 0 */
    kernel_action *solve;     /* f(·,m) = T_m⁻¹ rows[l₀..L], by back-substitution */
} kernel_class;

/* The back end's kernel of that name, or its best one for AUTO; NULL if it cannot run here,
 * and AUTO then falls back on the reference kernel. */
const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision);

#endif
