/* Gravity models in the format of GRGS and its program GINS. Six lines of header give the REFERENCE
 * DATE and the MAXIMAL DEGREE. The rows are l, m, a key, C, S and their errors, in Fortran's format
 * (2i3,a3,2e21.14,2e13.6,1x,i2), so that they may touch: "100100DOT-0.12E-10-0.34E-11". */
#include "io/formats/models/parser.h"

#include "base/decimal.h"
#include "io/text/date.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    KEY_LENGTH = 3,
    MAX_FIELDS = 16,
    MAX_ROW_LENGTH = 4096
};

static const char DIGITS[] = "0123456789";

static const struct {
    const char *key;
    term_kind kind;
    double period;
} KEYS[] = {{"", TERM_VALUE, 0},     {"DOT", TERM_RATE, 0},   {"S1A", TERM_SINE, 1},
            {"C1A", TERM_COSINE, 1}, {"S2A", TERM_SINE, 0.5}, {"C2A", TERM_COSINE, 0.5},
            {"SUM", TERM_OFFSET, 0}};

/* SUM is added before the earthquake off Sumatra, which the format puts at this date. */
static const char SUMATRA[] = "2004-12-24";

typedef struct {
    char text[MAX_ROW_LENGTH];
    char *fields[MAX_FIELDS]; /* without the key */
    size_t count, length;
    char key[KEY_LENGTH + 1];
} grgs_row;

static bool states_degree(const records *in)
{
    return records_starts(in, 0, "MAXIMAL DEGREE") ||
           (records_is(in, 0, "MAXIMAL") && records_starts(in, 1, "DEGREE"));
}

static bool states_date(const records *in)
{
    return records_starts(in, 0, "REFERENCE DATE") ||
           (records_is(in, 0, "REFERENCE") && records_starts(in, 1, "DATE"));
}

/* The constants before these two lines, or the heading after them, tell them from any table's
 * title. */
static bool starts_model(records *in, failure *error)
{
    const bool constants = records_count_numbers(in, 0) > 0;
    if ((constants && !records_next(in, error)) || !states_date(in) || !records_next(in, error) ||
        !states_degree(in))
        return false;
    return constants || (records_next(in, error) && records_is(in, 3, "CBAR"));
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, starts_model, error);
}

/* The length of the field that starts a text. Degree and order touch only if both fill their
 * columns, and an exponent that touches the next number has two digits. */
static size_t field_length(const char *text, size_t index)
{
    const size_t digits = strspn(text, DIGITS);
    if (index == 0 && digits >= 6 && digits % 2 == 0)
        return digits / 2;
    if (index < 2 && digits && isalpha((unsigned char)text[digits]) && !decimal_valid(text))
        return digits;
    if (index == 1 && digits && text[digits] == '-')
        return digits;
    const char *exponent = strpbrk(text, "EeDd");
    if (!exponent || !exponent[1] || strspn(exponent + 2, DIGITS) < 2 ||
        !strpbrk(exponent + 4, ".,"))
        return strlen(text);
    return (size_t)(exponent + 4 - text);
}

static bool separate(grgs_row *row, const char *text)
{
    do {
        if (row->count == 2 && !*row->key && isalpha((unsigned char)*text)) {
            (void)snprintf(row->key, sizeof row->key, "%.*s", KEY_LENGTH, text);
            text += strlen(row->key);
            continue;
        }
        const size_t length = field_length(text, row->count);
        if (row->count == MAX_FIELDS || row->length + length >= sizeof row->text)
            return false;
        row->fields[row->count++] = memcpy(row->text + row->length, text, length);
        row->length += length;
        row->text[row->length++] = '\0';
        text += length;
    } while (*text);
    return true;
}

/* Replaces the record's fields by those of `row`, in which none touch. */
static bool separate_fields(grgs_row *row, records *in, failure *error)
{
    row->count = row->length = 0;
    *row->key = '\0';
    for (size_t i = 0; i < in->count && row->count < MAX_FIELDS / 2; i++) {
        const bool empty_key = i == 2 && row->count == 2 && !*row->key && !*in->fields[i];
        if (!empty_key && (!separate(row, in->fields[i]) || row->count > in->capacity))
            return FAIL_AT(error, in->name, in->line, "the row is too long for the GRGS format");
    }
    memcpy(in->fields, row->fields, row->count * sizeof *row->fields);
    in->count = row->count;
    return true;
}

static bool add_row(model *mod, records *in, double origin, failure *error)
{
    grgs_row row;
    if (!separate_fields(&row, in, error))
        return false;
    const size_t keys = sizeof KEYS / sizeof *KEYS;
    size_t k = 0;
    while (k < keys && strcasecmp(row.key, KEYS[k].key) != 0)
        k++;
    if (k == keys)
        return FAIL_AT(error, in->name, in->line,
                       "the key '%s' is none of DOT, S1A, C1A, S2A, C2A and SUM", row.key);
    model_term term = {.kind = KEYS[k].kind, .period = KEYS[k].period};
    if (term.kind != TERM_VALUE && !(origin > 0 && origin < 1e4))
        return FAIL_AT(error, in->name, in->line, "this %s row needs the REFERENCE DATE, as a year",
                       row.key);
    term.origin = term.kind == TERM_VALUE ? 0 : origin;
    if (term.kind == TERM_OFFSET)
        date_parse(&term.end, SUMATRA);
    return model_read_term(&term, in, 0, error) && model_add(mod, &term, error);
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_4PI;
    mod->lists_every_order = true;
    double origin = NAN;
    while (records_next(in, error) && !states_degree(in))
        if (states_date(in))
            origin = records_first_number(in);
    if (in->failed || !model_state_degree(mod, records_first_number(in), in->line, error))
        return false;
    while (records_next_numbers(in, error))
        if (!add_row(mod, in, origin, error))
            return false;
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format GRGS_FORMAT = {
    .title = "GRGS",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
