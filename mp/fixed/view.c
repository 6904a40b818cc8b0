#include "mp/fixed/view.h"

#include <limits.h>

long view_index(const array_view *v, int index, int part, int lane)
{
    const fixed_tables *t = v->group->tables;
    const int m = v->group->first + lane, negative = part / 2;
    if (m > t->lmax || m >= v->band.first + v->band.count)
        return -1;
    /* The order 0 has no negative, and in a real field no imaginary part. */
    if (m == 0 && part >= v->band.signs)
        return -1;
    if (v->kind == VIEW_ROWS)
        return 2 * ((long)band_row(v->band, m - v->band.first, negative) + index) + part % 2;
    if (index < lowest_degree(m, t->spin))
        return -1;
    if (v->kind == VIEW_NUMBERS)
        return part * LANES + lane;
    return 2 * (long)flm_index(index, negative ? -m : m) + part % 2;
}

bool view_find_base(array_view *v, const real *array)
{
    long top = LONG_MIN;
    for (int index = 0; index <= v->group->tables->lmax; index++) {
        for (int i = 0; i < v->group->parts * LANES; i++) {
            const long at = view_index(v, index, i / LANES, i % LANES);
            if (at >= 0 && !exponent_include(&top, array + at))
                return false;
        }
    }
    v->base = top == LONG_MIN ? 0 : top;
    return true;
}

static void alternate(const array_view *v, digit *packs, int index)
{
    const pack_format *f = &v->group->format;
    for (int part = 2; index % 2 != 0 && part < v->group->parts; part++)
        pack_negate(f, packs + (size_t)part * f->size);
}

lanes view_read(const array_view *v, digit *packs, const real *array, int index)
{
    const pack_format *f = &v->group->format;
    const real *value[MAX_PARTS][LANES];
    lanes exponent = {0};
    for (int lane = 0; lane < LANES; lane++) {
        long top = v->base + NO_EXPONENT;
        for (int part = 0; part < v->group->parts; part++) {
            const long at = view_index(v, index, part, lane);
            value[part][lane] = at >= 0 && exponent_include(&top, array + at) ? array + at : NULL;
        }
        exponent[lane] = top + 1;
    }
    for (int part = 0; part < v->group->parts; part++)
        pack_put(f, packs + (size_t)part * f->size, value[part], exponent);
    alternate(v, packs, index);
    return exponent - v->base;
}

void view_write(const array_view *v, real *array, int index, digit *packs, lanes exponent)
{
    const pack_format *f = &v->group->format;
    alternate(v, packs, index);
    for (int part = 0; part < v->group->parts; part++) {
        real *value[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            const long at = view_index(v, index, part, lane);
            value[lane] = at >= 0 ? array + at : NULL;
        }
        pack_get(f, value, packs + (size_t)part * f->size, exponent + v->base);
    }
}

void view_fill_nan(const array_view *v, real *array)
{
    for (int index = 0; index <= v->group->tables->lmax; index++) {
        for (int i = 0; i < v->group->parts * LANES; i++) {
            const long at = view_index(v, index, i / LANES, i % LANES);
            if (at >= 0)
                mpfr_set_nan(array + at);
        }
    }
}
