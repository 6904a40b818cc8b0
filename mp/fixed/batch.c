#include "mp/fixed/batch.h"

#include <limits.h>
#include <string.h>

batch batch_open(int digits, void *scratch, size_t count)
{
    char *cursor = scratch;
    batch b = {.format = pack_format_take(&cursor, digits), .count = count};
    b.x = (pack_vector){(digit *)cursor, (digit *)cursor + b.format.size};
    return b;
}

static void find_exponents(batch *b, const cplx *in, filter_layout layout, int room)
{
    for (size_t lane = 0; lane < b->count; lane++) {
        long top = LONG_MIN;
        b->finite[lane] = true;
        for (size_t i = 0; i < layout.length; i++) {
            const cplx *z = in + lane * layout.stride + i * layout.step;
            b->finite[lane] &= exponent_include(&top, cplx_cre(z));
            b->finite[lane] &= exponent_include(&top, cplx_cim(z));
        }
        b->exponent[lane] = top == LONG_MIN ? 0 : top + room;
    }
}

void batch_read(batch *b, size_t length, const cplx *in, filter_layout layout, int room)
{
    const pack_format *f = &b->format;
    find_exponents(b, in, layout, room);
    const real *value[LANES] = {NULL};
    for (size_t i = 0; i < 2 * layout.length; i++) {
        for (size_t lane = 0; lane < b->count; lane++)
            value[lane] = cplx_cre(in + lane * layout.stride + i / 2 * layout.step) + i % 2;
        pack_put(f, b->x.re + i * f->size, value, b->exponent);
    }
    memset(vector_at(f, b->x, layout.length).re, 0,
           2 * (length - layout.length) * f->size * sizeof(digit));
}

void batch_write(const batch *b, cplx *out, filter_layout layout)
{
    real *value[LANES] = {NULL};
    for (size_t i = 0; i < 2 * layout.length; i++) {
        for (size_t lane = 0; lane < b->count; lane++)
            value[lane] = cplx_re(out + lane * layout.stride + i / 2 * layout.step) + i % 2;
        pack_get(&b->format, value, b->x.re + i * b->format.size, b->exponent);
    }
    for (size_t lane = 0; lane < b->count; lane++)
        for (size_t i = 0; !b->finite[lane] && i < layout.length; i++)
            mpc_set_nan(out + lane * layout.stride + i * layout.step);
}
