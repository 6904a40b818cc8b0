/* Each vector kernel against the reference one, a band at a time, so that high degrees are quick.
 */
#include "base/memory.h"
#include "core/reference.h"
#include "tests/core/fixture.h"

typedef struct {
    const kernel_class *kind;
    void *tables, *scratch;
} kernel;

static kernel new_kernel(const kernel_class *kind, const kernel_request *request)
{
    kernel k = {kind, NULL, memory_create(kind->scratch_bytes(request))};
    REQUIRE(k.scratch && kind->create(&k.tables, request) == SPINSHT_OK);
    return k;
}

static void free_kernel(kernel k)
{
    k.kind->destroy(k.tables);
    free(k.scratch);
}

/* `flm` is three arrays: the input and room for two results. */
static void check_band(kernel tuned, kernel reference, int lmax, int first, cplx *flm)
{
    const order_band band = {first, tuned.kind->width, 2};
    const size_t count = band_row(band, lmax, 0, 2), coefficients = flm_count(lmax);
    cplx *got = new_cplxs(2 * count), *expected = got + count;
    tuned.kind->apply(tuned.tables, tuned.scratch, band, got, flm);
    reference.kind->apply(reference.tables, reference.scratch, band, expected, flm);
    CHECK(cplx_ulps(got, expected, count) < 4 * lmax, "A, kernel %d, from order %d: %g ulps",
          tuned.kind->id, first, cplx_ulps(got, expected, count));

    cplx *ours = flm + coefficients, *theirs = ours + coefficients;
    tuned.kind->transpose(tuned.tables, tuned.scratch, band, ours, expected);
    reference.kind->transpose(reference.tables, reference.scratch, band, theirs, expected);
    const size_t top = flm_index(lmax - 1, 1 - lmax);
    CHECK(cplx_ulps(ours + top, theirs + top, coefficients - top) < 4 * lmax,
          "Aᵀ, kernel %d, from order %d", tuned.kind->id, first);
    free(got);
}

TEST(every_kernel_is_right_past_the_underflow)
{
    uint64_t seed = 21;
    delta_source *delta = NULL;
    const int lmax = 1601;
    REQUIRE(subject_delta(&delta, lmax, SPINSHT_WIGNER_RECURRENCE) == SPINSHT_OK);
    const kernel_request request = {lmax, -1090, PRECISION, .delta = delta, .team.threads = 2};
    const kernel reference = new_kernel(&kernel_reference, &request);
    cplx *flm = random_cplxs(3 * flm_count(lmax), &seed);
    cplxs_zero(flm + flm_count(lmax), 2 * flm_count(lmax));

    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        const kernel tuned = new_kernel(kernel_tuned(kernels[k], PRECISION), &request);
        check_band(tuned, reference, lmax, 8, flm);
        check_band(tuned, reference, lmax, 1096, flm);
        free_kernel(tuned);
    }
    free_kernel(reference);
    spinsht_delta_destroy(delta);
    free(flm);
}
