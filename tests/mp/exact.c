#include "mp/exact.h"
#include "tests/core/fixture.h"

/* K(l,a,b) by its defining sum. */
static void set_integer(mpz_ptr sum, unsigned long l, unsigned long a, unsigned long b)
{
    mpz_t left, right;
    mpz_inits(left, right, NULL);
    mpz_set_ui(sum, 0);
    for (unsigned long k = 0; k <= l - a; k++) {
        mpz_bin_uiui(left, l + b, k);
        mpz_bin_uiui(right, l - b, k + a - b);
        ((k + a - b) % 2 == 0 ? mpz_addmul : mpz_submul)(sum, left, right);
    }
    mpz_clears(left, right, NULL);
}

/* Δ|Δ|, which is rational and rises with Δ. */
static void set_signed_square(mpq_ptr square, unsigned long l, unsigned long a, unsigned long b)
{
    mpz_t k;
    mpz_init(k);
    set_integer(k, l, a, b);
    mpz_bin_uiui(mpq_numref(square), 2 * l, l + b);
    mpz_mul(mpq_numref(square), mpq_numref(square), k);
    mpz_abs(k, k);
    mpz_mul(mpq_numref(square), mpq_numref(square), k);
    mpz_bin_uiui(mpq_denref(square), 2 * l, l + a);
    mpz_mul_2exp(mpq_denref(square), mpq_denref(square), 2 * l);
    mpq_canonicalize(square);
    mpz_clear(k);
}

static int sign_of(int k)
{
    return (k > 0) - (k < 0);
}

/* The sign of x − Δ, with no rounding. */
static int compare(mpfr_srcptr x, mpq_srcptr signed_square)
{
    mpfr_t square;
    mpfr_init2(square, 2 * mpfr_get_prec(x));
    mpfr_sqr(square, x, MPFR_RNDN);
    real_alternate(square, real_sign(x) < 0);
    const int order = mpfr_cmp_q(square, signed_square);
    mpfr_clear(square);
    return sign_of(order);
}

/* Down and up are equal or neighbours, with Δ between them, and nearest is on Δ's side of their
 * middle. Returns whether Δ is exact at this precision. */
static bool check_roundings(exact_walk *w, mpq_srcptr square, long precision)
{
    mpfr_t down, up, nearest, middle;
    mpfr_inits2(precision, down, up, nearest, NULL);
    mpfr_init2(middle, precision + 2);
    const int below = exact_walk_get(w, down, MPFR_RNDD), above = exact_walk_get(w, up, MPFR_RNDU);
    const int off = exact_walk_get(w, nearest, MPFR_RNDN);
    bool right = below <= 0 && sign_of(below) == compare(down, square) && above >= 0 &&
                 sign_of(above) == compare(up, square) && sign_of(off) == compare(nearest, square);
    real_add(middle, down, up);
    real_mul_2si(middle, middle, -1);
    const int side = compare(middle, square);
    if (side != 0)
        right = right && real_cmp(nearest, side > 0 ? down : up) == 0;
    else if (below != 0)
        right = right && mpfr_min_prec(nearest) < precision; /* a tie goes to even */
    if (below != 0)
        mpfr_nextabove(down);
    CHECK(right && real_cmp(down, up) == 0, "l %ld, a %ld, b %ld, %ld bits", w->l, w->a, w->b,
          precision);
    mpfr_clears(down, up, nearest, middle, NULL);
    return below == 0;
}

static int check_walk(int a, int b, int lmax, uint64_t *seed)
{
    int exact = 0;
    mpq_t square;
    mpq_init(square);
    exact_walk w;
    for (exact_walk_init(&w, a, b); w.l <= lmax; exact_walk_step(&w)) {
        set_signed_square(square, (unsigned long)w.l, (unsigned long)a, (unsigned long)b);
        exact += check_roundings(&w, square, test_integer(seed, 2, 9));
        exact += check_roundings(&w, square, test_integer(seed, 10, 300));
    }
    exact_walk_clear(&w);
    mpq_clear(square);
    return exact;
}

TEST(every_low_delta_is_correctly_rounded_in_each_direction)
{
    uint64_t seed = 1;
    int exact = 0;
    for (int a = 0; a <= 16; a++)
        for (int b = 0; b <= a; b++)
            exact += check_walk(a, b, 16, &seed);
    CHECK(exact > 100, "only %d exact cases", exact);
}

TEST(high_deltas_are_correctly_rounded)
{
    uint64_t seed = 2;
    (void)check_walk(70, 38, 150, &seed);
    (void)check_walk(1100, 1099, 1110, &seed);
}
