/* healpy's alm files. Each table holds a real field: T, E or B. Spin 0 is T, and spin ±2 is Q ± iU,
 * whose coefficients are −(E ± iB). */
#include "io/formats/fits/tables.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>

/* T, E or B. */
typedef struct {
    char letter;
    const alm_table *table;
    double *cells; /* as alm_read_cells gives them */
    size_t rows;
} component;

/* ---- Which tables to read ---- */

/* How many tables have the component's name; it is given the first. */
static size_t find_by_name(component *c, const alm_file *alm)
{
    size_t found = 0;
    for (size_t i = 0; i < alm->count; i++)
        if (alm->tables[i].named == c->letter && !found++)
            c->table = &alm->tables[i];
    return found;
}

static bool all_named(const alm_file *alm)
{
    for (size_t i = 0; i < alm->count; i++)
        if (!alm->tables[i].named)
            return false;
    return true;
}

static void choose_t(component *t, const alm_file *alm, bool spin_given, failure *error)
{
    const size_t named = find_by_name(t, alm);
    if (!named)
        t->table = alm->tables;
    const bool usual =
        !t->table->named && (alm->count == 1 || (alm->count == 3 && !t->table->follows_other));
    if (named == 1 || usual) {
        if (alm->count >= 3 && !spin_given)
            error_warn(error, "%s holds T, E and B, and T is read; --spin 2 takes E and B",
                       alm->in.name);
    } else if (!named && alm->count == 2) {
        error_warn(error,
                   "%s has two tables, which may be E and B, and the first is read as T; --spin 2 "
                   "takes both",
                   alm->in.name);
    } else {
        error_warn(error, "%s does not say which table is T, and extension %d is read as spin 0",
                   alm->in.name, t->table->extension);
    }
}

/* Without names, they are the two tables of a file, or else the second and the third. spinsht
 * always writes three. */
static bool choose_e_and_b(component *e, component *b, const alm_file *alm, failure *error)
{
    const size_t named_e = find_by_name(e, alm), named_b = find_by_name(b, alm);
    bool sure = named_e == 1 && named_b == 1;
    if (!named_e || !named_b) {
        if (alm->count == 2 && (alm->damaged_end || alm->spin))
            return FAIL_AT(error, alm->in.name, 0, "the file is cut short before its third table");
        if (alm->count < 2 || all_named(alm))
            return FAIL_AT(error, alm->in.name, 0,
                           "spin 2 needs the two tables E and B, or the three tables T, E and B, "
                           "but the file has %s",
                           alm->count < 2 ? "one"
                           : named_e      ? "no B"
                                          : "no E");
        e->table = &alm->tables[alm->count > 2];
        b->table = e->table + 1;
        sure = alm->count <= 3 && !b->table->follows_other &&
               (!e->table->named || e->table->named == 'E') &&
               (!b->table->named || b->table->named == 'B');
    }
    if (!sure)
        error_warn(error,
                   "%s does not say which tables are E and B, and extensions %d and %d are read",
                   alm->in.name, e->table->extension, b->table->extension);
    return true;
}

static bool choose_tables(component *parts, const alm_file *alm, int spin, const reader *r,
                          failure *error)
{
    if (spin != 0 && abs(spin) != 2)
        return FAIL_AT(error, alm->in.name, 0,
                       "an alm file holds spin 0 (T) and 2 (E and B), not %d", spin);
    parts[0].letter = spin ? 'E' : 'T';
    parts[1].letter = 'B';
    /* The T that spinsht writes beside E and B is a placeholder. */
    if (r->options->has_scalar)
        *r->options->has_scalar = find_by_name(&(component){'T', .rows = 0}, alm) > 0 ||
                                  (!alm->spin && alm->count != 2 && !alm->tables->named);
    if (spin)
        return choose_e_and_b(&parts[0], &parts[1], alm, error);
    choose_t(&parts[0], alm, r->options->spin != UNSET, error);
    return true;
}

/* ---- Their values ---- */

static double cell(const component *c, size_t column, size_t row)
{
    return c->cells[column * c->rows + row];
}

static bool refuse_row(const component *c, size_t row, const char *cause, const char *name,
                       failure *error)
{
    return FAIL_AT(error, name, 0, "table %c, row %zu (index %.15g): %s", c->letter, row + 1,
                   cell(c, ALM_INDEX, row), cause);
}

/* Reads and checks a component's cells, and raises `lmax` to their highest degree. */
static bool load(component *c, int *lmax, alm_file *alm, failure *error)
{
    static const char missing[] = "the value is missing, unreadable or not finite";
    if (!alm_read_cells(&c->cells, &c->rows, alm, c->table, error))
        return false;
    for (size_t row = 0; row < c->rows; row++) {
        const double index = cell(c, ALM_INDEX, row);
        int l = 0, m = -1;
        if (index >= 1 && index <= (double)coefficient_count(SPINSHT_MAX_LMAX) &&
            index == floor(index))
            coefficient_place(&l, &m, (size_t)index - 1);
        if (m < 0)
            return refuse_row(c, row, "the index is not l*l + l + m + 1 with m >= 0", alm->in.name,
                              error);
        if (!isfinite(cell(c, ALM_REAL, row)) || !isfinite(cell(c, ALM_IMAG, row)))
            return refuse_row(c, row, missing, alm->in.name, error);
        *lmax = l > *lmax ? l : *lmax;
    }
    spinsht_fill fill = SPINSHT_FILL_NONE;
    size_t first = 0, found = 0;
    (void)spinsht_find_fill(&fill, &first, &found, c->cells + c->rows, 2 * c->rows);
    if (fill > SPINSHT_FILL_LIKELY)
        return refuse_row(c, first < c->rows ? first : first - c->rows, missing, alm->in.name,
                          error);
    if (c->table->columns_guessed)
        error_warn(error,
                   "%s: the columns of table %c have unknown names, and the first three are read "
                   "as index, real and imag, as healpy reads them",
                   alm->in.name, c->letter);
    return true;
}

/* f(l,m) += value, rounded once */
static void accumulate(coefficients *flm, int l, int m, spinsht_complex value)
{
    numbers *values = &flm->values;
    const size_t i = coefficient_index(l, m);
    for (number_part part = PART_RE; part <= PART_IM; part++) {
        const double term = part == PART_RE ? creal(value) : cimag(value);
        if (values->precision == PRECISION_DOUBLE)
            numbers_set_double(values, i, part, numbers_get_double(values, i, part) + term);
        else
            mpfr_add_d(numbers_mpfr(values, i, part), numbers_mpfr(values, i, part), term,
                       MPFR_RNDN);
    }
}

/* Adds `weight` times the real field that a component is. */
static bool add_component(coefficients *flm, const component *c, spinsht_complex weight,
                          const char *name, failure *error)
{
    bool *seen = memory_allocate(flm->values.count, sizeof *seen, name, error);
    bool ok = seen, imaginary_at_0 = false, below_spin = false;
    for (size_t row = 0; ok && row < c->rows; row++) {
        int l = 0, m = 0;
        coefficient_place(&l, &m, (size_t)cell(c, ALM_INDEX, row) - 1);
        if (l > flm->lmax)
            continue;
        ok = !seen[coefficient_index(l, m)] || refuse_row(c, row, "a duplicate", name, error);
        seen[coefficient_index(l, m)] = true;
        const double im = cell(c, ALM_IMAG, row);
        const spinsht_complex value = cell(c, ALM_REAL, row) + I * (m ? im : 0);
        imaginary_at_0 = imaginary_at_0 || (m == 0 && im != 0);
        if (l < abs(flm->spin)) {
            below_spin = below_spin || value != 0;
            continue;
        }
        accumulate(flm, l, m, weight * value);
        if (m > 0)
            accumulate(flm, l, -m, weight * (m % 2 ? -conj(value) : conj(value)));
    }
    if (ok && imaginary_at_0)
        error_warn(error,
                   "%s: table %c has imaginary parts at m = 0, which a real field cannot; "
                   "they are ignored, as healpy ignores them",
                   name, c->letter);
    if (ok && below_spin)
        error_warn(error,
                   "%s: table %c is not zero below l = 2, where spin 2 has no harmonics; those "
                   "values are ignored, as healpy ignores them",
                   name, c->letter);
    free(seen);
    return ok;
}

static bool read_field(coefficients *flm, component *parts, alm_file *alm, reader *r,
                       failure *error)
{
    const int spin = r->options->spin != UNSET ? r->options->spin : alm->spin;
    int lmax = 0;
    metadata_set(&r->meta, METADATA_SPIN, spin);
    metadata_set(&r->meta, METADATA_REAL, spin == 0);
    return choose_tables(parts, alm, spin, r, error) && load(&parts[0], &lmax, alm, error) &&
           (!spin || load(&parts[1], &lmax, alm, error)) &&
           reader_create_coefficients(flm, r, lmax, error) &&
           add_component(flm, &parts[0], spin ? -1 : 1, alm->in.name, error) &&
           (!spin || add_component(flm, &parts[1], spin > 0 ? -I : I, alm->in.name, error));
}

bool fits_read(coefficients *flm, reader *r, failure *error)
{
    alm_file alm;
    component parts[2] = {{0}};
    const bool ok = alm_open(&alm, r->source, error) && read_field(flm, parts, &alm, r, error);
    free(parts[0].cells);
    free(parts[1].cells);
    alm_close(&alm);
    return ok;
}
