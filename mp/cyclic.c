#include "mp/cyclic.h"

#include "core/memory.h"

size_t cyclic_size(size_t least)
{
    size_t size = 1;
    while (size < least)
        size *= 2;
    return size;
}

bool cyclic_init(cyclic *c, size_t least, long precision)
{
    c->size = cyclic_size(least);
    c->precision = precision + CYCLIC_GUARD_BITS;
    c->root = cplxs_create(c->size / 2, c->precision);
    c->filter = cplxs_create(c->size + 1, c->precision);
    for (size_t k = 0; c->root && k < c->size / 2; k++)
        cplx_root_of_unity(c->root + k, -(long)k, (long)c->size);
    return c->root && c->filter;
}

void cyclic_clear(cyclic *c)
{
    free(c->root);
    free(c->filter);
}

/* Decimation in frequency: natural order in, bit-reversed order out. */
static void scatter(const cyclic *c, cplx *x)
{
    cplx *t = x + c->size;
    for (size_t half = c->size / 2, step = 1; half > 0; half /= 2, step *= 2) {
        for (cplx *a = x; a < t; a += 2 * half) {
            for (size_t k = 0; k < half; k++) {
                cplx_sub(t, a + k, a + k + half);
                cplx_add(a + k, a + k, a + k + half);
                cplx_mul(a + k + half, t, c->root + k * step);
            }
        }
    }
}

/* Its transpose: bit-reversed order in, natural order out, with the same sign of exponent. */
static void gather(const cyclic *c, cplx *x)
{
    cplx *t = x + c->size;
    for (size_t half = 1, step = c->size / 2; step > 0; half *= 2, step /= 2) {
        for (cplx *a = x; a < t; a += 2 * half) {
            for (size_t k = 0; k < half; k++) {
                cplx_mul(t, a + k + half, c->root + k * step);
                cplx_sub(a + k + half, a + k, t);
                cplx_add(a + k, a + k, t);
            }
        }
    }
}

void cyclic_finish(cyclic *c)
{
    scatter(c, c->filter);
    for (size_t k = 0; k < c->size; k++)
        mpc_div_ui(c->filter + k, c->filter + k, c->size, MPC_RNDNN);
}

size_t cyclic_scratch_bytes(size_t least, long precision)
{
    return reals_bytes(2 * (cyclic_size(least) + 1), precision + CYCLIC_GUARD_BITS);
}

cplx *cyclic_vector(const cyclic *c, void *scratch)
{
    return cplxs_place(scratch, c->size + 1, c->precision);
}

void cyclic_apply(const cyclic *c, cplx *x, bool adjoint)
{
    cplx *t = x + c->size;
    scatter(c, x);
    for (size_t k = 0; k < c->size; k++) {
        if (adjoint) {
            cplx_conj(t, x + k);
            cplx_mul(x + k, t, c->filter + k);
        } else {
            cplx_mul(t, x + k, c->filter + k);
            cplx_conj(x + k, t);
        }
    }
    gather(c, x);
    for (size_t k = 0; k < c->size; k++)
        cplx_conj(x + k, x + k);
}
