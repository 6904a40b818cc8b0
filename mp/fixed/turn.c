#include "mp/fixed/turn.h"

#include "backend/index.h"

enum {
    GROUP = 4 /* turns whose shears alternate, so that each has time to finish */
};

typedef struct {
    long *negate;
    scalar *tangent, *sine;
} turn;

static inline turn turn_at(void *turns, int digits, size_t index)
{
    long *start = (long *)((char *)turns + turns_bytes(digits, index));
    return (turn){start, scalar_at(start + 1, digits, 0), scalar_at(start + 1, digits, 1)};
}

/* −tan(θ/2) = −sin θ/(1 + cos θ) */
static void set_turn(turn t, int digits, const cplx *value, real *sine, real *tangent)
{
    *t.negate = real_sign(cplx_cre(value)) < 0;
    real_mul_si(sine, cplx_cim(value), *t.negate ? -1 : 1);
    real_abs(tangent, cplx_cre(value));
    mpfr_si_sub(tangent, -1, tangent, MPFR_RNDN);
    real_div(tangent, sine, tangent);
    scalar_set(t.tangent, digits, tangent, 0);
    scalar_set(t.sine, digits, sine, 0);
}

void *turns_create(int digits, const cplx *values, size_t count)
{
    real *spare = reals_create(2, pack_bits(digits));
    void *turns = spare ? memory_create(turns_bytes(digits, count)) : NULL;
    for (size_t i = 0; turns && i < count; i++)
        set_turn(turn_at(turns, digits, i), digits, values + i, spare, spare + 1);
    free(spare);
    return turns;
}

static void turn_group(const pack_format *f, pack_vector x, size_t count, const turn *t)
{
    const size_t next = 2 * f->size;
    for (size_t i = 0; i < count; i++) {
        if (*t[i].negate) {
            pack_negate(f, x.re + i * next);
            pack_negate(f, x.im + i * next);
        }
        pack_scale(f, x.re + i * next, true, x.im + i * next, t[i].tangent);
    }
    for (size_t i = 0; i < count; i++)
        pack_scale(f, x.im + i * next, true, x.re + i * next, t[i].sine);
    for (size_t i = 0; i < count; i++)
        pack_scale(f, x.re + i * next, true, x.im + i * next, t[i].tangent);
}

void turns_apply(const pack_format *f, pack_vector x, size_t count, void *turns, size_t step)
{
    for (size_t first = 0; first < count; first += GROUP) {
        const size_t size = size_min(GROUP, count - first);
        turn group[GROUP];
        for (size_t i = 0; i < size; i++)
            group[i] = turn_at(turns, f->digits, (first + i) * step);
        turn_group(f, vector_at(f, x, first), size, group);
    }
}
