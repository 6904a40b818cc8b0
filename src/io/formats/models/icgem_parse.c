/* The syntax of ICGEM's format: see icgem.h. */
#include "io/formats/models/icgem_parse.h"

#include "base/decimal.h"
#include "io/text/date.h"
#include "io/text/fields.h"
#include "io/text/indices.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_HEADER_LINES = 5000,
    FIXED_FIELDS = 5 /* key l m C S */
};

static bool ends_header(const char *line)
{
    static const char mark[] = "end_of_head";
    return !strncasecmp(line + strspn(line, TABLE_FILLER), mark, strlen(mark));
}

bool icgem_recognise(file_content *content, input *source, failure *error)
{
    bool found = false;
    const bool ok = text_find_line(&found, source, MAX_HEADER_LINES, ends_header, error);
    *content = found ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    return ok;
}

/* The header is prose, but for lines of just a keyword and its value. */
static bool read_keyword(icgem_file *file, failure *error)
{
    table *t = &file->rows;
    char *words[2];
    const size_t count = fields_split(words, 2, t->lines.line, ' ');
    long degree = 0;
    if (count < 2)
        return true;
    if (!strcasecmp(words[0], "format") && !strcasecmp(words[1], "icgem2.0"))
        file->intervals = true;
    if (!strcasecmp(words[0], "max_degree")) {
        if (!integer_parse(&degree, words[1], 0, SPINSHT_MAX_LMAX))
            return count > 2 ||
                   FAIL_AT(error, t->name, t->lines.number, "max_degree '%.60s' is not in 0..%d",
                           words[1], SPINSHT_MAX_LMAX);
        metadata_set(&t->meta, METADATA_LMAX, degree);
        t->meta.line[METADATA_LMAX] = t->lines.number;
    }
    if (strcasecmp(words[0], "norm") != 0)
        return true;
    const bool full = !strncasecmp(words[1], "fully", strlen("fully"));
    if (!full && strncasecmp(words[1], "unnormali", strlen("unnormali")) != 0)
        return count > 2 ||
               FAIL_AT(error, t->name, t->lines.number,
                       "norm '%.60s' is neither fully_normalized nor unnormalized", words[1]);
    file->norm = full ? NORM_4PI : NORM_NONE;
    file->norm_line = t->lines.number;
    return true;
}

bool icgem_open(icgem_file *file, input *source, failure *error)
{
    *file = (icgem_file){.rows = {.name = source->name, .separator = ' '}, .norm = NORM_4PI};
    table *t = &file->rows;
    columns_clear(&t->header);
    const column_role roles[] = {COLUMN_L, COLUMN_M, COLUMN_C, COLUMN_S};
    for (int i = 0; i < 4; i++)
        t->header.place[roles[i]] = i + 1;
    if (!text_open(&t->lines, source, error))
        return false;
    while (text_next(&t->lines, error) && !ends_header(t->lines.line))
        if (!read_keyword(file, error))
            return false;
    t->line = t->lines.number;
    t->first_row = t->line + 1;
    return !t->lines.failed;
}

static bool parse_term(icgem_term *term, const table *t, failure *error)
{
    static const char *const keys[] = {"gfc", "gfct", "trnd", "acos", "asin"};
    const char *key = !t->count ? "" : strcasecmp(t->fields[0], "dot") ? t->fields[0] : "trnd";
    for (*term = TERM_STATIC; *term <= TERM_SINE; ++*term)
        if (!strcasecmp(key, keys[*term]))
            return true;
    return FAIL_AT(error, t->name, t->line,
                   "the key '%.60s' is none of gfc, gfct, dot, trnd, acos and asin", key);
}

/* Dates and the period end a row, after 0, 2 or 4 columns of errors. */
static bool parse_times(icgem_row *row, const icgem_file *file, failure *error)
{
    const table *t = &file->rows;
    const size_t dates = file->intervals ? 2 : row->term == TERM_AT_START;
    const size_t periods = row->term >= TERM_COSINE;
    if (t->count < FIXED_FIELDS + dates + periods || (t->count - dates - periods) % 2 == 0)
        return FAIL_AT(error, t->name, t->line, "a date or a period is missing from this %s row",
                       t->fields[0]);
    char *const *times = t->fields + t->count - periods - dates;
    for (size_t i = 0; i < dates; i++)
        if (strlen(times[i]) < strlen("yyyymmdd") ||
            !date_parse(i ? &row->end : &row->start, times[i]))
            return FAIL_AT(error, t->name, t->line, "'%.60s' is not a date, yyyymmdd", times[i]);
    row->period = periods && decimal_valid(times[dates]) ? strtod(times[dates], NULL) : 0;
    return !periods || isnormal(row->period) ||
           FAIL_AT(error, t->name, t->line, "'%.60s' is not a period", times[dates]);
}

bool icgem_parse_row(icgem_row *row, const icgem_file *file, failure *error)
{
    const table *t = &file->rows;
    *row = (icgem_row){0};
    if (!parse_term(&row->term, t, error) || !indices_read(&row->l, &row->m, t, error))
        return false;
    if (row->m < 0)
        return FAIL_AT(error, t->name, t->line, "the order %d is negative", row->m);
    return row->term == TERM_STATIC || parse_times(row, file, error);
}
