/* The tuned kernels and filters against the reference ones, run with 40 more bits. */
#include "tests/mp/field.h"

#include <math.h>

static const double MOST_BITS_LOST = 4;

/* The tuned kernels that serve this precision, in turn: begin with REFERENCE, until AUTO. */
static spinsht_kernel next_kernel(spinsht_kernel kernel, long precision)
{
    while (kernel++ < SPINSHT_KERNEL_AVX512)
        if (kernel_tuned(kernel, precision))
            return kernel;
    return SPINSHT_KERNEL_AUTO;
}

static void check_against_reference(int lmax, int spin, long precision, spinsht_options options,
                                    direction way)
{
    options.kernel = SPINSHT_KERNEL_REFERENCE;
    sht_plan *reference = plan_at(lmax, spin, precision + EXTRA_BITS, options);
    const field in = random_field(input_count(reference, way), precision, (unsigned long)lmax);
    const field expected = transformed(reference, way, in, precision + EXTRA_BITS);
    while ((options.kernel = next_kernel(options.kernel, precision)) != SPINSHT_KERNEL_AUTO) {
        sht_plan *plan = plan_at(lmax, spin, precision, options);
        const field got = transformed(plan, way, in, precision);
        const double lost = bits_lost(got, expected, precision);
        CHECK(lost <= MOST_BITS_LOST, "L %d, spin %d, %ld bits, kernel %d, grid %d, way %d: %g",
              lmax, spin, precision, options.kernel, options.grid, way, lost);
        free(got.at);
        spinsht_mp_plan_destroy(plan);
    }
    free(in.at);
    free(expected.at);
    spinsht_mp_plan_destroy(reference);
}

/* Steps of 13 bits meet every unrolled size of product, some with no bit to spare. */
TEST(random_cases_match_the_reference_kernel)
{
    uint64_t seed = 3;
    for (long precision = 2; precision < 1150; precision += 13) {
        const int lmax = test_integer(&seed, 2, precision < 300 ? 26 : 10);
        const spinsht_options options = {.grid = test_integer(&seed, 0, SPINSHT_GRID_FEJER1)};
        const int spin = precision % 3 == 0 ? 0 : test_integer(&seed, 1 - lmax, lmax - 1);
        check_against_reference(lmax, spin, precision, options,
                                test_integer(&seed, INVERSE, FORWARD_ADJOINT));
    }
}

TEST(precisions_at_the_edges_match_the_reference_kernel)
{
    static const long precisions[] = {2, 3, 52, 53, 63, 64, 65, 128, 1000, 20000, 50000, 50001};
    for (size_t i = 0; i < COUNT(precisions); i++) {
        const int lmax = precisions[i] > 1000 ? 2 : 9;
        check_against_reference(lmax, -1, precisions[i], (spinsht_options){0}, INVERSE);
        check_against_reference(lmax, 0, precisions[i], (spinsht_options){0}, FORWARD);
    }
}

/* Here Δ begins far below the last bit of the fixed point. */
TEST(degrees_well_above_the_precision_match_the_reference_kernel)
{
    check_against_reference(80, 50, 20, (spinsht_options){0}, INVERSE);
    check_against_reference(80, -2, 20, (spinsht_options){0}, FORWARD);
}

static void for_each_tuned_plan(void (*check)(const sht_plan *plan, direction way))
{
    spinsht_options options = {.kernel = SPINSHT_KERNEL_REFERENCE, .threads = 1};
    while ((options.kernel = next_kernel(options.kernel, PRECISION)) != SPINSHT_KERNEL_AUTO) {
        for (options.method = 0; options.method <= SPINSHT_METHOD_TRIANGULAR; options.method++) {
            sht_plan *plan = plan_at(18, 2, PRECISION, options);
            check(plan, INVERSE);
            check(plan, FORWARD);
            spinsht_mp_plan_destroy(plan);
        }
    }
}

static void check_scaled(const sht_plan *plan, direction way, long exponent)
{
    const field in = random_field(input_count(plan, way), PRECISION, 1);
    const field expected = transformed(plan, way, in, PRECISION);
    scale_field(in, exponent);
    const field got = transformed(plan, way, in, PRECISION);
    scale_field(got, -exponent);
    CHECK(bits_lost(got, expected, PRECISION) == -INFINITY, "2^%ld, way %d", exponent, way);
    free(in.at);
    free(got.at);
    free(expected.at);
}

static void check_widest_range(const sht_plan *plan, direction way)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    check_scaled(plan, way, mpfr_get_emax() - 500);
    check_scaled(plan, way, mpfr_get_emin() + 500);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

TEST(scaling_by_a_power_of_two_is_exact_to_the_ends_of_the_widest_range)
{
    for_each_tuned_plan(check_widest_range);
}

static void check_zero(const sht_plan *plan, direction way)
{
    const field in = zero_field(input_count(plan, way), PRECISION);
    const field got = transformed(plan, way, in, PRECISION);
    const field zero = zero_field(got.count, PRECISION);
    CHECK(bits_lost(got, zero, PRECISION) == -INFINITY, "way %d", way);
    free(in.at);
    free(got.at);
    free(zero.at);
}

TEST(zero_gives_exactly_zero)
{
    for_each_tuned_plan(check_zero);
}

/* Few bits make some results round up to a power of two. The 1000 hold every bit there is. */
static void check_rounding(const sht_plan *plan, direction way)
{
    static const long precisions[] = {2, 5, 63, 64, 65, 128};
    const field in = random_field(input_count(plan, way), PRECISION, 2);
    const field whole = transformed(plan, way, in, 1000);
    for (size_t k = 0; k < COUNT(precisions); k++) {
        const field got = transformed(plan, way, in, precisions[k]);
        const field expected = zero_field(got.count, precisions[k]);
        for (size_t i = 0; i < got.count; i++)
            cplx_set(expected.at + i, whole.at + i);
        CHECK(bits_lost(got, expected, 0) == -INFINITY, "%ld bits, way %d", precisions[k], way);
        free(got.at);
        free(expected.at);
    }
    free(in.at);
    free(whole.at);
}

TEST(outputs_are_rounded_to_nearest_at_their_own_precision)
{
    for_each_tuned_plan(check_rounding);
}

static void check_mixed_input(const sht_plan *plan, direction way)
{
    const field wide = random_field(input_count(plan, way), 400, 3);
    const field mixed = {spinsht_mp_array_create(wide.count, 2), wide.count};
    REQUIRE(mixed.at != NULL);
    for (size_t i = 0; i < 2 * wide.count; i++) {
        real *x = cplx_re(mixed.at) + i;
        mpfr_set_prec(x, 2 + (long)(i % 399));
        real_mul_2si(x, cplx_re(wide.at) + i, -(long)(i * i % 300));
        real_set(cplx_re(wide.at) + i, x);
    }
    const field got = transformed(plan, way, mixed, PRECISION);
    const field expected = transformed(plan, way, wide, PRECISION);
    CHECK(bits_lost(got, expected, PRECISION) == -INFINITY, "way %d", way);
    spinsht_mp_array_destroy(mixed.at, mixed.count);
    free(wide.at);
    free(got.at);
    free(expected.at);
}

TEST(only_the_values_of_inputs_count_and_not_their_precisions)
{
    for_each_tuned_plan(check_mixed_input);
}

static size_t allocations;

static void *counting_malloc(size_t bytes)
{
    allocations++;
    return malloc(bytes);
}

static void check_allocations(const sht_plan *plan, direction way)
{
    const field in = random_field(input_count(plan, way), PRECISION, 4);
    allocations = 0;
    mp_set_memory_functions(counting_malloc, NULL, NULL);
    const field out = transformed(plan, way, in, PRECISION);
    mp_set_memory_functions(NULL, NULL, NULL);
    CHECK(allocations == 0, "way %d: %zu allocations", way, allocations);
    free(in.at);
    free(out.at);
}

TEST(transforms_allocate_nothing_through_gmp)
{
    for_each_tuned_plan(check_allocations);
}
