/* The Fourier steps as plain sums. Each result is one dot product, so its radius is hardly more
 * than its inputs' radii imply; every stage of an FFT would widen it. In a whole transform these
 * sums take O(L³) operations, as the kernel does. */
#include "backend/fourier.h"

#include "backend/cplx.h"

#include <stdlib.h>

struct SPINSHT(dft) {
    long length, bandwidth, precision;
    acb_ptr root;  /* exp(2πi k/n) for k < n */
    acb_ptr phase; /* for r = −K..K */
};

/* With room for one vector at work. */
double dft_memory(const dft_request *request)
{
    return arbs_memory(6 * (double)request->length, request->precision);
}

double dft_kept_memory(const dft_request *request)
{
    return dft_memory(request);
}

size_t dft_scratch_bytes(const dft_request *request)
{
    return request->length * sizeof(acb_struct);
}

dft *dft_create(const dft_request *request, const cplx *phase)
{
    dft *d = malloc(sizeof *d);
    if (!d)
        return NULL;
    const long n = (long)request->length, modes = 2L * request->bandwidth + 1;
    *d = (dft){n, request->bandwidth, request->precision, _acb_vec_init(n), _acb_vec_init(modes)};
    cplx_t root;
    cplx_init(root, d->precision);
    for (long k = 0; k < n; k++) {
        cplx_root_of_unity(root, k, n);
        balls_load(acb_realref(d->root + k), &root->re, 2);
    }
    cplx_clear(root);
    balls_load(acb_realref(d->phase), &phase->re, 2 * (size_t)modes);
    return d;
}

void dft_destroy(dft *d)
{
    if (!d)
        return;
    _acb_vec_clear(d->root, d->length);
    _acb_vec_clear(d->phase, 2 * d->bandwidth + 1);
    free(d);
}

/* sum = Σ_i x[i] exp(2πi (first + i) step/n). The row's balls share their digits with the roots. */
static void sum_with_roots(acb_ptr sum, const dft *d, acb_ptr row, acb_srcptr x, long count,
                           long first, long step)
{
    for (long i = 0; i < count; i++)
        row[i] = d->root[((first + i) * step % d->length + d->length) % d->length];
    acb_dot(sum, NULL, 0, x, 1, row, 1, count, d->precision);
}

void dft_synthesise(const dft *d, void *scratch, cplx *samples, const cplx *modes, size_t count)
{
    const long width = 2 * d->bandwidth + 1;
    acb_ptr x = _acb_vec_init(width + 1), sum = x + width;
    for (size_t v = 0; v < count; v++, modes += width) {
        balls_load(acb_realref(x), &modes->re, 2 * (size_t)width);
        for (long i = 0; i < width; i++)
            acb_mul(x + i, x + i, d->phase + i, d->precision);
        for (long t = 0; t < d->length; t++, samples++) {
            sum_with_roots(sum, d, scratch, x, width, -d->bandwidth, t);
            balls_store(&samples->re, acb_realref(sum), 2);
        }
    }
    _acb_vec_clear(x, width + 1);
}

void dft_analyse(const dft *d, void *scratch, cplx *modes, const cplx *samples, size_t count)
{
    acb_ptr x = _acb_vec_init(d->length + 2), sum = x + d->length, factor = sum + 1;
    for (size_t v = 0; v < count; v++, samples += d->length) {
        balls_load(acb_realref(x), &samples->re, 2 * (size_t)d->length);
        for (long r = -d->bandwidth; r <= d->bandwidth; r++, modes++) {
            sum_with_roots(sum, d, scratch, x, d->length, 0, -r);
            acb_conj(factor, d->phase + d->bandwidth + r);
            acb_mul(sum, sum, factor, d->precision);
            balls_store(&modes->re, acb_realref(sum), 2);
        }
    }
    _acb_vec_clear(x, d->length + 2);
}

struct SPINSHT(convolution) {
    long width, reach, precision;
    arb_ptr weight; /* for k = −reach..reach */
};

double convolution_memory(const convolution_request *request)
{
    return arbs_memory(6 * (request->wide + 1.0), request->precision);
}

size_t convolution_scratch_bytes(const convolution_request *request)
{
    (void)request;
    return 0;
}

convolution *convolution_create(const convolution_request *request, const real *weight)
{
    convolution *c = malloc(sizeof *c);
    if (!c)
        return NULL;
    const long reach = (long)convolution_weights(request) - 1;
    *c = (convolution){2L * request->wide + 1, reach, request->precision,
                       _arb_vec_init(2 * reach + 1)};
    for (long k = -reach; k <= reach; k++)
        ball_load(c->weight + reach + k, weight + labs(k));
    return c;
}

void convolution_destroy(convolution *c)
{
    if (c)
        _arb_vec_clear(c->weight, 2 * c->reach + 1);
    free(c);
}

void convolution_apply(const convolution *c, void *scratch, cplx *modes, size_t count)
{
    (void)scratch;
    const long parts = 2 * c->width;
    arb_ptr x = _arb_vec_init(parts + 1), sum = x + parts;
    for (size_t v = 0; v < count; v++, modes += c->width) {
        balls_load(x, &modes->re, (size_t)parts);
        for (long i = 0; i < parts; i++) {
            const long below = FLINT_MIN(c->reach, i / 4);
            const long above = FLINT_MIN(c->reach, (parts - 1 - i) / 4);
            arb_dot(sum, NULL, 0, x + i - 4 * below, 4, c->weight + c->reach - below, 1,
                    below + above + 1, c->precision);
            ball_store(&modes->re + i, sum);
        }
    }
    _arb_vec_clear(x, parts + 1);
}
