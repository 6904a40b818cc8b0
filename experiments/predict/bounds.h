/* The proved bounds on ‖T⁻¹‖₂ of docs/theorem.md, evaluated in double in O(L) time. */
#ifndef SPINSHT_PREDICT_BOUNDS_H
#define SPINSHT_PREDICT_BOUNDS_H

/* As logarithms to base 2. */
typedef struct {
    double lower, upper;
} norm_bounds;

norm_bounds bounds_on_inverse(int lmax, int spin, int m);

#endif
