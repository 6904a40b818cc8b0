/* The tuned cyclic convolution.
 *
 * It beats a pair of FFTW transforms because a convolution may leave its spectrum in any order and
 * any layout. Stages of decimation in frequency cut the vector down to squares of LANES × LANES
 * points; each square is transformed, filtered and transformed back in registers; the transposed
 * stages then put the vector together again. The diagonal factors and the padding by zeros happen
 * on the way in and out. The way back holds real and imaginary parts exchanged, so that it can use
 * the same butterflies and twiddle factors. */
#include "double/simd/passes.h"

#include "base/memory.h"
#include "double/isa.h"
#include "double/wide.h"

enum {
    SQUARE = LANES * LANES,
    MAX_STAGES = 12
};

typedef struct {
    size_t ins, outs;
    int stages;
    stage stage[MAX_STAGES + 1]; /* the last is a square's */
    cvec *before, *after, *spectrum;
} cyclic;

static size_t size_for(size_t least)
{
    size_t size = 2 * SQUARE;
    while (size < least)
        size *= 2;
    if (size >= 8 * SQUARE && size / 8 * 5 >= least)
        return size / 8 * 5;
    return size >= 4 * SQUARE && size / 4 * 3 >= least ? size / 4 * 3 : size;
}

/* The odd factor goes first, then whatever power of 2 the full radix would leave over. */
static int radix_for(size_t block)
{
    if (block % 3 == 0 || block % 5 == 0)
        return block % 3 == 0 ? 3 : 5;
    while (block > LANES)
        block /= LANES;
    return (int)block;
}

static void set_lane(cvec *x, size_t i, cplx value)
{
    x[i / LANES].re[i % LANES] = creal(value);
    x[i / LANES].im[i % LANES] = cimag(value);
}

static void lay_out_stages(cyclic *c, cvec *twiddle, size_t size, const cplx *roots)
{
    c->stages = -1;
    for (size_t block = size; block >= SQUARE; block = c->stage[c->stages].part * LANES) {
        const int radix = radix_for(block);
        const size_t part = block / (size_t)radix, stride = size / block;
        c->stage[++c->stages] = (stage){radix, part / LANES, twiddle};
        for (size_t j = 0; j < part; j++) {
            for (size_t q = 1; q < (size_t)radix; q++)
                set_lane(twiddle + j / LANES * (size_t)(radix - 1) + q - 1, j % LANES,
                         conj(roots[q * j * stride]));
        }
        twiddle += part / LANES * (size_t)(radix - 1);
    }
}

static void transform_filter(const cyclic *c, const cplx *filter, size_t size)
{
    const size_t count = size / LANES;
    for (size_t i = 0; i < size; i++)
        set_lane(c->spectrum, i, filter[i] / (double)size);
    for (const stage *s = c->stage; s < c->stage + c->stages; s++)
        for (size_t at = 0; at < count; at += (size_t)s->radix * s->part)
            pass_split(s, c->spectrum + at);
    pass_transform_squares(c->stage + c->stages, c->spectrum, count);
}

static cvec *take_factors(char **cursor, const cplx *factors, size_t count)
{
    cvec *x = memory_take(cursor, (count + LANES - 1) / LANES * sizeof *x);
    x[(count - 1) / LANES] = (cvec){{0}, {0}};
    for (size_t i = 0; i < count; i++)
        set_lane(x, i, factors ? factors[i] : 1);
    return x;
}

/* One block holds the object and its four tables. */
static void *create(size_t size, const filter_design *design)
{
    const size_t numbers = 2 * size + design->inputs + design->outputs + 4 * (size_t)LANES;
    char *cursor = memory_create(memory_round(sizeof(cyclic)) + numbers * sizeof(cplx));
    cplx *spare = malloc(size * sizeof *spare);
    if (!cursor || !spare) {
        free(cursor);
        free(spare);
        return NULL;
    }
    cyclic *c = memory_take(&cursor, sizeof *c);
    c->ins = design->inputs;
    c->outs = design->outputs;
    c->before = take_factors(&cursor, design->before, c->ins);
    c->after = take_factors(&cursor, design->after, c->outs);
    c->spectrum = memory_take(&cursor, size * sizeof(cplx));
    wide_roots(spare, size);
    lay_out_stages(c, (cvec *)cursor, size, spare);
    memset(spare, 0, size * sizeof *spare);
    filter_wrap_taps(spare, size, design);
    transform_filter(c, spare, size);
    free(spare);
    return c;
}

/* Filters the parts into which stage s has split its block, each while it is in the cache. */
static void filter_parts(const cyclic *c, const stage *s, cvec *x, const cvec *spectrum,
                         double sign)
{
    const size_t block = (size_t)s->radix * s->part;
    if (s + 1 == c->stage + c->stages) {
        pass_filter_squares(s + 1, x, spectrum, block, sign);
        return;
    }
    for (size_t at = 0; at < block; at += s->part) {
        pass_split(s + 1, x + at);
        filter_parts(c, s + 1, x + at, spectrum + at, sign);
        pass_join(s + 1, x + at);
    }
}

static void apply(const void *data, void *scratch, cplx *out, const cplx *in, bool adjoint)
{
    const cyclic *c = data;
    const double sign = adjoint ? -1 : 1;
    pass_split_first(c->stage, scratch, in, adjoint ? c->after : c->before,
                     adjoint ? c->outs : c->ins, sign);
    filter_parts(c, c->stage, scratch, c->spectrum, sign);
    pass_join_last(c->stage, out, scratch, adjoint ? c->before : c->after,
                   adjoint ? c->ins : c->outs, sign);
}

const cyclic_class SIMD(cyclic) = {size_for, create, free, apply};
