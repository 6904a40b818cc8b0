/* Between MPFR's numbers and digits. Both directions take ~x for −x, which errs by one unit. */
#include "mp/fixed/pack.h"

/* The significand of a number, lined up with the digits that it is to fill. */
typedef struct {
    const mp_limb_t *limbs;
    size_t count;
    long offset; /* the position of the lowest digit's lowest bit */
} bit_string;

static bit_string bits_of(const real *x, long exponent, int digits)
{
    if (!x || !mpfr_regular_p(x))
        return (bit_string){0};
    const unsigned long gap = (unsigned long)exponent - (unsigned long)mpfr_get_exp(x);
    if (gap >= (unsigned long)pack_bits(digits))
        return (bit_string){0};
    const long count = (mpfr_get_prec(x) + 63) / 64;
    return (bit_string){mpfr_custom_get_significand(x), (size_t)count,
                        (long)gap + 64 * count - pack_bits(digits)};
}

static inline digit digit_of(const bit_string *b, int i)
{
    const long position = b->offset + pack_bits(i), bit = position & 63;
    const size_t limb = (size_t)((position - bit) / 64); /* a negative one wraps past the count */
    const mp_limb_t low = limb < b->count ? b->limbs[limb] : 0;
    const mp_limb_t high = limb + 1 < b->count ? b->limbs[limb + 1] : 0;
    return (low >> bit | high << 1 << (63 - bit)) & DIGIT_MASK;
}

void scalar_set(scalar *s, int digits, const real *x, long exponent)
{
    const bool saturated = mpfr_regular_p(x) && mpfr_get_exp(x) > exponent;
    const bit_string b = bits_of(saturated ? NULL : x, exponent, digits);
    s->exponent = exponent;
    s->sign = saturated || b.count > 0 ? real_sign(x) : 0;
    for (int i = 0; i < digits; i++)
        s->digits[i] = saturated ? DIGIT_MASK : digit_of(&b, i);
}

void pack_put(const pack_format *f, digit *z, const real *const x[LANES], lanes exponent)
{
    const int n = f->digits;
    for (int lane = 0; lane < LANES; lane++) {
        const bit_string b = bits_of(x[lane], exponent[lane], n);
        const digit flip = b.count > 0 ? -(digit)mpfr_signbit(x[lane]) & DIGIT_MASK : 0;
        for (int i = 0; i < n; i++)
            z[i * LANES + lane] = digit_of(&b, i) ^ flip;
    }
}

/* Closes up one lane's digits, each xor `flip`, into limbs. Returns their number. */
static mp_size_t gather_limbs(mp_limb_t *limbs, const digit *x, int digits, digit flip)
{
    mp_size_t count = 0;
    mp_limb_t pending = 0;
    int filled = 0;
    for (int i = 0; i < digits; i++) {
        const digit d = x[i * LANES] ^ flip;
        pending |= d << filled;
        if (filled + DIGIT_BITS >= 64) {
            limbs[count++] = pending;
            pending = d >> 1 >> (63 - filled);
        }
        filled = (filled + DIGIT_BITS) % 64;
    }
    limbs[count++] = pending;
    return count;
}

void pack_get(const pack_format *f, real *const z[LANES], const digit *x, lanes exponent)
{
    const int n = f->digits;
    for (int lane = 0; lane < LANES; lane++) {
        if (!z[lane])
            continue;
        const digit negative = x[(n - 1) * LANES + lane] >> (DIGIT_BITS - 1);
        const mp_size_t count = gather_limbs(f->spare, x + lane, n, -negative & DIGIT_MASK);
        mpz_t integer;
        mpfr_set_z_2exp(z[lane], mpz_roinit_n(integer, f->spare, negative ? -count : count),
                        exponent[lane] - pack_bits(n), MPFR_RNDN);
    }
}
