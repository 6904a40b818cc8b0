/* The quarter turn, with rows in the lanes, by a recurrence in m whose coefficients are integers:
 *
 *     Δˡ(r,m) = (−1)^(l−m) √((l+m)!/(l−m)!) Y_m · 2^−l/√((l+r)! (l−r)!)
 *     Y_{m−1} = 2r Y_m − (l+m+1) t_m        t_{m−1} = (l−m+1) Y_m        Y_l = 1, t_l = 0
 *
 * The first factor goes into the inputs and the last is applied to the sums. As |Δ| ≤ 1, a sum's
 * exponent follows from that last factor. */
#include "mp/fixed/factors.h"
#include "mp/tuned.h"

#include <limits.h>

enum {
    PARTS = 4, /* real and imaginary, of the two sums */
    SLACK = 6  /* bits by which the exponents of a term's three factors may exceed its own */
};

typedef struct {
    int digits;
    factors factors;
} tables;

typedef struct {
    const scaled_reals *root;
    pack_format format;
    int l;
    long base;     /* the inputs' largest exponent */
    void *inputs;  /* two scalars for each order */
    digit *packs;  /* PARTS sums, and then Y twice, t and an entry */
    real *numbers; /* two for each lane */
} job;

/* The sums take log₂L bits of headroom and gather as many of error, and t may be √L below Y. */
static int digits_for(int lmax, long precision)
{
    return pack_digits(precision + 5 * bit_length((size_t)lmax + 1) / 2 + SLACK);
}

static size_t scratch_bytes(int lmax, long precision)
{
    const int digits = digits_for(lmax, precision);
    return pack_format_bytes(digits) + memory_round(scalars_bytes(digits, 2 * (size_t)lmax + 2)) +
           packs_bytes(digits, PARTS + 4) + reals_bytes(2 * LANES, pack_bits(digits));
}

static void read_inputs(const job *j, const cplx *in)
{
    real *factor = j->numbers, *x = factor + 1;
    for (int m = 0, l = j->l; m <= l; m++) {
        real_div(factor, j->root->mantissa + l - m, j->root->mantissa + l + m);
        real_alternate(factor, l - m);
        for (int part = 0; part < 2; part++) {
            scalar *s = scalar_at(j->inputs, j->format.digits, 2 * (size_t)m + (size_t)part);
            real_mul_2si(x, cplx_cre(in + m) + part, -j->base);
            real_mul(x, x, factor);
            scalar_set(s, j->format.digits, x, real_exponent(factor));
            s->exponent += j->root->exponent[l - m] - j->root->exponent[l + m];
        }
    }
}

/* Adds up the terms, in sums that have the exponent `top`. */
static void sum_rows(const job *j, lanes r, lanes top)
{
    const pack_format *f = &j->format;
    digit *y = j->packs + PARTS * f->size, *next = y + f->size, *t = next + f->size;
    digit *entry = t + f->size;
    const real *one[LANES];
    for (int lane = 0; lane < LANES; lane++)
        one[lane] = j->numbers + LANES;
    real_set_si(j->numbers + LANES, 1);
    mpn_zero(j->packs, (mp_size_t)((PARTS + 3) * f->size));
    lanes exponent = lanes_of(2);
    pack_put(f, y, one, exponent);
    for (int m = j->l; m >= 0; m--) {
        const lanes bits =
            top - exponent - scalar_at(j->inputs, f->digits, 2 * (size_t)m)->exponent;
        if (lanes_any_below(bits, pack_bits(f->digits))) {
            mpn_copyi(entry, y, (mp_size_t)f->size);
            pack_shift(f, entry, bits);
            for (size_t part = 0; part < 2; part++)
                pack_scale(f, j->packs + (2 * (size_t)((j->l - m) % 2) + part) * f->size, true,
                           entry, scalar_at(j->inputs, f->digits, 2 * (size_t)m + part));
        }
        exponent += pack_step(f, next, t, y, 2 * r, lanes_of(j->l + m + 1), lanes_of(j->l - m + 1));
        digit *old = y;
        y = next;
        next = old;
    }
}

/* Lanes past the last row repeat the first. */
static void turn_rows(const job *j, int first, cplx *sums)
{
    const int l = j->l, headroom = bit_length((size_t)l + 1) + SLACK;
    lanes r = {0}, top = {0}, own = {0};
    real *factor = j->numbers, *value[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        r[lane] = first + 2 * lane <= l ? first + 2 * lane : first;
        real_mul(factor + lane, j->root->mantissa + l + r[lane], j->root->mantissa + l - r[lane]);
        own[lane] = j->root->exponent[l + r[lane]] + j->root->exponent[l - r[lane]] - l;
        top[lane] = headroom - own[lane] - real_exponent(factor + lane);
        value[lane] = j->numbers + LANES + lane;
    }
    sum_rows(j, r, top);
    for (int part = 0; part < PARTS; part++) {
        pack_get(&j->format, value, j->packs + (size_t)part * j->format.size, top + own);
        for (int lane = 0; lane < LANES && first + 2 * lane <= l; lane++) {
            real *sum = cplx_re(sums + 2 * r[lane]) + part;
            real_mul(sum, value[lane], factor + lane);
            real_mul_2si(sum, sum, j->base);
        }
    }
}

static void apply(const void *data, void *scratch, int l, int first, cplx *sums, const cplx *in)
{
    const tables *t = data;
    char *cursor = scratch;
    job j = {&t->factors.root, pack_format_take(&cursor, t->digits), l, .base = LONG_MIN};
    j.inputs = memory_take(&cursor, scalars_bytes(t->digits, 2 * (size_t)l + 2));
    j.packs = memory_take(&cursor, packs_bytes(t->digits, PARTS + 4));
    j.numbers = reals_place(cursor, 2 * LANES, pack_bits(t->digits));
    bool finite = true;
    for (int i = 0; i < 2 * l + 2; i++)
        finite = finite && exponent_include(&j.base, cplx_cre(in) + i);
    for (int r = first; !finite && r <= l; r += 2)
        for (int part = 0; part < PARTS; part++)
            mpfr_set_nan(cplx_re(sums + 2 * r) + part);
    j.base = j.base == LONG_MIN ? 0 : j.base;
    if (finite)
        read_inputs(&j, in);
    for (int r = first; finite && r <= l; r += 2 * LANES)
        turn_rows(&j, r, sums);
}

static double table_memory(int lmax, long precision)
{
    return factors_memory(lmax, digits_for(lmax, precision));
}

static void destroy(void *data)
{
    factors_clear(&((tables *)data)->factors);
    free(data);
}

static void *create(int lmax, long precision)
{
    tables *t = malloc(sizeof *t);
    if (!t)
        return NULL;
    t->digits = digits_for(lmax, precision);
    if (factors_init(&t->factors, lmax, t->digits))
        return t;
    destroy(t);
    return NULL;
}

const turn_class FIXED(turn) = {table_memory, scratch_bytes, create, destroy, apply};
