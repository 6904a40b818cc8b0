/* The entries of a Matrix Market file. An array's go straight to their places. In the coordinate
 * format a place may come more than once, so the entries are collected, sorted and then summed. */
#include "io/formats/matrix_market/header.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/text/fields.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_WORDS = 4
};

typedef struct {
    size_t i, j; /* the row and the column, from 0 */
    size_t line;
    size_t number; /* of entries before it in the file */
} entry;

typedef struct {
    mtx_matrix *a;
    mtx_header head;
    text_reader lines;
    const char *name;
    size_t count;        /* of the entries read so far */
    bool skips_diagonal; /* in the array format */
    entry last;

    /* In the coordinate format: each entry, and at its number its value. */
    entry *entries;
    numbers terms;
} mtx_reader;

static size_t index_of(const mtx_reader *r, size_t i, size_t j)
{
    return j * r->head.rows + i;
}

/* ---- Symmetry ---- */

/* Sets the element (j, i) from (i, j). On the diagonal, a part that changes sign must be zero. */
static bool mirror(const mtx_reader *r, const entry *e, failure *error)
{
    numbers *values = &r->a->values;
    const mtx_symmetry symmetry = r->head.symmetry;
    if (symmetry == MTX_GENERAL)
        return true;
    const size_t from = index_of(r, e->i, e->j), to = index_of(r, e->j, e->i);
    numbers_assign(values, to, values, from);
    for (number_part part = PART_RE; part <= PART_IM; part++) {
        const bool flips = symmetry == MTX_SKEW || (symmetry == MTX_HERMITIAN && part == PART_IM);
        if (!flips || numbers_is_zero(values, to, part))
            continue;
        if (from == to)
            return FAIL_AT(error, r->name, e->line,
                           "this diagonal entry contradicts the matrix's symmetry");
        numbers_negate(values, to, part);
    }
    return true;
}

/* ---- Lines ---- */

/* The next line that is neither blank nor a comment, or NULL. */
static char *next_entry(text_reader *lines, failure *error)
{
    while (text_next(lines, error)) {
        char *text = fields_trim(lines->line);
        if (*text && *text != '%')
            return text;
    }
    return NULL;
}

/* NIST leaves out the diagonal of a skew-symmetric array, but SciPy 1.10 writes that of a complex
 * one. Only the count of the entries tells which it is, so this reads the file an extra time. */
static bool find_skew_diagonal(mtx_reader *r, failure *error)
{
    if (r->head.coordinate || r->head.symmetry != MTX_SKEW)
        return true;
    size_t count = 0;
    while (next_entry(&r->lines, error))
        count++;
    input *source = r->lines.source;
    if (r->lines.failed)
        return false;
    text_close(&r->lines);
    if (!text_open(&r->lines, source, error) || !mtx_read_header(&r->head, &r->lines, error))
        return false;
    r->skips_diagonal = count != r->head.entries + r->head.rows;
    if (!r->skips_diagonal)
        r->head.entries = count;
    return true;
}

/* Arrays go down each column, from the diagonal or just below it if they have a symmetry. */
static void next_place(mtx_reader *r)
{
    entry *e = &r->last;
    if (r->count > 0 && ++e->i < r->head.rows)
        return;
    e->j += r->count > 0;
    e->i = r->head.symmetry == MTX_GENERAL ? 0 : e->j + r->skips_diagonal;
}

static bool read_place(mtx_reader *r, char *const *word, failure *error)
{
    long i = 0, j = 0;
    if (!integer_parse(&i, word[0], 1, (long)r->head.rows) ||
        !integer_parse(&j, word[1], 1, (long)r->head.columns))
        return FAIL_AT(error, r->name, r->lines.number,
                       "(%.20s, %.20s) is no place in a matrix of %zu by %zu, counted from 1",
                       word[0], word[1], r->head.rows, r->head.columns);
    r->last.i = (size_t)i - 1;
    r->last.j = (size_t)j - 1;
    return true;
}

/* Beyond 2^53 a whole number may well be a rounded one. */
static bool is_integer(const numbers *values, size_t at, number_part part)
{
    const double x = numbers_get_double(values, at, part);
    return x == trunc(x) && fabs(x) < 0x1p53 && (x != 0 || numbers_is_zero(values, at, part));
}

static bool read_part(const mtx_reader *r, size_t at, number_part part, char *text, failure *error)
{
    decimal_tidy(text);
    const char *complaint = numbers_parse(&r->a->values, at, part, text);
    if (!complaint && r->head.field == MTX_INTEGER && text[strspn(text, "+-0123456789")])
        complaint = "is not an integer";
    if (!complaint && r->head.field == MTX_UNSIGNED && text[strspn(text, "+0123456789")])
        complaint = "is not an unsigned integer";
    if (!complaint && r->head.field != MTX_INTEGER && decimal_digits(text) > r->a->digits &&
        !is_integer(&r->a->values, at, part))
        r->a->digits = decimal_digits(text);
    return !complaint || FAIL_AT(error, r->name, r->lines.number, "'%.60s' %s", text, complaint);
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
    const size_t at = index_of(r, r->last.i, r->last.j);
    if (parts == 0)
        numbers_set_double(&r->a->values, at, PART_RE, 1);
    for (size_t k = 0; k < parts; k++)
        if (!read_part(r, at, (number_part)k, word[first + k], error))
            return false;
    r->last.line = r->lines.number;
    r->last.number = r->count++;
    if (!head->coordinate)
        return mirror(r, &r->last, error);
    r->entries[r->last.number] = r->last;
    numbers_assign(&r->terms, r->last.number, &r->a->values, at);
    return true;
}

static bool read_entries(mtx_reader *r, failure *error)
{
    for (char *text = next_entry(&r->lines, error); text; text = next_entry(&r->lines, error))
        if (!read_entry(r, text, error))
            return false;
    return !r->lines.failed &&
           (r->count == r->head.entries ||
            FAIL_AT(error, r->name, r->lines.number, "the file ends after %zu of its %zu entries",
                    r->count, r->head.entries));
}

/* ---- Sums ---- */

/* Orders the places so that (j, i) follows (i, j), and the entries of a place as in the file. */
static int compare_entries(const void *first, const void *second)
{
    const entry *a = first, *b = second;
    const size_t keys[][2] = {{a->i + a->j, b->i + b->j},
                              {a->i < a->j ? a->i : a->j, b->i < b->j ? b->i : b->j},
                              {a->i, b->i},
                              {a->number, b->number}};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; k++)
        if (keys[k][0] != keys[k][1])
            return keys[k][0] < keys[k][1] ? -1 : 1;
    return 0;
}

/* Sets an element to the exact sum of its `count` entries, rounded once. */
static bool add_up(mtx_reader *r, const entry *e, size_t count, failure *error)
{
    numbers *values = &r->a->values;
    mpfr_ptr *terms = memory_allocate(count, sizeof(mpfr_ptr), r->name, error);
    if (!terms)
        return false;
    mpfr_t sum;
    mpfr_init2(sum, r->terms.precision);
    bool finite = true;
    for (size_t part = 0; part < (values->is_complex ? 2 : 1); part++) {
        for (size_t k = 0; k < count; k++)
            terms[k] = numbers_mpfr(&r->terms, e[k].number, (number_part)part);
        mpfr_sum(sum, terms, count, MPFR_RNDN);
        numbers_set(values, index_of(r, e->i, e->j), (number_part)part, sum);
        numbers_get(sum, values, index_of(r, e->i, e->j), (number_part)part);
        finite = finite && mpfr_number_p(sum);
    }
    mpfr_clear(sum);
    free((void *)terms);
    return finite || FAIL_AT(error, r->name, e[count - 1].line,
                             "the sum of the entries (%zu, %zu) is too large for %s", e->i + 1,
                             e->j + 1, precision_phrase(values->precision).text);
}

static bool refuse_both_triangles(const mtx_reader *r, const entry *a, const entry *b,
                                  failure *error)
{
    const entry *earlier = a->line < b->line ? a : b, *later = a->line < b->line ? b : a;
    return FAIL_AT(error, r->name, later->line,
                   "the entry (%zu, %zu) is the mirror image of line %zu, but a matrix with a "
                   "symmetry lists one triangle; if the file lists both, call it 'general'",
                   later->i + 1, later->j + 1, earlier->line);
}

static bool sum_entries(mtx_reader *r, failure *error)
{
    const entry *end = r->entries + r->count, *repeated = NULL;
    qsort(r->entries, r->count, sizeof *r->entries, compare_entries);
    for (const entry *e = r->entries, *next = e; e < end; e = next) {
        while (next < end && next->i == e->i && next->j == e->j)
            next++;
        if (r->head.symmetry != MTX_GENERAL && next < end && next->i == e->j && next->j == e->i)
            return refuse_both_triangles(r, e, next, error);
        const size_t count = (size_t)(next - e);
        if ((count > 1 && !add_up(r, e, count, error)) || !mirror(r, e, error))
            return false;
        if (count > 1 && !repeated)
            repeated = e + 1;
    }
    if (repeated && r->head.field == MTX_PATTERN)
        error_warn(error, "%s:%zu: the pattern repeats the place (%zu, %zu), and its ones add up",
                   r->name, repeated->line, repeated->i + 1, repeated->j + 1);
    return true;
}

/* ---- The whole file ---- */

/* Nothing is allocated for a file that has fewer bytes than it claims entries. */
static bool allocate(mtx_reader *r, mpfr_prec_t precision, failure *error)
{
    const mtx_header *head = &r->head;
    const bool has_precision = head->meta.has[METADATA_PRECISION];
    const bool is_complex = head->field == MTX_COMPLEX;
    if (has_precision)
        precision = head->meta.value[METADATA_PRECISION];
    if (!input_holds(r->lines.source, head->entries, error))
        return FAIL_AT(error, r->name, r->lines.number, "the file is too short for %zu entries",
                       head->entries);
    failure cause = {0};
    bool ok = mtx_create(r->a, head->rows, head->columns, is_complex, precision, &cause);
    if (ok && head->coordinate) {
        r->entries = memory_allocate(head->entries, sizeof *r->entries, "the entries", &cause);
        ok = r->entries && numbers_create(&r->terms, head->entries, is_complex,
                                          precision_bits(precision), &cause);
    }
    r->a->ours = head->meta.has[METADATA_FORMAT];
    r->a->has_precision = has_precision;
    r->a->lmax = (int)head->meta.value[METADATA_LMAX];
    r->a->sampled = head->sampled;
    r->a->sample_precision = head->sample_precision;
    memcpy(r->a->command, head->command, sizeof head->command);
    return ok || FAIL_AT(error, r->name, r->lines.number, "%s", cause.message);
}

bool mtx_read(mtx_matrix *a, input *source, mpfr_prec_t precision, failure *error)
{
    *a = (mtx_matrix){0};
    mtx_reader r = {.a = a, .name = source->name};
    const bool ok = text_open(&r.lines, source, error) &&
                    mtx_read_header(&r.head, &r.lines, error) && find_skew_diagonal(&r, error) &&
                    allocate(&r, precision, error) && read_entries(&r, error) &&
                    (!r.entries || sum_entries(&r, error));
    text_close(&r.lines);
    free(r.entries);
    numbers_destroy(&r.terms);
    if (!ok)
        mtx_destroy(a);
    return ok;
}
