/* The inputs that come nearest to overflowing a fixed-point filter, or use least of its range. */
#include "mp/filter.h"
#include "base/memory.h"
#include "tests/mp/field.h"

static field filtered(spinsht_kernel kernel, long precision, field taps, field in)
{
    const filter_class *kind = spinsht_mp_filter_for(kernel);
    const filter_request request = {in.count, precision};
    const filter_design design = {taps.at, 0, (long)taps.count - 1, .before = NULL};
    void *filter = kind->create(&request, &design);
    void *scratch = memory_create(kind->scratch_bytes(&request));
    REQUIRE(filter != NULL && scratch != NULL);
    const field out = zero_field(in.count, precision);
    const filter_layout whole = {in.count, 1, in.count};
    kind->apply(filter, scratch, &(filter_call){out.at, in.at, whole, whole, 1, false});
    kind->destroy(filter);
    free(scratch);
    return out;
}

static void check_filter(field taps, field in, long precision, const char *what)
{
    const field expected = filtered(SPINSHT_KERNEL_REFERENCE, precision + EXTRA_BITS, taps, in);
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        const field got = filtered(kernels[k], precision, taps, in);
        const double lost = bits_lost(got, expected, precision);
        CHECK(lost <= 2, "%s, kernel %d, %ld bits: %g lost", what, kernels[k], precision, lost);
        free(got.at);
    }
    free(expected.at);
}

/* At this length, 128 bits leave no spare bit in IFMA's digits and 164 none in limbs. */
TEST(extreme_inputs_lose_no_more_than_their_rounding)
{
    const long n = 1024;
    for (long precision = 128; precision <= 164; precision += 36) {
        const field chirp = zero_field((size_t)n, precision), in = zero_field((size_t)n, precision);
        for (long k = 0; k < n; k++)
            cplx_root_of_unity(chirp.at + k, k * k, 2 * n);
        real_set_si(cplx_re(in.at + 5), 1);
        check_filter(chirp, in, precision, "an impulse");
        for (long k = 0; k < n; k++) {
            cplx_conj(in.at + k, chirp.at + k);
            mpc_mul_ui(in.at + k, in.at + k, 255, MPC_RNDNN);
        }
        check_filter(chirp, in, precision, "the matched chirp");
        for (long k = 0; k < n; k++)
            mpc_set_si_si(in.at + k, -255, 255, MPC_RNDNN);
        check_filter(chirp, in, precision, "a constant");
        check_filter(in, in, precision, "constant taps");
        free(chirp.at);
        free(in.at);
    }
}
