#include "io/formats/models/scan.h"

#include "base/decimal.h"
#include "base/minmax.h"

#include <math.h>

static bool check_number(model_scan *scan, const char *what, const char *field, const char *name,
                         size_t line, failure *error)
{
    if (!*field)
        return FAIL_AT(error, name, line, "%s is missing", what);
    if (!decimal_valid(field))
        return FAIL_AT(error, name, line, "%s '%.60s' %s", what, field, decimal_complaint(field));
    scan->digits = size_max(scan->digits, decimal_digits(field));
    return true;
}

static void note_variation(model_scan *scan, const model_term *term)
{
    if (!scan->varying_rows++)
        scan->first_varying_line = term->line;
    scan->varying_lmax = int_max(scan->varying_lmax, term->l);
    if (term->origin == 0)
        return;
    if (scan->first_origin == 0 || term->origin < scan->first_origin)
        scan->first_origin = term->origin;
    scan->last_origin = fmax(scan->last_origin, term->origin);
}

bool scan_add(model_scan *scan, const model *mod, const model_term *term, failure *error)
{
    const int l = term->l, m = term->m;
    if (mod->degree != UNSET && l > mod->degree)
        return FAIL_AT(error, mod->name, term->line,
                       "the degree %d exceeds L = %d, stated on line %zu", l, mod->degree,
                       mod->degree_line);
    if (!check_number(scan, m < 0 ? "S" : "C", term->c, mod->name, term->line, error) ||
        (term->s && !check_number(scan, "S", term->s, mod->name, term->line, error)))
        return false;
    if (term_leads(term) && m >= 0 && (l != scan->sequence.l || m != scan->sequence.m))
        row_sequence_add(&scan->sequence, l, m);
    if (term_is_variation(term) || term->origin != 0)
        note_variation(scan, term);
    scan->values += term_leads(term);
    scan->lmax = int_max(scan->lmax, l);
    scan->mmax = int_max(scan->mmax, m);
    scan->last_line = term->line;
    return true;
}

/* A plain table that is cut short still holds its lower degrees, if they are all that is asked. */
static bool check_whole(const model_scan *scan, const model *mod, failure *error)
{
    const row_sequence *rows = &scan->sequence;
    const bool stated = mod->degree != UNSET;
    const int asked = mod->options->lmax;
    if (!scan->values)
        return FAIL_AT(error, mod->name, scan->last_line,
                       "no coefficients follow the header%s; the file may be cut short",
                       scan->varying_rows ? ", only their variations" : "");
    if (row_sequence_cut(rows))
        return (!stated && asked != UNSET && asked < (rows->not_by_degree ? rows->m : rows->l)) ||
               FAIL_AT(error, mod->name, scan->last_line,
                       "the file is cut short: it stops at l = %d, m = %d", rows->l, rows->m);
    if (scan->lmax < mod->degree || scan->mmax < mod->order)
        return FAIL_AT(error, mod->name, scan->last_line,
                       "the file is cut short: it stops before the %s %d that its header states",
                       scan->lmax < mod->degree ? "degree" : "order",
                       scan->lmax < mod->degree ? mod->degree : mod->order);
    row_sequence_check_holes(rows, mod->name, error);
    const bool unbroken = stated && rows->rows > 1 && !(rows->not_by_order && rows->not_by_degree);
    if (mod->order == UNSET && scan->mmax < scan->lmax && (unbroken || mod->lists_every_order))
        error_warn(error, "%s stops at order %d of degree %d; the higher orders read as 0",
                   mod->name, scan->mmax, scan->lmax);
    return true;
}

static void warn_of_variations(const model_scan *scan, const model *mod, failure *error)
{
    char dates[64] = "";
    if (scan->first_origin < scan->last_origin)
        (void)snprintf(dates, sizeof dates, "s, %.12g to %.12g", scan->first_origin,
                       scan->last_origin);
    else if (scan->first_origin != 0)
        (void)snprintf(dates, sizeof dates, ", %.12g", scan->first_origin);
    error_warn(error,
               "%s is taken at its reference date%s, without the variations of its %zu "
               "time-variable row%s, from line %zu; give --epoch DATE to apply them",
               mod->name, dates, scan->varying_rows, scan->varying_rows > 1 ? "s" : "",
               scan->first_varying_line);
}

bool scan_finish(const model_scan *scan, const model *mod, failure *error)
{
    if (!check_whole(scan, mod, error))
        return false;
    if (scan->varying_rows && !mod->options->has_epoch)
        warn_of_variations(scan, mod, error);
    return true;
}
