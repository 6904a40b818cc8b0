/* The Gauss–Legendre rule from Arb, which proves its roots. The core's Newton iteration does not.
 */
#include "core/gauss.h"

typedef struct {
    colatitude theta;
    real *weight;
    size_t n;
} rule;

double gauss_memory(size_t n, long precision, size_t threads)
{
    return arbs_memory((double)(n + 16) * (double)threads, precision);
}

static void find_ring(void *data, size_t t, size_t thread)
{
    (void)thread;
    const rule *r = data;
    const long precision = real_precision(r->weight);
    arb_ptr x = _arb_vec_init(2), weight = x + 1;
    arb_hypgeom_legendre_p_ui_root(x, weight, r->n, t, precision);
    arb_acos(x, x, precision);
    ball_store(r->theta.head + t, x);
    real_set_si(r->theta.tail + t, 0);
    ball_store(r->weight + t, weight);
    _arb_vec_clear(x, 2);
}

spinsht_status gauss_rule(colatitude theta, real *weight, size_t n, parallel_team team)
{
    return parallel_for(team, n, find_ring, &(rule){theta, weight, n});
}
