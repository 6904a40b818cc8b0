#include "experiments/solve/comparison.h"

#include "base/buffer.h"
#include "experiments/solve/equations.h"
#include "experiments/solve/row.h"
#include "experiments/solve/verdict.h"
#include "io/stream/output.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const comparison *c;
    equations equations;
    results table;
    buffer comments; /* of the solutions' files */
    verdict verdict;
    solve_case now;
} comparison_state;

/* An empty list is gone through once, for its default. */
static size_t turns(size_t count)
{
    return count ? count : 1;
}

static mpfr_srcptr number_at(const numbers *list, size_t i)
{
    return list->count ? numbers_mpfr(list, i, PART_RE) : NULL;
}

static bool save(const comparison_state *t, const numbers *x, failure *error)
{
    mtx_matrix solution;
    output file;
    const bool opened = real_form_restore(&solution, t->now.form, x, error) &&
                        output_openf(&file, error, "%s/%s.mtx", t->c->solutions,
                                     solve_file_name(t->c, &t->now).text);
    if (opened)
        mtx_write(file.stream, &solution, "a computed solution", t->comments.text);
    mtx_destroy(&solution);
    return opened && output_close(&file, true, error);
}

static bool run_case(comparison_state *t, failure *error)
{
    const solve_case *now = &t->now;
    numbers x;
    solve_report report;
    if (!solver_run(&x, &report, now->which, now->form, &now->settings, error))
        return false;
    const magnitude infinite = magnitude_of(HUGE_VAL, 0);
    solution_errors errors = {infinite, infinite, infinite};
    const bool ok = !numbers_finite(&x) || (real_form_errors(&errors, now->form, &x, error) &&
                                            (!t->c->solutions || save(t, &x, error)));
    numbers_destroy(&x);
    if (ok) {
        solve_print_row(t->table.row, t->c, now, &report, &errors);
        results_row_end(&t->table);
    }
    return ok && verdict_add(&t->verdict, now, report.status, errors.forward, error);
}

static bool run_parameters(comparison_state *t, failure *error)
{
    static const numbers none = {0};
    const solve_algorithm algorithm = t->now.which->algorithm;
    const numbers *list = algorithm == SOLVE_TRUNCATED_SVD ? &t->c->cutoffs
                          : algorithm == SOLVE_TIKHONOV    ? &t->c->lambdas
                                                           : &none;
    bool ok = true;
    for (size_t i = 0; ok && i < turns(list->count); i++) {
        t->now.settings.parameter = number_at(list, i);
        ok = run_case(t, error);
    }
    return ok;
}

/* Least squares gets `whole`, and the others `part`. */
static bool run_solvers(comparison_state *t, const real_form *whole, const real_form *part,
                        failure *error)
{
    const integer_list precisions = t->c->precisions, solvers = t->c->solvers;
    for (size_t p = 0; p < precisions.count; p++)
        for (size_t i = 0; i < (solvers.count ? solvers.count : SOLVER_COUNT); i++) {
            const solver *which = SOLVERS + (solvers.count ? (size_t)solvers.values[i] : i);
            t->now.settings.precision = precisions.values[p];
            t->now.which = which;
            t->now.form = which->algorithm == SOLVE_QR ? whole : part;
            if (equations_suit(&t->equations, t->now.extra_rows, which) &&
                !run_parameters(t, error))
                return false;
        }
    return true;
}

static bool run_equations(comparison_state *t, const linear_system *s, failure *error)
{
    const size_t all = equations_rows(&t->equations, t->now.extra_rows, true);
    const size_t some = equations_rows(&t->equations, t->now.extra_rows, false);
    real_form whole = {0}, part = {0};
    const bool ok = real_form_create(&whole, s, all, error) &&
                    (some == all || real_form_create(&part, s, some, error)) &&
                    verdict_begin(&t->verdict, s, &whole, t->now.data.noise, error) &&
                    run_solvers(t, &whole, some == all ? &whole : &part, error);
    t->now.form = t->verdict.estimated = NULL;
    real_form_destroy(&whole);
    real_form_destroy(&part);
    return ok;
}

static bool run_data(comparison_state *t, const linear_system *s, failure *error)
{
    const integer_list extra = t->c->extra_rows;
    linear_system data;
    bool ok = system_perturb(&data, s, &t->now.data, error);
    t->now.data_precision = system_data_precision(&data);
    for (size_t i = 0; ok && i < turns(extra.count); i++) {
        t->now.extra_rows = extra.count ? extra.values[i] : 0;
        ok = run_equations(t, &data, error);
    }
    system_destroy(&data);
    return ok;
}

static bool run_all(comparison_state *t, const linear_system *s, failure *error)
{
    const comparison *c = t->c;
    const integer_list roundings = c->data_precisions;
    for (size_t i = 0; i < turns(c->noises.count); i++)
        for (size_t j = 0; j < turns(roundings.count); j++) {
            t->now.data = (perturbation){number_at(&c->noises, i), c->seed,
                                         roundings.count ? roundings.values[j] : PRECISION_UNSET};
            if (!run_data(t, s, error))
                return false;
        }
    return true;
}

bool comparison_run(const results_target *to, const linear_system *s, const comparison *c,
                    failure *error)
{
    comparison_state t = {.c = c, .now = {.settings = c->settings}};
    const solve_text columns = solve_columns(c);
    if (!equations_survey(&t.equations, s, c, error) || !buffer_open(&t.comments, error))
        return false;
    header_provenance(t.comments.stream, &c->origin);
    bool ok = buffer_close(&t.comments, error) && results_open(&t.table, to, "solve", error);
    if (ok) {
        results_provenance(&t.table, &c->origin);
        results_columns(&t.table, columns.text);
        ok = results_close(&t.table, run_all(&t, s, error), error);
    }
    if (ok)
        verdict_warn(&t.verdict, s, error);
    free(t.comments.text);
    return ok;
}
