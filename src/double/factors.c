#include "double/factors.h"

#include "base/memory.h"

#include <math.h>

static size_t count_of(int lmax)
{
    return 2 * (size_t)lmax + 1;
}

double factors_memory(int lmax)
{
    return (double)((count_of(lmax) + 2 * (size_t)FACTORS_MARGIN) * 3 * sizeof(double) +
                    count_of(lmax) * (3 * sizeof(wide) + sizeof(int)));
}

bool factors_create(delta_factors *f, int lmax)
{
    const size_t count = count_of(lmax), padded = count + 2 * (size_t)FACTORS_MARGIN;
    *f = (delta_factors){lmax, .wide_c = calloc(1, (size_t)factors_memory(lmax))};
    if (!f->wide_c)
        return false;
    f->root = f->wide_c + count;
    f->inverse_root = f->root + count;
    f->c = (double *)(f->inverse_root + count) + FACTORS_MARGIN;
    f->head = f->c + padded;
    f->tail = f->head + padded;
    f->exponent = (int *)(f->tail - FACTORS_MARGIN + padded);

    /* Each c² comes from the one before, so that its error is undone by its neighbours'. An error
     * that they shared would act as one in r, and so be multiplied by l. */
    wide square = sqrtl(WIDE_PI / 2), factorial = 1; /* the second is n! over 4^exponent */
    for (int n = 0, exponent = 0; n <= 2 * lmax; n++) {
        for (factorial *= n > 0 ? n : 1; factorial >= 4; exponent++)
            factorial /= 4;
        f->root[n] = sqrtl(factorial);
        f->inverse_root[n] = 1 / f->root[n];
        f->exponent[n] = exponent;
        if (n > 0)
            square = 1 / (n * square);
        f->wide_c[n] = sqrtl(square);
        f->c[n] = (double)f->wide_c[n];
        f->head[n] = factors_head((double)(sqrtl(2) * square));
        f->tail[n] = (double)(sqrtl(2) * square - f->head[n]);
    }
    return true;
}

void factors_destroy(delta_factors *f)
{
    free(f->wide_c);
}

static scaled seed_of(const delta_factors *f, wide weight, int l, int r)
{
    scaled seed = {0, 0};
    if (fabsl(weight) > 0x1p-80L)
        seed.value = (double)(weight * factors_edge(f, l, r, &seed.exponent));
    return seed;
}

/* The weight Δˡ(r,−s) is ±Δˡ(|s|,r), which comes from the same recurrence, run along r. */
void factors_seeds(const delta_factors *f, scaled *seeds, int l, int spin, int centre)
{
    const wide *c = f->wide_c;
    const wide size = sqrtl((2 * l + 1) / (4 * WIDE_PI)) / (c[2 * l] * c[0]);
    if (spin == 0) {
        const wide y = size * sqrtl(2 / WIDE_PI); /* Δˡ(r,0) = ±√(2/π) g_r */
        for (int r = l; r >= 0; r -= 2) {
            const wide weight = ((l + r) / 2 % 2 ? -y : y) * c[l + r] * c[l - r];
            seeds[r] = seed_of(f, l % 2 ? weight * centre / r : weight, l, r);
        }
        return;
    }
    const int s = abs(spin);
    int exponent = 0;
    wide above = 0, y = factors_edge(f, l, s, &exponent) / (c[2 * l] * c[0]);
    wide scale = scalbnl(size, exponent);
    for (int r = l; r >= 0; r--) {
        const wide g = c[l + r] * c[l - r];
        const wide weight = ((spin > 0 ? l : r) + s) % 2 ? -scale * g * y : scale * g * y;
        seeds[r] = seed_of(f, (l + s) % 2 == 0 ? weight : r > 0 ? weight * centre / r : 0, l, r);
        const wide below = -2 * s * g * g * y - above;
        above = y;
        y = below;
        if (fabsl(y) > 0x1p64L) {
            above *= 0x1p-64L;
            y *= 0x1p-64L;
            scale = scalbnl(size, exponent += 64);
        }
    }
}
