#include "core/colatitude.h"

#include "backend/cplx.h"

/* The tail is so small that its own phase is 1 + ik·tail. */
void colatitude_phase(cplx *z, long k, colatitude theta)
{
    real_t turn, re;
    real_init(turn, cplx_precision(z));
    real_init(re, cplx_precision(z));
    cplx_expi(z, k, theta.head);
    real_mul_si(turn, theta.tail, k);
    real_set(re, cplx_re(z));
    real_submul(cplx_re(z), turn, cplx_im(z));
    real_addmul(cplx_im(z), turn, re);
    real_clear(turn);
    real_clear(re);
}

void colatitude_phases(cplx *z, size_t count, long first, long step, colatitude theta)
{
    cplx_t factor;
    cplx_init(factor, cplx_precision(z));
    colatitude_phase(z, first, theta);
    for (size_t known = 1; known < count; known *= 2) {
        colatitude_phase(factor, step * (long)known, theta);
        for (size_t j = 0; j < known && known + j < count; j++)
            cplx_mul(z + known + j, z + j, factor);
    }
    cplx_clear(factor);
}

/* The sine of the rounded π is what the rounding left out. */
void colatitude_mirror(colatitude mirror, colatitude theta)
{
    real_t rest, spare;
    real_init(rest, real_precision(mirror.head));
    real_init(spare, real_precision(mirror.head));
    real_set_pi(mirror.head);
    real_sin_cos(rest, spare, mirror.head);
    real_neg(mirror.tail, theta.head);
    colatitude_normalise(mirror, spare);
    real_sub(rest, rest, theta.tail);
    real_add(mirror.tail, mirror.tail, rest);
    colatitude_normalise(mirror, spare);
    real_clear(rest);
    real_clear(spare);
}
