/* Wigner's dˡ_mn(β) at any angle, for one (m,n) and all l.
 *
 * The usual three-term recurrence sees β only through cos β, and so loses accuracy near the poles.
 * This one, in the manner of Reinsch, carries d_l and a difference D_l and uses y = 1 − cos β. For
 * m ≥ |n| it starts at l = m with D = 0:
 *
 *     E = p_l D_l − q_l y d_l        D_{l+1} = ρ_l E        d_{l+1} = ρ_l (d_l + E)
 *
 * It serves the northern hemisphere; dˡ_mn(π − β) = (−1)^(l+m) dˡ_m,−n(β) serves the other. */
#ifndef SPINSHT_WIGNER_H
#define SPINSHT_WIGNER_H

#include "arith.h"

#define wigner_angle_init SPINSHT(wigner_angle_init)
#define wigner_angle_clear SPINSHT(wigner_angle_clear)
#define wigner_bytes SPINSHT(wigner_bytes)
#define wigner_place SPINSHT(wigner_place)
#define wigner_prepare SPINSHT(wigner_prepare)
#define wigner_run SPINSHT(wigner_run)
#define wigner_column SPINSHT(wigner_column)

typedef struct {
    bool southern;
    real_t sine, cosine; /* of β/2, or of (π − β)/2 if southern */
    real_t y;
} wigner_angle;

void wigner_angle_init(wigner_angle *angle, const real *beta, long precision);
void wigner_angle_clear(wigner_angle *angle);

/* The coefficients for one (m,n) in one hemisphere, and room for the result. */
typedef struct {
    int lmax;
    int high, low;  /* the indices after symmetry: high ≥ |low| */
    int sign_power; /* that symmetry's factor is (−1)^sign_power, times (−1)^l if southern */
    real *p, *q, *rho;
    real *d;
    real *root; /* √C(2 high, high + low) = root 2^root_exponent */
    long root_exponent;
    real *spare; /* three numbers */
} wigner_series;

size_t wigner_bytes(int lmax, long precision);
wigner_series wigner_place(void *memory, int lmax, long precision);

void wigner_prepare(wigner_series *w, int m, int n, bool southern);

/* w->d[l] = dˡ_mn(β) for l = w->high..lmax; the angle is in the hemisphere prepared for. */
void wigner_run(const wigner_series *w, const wigner_angle *angle);

/* d[l] for l = 0..lmax, with the arguments checked. */
spinsht_status wigner_column(real *d, int lmax, int m, int n, const real *beta);

#endif
