#include "arith.h"

#include "double/wide.h"

#include <stdint.h>
#include <string.h>

size_t reals_bytes(size_t count, long precision)
{
    (void)precision;
    return count * sizeof(real);
}

real *reals_place(void *memory, size_t count, long precision)
{
    (void)count;
    (void)precision;
    return memory;
}

cplx *cplxs_place(void *memory, size_t count, long precision)
{
    return (cplx *)reals_place(memory, 2 * count, precision);
}

/* Adding 1 to the exponent field carries into the sign bit just when the field is all ones. Unlike
 * isfinite, this vectorises. */
bool reals_are_finite(const real *x, size_t count)
{
    const uint64_t field = UINT64_C(0x7ff) << 52, one = UINT64_C(1) << 52;
    uint64_t carries = 0;
    for (size_t i = 0; i < count; i++) {
        uint64_t bits = 0;
        memcpy(&bits, x + i, sizeof bits);
        carries |= (bits & field) + one;
    }
    return carries >> 63 == 0;
}

/* Quarter turns are taken out exactly, which leaves an angle of at most π/4. */
wide_complex wide_root_of_unity(long k, long n)
{
    static const wide_complex quarter_turn[] = {1, I, -1, -I};
    k = (k % n + n) % n;
    if (k == 0)
        return 1;
    const long quarters = (8 * k + n) / (2 * n);
    const wide angle = WIDE_PI / 2 * (wide)(4 * k - quarters * n) / (wide)n;
    return quarter_turn[quarters % 4] * (cosl(angle) + I * sinl(angle));
}

void wide_roots(cplx *roots, size_t n)
{
    enum {
        MOST = 128
    };
    size_t step = 1;
    while (step < MOST && 2 * step * step < n)
        step *= 2;
    wide_complex fine[MOST];
    for (size_t j = 0; j < step; j++)
        fine[j] = wide_root_of_unity((long)j, (long)n);
    for (size_t i = 0; 2 * i <= n; i += step) {
        const wide_complex coarse = wide_root_of_unity((long)i, (long)n);
        const wide c = creall(coarse), s = cimagl(coarse);
        for (size_t j = 0; j < step && 2 * (i + j) <= n; j++) {
            cplx *root = roots + i + j;
            *cplx_re(root) = (double)(c * creall(fine[j]) - s * cimagl(fine[j]));
            *cplx_im(root) = (double)(s * creall(fine[j]) + c * cimagl(fine[j]));
            if (i + j > 0)
                roots[n - i - j] = conj(*root);
        }
    }
}

void cplx_root_of_unity(cplx *z, long k, long n)
{
    *z = (cplx)wide_root_of_unity(k, n);
}

/* k·angle is exactly head + tail. */
void cplx_expi(cplx *z, long k, const real *angle)
{
    const double head = (double)k * *angle, tail = fma((double)k, *angle, -head);
    *z = (cplx)((cosl(head) + I * sinl(head)) * (cosl(tail) + I * sinl(tail)));
}

void real_archaversine(real *head, real *tail, long p, long q)
{
    const wide theta = 2 * atan2l(sqrtl((wide)p), sqrtl((wide)(q - p)));
    *head = (real)theta;
    *tail = (real)(theta - *head);
}
