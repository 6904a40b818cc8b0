/* The table of condition numbers over lists of L, spin and order. */
#ifndef SPINSHT_COND_TABLE_H
#define SPINSHT_COND_TABLE_H

#include "experiments/cond/conditioning.h"
#include "experiments/runner/cases.h"

typedef struct {
    const long *values;
    size_t count;
} survey_list;

typedef struct {
    conditioning_method method;
    bool json;
    size_t threads; /* orders at once; 0 for OpenMP's count, or under mpirun 1 */
    const char *command;

    linear_order *orders; /* set by survey_prepare; the caller frees it */
    size_t count;
} survey;

/* Lists the combinations, with m = 0..L if no orders are given, and checks the memory. Those in
 * which L is too low for the spin or the order are left out, with a warning. */
bool survey_prepare(survey *s, survey_list lmax, survey_list spins, survey_list orders,
                    failure *error);

/* `*table` is as cases_run leaves it. */
bool survey_run(char **table, const survey *s, const case_output *to, failure *error);

/* The runner's view of a prepared survey, whose header is the caller's to free. */
bool survey_cases(case_list *cases, char **header, const survey *s, failure *error);
void survey_print_header(FILE *stream, const survey *s);

/* κ₂ against m, or against L or the spin where there is one order of each. */
bool survey_plot(const char *image, const survey *s, const char *table, failure *error);

#endif
