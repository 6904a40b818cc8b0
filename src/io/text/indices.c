#include "io/text/indices.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "base/double_text.h"
#include "field/coefficients.h"

#include <math.h>
#include <stdlib.h>

enum {
    FIRST_SURE_DEGREE = 2, /* models often leave out degrees 0 and 1 */
    TELLING_ROWS = 12      /* fewer rows may run on by chance, in a table written by hand */
};

static bool parse_integer(int *value, const char *what, const char *field, const char *name,
                          size_t line, failure *error)
{
    const double number = decimal_valid(field) ? double_parse(field) : NAN;
    if (number == floor(number) && fabs(number) <= SPINSHT_MAX_LMAX) {
        *value = (int)number;
        return true;
    }
    if (!*field)
        return FAIL_AT(error, name, line, "the %s is missing", what);
    return FAIL_AT(error, name, line, "the %s '%.60s' %s", what, field,
                   number == floor(number) ? "is beyond the limit of 100000" : "is not an integer");
}

bool indices_parse(int *l, int *m, const char *degree, const char *order, const char *name,
                   size_t line, failure *error)
{
    if (!parse_integer(l, "degree", degree, name, line, error) ||
        !parse_integer(m, "order", order, name, line, error))
        return false;
    if (*l < 0)
        return FAIL_AT(error, name, line, "the degree %d is negative", *l);
    return abs(*m) <= *l ||
           FAIL_AT(error, name, line, "|m| > l: the order is %d and the degree %d", *m, *l);
}

bool indices_read(int *l, int *m, const table *t, failure *error)
{
    double degree = 0, order = 0;
    const bool usual = table_double(&degree, t, COLUMN_L) && table_double(&order, t, COLUMN_M) &&
                       fabs(order) <= degree && degree <= SPINSHT_MAX_LMAX &&
                       (*l = (int)degree) == degree && (*m = (int)order) == order;
    if (!usual && !indices_parse(l, m, table_field(t, COLUMN_L), table_field(t, COLUMN_M), t->name,
                                 t->line, error))
        return false;
    return !t->meta.has[METADATA_LMAX] || *l <= t->meta.value[METADATA_LMAX] ||
           FAIL_AT(error, t->name, t->line, "the degree %d exceeds L = %ld, stated on line %zu", *l,
                   t->meta.value[METADATA_LMAX], t->meta.line[METADATA_LMAX]);
}

bool index_set_create(index_set *seen, int lmax, failure *error)
{
    seen->line = memory_allocate(coefficient_count(lmax), sizeof *seen->line,
                                 "the check for duplicates", error);
    return seen->line;
}

void index_set_destroy(index_set *seen)
{
    free(seen->line);
    seen->line = NULL;
}

bool index_set_add(index_set *seen, int l, int m, const char *name, size_t line, failure *error)
{
    uint32_t *entry = &seen->line[coefficient_index(l, m)];
    if (*entry)
        return FAIL_AT(error, name, line, "duplicate l = %d, m = %d, first given on line %u", l, m,
                       (unsigned)*entry);
    *entry = line < UINT32_MAX ? (uint32_t)line : UINT32_MAX;
    return true;
}

void row_sequence_add(row_sequence *sequence, int l, int m)
{
    if (l < FIRST_SURE_DEGREE)
        return;
    const int last_l = sequence->l, last_m = sequence->m;
    if (sequence->rows++) {
        const bool next_order = l == last_l && m == last_m + 1;
        const bool next_degree = l == last_l + 1 && m == last_m;
        const bool new_degree = l == last_l + 1 && m == 0 && last_m == last_l;
        const bool new_order = m == last_m + 1 && last_l == sequence->lmax &&
                               l == (m > FIRST_SURE_DEGREE ? m : FIRST_SURE_DEGREE);
        sequence->not_by_degree = sequence->not_by_degree || !(next_order || new_degree);
        sequence->not_by_order = sequence->not_by_order || !(next_degree || new_order);
    }
    sequence->l = l;
    sequence->m = m;
    sequence->lmin = sequence->rows == 1 || l < sequence->lmin ? l : sequence->lmin;
    sequence->mmax = m > sequence->mmax ? m : sequence->mmax;
    sequence->lmax = l > sequence->lmax ? l : sequence->lmax;
}

/* A table that ends with a whole order may just be limited in order, as a zonal model is. */
bool row_sequence_cut(const row_sequence *sequence)
{
    const bool spans_degrees = sequence->rows > (size_t)sequence->m + 1;
    return sequence->rows >= TELLING_ROWS &&
           ((!sequence->not_by_degree && spans_degrees && sequence->m < sequence->l) ||
            (!sequence->not_by_order && sequence->l < sequence->lmax));
}

void row_sequence_check_holes(const row_sequence *sequence, const char *name, failure *error)
{
    size_t all = 0;
    for (int l = sequence->lmin; l <= sequence->lmax; l++)
        all += (size_t)(l < sequence->mmax ? l : sequence->mmax) + 1;
    const size_t rows = sequence->rows;
    if (rows >= TELLING_ROWS && rows < all && all - rows <= rows / 4)
        error_warn(error, "%s lacks %zu of the %zu rows of degrees %d to %d; they read as 0", name,
                   all - rows, all, sequence->lmin, sequence->lmax);
}
