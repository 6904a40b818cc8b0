/* Each vector kernel against the reference one, a band at a time, so that high degrees are quick.
 */
#include "base/memory.h"
#include "core/reference.h"
#include "tests/core/residual.h"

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

/* Random rows make the solution huge, up to 2^(2.6 L). The band's orders must each solve their
 * triangle, and no other coefficient may be written. */
static void check_solve(kernel tuned, const matrix_family *family, order_band band, uint64_t *seed)
{
    const int lmax = family->lmax;
    cplx *rows = random_cplxs(band_row(band, lmax, 0, 2), seed), *flm = new_cplxs(flm_count(lmax));
    tuned.kind->solve(tuned.tables, tuned.scratch, band, flm, rows);
    for (int m = band.first; m < band.first + band.count && m <= lmax; m++) {
        for (int negative = 0; negative < (m == 0 ? 1 : band.signs); negative++) {
            const int order = negative ? -m : m;
            const double ulps = residual_ulps(
                family, flm, order, rows + band_row(band, lmax, m - band.first, negative), 0);
            CHECK(ulps < 16 + lmax / 2.0, "kernel %d, L %d, spin %d, order %d: %g ulps",
                  tuned.kind->id, lmax, family->spin, order, ulps);
            for (int l = lowest_degree(m, family->spin); l <= lmax; l++)
                flm[flm_index(l, order)] = 0;
        }
    }
    size_t strays = 0;
    for (size_t i = 0; i < flm_count(lmax); i++)
        strays += flm[i] != 0;
    CHECK(strays == 0, "kernel %d wrote %zu other coefficients", tuned.kind->id, strays);
    free(rows);
    free(flm);
}

/* Every band of the small sizes; the first and last of the others, and one in between. */
static void check_solves(const matrix_family *family, spinsht_kernel id, int signs, uint64_t *seed)
{
    const int lmax = family->lmax;
    const kernel_request request = {lmax, family->spin, PRECISION, .team.threads = 1};
    const kernel tuned = new_kernel(kernel_tuned(id, PRECISION), &request);
    const int width = tuned.kind->width, orders = (lmax + 2) / 2 * 2;
    for (int first = 0; first <= lmax; first += width)
        if (lmax < 40 || first == 0 || first == lmax * 2 / 3 / width * width ||
            first + width > lmax)
            check_solve(tuned, family, (order_band){first, int_min(width, orders - first), signs},
                        seed);
    free_kernel(tuned);
}

TEST(every_kernel_solves_its_triangles)
{
    static const int cases[][2] = {{0, 0},   {1, 1},   {6, -6},  {9, 0},    {18, 3},
                                   {23, -2}, {36, 21}, {130, 0}, {141, -77}};
    uint64_t seed = 22;
    for (size_t i = 0; i < COUNT(cases); i++) {
        matrix_family *family = new_family(cases[i][0], cases[i][1]);
        spinsht_kernel kernels[4];
        for (size_t k = available_kernels(kernels); k-- > 1;)
            for (int signs = family->spin == 0 ? 1 : 2; signs <= 2; signs++)
                check_solves(family, kernels[k], signs, &seed);
        free_family(family);
    }
}
