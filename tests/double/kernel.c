/* Each vector kernel against the reference one. That takes only some bands, so that high degrees
 * are quick. */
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

static void run_whole(kernel k, kernel_action *action, const kernel_request *request,
                      order_band all, cplx *out, const cplx *in)
{
    for (size_t i = 0, count = k.kind->task_count(request); i < count; i++)
        action(k.tables, k.scratch, (kernel_task){all, i, count}, out, in);
}

/* What the tuned kernel made of the same random coefficients and rows. */
typedef struct {
    const cplx *flm, *rows;
    cplx *applied, *transposed;
} results;

/* The inputs and the results are of size 1. This keeps a NaN. */
static double worse_ulps(double so_far, cplx got, cplx expected)
{
    const double ulps = cabs(got - expected) / DBL_EPSILON;
    return ulps > so_far || isnan(ulps) ? ulps : so_far;
}

static void check_order(kernel reference, order_band all, int lmax, int spin, int m, results got)
{
    const kernel_task task = {all, (size_t)m / 2, band_count(all, 2)};
    cplx *rows = malloc(band_row(all, 0, all.signs) * sizeof *rows);
    cplx *flm = malloc(flm_count(lmax) * sizeof *flm);
    REQUIRE(rows && flm);
    reference.kind->apply(reference.tables, reference.scratch, task, rows, got.flm);
    reference.kind->transpose(reference.tables, reference.scratch, task, flm, got.rows);
    for (int negative = 0; negative < (m == 0 ? 1 : all.signs); negative++) {
        const size_t at = band_row(all, m, negative);
        double applied = 0, transposed = 0;
        for (size_t r = at; r <= at + (size_t)lmax; r++)
            applied = worse_ulps(applied, got.applied[r], rows[r]);
        for (int l = lowest_degree(m, spin); l <= lmax; l++) {
            const size_t i = flm_index(l, negative ? -m : m);
            transposed = worse_ulps(transposed, got.transposed[i], flm[i]);
        }
        CHECK(applied < 16 + lmax / 2.0 && transposed < 16 + lmax / 2.0,
              "L %d, spin %d, order %d: A errs by %g ulps, and Aᵀ by %g", lmax, spin,
              negative ? -m : m, applied, transposed);
    }
    free(rows);
    free(flm);
}

/* Takes every `step`-th order down from the last, and order 0. */
static void check_products(int lmax, int spin, int signs, int step, uint64_t *seed)
{
    delta_source *delta = NULL;
    REQUIRE(subject_delta(&delta, lmax, SPINSHT_WIGNER_RECURRENCE) == SPINSHT_OK);
    const kernel_request request = {lmax, spin, PRECISION, .delta = delta,
                                    .team.threads = 1 + (size_t)lmax % 3};
    const kernel reference = new_kernel(&kernel_reference, &request);
    const order_band all = band_of_all(lmax, signs, (size_t)lmax + 1);
    const size_t count = band_row(all, 0, signs);
    cplx *flm = random_cplxs(flm_count(lmax), seed), *rows = random_cplxs(count, seed);
    const results got = {flm, rows, new_cplxs(count), new_cplxs(flm_count(lmax))};
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        const kernel tuned = new_kernel(kernel_tuned(kernels[k], PRECISION), &request);
        run_whole(tuned, tuned.kind->apply, &request, all, got.applied, flm);
        run_whole(tuned, tuned.kind->transpose, &request, all, got.transposed, rows);
        for (int m = lmax; m > -step; m -= step)
            check_order(reference, all, lmax, spin, int_max(m, 0), got);
        free_kernel(tuned);
    }
    free_kernel(reference);
    spinsht_delta_destroy(delta);
    free(flm);
    free(rows);
    free(got.applied);
    free(got.transposed);
}

TEST(every_kernel_is_right_at_every_small_size)
{
    uint64_t seed = 20;
    for (int lmax = 0; lmax <= 72; lmax++) {
        const int step = lmax < 20 ? 1 : 7;
        check_products(lmax, 0, 1 + lmax % 2, step, &seed);
        check_products(lmax, lmax * 7919 % (2 * lmax + 1) - lmax, 2, step, &seed);
    }
    check_products(200, 200, 2, 33, &seed);
    check_products(257, -129, 2, 33, &seed);
}

TEST(every_kernel_is_right_past_the_underflow)
{
    uint64_t seed = 21;
    check_products(1301, -1090, 2, 210, &seed);
    check_products(1150, 0, 1, 230, &seed);
}

/* Random rows make the solution huge, up to 2^(2.6 L). The band's orders must each solve their
 * triangle, and no other coefficient may be written. */
static void check_solve(kernel tuned, const matrix_family *family, kernel_task task, uint64_t *seed)
{
    const int lmax = family->lmax;
    const order_band band = band_at(task.all, tuned.kind->width, task.index);
    cplx *rows = random_cplxs(band_row(task.all, 0, 2), seed), *flm = new_cplxs(flm_count(lmax));
    tuned.kind->solve(tuned.tables, tuned.scratch, task, flm, rows);
    for (int m = band.first; m < band.first + band.count && m <= lmax; m++) {
        for (int negative = 0; negative < (m == 0 ? 1 : band.signs); negative++) {
            const int order = negative ? -m : m;
            const double ulps = residual_ulps(family, flm, order,
                                              rows + band_row(band, m - band.first, negative), 0);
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
    const kernel_request request = {lmax, family->spin, PRECISION, .team.threads = 1,
                                    .solves = true};
    const kernel tuned = new_kernel(kernel_tuned(id, PRECISION), &request);
    const order_band all = band_of_all(lmax, signs, (size_t)lmax + 1);
    for (size_t i = 0, count = band_count(all, tuned.kind->width); i < count; i++)
        if (lmax < 40 || i == 0 || i == count * 2 / 3 || i == count - 1)
            check_solve(tuned, family, (kernel_task){all, i, count}, seed);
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
