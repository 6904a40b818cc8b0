#include "io/formats/spectrum.h"

#include "base/decimal.h"
#include "io/text/table.h"

#include <float.h>

/* Degrees rise from row to row, so that none can repeat. */
static bool next_degree(long *l, const table *t, failure *error)
{
    if (integer_parse(l, table_field(t, COLUMN_L), *l + 1, SPINSHT_MAX_LMAX))
        return true;
    table_complain(t, COLUMN_L, "is not an integer above the one before, and at most 100000",
                   error);
    return false;
}

static bool read_rows(numbers *cl, table *t, failure *error)
{
    long lmax = -1;
    if (!columns_have(&t->header, COLUMN_POWER))
        return FAIL_AT(error, t->name, t->header_line, "a spectrum needs the header l,cl");
    while (table_next(t, error))
        if (!next_degree(&lmax, t, error))
            return false;
    if (t->failed)
        return false;
    if (lmax < 0)
        return FAIL_AT(error, t->name, t->header_line, "no rows follow the header");
    if (t->meta.has[METADATA_FORMAT] && lmax < t->meta.value[METADATA_LMAX])
        return FAIL_AT(error, t->name, t->line, "the file is cut short: it stops at l = %ld of %ld",
                       lmax, t->meta.value[METADATA_LMAX]);
    if (!numbers_create(cl, (size_t)lmax + 1, false, DBL_MANT_DIG, error) ||
        !table_restart(t, error))
        return false;
    for (long l = -1; l < lmax && table_next(t, error);)
        if (!next_degree(&l, t, error) ||
            (l <= lmax && !table_value(cl, (size_t)l, PART_RE, t, COLUMN_POWER, error)))
            return false;
    return !t->failed;
}

bool spectrum_read(numbers *cl, input *source, failure *error)
{
    *cl = (numbers){0};
    table t;
    const bool ok = table_open(&t, source, error) && read_rows(cl, &t, error);
    table_close(&t);
    return ok;
}

bool spectrum_write(const results_target *to, const numbers *cl, const coefficients *flm,
                    const provenance *origin, failure *error)
{
    results out;
    if (!results_open(&out, to, "spectrum", error))
        return false;
    results_field(&out, flm->lmax, flm->spin, flm->real, cl->precision);
    results_provenance(&out, origin);
    results_columns(&out, "l,cl");
    for (size_t l = 0; l < cl->count; l++) {
        (void)fprintf(out.row, "%zu", l);
        numbers_end_row(out.row, cl, l, ',');
        results_row_end(&out);
    }
    return results_close(&out, true, error);
}
