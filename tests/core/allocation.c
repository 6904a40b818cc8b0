/* Makes each of the library's allocations fail in turn. The linker routes them through here. */
#include "tests/core/fixture.h"

#include <errno.h>
#include <stdatomic.h>

static atomic_long until_failure; /* fails when this counts down to 1 */
static atomic_long live_blocks;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
void *__real_malloc(size_t bytes), *__wrap_malloc(size_t bytes);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t bytes), *__wrap_realloc(void *block, size_t bytes);
int __real_posix_memalign(void **block, size_t alignment, size_t bytes);
int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes);
void __real_free(void *block), __wrap_free(void *block);

static bool succeeds(long new_blocks)
{
    if (until_failure-- == 1)
        return false;
    live_blocks += new_blocks;
    return true;
}

void *__wrap_malloc(size_t bytes)
{
    return succeeds(1) ? __real_malloc(bytes) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return succeeds(1) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t bytes)
{
    return succeeds(block == NULL) ? __real_realloc(block, bytes) : NULL;
}

int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes)
{
    return succeeds(1) ? __real_posix_memalign(block, alignment, bytes) : ENOMEM;
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier) */

enum {
    LMAX = 5,
    NPHI = 37 /* a chirp in φ, and FFTW in θ */
};

typedef struct {
    spinsht_options options;
    cplx *flm, *out;
    real *angles;
} arguments;

typedef spinsht_status operation(const arguments *a);

static void fail_each_allocation(operation *run, spinsht_options options)
{
    const arguments a = {options, new_cplxs(flm_count(LMAX)), new_cplxs((LMAX + 1) * NPHI),
                         new_reals(3)};
    const long before = live_blocks;
    long failing = 0;
    for (bool reached = true; reached;) {
        until_failure = ++failing;
        const spinsht_status status = run(&a);
        reached = until_failure <= 0;
        until_failure = 0;
        CHECK(status == (reached ? SPINSHT_ERR_MEMORY : SPINSHT_OK), "allocation %ld: status %d",
              failing, status);
        CHECK(live_blocks == before, "allocation %ld: %ld blocks leaked", failing,
              live_blocks - before);
    }
    CHECK(failing > 1, "no allocation was intercepted");
    free(a.flm);
    free(a.out);
    free(a.angles);
}

static spinsht_status transform(const arguments *a)
{
    sht_plan *plan = NULL;
    spinsht_status status = subject_plan(&plan, LMAX, 0, &a->options);
    if (status == SPINSHT_OK)
        status = SPINSHT(inverse_real)(plan, cplx_re(a->out), a->flm);
    if (status == SPINSHT_OK)
        status = SPINSHT(forward)(plan, a->flm, a->out);
    SPINSHT(plan_destroy)(plan);
    return status;
}

TEST(plans_and_transforms_survive)
{
    const double phi0 = 1;
    spinsht_options options = {sizeof options, .method = SPINSHT_METHOD_TRIANGULAR, .nphi = NPHI,
                               .phi0 = &phi0};
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        options.kernel = kernels[k];
        fail_each_allocation(transform, options);
    }
    options.wigner = SPINSHT_WIGNER_RISBO;
    fail_each_allocation(transform, options);
}

static spinsht_status transform_small(const arguments *a)
{
    sht_plan *plan = NULL;
    spinsht_status status = subject_plan(&plan, 1, 0, &a->options);
    if (status == SPINSHT_OK)
        status = SPINSHT(forward)(plan, a->flm, a->out);
    SPINSHT(plan_destroy)(plan);
    return status;
}

TEST(other_rings_survive)
{
    const double theta[] = {1, 2};
    for (spinsht_grid grid = SPINSHT_GRID_GL; grid <= SPINSHT_GRID_HEALPIX; grid++)
        fail_each_allocation(transform_small,
                             (spinsht_options){sizeof(spinsht_options), .grid = grid});
    fail_each_allocation(transform_small,
                         (spinsht_options){sizeof(spinsht_options), SPINSHT_GRID_RINGS, .ntheta = 2,
                                           .theta = theta, .weights = theta});
}

static spinsht_status operate(const arguments *a)
{
    spinsht_status status = subject_rotate(a->out, a->flm, LMAX, a->angles, NULL);
    if (status == SPINSHT_OK)
        status = SPINSHT(eval)(a->out, a->flm, LMAX, 1, a->angles, a->angles, 3, NULL);
    return status == SPINSHT_OK ? subject_wigner_d(cplx_re(a->out), LMAX, 1, 2, a->angles) : status;
}

TEST(operators_survive)
{
    fail_each_allocation(operate, (spinsht_options)SPINSHT_OPTIONS_INIT);
}

static spinsht_status grow(const arguments *a)
{
    delta_source *delta = NULL;
    spinsht_status status = subject_delta(&delta, 2, a->options.wigner);
    if (status == SPINSHT_OK)
        status = SPINSHT(delta_grow)(delta, LMAX);
    if (status == SPINSHT_OK)
        status = SPINSHT(delta_get)(delta, cplx_re(a->out), LMAX, 1, 2);
    SPINSHT(delta_destroy)(delta);
    return status;
}

TEST(sources_of_delta_survive)
{
    for (spinsht_wigner w = SPINSHT_WIGNER_RECURRENCE; w <= SPINSHT_WIGNER_EXACT; w++)
        fail_each_allocation(grow, (spinsht_options){.wigner = w});
}
