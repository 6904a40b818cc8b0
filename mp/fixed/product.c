/* Products, where most of the time goes: straight-line code for each of the common sizes. */
#ifdef FIXED_IFMA
#include "mp/fixed/ifma_product.h"
#elif defined(FIXED_FMA)
#include "mp/fixed/fma_product.h"
#else
#include "mp/fixed/limb_product.h"
#endif

UNROLLED void product(const pack_format *f, digit *z, const operands *o, bool is_scalar)
{
    /* clang-format off */
    switch (f->digits) {
    case 2: short_product(z, o, 2, is_scalar); break;
    case 3: short_product(z, o, 3, is_scalar); break;
    case 4: short_product(z, o, 4, is_scalar); break;
    case 5: short_product(z, o, 5, is_scalar); break;
    case 6: short_product(z, o, 6, is_scalar); break;
    case 7: short_product(z, o, 7, is_scalar); break;
    case 8: short_product(z, o, 8, is_scalar); break;
    case 9: short_product(z, o, 9, is_scalar); break;
    case 10: short_product(z, o, 10, is_scalar); break;
    case 11: short_product(z, o, 11, is_scalar); break;
    case 12: short_product(z, o, 12, is_scalar); break;
    case 13: short_product(z, o, 13, is_scalar); break;
    case 14: short_product(z, o, 14, is_scalar); break;
    case 15: short_product(z, o, 15, is_scalar); break;
    case 16: short_product(z, o, 16, is_scalar); break;
    default: long_product(f, z, o, is_scalar);
    }
    /* clang-format on */
}

void pack_multiply(const pack_format *f, digit *z, bool add, const digit *x, const digit *y,
                   int count)
{
    for (int i = 0; i < count; i++, z += f->size, y += f->size)
        product(f, z, &(operands){x, y, add, false}, false);
}

void pack_scale(const pack_format *f, digit *z, bool add, const digit *x, const scalar *s)
{
    if (s->sign != 0 || !add)
        product(f, z, &(operands){x, s->digits, add, s->sign < 0}, true);
}
