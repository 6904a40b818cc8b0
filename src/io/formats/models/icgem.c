/* A gravity model's coefficients at one epoch. */
#include "io/formats/models/icgem_parse.h"

#include "base/allocate.h"
#include "field/real_harmonics.h"
#include "io/text/indices.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    icgem_file file;
    const read_options *options;
    int lmax;
    size_t varying, first_varying; /* the count of such rows, and the line of the first */
    index_set seen;
    double *start; /* of each (l,m) that varies, in version 1.0 */
    numbers term;  /* one complex number */
} model;

static bool is_base(const icgem_row *row)
{
    return row->term <= TERM_AT_START;
}

static bool scan(model *gravity, reader *r, failure *error)
{
    table *t = &gravity->file.rows;
    row_sequence sequence = {0};
    gravity->lmax = -1;
    while (table_next(t, error)) {
        icgem_row row;
        if (!icgem_parse_row(&row, &gravity->file, error) ||
            !table_check_number(&r->digits, t, COLUMN_C, error) ||
            ((row.m > 0 || t->count > 4) && !table_check_number(&r->digits, t, COLUMN_S, error)))
            return false;
        if (is_base(&row) && (row.l != sequence.l || row.m != sequence.m))
            row_sequence_add(&sequence, row.l, row.m);
        if (row.term != TERM_STATIC && !gravity->varying++)
            gravity->first_varying = t->line;
        gravity->lmax = row.l > gravity->lmax ? row.l : gravity->lmax;
    }
    if (t->failed)
        return false;
    if (row_sequence_cut(&sequence) || gravity->lmax < t->meta.value[METADATA_LMAX])
        return FAIL_AT(error, t->name, t->line,
                       "the file is cut short: it stops before the model is complete");
    row_sequence_check_holes(&sequence, t->name, error);
    if (sequence.rows > 1 && !sequence.not_by_order && sequence.m < sequence.lmax)
        error_warn(error, "%s stops at order %d of degree %d; the higher orders read as 0", t->name,
                   sequence.m, sequence.lmax);
    return true;
}

static bool check_options(const model *gravity, failure *error)
{
    const read_options *options = gravity->options;
    const icgem_file *file = &gravity->file;
    const real_convention asked = options->convention;
    if (!options->convention_for_output &&
        ((asked.norm != NORM_UNSET && asked.norm != file->norm) || asked.condon_shortley))
        return FAIL_AT(error, file->rows.name, file->norm_line,
                       "an ICGEM file states its own normalisation and has no Condon-Shortley "
                       "phase, which the options contradict");
    if (gravity->varying && !options->has_epoch)
        error_warn(error,
                   "%s has %zu time-variable rows (gfct, dot, trnd, acos, asin), from line %zu: "
                   "gfct is taken at its reference date and the others are left out; give --epoch "
                   "DATE to apply them",
                   file->rows.name, gravity->varying, gravity->first_varying);
    return true;
}

/* f(l,m) += weight (C + iS) */
static bool add_row(coefficients *flm, model *gravity, const icgem_row *row, double weight,
                    failure *error)
{
    const size_t i = coefficient_index(row->l, row->m);
    mpfr_t term, sum;
    mpfr_inits2(precision_bits(flm->values.precision) + 64, term, sum, (mpfr_ptr)NULL);
    bool ok = true;
    for (number_part part = PART_RE; ok && part <= (row->m ? PART_IM : PART_RE); part++) {
        ok = table_value(&gravity->term, 0, part, &gravity->file.rows,
                         part == PART_RE ? COLUMN_C : COLUMN_S, error);
        numbers_get(term, &gravity->term, 0, part);
        numbers_get(sum, &flm->values, i, part);
        mpfr_mul_d(term, term, weight, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
        numbers_set(&flm->values, i, part, sum);
    }
    mpfr_clears(term, sum, (mpfr_ptr)NULL);
    return ok;
}

static bool use_base(coefficients *flm, model *gravity, const icgem_row *row, failure *error)
{
    const table *t = &gravity->file.rows;
    const size_t i = coefficient_index(row->l, row->m);
    if (gravity->file.intervals && row->term == TERM_AT_START && gravity->seen.line[i] &&
        !gravity->options->has_epoch)
        return FAIL_AT(error, t->name, t->line,
                       "l = %d, m = %d has values for several intervals of time: give --epoch DATE",
                       row->l, row->m);
    if (gravity->start && row->term == TERM_AT_START)
        gravity->start[i] = row->start;
    return index_set_add(&gravity->seen, row->l, row->m, t->name, t->line, error) &&
           add_row(flm, gravity, row, 1, error);
}

static bool use_variation(coefficients *flm, model *gravity, const icgem_row *row, failure *error)
{
    const table *t = &gravity->file.rows;
    const size_t i = coefficient_index(row->l, row->m);
    if (!gravity->seen.line[i] || (!gravity->file.intervals && gravity->start[i] == 0))
        return FAIL_AT(error, t->name, t->line,
                       "l = %d, m = %d varies, but has no gfct row that holds at this epoch",
                       row->l, row->m);
    const double start = gravity->file.intervals ? row->start : gravity->start[i];
    const double years = gravity->options->epoch - start;
    const double weight = row->term == TERM_TREND    ? years
                          : row->term == TERM_COSINE ? cos(2 * M_PI * years / row->period)
                                                     : sin(2 * M_PI * years / row->period);
    return add_row(flm, gravity, row, weight, error);
}

static bool holds_at_epoch(const model *gravity, const icgem_row *row)
{
    const double epoch = gravity->options->epoch;
    return !gravity->file.intervals || !gravity->options->has_epoch || row->term == TERM_STATIC ||
           (row->start <= epoch && epoch < row->end);
}

/* The first pass takes the base values and the second their variations, so order is free. */
static bool pass(coefficients *flm, model *gravity, bool bases, failure *error)
{
    table *t = &gravity->file.rows;
    if (!table_restart(t, error))
        return false;
    while (table_next(t, error)) {
        icgem_row row;
        if (!icgem_parse_row(&row, &gravity->file, error))
            return false;
        if (row.l > flm->lmax)
            continue;
        if (!bases && !gravity->seen.line[coefficient_index(row.l, row.m)] && is_base(&row))
            return FAIL_AT(error, t->name, t->line, "no row for l = %d, m = %d holds at the epoch",
                           row.l, row.m);
        if (is_base(&row) == bases && holds_at_epoch(gravity, &row) &&
            !(bases ? use_base : use_variation)(flm, gravity, &row, error))
            return false;
    }
    return !t->failed;
}

static bool fill(coefficients *flm, model *gravity, failure *error)
{
    const bool varies = gravity->varying && gravity->options->has_epoch;
    if (varies) {
        gravity->start = memory_allocate(flm->values.count, sizeof(double), "the dates", error);
        if (!gravity->start)
            return false;
    }
    return index_set_create(&gravity->seen, flm->lmax, error) &&
           numbers_create(&gravity->term, 1, true, flm->values.precision, error) &&
           pass(flm, gravity, true, error) && (!varies || pass(flm, gravity, false, error));
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    model gravity = {.options = r->options};
    metadata_set(&r->meta, METADATA_REAL, true);
    r->used = (options_used){.convention = true, .epoch = true};
    const bool ok = icgem_open(&gravity.file, r->source, error) && scan(&gravity, r, error) &&
                    check_options(&gravity, error) &&
                    reader_create_coefficients(flm, r, gravity.lmax, error) &&
                    fill(flm, &gravity, error);
    if (ok)
        real_harmonics_to_complex(flm, (real_convention){gravity.file.norm, false});
    table_close(&gravity.file.rows);
    index_set_destroy(&gravity.seen);
    numbers_destroy(&gravity.term);
    free(gravity.start);
    return ok;
}

const file_format ICGEM_FORMAT = {
    .title = "ICGEM",
    .extensions = ".gfc",
    .real_harmonics = true,
    .recognise = icgem_recognise,
    .read_coefficients = read_model,
};
