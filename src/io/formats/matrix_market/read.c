#include "io/formats/matrix_market/header.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/text/fields.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_WORDS = 4
};

typedef struct {
    mtx_matrix *a;
    mtx_header head;
    text_reader lines;
    const char *name;
    size_t count;        /* of entries so far */
    size_t i, j;         /* the place of the entry in hand */
    unsigned char *seen; /* a bit for each place, in the coordinate format */
} mtx_reader;

/* Arrays go down each column, from the diagonal or just below it if they have a symmetry. */
static void next_place(mtx_reader *r)
{
    if (r->count > 0 && ++r->i < r->head.rows)
        return;
    r->j += r->count > 0;
    r->i = r->head.symmetry == MTX_GENERAL ? 0 : r->j + (r->head.symmetry == MTX_SKEW);
}

static bool read_place(mtx_reader *r, char *const *word, failure *error)
{
    long i = 0, j = 0;
    if (!integer_parse(&i, word[0], 1, (long)r->head.rows) ||
        !integer_parse(&j, word[1], 1, (long)r->head.columns))
        return FAIL_AT(error, r->name, r->lines.number,
                       "(%.20s, %.20s) is no place in a matrix of %zu by %zu, counted from 1",
                       word[0], word[1], r->head.rows, r->head.columns);
    r->i = (size_t)i - 1;
    r->j = (size_t)j - 1;
    const bool mirrored = r->head.symmetry != MTX_GENERAL && i < j;
    const size_t at = mirrored ? r->i * r->head.rows + r->j : r->j * r->head.rows + r->i;
    if (r->seen[at / CHAR_BIT] >> at % CHAR_BIT & 1)
        return FAIL_AT(error, r->name, r->lines.number, "the entry (%ld, %ld) is given twice", i,
                       j);
    r->seen[at / CHAR_BIT] |= 1U << at % CHAR_BIT;
    return true;
}

static bool read_part(const mtx_reader *r, number_part part, char *text, failure *error)
{
    decimal_tidy(text);
    const char *complaint = numbers_parse(&r->a->values, r->j * r->head.rows + r->i, part, text);
    if (!complaint && r->head.field == MTX_INTEGER && text[strspn(text, "+-0123456789")])
        complaint = "is not an integer";
    return !complaint || FAIL_AT(error, r->name, r->lines.number, "'%.60s' %s", text, complaint);
}

/* Sets entry (j, i) from (i, j). On the diagonal, what would change sign must be zero. */
static bool mirror(const mtx_reader *r, failure *error)
{
    numbers *values = &r->a->values;
    const mtx_symmetry symmetry = r->head.symmetry;
    const size_t from = r->j * r->head.rows + r->i, to = r->i * r->head.rows + r->j;
    numbers_assign(values, to, values, from);
    for (number_part part = PART_RE; part <= PART_IM; part++) {
        const bool flips = symmetry == MTX_SKEW || (symmetry == MTX_HERMITIAN && part == PART_IM);
        if (!flips || numbers_is_zero(values, to, part))
            continue;
        if (from == to)
            return FAIL_AT(error, r->name, r->lines.number,
                           "this diagonal entry contradicts the matrix's symmetry");
        numbers_negate(values, to, part);
    }
    return true;
}

static bool read_entry(mtx_reader *r, char *text, failure *error)
{
    const mtx_header *head = &r->head;
    const size_t first = head->coordinate ? 2 : 0;
    const size_t parts = head->field == MTX_PATTERN ? 0 : head->field == MTX_COMPLEX ? 2 : 1;
    char *word[MAX_WORDS];
    const size_t words = fields_split(word, MAX_WORDS, text, ' ');
    if (r->count == head->entries)
        return FAIL_AT(error, r->name, r->lines.number,
                       "there are more than the %zu stated entries", head->entries);
    if (words != first + parts)
        return FAIL_AT(error, r->name, r->lines.number, "this line has %zu numbers instead of %zu",
                       words, first + parts);
    if (r->a->ours && !r->lines.terminated)
        return FAIL_AT(error, r->name, r->lines.number, "the file is cut short in this line");
    if (!head->coordinate)
        next_place(r);
    else if (!read_place(r, word, error))
        return false;
    if (parts == 0)
        numbers_set_double(&r->a->values, r->j * head->rows + r->i, PART_RE, 1);
    for (size_t k = 0; k < parts; k++)
        if (!read_part(r, (number_part)k, word[first + k], error))
            return false;
    r->count++;
    return head->symmetry == MTX_GENERAL || mirror(r, error);
}

static bool read_entries(mtx_reader *r, failure *error)
{
    while (text_next(&r->lines, error)) {
        char *text = fields_trim(r->lines.line);
        if (*text && *text != '%' && !read_entry(r, text, error))
            return false;
    }
    return !r->lines.failed &&
           (r->count == r->head.entries ||
            FAIL_AT(error, r->name, r->lines.number, "the file ends after %zu of its %zu entries",
                    r->count, r->head.entries));
}

/* Nothing is allocated for a file that has fewer bytes than it claims entries. */
static bool allocate(mtx_reader *r, mpfr_prec_t precision, failure *error)
{
    const mtx_header *head = &r->head;
    const bool has_precision = head->meta.has[METADATA_PRECISION];
    if (has_precision)
        precision = head->meta.value[METADATA_PRECISION];
    if (!input_holds(r->lines.source, head->entries, error))
        return FAIL_AT(error, r->name, r->lines.number, "the file is too short for %zu entries",
                       head->entries);
    failure cause = {0};
    bool ok =
        mtx_create(r->a, head->rows, head->columns, head->field == MTX_COMPLEX, precision, &cause);
    if (ok && head->coordinate) {
        r->seen = memory_allocate(r->a->values.count / CHAR_BIT + 1, 1, "the matrix", &cause);
        ok = r->seen != NULL;
    }
    r->a->ours = head->meta.has[METADATA_FORMAT];
    r->a->has_precision = has_precision;
    memcpy(r->a->command, head->command, sizeof head->command);
    return ok || FAIL_AT(error, r->name, r->lines.number, "%s", cause.message);
}

bool mtx_read(mtx_matrix *a, input *source, mpfr_prec_t precision, failure *error)
{
    *a = (mtx_matrix){0};
    mtx_reader r = {.a = a, .name = source->name};
    const bool ok = text_open(&r.lines, source, error) &&
                    mtx_read_header(&r.head, &r.lines, error) && allocate(&r, precision, error) &&
                    read_entries(&r, error);
    text_close(&r.lines);
    free(r.seen);
    if (!ok)
        mtx_destroy(a);
    return ok;
}
