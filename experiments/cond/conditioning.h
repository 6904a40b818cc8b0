/* The condition numbers of one order, as numbers and as a row of a table. Any number of threads may
 * call these at once. */
#ifndef SPINSHT_COND_CONDITIONING_H
#define SPINSHT_COND_CONDITIONING_H

#include "experiments/cond/orders.h"
#include "experiments/runner/cases.h"
#include "field/magnitude.h"

#define CONDITIONING_COLUMNS "L,spin,m,n,cond2,cond1,condinf,skeel,inv_norm2,cond2_full,log10_cond2"
#define CONDITIONING_RADII ",cond2_rad,cond1_rad,condinf_rad,skeel_rad,inv_norm2_rad,cond2_full_rad"

typedef struct {
    int digits;            /* to print; all are correct if the precision is unset */
    mpfr_prec_t precision; /* PRECISION_UNSET, or the precision to run the textbook method at */
    spinsht_wigner wigner; /* that method's source of Δ */
    int extra_rows; /* k: T stands for the rows r ≥ max(l₀ − k, 0), and T⁻¹ for T⁺ */
    bool certify;   /* with an unset precision: the figures get proved radii */
} conditioning_method;

double conditioning_memory(system_order order, const conditioning_method *method);

/* Creates the figures, indexed by SPINSHT_COND2 and the constants that follow it. Only the textbook
 * method gives infinities or NaNs. `meter` may be NULL. */
bool conditioning_compute(numbers *figures, system_order order, const conditioning_method *method,
                          case_meter *meter, failure *error);

/* The same in balls. It also creates the radii, which the caller destroys with the figures whatever
 * happens. */
bool conditioning_certify(numbers *figures, numbers *radii, system_order order,
                          const conditioning_method *method, case_meter *meter, failure *error);

/* One line, without its ending: CSV in CONDITIONING_COLUMNS. */
void conditioning_print(FILE *stream, system_order order, const numbers *figures, int digits);

/* The cells of CONDITIONING_RADII: how far each figure may be from its printed digits. */
void conditioning_print_radii(FILE *stream, const numbers *figures, const numbers *radii,
                              int digits);

/* Whether a line is a whole row of that order, followed by `ending`: "", or one more cell with
 * its comma. The radii come last, if it is `certified`. */
bool conditioning_row_matches(const char *row, system_order order, const char *ending,
                              bool certified);

#endif
