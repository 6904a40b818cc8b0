/* Where the error of the paper's forward transform comes from, and what would remove it.
 *
 * A reference precision, far above what the transform loses, supplies the true coefficients and the
 * exact samples. Each stage then works alone at the precision under test. */
#ifndef SPINSHT_DIAGNOSE_DIAGNOSE_H
#define SPINSHT_DIAGNOSE_DIAGNOSE_H

#include "experiments/diagnose/diagnosis.h"
#include "io/text/results.h"

/* Whether there is enough memory. It computes nothing, and reads only the request's settings. */
bool diagnosis_feasible(const diagnosis_request *request, int lmax, int spin, const map_grid *grid,
                        failure *error);

/* Destroy the diagnosis even after a failure. */
bool diagnosis_create(diagnosis *d, const diagnosis_request *request, failure *error);
void diagnosis_destroy(diagnosis *d);

/* The report, one screen of text, in which `subject` names the field. */
void diagnosis_report(FILE *stream, const diagnosis *d, const char *subject);

/* The report's keys and rows, in a table that the caller has opened and closes. */
void diagnosis_write(results *table, const diagnosis *d, const char *subject);

/* Likewise the errors of each (l,m) in focus. `command` may be NULL. */
void diagnosis_write_errors(results *table, const diagnosis *d, const char *command);

bool diagnosis_plot(const char *image, const diagnosis *d, failure *error);

#endif
