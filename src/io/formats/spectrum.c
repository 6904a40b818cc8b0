#include "io/formats/spectrum.h"

#include "base/decimal.h"
#include "io/text/table.h"

#include <float.h>
#include <string.h>

/* Degrees rise from row to row, so that none can repeat. */
static bool next_degree(long *l, const table *t, failure *error)
{
    if (integer_parse(l, table_field(t, COLUMN_L), *l + 1, SPINSHT_MAX_LMAX))
        return true;
    table_complain(t, COLUMN_L, "is not an integer above the one before, and at most 100000",
                   error);
    return false;
}

/* Creates one spectrum for each column of a known name, and notes its place. */
static bool create_columns(spectra *s, int *places, table *t, long lmax, failure *error)
{
    static const char *const known[] = {"tt", "ee", "bb", "te", "eb", "tb", "cl", "cl_im"};
    for (size_t i = 0; i < t->header.width; i++)
        for (size_t k = 0; k < sizeof known / sizeof *known && s->count < MAX_SPECTRA; k++) {
            const char *name = t->header.names[i];
            if (strcspn(name, " ([") != strlen(known[k]) ||
                strncmp(name, known[k], strlen(known[k])) != 0)
                continue;
            places[s->count] = (int)i;
            t->header.taken[i] = true;
            s->names[s->count] = known[k];
            if (!numbers_create(&s->columns[s->count++], (size_t)lmax + 1, false, DBL_MANT_DIG,
                                error))
                return false;
        }
    return s->count > 0 ||
           FAIL_AT(error, t->name, t->header_line, "a spectrum needs the header l,cl");
}

static bool read_row(spectra *s, const int *places, long l, table *t, failure *error)
{
    for (size_t i = 0; i < s->count; i++) {
        t->header.place[COLUMN_POWER] = places[i];
        if (!table_value(&s->columns[i], (size_t)l, PART_RE, t, COLUMN_POWER, error))
            return false;
    }
    return true;
}

static bool read_rows(spectra *s, table *t, failure *error)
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
    int places[MAX_SPECTRA] = {0};
    if (!create_columns(s, places, t, lmax, error) || !table_restart(t, error))
        return false;
    for (long l = -1; l < lmax && table_next(t, error);)
        if (!next_degree(&l, t, error) || (l <= lmax && !read_row(s, places, l, t, error)))
            return false;
    return !t->failed;
}

bool spectrum_read(spectra *s, input *source, failure *error)
{
    *s = (spectra){0};
    table t;
    const bool ok = table_open(&t, source, error) && read_rows(s, &t, error);
    table_close(&t);
    return ok;
}

bool spectrum_write(const results_target *to, const spectra *s, const coefficients *flm,
                    const provenance *origin, failure *error)
{
    char columns[64] = "l";
    for (size_t i = 0, used = 1; i < s->count; i++)
        used += (size_t)snprintf(columns + used, sizeof columns - used, ",%s", s->names[i]);
    results out;
    if (!results_open(&out, to, "spectrum", error))
        return false;
    results_field(&out, flm->lmax, flm->spin, flm->real, flm->values.precision);
    results_provenance(&out, origin);
    results_columns(&out, columns);
    for (int l = 0; l <= flm->lmax; l++) {
        (void)fprintf(out.row, "%d", l);
        for (size_t i = 0; i < s->count; i++) {
            (void)fputc(',', out.row);
            numbers_print(out.row, &s->columns[i], (size_t)l, PART_RE);
        }
        (void)fputc('\n', out.row);
        results_row_end(&out);
    }
    return results_close(&out, true, error);
}
