/* Between MPFR's numbers and digits. Both directions take ~x for −x, which errs by one unit.
 *
 * The intermediate form is an array of 64-bit limbs for each lane, most significant first. As in
 * MPFR, it is a fraction that starts at the top bit. Regrouping its bits is the same work in every
 * lane. */
#include "mp/fixed/pack.h"

/* A limb or a digit of each lane. */
typedef digit words __attribute__((vector_size(sizeof(lanes)), may_alias));

static inline long limbs_for(long bits)
{
    return (long)(((unsigned long)bits + 63) / 64);
}

/* The 64 bits that begin `bit` bits into `high`. */
static inline digit window(digit high, digit low, long bit)
{
    return high << bit | low >> 1 >> (63 - bit);
}

/* Limb j from the top of a regular number's significand, or zero beyond either end. */
static inline digit limb_of(const real *x, long j)
{
    const long count = limbs_for(mpfr_get_prec(x));
    return j >= 0 && j < count ? ((const digit *)mpfr_custom_get_significand(x))[count - 1 - j] : 0;
}

void scalar_set(scalar *s, int digits, const real *x, long exponent)
{
    const long gap = mpfr_regular_p(x) ? exponent - mpfr_get_exp(x) : pack_bits(digits);
    s->exponent = exponent;
    s->sign = gap < pack_bits(digits) ? real_sign(x) : 0;
    for (int i = 0; i < digits; i++) {
        const long start = pack_bits(digits - 1 - i) - gap, bit = start & 63,
                   j = (start - bit) / 64;
        const digit bits = s->sign ? window(limb_of(x, j), limb_of(x, j + 1), bit) : 0;
        s->digits[i] = gap < 0 ? DIGIT_MASK : bits >> (64 - DIGIT_BITS);
    }
#ifdef FIXED_FMA
    scalar_from_binary(s, digits);
#endif
}

/* ---- From MPFR ---- */

/* z = ±limbs/2, where limbs[−1] is zero. */
static void split_limbs(words *z, int digits, const words *limbs, words flip)
{
    for (int i = 0; i < digits; i++) {
        const long start = pack_bits(digits - 1 - i) + 63, j = start / 64, bit = start % 64;
        const words bits = limbs[j - 1] << bit | limbs[j] >> 1 >> (63 - bit);
        z[i] = (bits ^ flip) >> (64 - DIGIT_BITS);
    }
}

void pack_put(const pack_format *f, digit *z, const real *const x[LANES], lanes exponent)
{
    const long bits = pack_bits(f->digits), count = limbs_for(bits) + 1;
    words *limbs = (words *)f->spare + 1, flip = {0};
    lanes shift = {0};
    limbs[-1] = flip;
    for (int lane = 0; lane < LANES; lane++) {
        const real *v = x[lane];
        const unsigned long gap =
            v && mpfr_regular_p(v) ? (unsigned long)exponent[lane] - (unsigned long)mpfr_get_exp(v)
                                   : (unsigned long)bits;
        const bool seen = gap < (unsigned long)bits;
        for (long j = 0; j < count; j++)
            f->spare[(j + 1) * LANES + lane] = seen ? limb_of(v, j) : 0;
        flip[lane] = seen ? -(digit)mpfr_signbit(v) : 0;
        shift[lane] = seen ? (long)gap - 1 : 0;
    }
    split_limbs((words *)z, f->digits, limbs, flip);
#ifdef FIXED_FMA
    pack_from_binary(f, z);
#endif
    pack_shift(f, z, shift);
}

/* ---- To MPFR ---- */

/* limbs = |x|, followed by a zero limb. */
static void join_digits(words *limbs, long count, const words *x, int digits, words flip)
{
    for (long j = 0; j <= count; j++)
        limbs[j] = (words){0};
    for (int i = 0; i < digits; i++) {
        const long start = pack_bits(digits - 1 - i), j = start / 64, bit = start % 64;
        const words d = (x[i] ^ flip) << (64 - DIGIT_BITS);
        limbs[j] |= d >> bit;
        limbs[j + 1] |= d << 1 << (63 - bit);
    }
}

/* Fills z's significand from one lane's limbs, the first of which has `zeros` leading zeros, and
 * rounds it to nearest. Returns 1 if that carried it over to the next power of two. */
static int round_limbs(real *z, const digit *limbs, long count, int zeros)
{
    const long size = limbs_for(mpfr_get_prec(z)), unused = 64 * size - mpfr_get_prec(z);
    digit *d = mpfr_custom_get_significand(z);
    const digit below = size < count ? limbs[size * LANES] << zeros : 0;
    for (long j = 0; j < size; j++)
        d[size - 1 - j] = j < count ? window(limbs[j * LANES], limbs[(j + 1) * LANES], zeros) : 0;
    const digit up = unused ? d[0] >> (unused - 1) & 1 : below >> 63;
    d[0] = d[0] >> unused << unused;
    const digit carry = mpn_add_1(d, d, size, up << unused);
    d[size - 1] |= carry << 63;
    return (int)carry;
}

/* This writes the members that MPFR's manual describes under "Internals", which is several times
 * faster than mpfr_set_z_2exp. mpfr_check_range then handles overflow and underflow. */
static void set_from_limbs(const pack_format *f, real *z, const digit *limbs, long count,
                           bool negative, long exponent)
{
    for (; count > 0 && *limbs == 0; count--, limbs += LANES)
        exponent -= 64;
    if (count == 0) {
        mpfr_set_zero(z, 1);
        return;
    }
    const int zeros = 64 - bit_length(*limbs);
    exponent += round_limbs(z, limbs, count, zeros) - zeros;
    z->_mpfr_sign = negative ? -1 : 1;
    z->_mpfr_exp = exponent;
    if (exponent < f->emin || exponent > f->emax)
        (void)(mpfr_check_range)(z, 0, MPFR_RNDN);
}

void pack_get(const pack_format *f, real *const z[LANES], const digit *x, lanes exponent)
{
#ifdef FIXED_FMA
    x = pack_to_binary(f, f->spare + f->size + LANES, x);
#endif
    const long count = limbs_for(pack_bits(f->digits));
    const words negative = ((const words *)x)[f->digits - 1] >> (DIGIT_BITS - 1);
    join_digits((words *)f->spare, count, (const words *)x, f->digits, -negative);
    for (int lane = 0; lane < LANES; lane++)
        if (z[lane])
            set_from_limbs(f, z[lane], f->spare + lane, count, negative[lane], exponent[lane]);
}
