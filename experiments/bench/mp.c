/* The benchmark in multiprecision:    mp [TABLE [L BITS]]
 *
 * Its unit is L³ times one mpfr_mul and one mpfr_add at the same precision. */
#include "experiments/bench/harness.h"
#include "experiments/bench/mp_trial.h"
#include "field/transform.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    OPERANDS = 64, /* few enough to stay in the first cache */
    PAIRS = 1 << 18,
    MOST_BITS_LOST = 12
};

/* The baseline: PAIRS products of the trial's last coefficients, and their sum. */
static void multiply_and_add(void *trial)
{
    const mp_trial *t = trial;
    mpfr_srcptr x = mpc_realref(t->flm + t->coefficients) - OPERANDS;
    mpfr_t product, sum;
    mpfr_inits2(t->precision, product, sum, NULL);
    mpfr_set_zero(sum, 1);
    for (unsigned i = 0; i < PAIRS; i++) {
        mpfr_mul(product, x + i % OPERANDS, x + (7 * i + 1) % OPERANDS, MPFR_RNDN);
        mpfr_add(sum, sum, product, MPFR_RNDN);
    }
    mpfr_clears(product, sum, NULL);
}

static double bits_lost(const mp_trial *t)
{
    return mp_bits_apart(t->back, t->flm, t->coefficients);
}

static void print_speed(const mp_trial *t, const char *kernel, double inverse, double forward,
                        double pair)
{
    const double unit = pair * pow(t->lmax, 3);
    printf("| %d | %ld | %s | %.1f | %.3g | **%.2f** | %.3g | **%.2f** | %.1f |\n", t->lmax,
           t->precision, kernel, 1e9 * pair, inverse, inverse / unit, forward, forward / unit,
           bits_lost(t));
}

static void race_kernel(const mp_trial *reference, spinsht_kernel kernel, const char *name)
{
    mp_trial t = {reference->lmax, reference->precision, .options.kernel = kernel};
    if (!mp_trial_create(&t))
        return;
    contestant c[] = {{.run = mp_trial_inverse, &t},
                      {.run = mp_trial_forward, &t},
                      {.run = multiply_and_add, &t}};
    bench_race(c, 3, 1);
    print_speed(&t, name, c[0].seconds, c[1].seconds, c[2].seconds / PAIRS);
    bench_require(bits_lost(&t) <= MOST_BITS_LOST, "the round trip loses more than 12 bits");
    bench_require(mp_bits_apart(t.map, reference->map, t.points) <= MOST_BITS_LOST,
                  "the reference kernel disagrees");
    mp_trial_destroy(&t);
}

/* The reference kernel is slow, and runs once. */
static void kernels(int lmax, long precision)
{
    mp_trial t = {lmax, precision, .options.kernel = SPINSHT_KERNEL_REFERENCE};
    bench_require(mp_trial_create(&t), "there is no reference kernel");
    const double inverse = bench_time(mp_trial_inverse, &t);
    contestant pair = {.run = multiply_and_add, &t};
    bench_race(&pair, 1, 0.1);
    print_speed(&t, "reference", inverse, bench_time(mp_trial_forward, &t), pair.seconds / PAIRS);
    race_kernel(&t, SPINSHT_KERNEL_PORTABLE, "portable");
    race_kernel(&t, SPINSHT_KERNEL_AVX2, "avx2");
    race_kernel(&t, SPINSHT_KERNEL_AVX512, "avx512");
    mp_trial_destroy(&t);
}

static void threads(int lmax, long precision)
{
    mp_trial one = {lmax, precision, .options.threads = 1};
    mp_trial two = {lmax, precision, .options.threads = 2};
    bench_require(mp_trial_create(&one) && mp_trial_create(&two), "there is no kernel");
    contestant c[] = {{.run = mp_trial_inverse, &one},
                      {.run = mp_trial_inverse, &two},
                      {.run = mp_trial_forward, &one},
                      {.run = mp_trial_forward, &two}};
    bench_race(c, 4, 3);
    printf("| %d | %ld | **%.2f** | **%.2f** |\n", lmax, precision, c[0].seconds / c[1].seconds,
           c[2].seconds / c[3].seconds);
    bench_require(isinf(mp_bits_apart(one.back, two.back, one.coefficients)),
                  "the result depends on the threads");
    mp_trial_destroy(&one);
    mp_trial_destroy(&two);
}

static void rotate(const mp_trial *t, mpc_ptr to, mpc_srcptr from, long sign)
{
    mpfr_t angle;
    mpfr_init_set_si(angle, sign, MPFR_RNDN);
    bench_require(spinsht_mp_rotate(to, from, t->lmax, angle, angle, angle, &t->options) ==
                      SPINSHT_OK,
                  "the rotation failed");
    mpfr_clear(angle);
}

static void rotate_there(void *trial)
{
    const mp_trial *t = trial;
    rotate(t, t->back, t->flm, 1);
}

static void rotation(int lmax, long precision)
{
    for (spinsht_kernel k = SPINSHT_KERNEL_PORTABLE; k <= SPINSHT_KERNEL_AVX512; k++) {
        mp_trial t = {lmax, precision, .options.kernel = k};
        if (!mp_trial_create(&t))
            continue;
        contestant c[] = {{.run = mp_trial_inverse, &t}, {.run = rotate_there, &t}};
        bench_race(c, 2, 0);
        rotate(&t, t.back, t.back, -1);
        printf("| %d | %ld | %s | %.3g | **%.1f** | %.1f |\n", lmax, precision, kernel_name(k),
               c[1].seconds, c[1].seconds / c[0].seconds, bits_lost(&t));
        bench_require(bits_lost(&t) <= MOST_BITS_LOST, "the rotation loses more than 12 bits");
        mp_trial_destroy(&t);
    }
}

static void round_trip(mp_trial t)
{
    bench_require(mp_trial_create(&t), "there is no kernel");
    const double inverse = bench_time(mp_trial_inverse, &t);
    const double forward = bench_time(mp_trial_forward, &t);
    printf("| %d | %ld | %.2g | %.3g | %.3g | %.0f | %.1f |\n", t.lmax, t.precision,
           t.planning_seconds, inverse, forward, 1e-6 * (double)t.plan_bytes, bits_lost(&t));
    mp_trial_destroy(&t);
}

static void triangular(int lmax, long precision)
{
    round_trip((mp_trial){lmax, precision,
                          .options = {.method = SPINSHT_METHOD_TRIANGULAR, .threads = 2}});
}

static void growth(int lmax, long precision)
{
    round_trip((mp_trial){lmax, precision, .options.threads = 1});
}

#define ROUND_TRIP "L | bits | planning, s | inverse, s | forward, s | plan, MB | bits lost"

static const struct {
    const char *name;
    void (*print_rows)(int lmax, long precision);
    int cases[10][2]; /* up to a zero */
    const char *columns;
} TABLES[] = {
    {"kernels",
     kernels,
     {{256, 128}, {256, 256}, {256, 512}},
     "L | bits | kernel | mul + add, ns | inverse, s | units | forward, s | units | bits lost"},
    {"threads", threads, {{256, 128}, {256, 256}, {256, 512}}, "L | bits | inverse | forward"},
    {"rotation",
     rotation,
     {{256, 256}},
     "L | bits | kernel | rotate, s | inverses | bits lost there and back"},
    {"triangular", triangular, {{512, 768}}, ROUND_TRIP},
    {"growth",
     growth,
     {{128, 256}, {256, 256}, {512, 256}, {1024, 256}, {128, 1024}, {128, 4096}},
     ROUND_TRIP},
};

int main(int argc, char **argv)
{
    const long lmax = argc == 4 ? bench_number(argv[2], 8, SPINSHT_MAX_LMAX) : 0;
    const long precision = argc == 4 ? bench_number(argv[3], 16, SPINSHT_MAX_PRECISION) : 0;
    bool printed = false;
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t i = 0; (argc <= 2 || (lmax && precision)) && i < sizeof TABLES / sizeof *TABLES;
         i++) {
        if (argc > 1 && strcmp(argv[1], TABLES[i].name) != 0)
            continue;
        printed = true;
        bench_heading(TABLES[i].name, TABLES[i].columns);
        if (lmax)
            TABLES[i].print_rows((int)lmax, precision);
        for (int k = 0; !lmax && TABLES[i].cases[k][0]; k++)
            TABLES[i].print_rows(TABLES[i].cases[k][0], TABLES[i].cases[k][1]);
    }
    bench_require(printed,
                  "usage: mp [kernels|threads|rotation|triangular|growth [L BITS]], with L from "
                  "8 and BITS from 16");
    return EXIT_SUCCESS;
}
