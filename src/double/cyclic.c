#include "double/cyclic.h"

#include "core/memory.h"

enum {
    CACHED = 1024 /* points: with their filter and twiddle factors, they fit the cache */
};

/* The lengths left to FFTW. Each has a single vectorised codelet. */
static const size_t SHORT_LENGTHS[] = {16, 20, 12};

static size_t doubled_to(size_t size, size_t least)
{
    while (size < least)
        size *= 2;
    return size;
}

static size_t short_length(size_t least)
{
    size_t best = SHORT_LENGTHS[0];
    for (size_t i = 1; i < sizeof SHORT_LENGTHS / sizeof *SHORT_LENGTHS; i++)
        if (doubled_to(SHORT_LENGTHS[i], least) < doubled_to(best, least))
            best = SHORT_LENGTHS[i];
    return best;
}

size_t cyclic_size(size_t least)
{
    return doubled_to(short_length(least), least);
}

/* Stages of radix 4, after one of radix 2 if the number of halvings is odd. */
static void lay_out_stages(cyclic *c, size_t shortest)
{
    size_t fours = shortest;
    while (4 * fours <= c->size)
        fours *= 4;
    cplx *twiddle = c->twiddles;
    c->piece = c->size;
    for (size_t block = c->size; block > shortest;) {
        const int radix = block > fours ? 2 : 4;
        const size_t part = block / (size_t)radix;
        c->stage[c->stages++] = (cyclic_stage){radix, part, twiddle};
        for (long q = 1; q < radix; q++)
            for (long j = 0; j < (long)part; j++)
                cplx_root_of_unity(twiddle++, -q * j, (long)block);
        if (block > CACHED) {
            c->outer_stages++;
            c->piece = part;
        }
        block = part;
    }
}

bool cyclic_init(cyclic *c, size_t least, spinsht_kernel kernel)
{
    const size_t shortest = short_length(least);
    *c = (cyclic){.size = cyclic_size(least), .run = isa_stages(kernel)};
    c->filter = cplxs_create(c->size, DBL_MANT_DIG);
    c->twiddles = cplxs_create(c->size, DBL_MANT_DIG);
    if (!c->filter || !c->twiddles)
        return false;
    lay_out_stages(c, shortest);
    c->there = fft_plan(shortest, c->piece / shortest, c->filter, c->filter, FFTW_FORWARD);
    c->back = fft_plan(shortest, c->piece / shortest, c->filter, c->filter, FFTW_BACKWARD);
    return c->there && c->back;
}

void cyclic_clear(cyclic *c)
{
    free(c->filter);
    free(c->twiddles);
    fft_destroy(c->there);
    fft_destroy(c->back);
}

static void split(const cyclic *c, int stage, cplx *x, size_t count)
{
    const cyclic_stage *s = c->stage + stage;
    c->run->split(x, count, s->radix, s->part, s->twiddle);
}

static void join(const cyclic *c, int stage, cplx *x, size_t count)
{
    const cyclic_stage *s = c->stage + stage;
    c->run->join(x, count, s->radix, s->part, s->twiddle);
}

void cyclic_finish(cyclic *c)
{
    for (int stage = 0; stage < c->stages; stage++)
        split(c, stage, c->filter, c->size);
    for (cplx *piece = c->filter; piece < c->filter + c->size; piece += c->piece)
        fftw_execute_dft(c->there, piece, piece);
    for (size_t k = 0; k < c->size; k++)
        c->filter[k] /= (double)c->size;
}

static void filter_piece(const cyclic *c, cplx *x, const cplx *filter, bool adjoint)
{
    for (int stage = c->outer_stages; stage < c->stages; stage++)
        split(c, stage, x, c->piece);
    fftw_execute_dft(c->there, x, x);
    c->run->modulate(x, filter, adjoint, x, c->piece);
    fftw_execute_dft(c->back, x, x);
    for (int stage = c->stages - 1; stage >= c->outer_stages; stage--)
        join(c, stage, x, c->piece);
}

static void filter_block(const cyclic *c, int stage, cplx *x, const cplx *filter, bool adjoint)
{
    if (stage == c->outer_stages) {
        filter_piece(c, x, filter, adjoint);
        return;
    }
    const size_t part = c->stage[stage].part, block = (size_t)c->stage[stage].radix * part;
    split(c, stage, x, block);
    for (size_t at = 0; at < block; at += part)
        filter_block(c, stage + 1, x + at, filter + at, adjoint);
    join(c, stage, x, block);
}

void cyclic_apply(const cyclic *c, cplx *x, bool adjoint)
{
    filter_block(c, 0, x, c->filter, adjoint);
}
