/* The back end's DFT and convolution against their defining sums. */
#include "base/memory.h"
#include "tests/core/fixture.h"

enum {
    VECTORS = 3,
    PROBES = 12 /* results that are checked in each vector, the two ends among them */
};

static size_t probe_index(size_t probe, size_t count, uint64_t *seed)
{
    return probe < 2 ? probe * (count - 1) : (size_t)test_integer(seed, 0, (int)count - 1);
}

/* The matrix of the synthesis, phase[r] exp(2πi rt/n), or its conjugate. */
static void set_entry(cplx *entry, const cplx *phase, long r, long t, long n, bool conjugate)
{
    cplx_t root;
    cplx_init(root, PRECISION);
    cplx_root_of_unity(root, r * t, n);
    cplx_mul(entry, root, phase);
    real_alternate(cplx_im(entry), conjugate);
    cplx_clear(root);
}

static double dft_error(const dft_request *request, const cplx *phase, const cplx *out,
                        const cplx *in, bool analysis, uint64_t *seed)
{
    const size_t n = request->length, modes = 2 * (size_t)request->bandwidth + 1;
    const size_t ins = analysis ? n : modes, outs = analysis ? modes : n;
    cplx *got = new_cplxs(2 * PROBES + 1), *expected = got + PROBES, *entry = expected + PROBES;
    for (size_t probe = 0; probe < PROBES; probe++) {
        const size_t v = probe % VECTORS, o = probe_index(probe, outs, seed);
        cplx_set(got + probe, out + v * outs + o);
        for (size_t i = 0; i < ins; i++) {
            const size_t mode = analysis ? o : i;
            set_entry(entry, phase + mode, (long)mode - request->bandwidth,
                      (long)(analysis ? i : o), (long)n, analysis);
            cplx_addmul(expected + probe, entry, in + v * ins + i);
        }
    }
    const double ulps = cplx_ulps(got, expected, PROBES);
    free(got);
    return ulps;
}

static void check_dft(size_t n, int bandwidth, spinsht_kernel kernel, uint64_t *seed)
{
    const dft_request request = {n, bandwidth, PRECISION, kernel};
    cplx *phase = new_cplxs(n), *in = random_cplxs(VECTORS * n, seed),
         *out = new_cplxs(VECTORS * n);
    for (size_t i = 0; i < n; i++)
        cplx_root_of_unity(phase + i, test_integer(seed, 0, 6), 7);
    dft *d = dft_create(&request, phase);
    void *scratch = memory_create(dft_scratch_bytes(&request));
    REQUIRE(d && scratch);
    for (int analysis = 0; analysis < 2; analysis++) {
        (analysis ? dft_analyse : dft_synthesise)(d, scratch, out, in, VECTORS);
        const double ulps = dft_error(&request, phase, out, in, analysis, seed);
        CHECK(ulps < 128, "n %zu, bandwidth %d, kernel %d, analysis %d: %g ulps", n, bandwidth,
              kernel, analysis, ulps);
    }
    dft_destroy(d);
    free(scratch);
    free(phase);
    free(in);
    free(out);
}

/* In double, the long ones reach every radix at every place where it can stand. */
TEST(the_dft_matches_its_sum)
{
    static const size_t lengths[] = {1,   2,   3,   8,    33,   34,   60,   65,
                                     67,  94,  129, 151,  187,  257,  311,  379,
                                     513, 634, 757, 1025, 1279, 2049, 4097, 6007};
    uint64_t seed = 3;
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        for (size_t i = 0; i < COUNT(lengths) && (PRECISION <= 53 || lengths[i] < 130); i++) {
            const int widest = (int)(lengths[i] - 1) / 2;
            check_dft(lengths[i], widest, kernels[k], &seed);
            check_dft(lengths[i], test_integer(&seed, 0, widest), kernels[k], &seed);
        }
    }
}

static void convolve_directly(cplx *out, const cplx *in, int wide, int narrow, const real *weight)
{
    for (int r = -narrow; r <= narrow; r++)
        for (int from = -wide; from <= wide; from++)
            if ((r - from) % 2 == 0)
                cplx_add_scaled(out + narrow + r, weight + abs(r - from) / 2, in + wide + from);
}

static void check_convolution(int wide, int narrow, spinsht_kernel kernel, uint64_t *seed)
{
    const convolution_request request = {wide, narrow, PRECISION, kernel};
    const size_t wides = 2 * (size_t)wide + 1, narrows = 2 * (size_t)narrow + 1;
    cplx *weight = random_cplxs(convolution_weights(&request), seed);
    cplx *modes = random_cplxs(2 * wides, seed), *expected = new_cplxs(narrows);
    convolution *c = convolution_create(&request, cplx_re(weight));
    void *scratch = memory_create(convolution_scratch_bytes(&request));
    REQUIRE(c && scratch);
    convolve_directly(expected, modes + wides, wide, narrow, cplx_re(weight));
    convolution_apply(c, scratch, modes, 2);
    const double ulps = cplx_ulps(modes + wides + wide - narrow, expected, narrows);
    CHECK(ulps < 128, "bandwidths %d and %d, kernel %d: %g ulps", wide, narrow, kernel, ulps);
    convolution_destroy(c);
    free(scratch);
    free(weight);
    free(modes);
    free(expected);
}

TEST(the_convolution_matches_its_sum)
{
    static const int bandwidths[][2] = {{0, 0},   {1, 1},   {2, 1},  {16, 16},
                                        {32, 32}, {33, 32}, {64, 2}, {90, 71}};
    uint64_t seed = 4;
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;)
        for (size_t i = 0; i < COUNT(bandwidths); i++)
            check_convolution(bandwidths[i][0], bandwidths[i][1], kernels[k], &seed);
}
