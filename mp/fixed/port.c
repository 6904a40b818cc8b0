#include "mp/fixed/port.h"

#include <limits.h>

long port_site(const port *p, int index, int part, int lane)
{
    const fixed_tables *t = p->sheet->tables;
    const int m = p->sheet->first + lane, negative = part / 2;
    if (m > t->lmax || m >= p->band.first + p->band.count)
        return -1;
    /* The order 0 has no negative, and in a real field no imaginary part. */
    if (m == 0 && part >= p->band.signs)
        return -1;
    if (p->kind == PORT_ROWS)
        return 2 * ((long)band_row(p->band, t->lmax, m - p->band.first, negative) + index) +
               part % 2;
    if (index < lowest_degree(m, t->spin))
        return -1;
    if (p->kind == PORT_NUMBERS)
        return part * LANES + lane;
    return 2 * (long)flm_index(index, negative ? -m : m) + part % 2;
}

bool port_survey(port *p, const real *array)
{
    long top = LONG_MIN;
    for (int index = 0; index <= p->sheet->tables->lmax; index++) {
        for (int i = 0; i < p->sheet->parts * LANES; i++) {
            const long site = port_site(p, index, i / LANES, i % LANES);
            if (site >= 0 && !exponent_raise(&top, array + site))
                return false;
        }
    }
    p->base = top == LONG_MIN ? 0 : top;
    return true;
}

static void alternate(const port *p, digit *packs, int index)
{
    const pack_format *f = &p->sheet->format;
    for (int part = 2; index % 2 != 0 && part < p->sheet->parts; part++)
        pack_negate(f, packs + (size_t)part * f->size);
}

lanes port_read(const port *p, digit *packs, const real *array, int index)
{
    const pack_format *f = &p->sheet->format;
    const real *value[MAX_PARTS][LANES];
    lanes exponent = {0};
    for (int lane = 0; lane < LANES; lane++) {
        long top = p->base + NO_EXPONENT;
        for (int part = 0; part < p->sheet->parts; part++) {
            const long site = port_site(p, index, part, lane);
            value[part][lane] =
                site >= 0 && exponent_raise(&top, array + site) ? array + site : NULL;
        }
        exponent[lane] = top + 1;
    }
    for (int part = 0; part < p->sheet->parts; part++)
        pack_put(f, packs + (size_t)part * f->size, value[part], exponent);
    alternate(p, packs, index);
    return exponent - p->base;
}

void port_write(const port *p, real *array, int index, digit *packs, lanes exponent)
{
    const pack_format *f = &p->sheet->format;
    alternate(p, packs, index);
    for (int part = 0; part < p->sheet->parts; part++) {
        real *value[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            const long site = port_site(p, index, part, lane);
            value[lane] = site >= 0 ? array + site : NULL;
        }
        pack_get(f, value, packs + (size_t)part * f->size, exponent + p->base);
    }
}

void port_spoil(const port *p, real *array)
{
    for (int index = 0; index <= p->sheet->tables->lmax; index++) {
        for (int i = 0; i < p->sheet->parts * LANES; i++) {
            const long site = port_site(p, index, i / LANES, i % LANES);
            if (site >= 0)
                mpfr_set_nan(array + site);
        }
    }
}
