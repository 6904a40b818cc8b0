#include "experiments/runner/resume.h"

#include "base/allocate.h"
#include "io/text/json.h"
#include "io/text/lines.h"

#include <stdlib.h>
#include <string.h>

static int line_length(const char *lines)
{
    return (int)strcspn(lines, "\n");
}

static const char *next_line(const char *lines)
{
    const char *end = lines + line_length(lines);
    return *end ? end + 1 : end;
}

static bool is_first_of(const char *line, const char *lines)
{
    return (size_t)line_length(lines) == strlen(line) && !strncmp(line, lines, strlen(line));
}

static bool has_key(const char *line, const char *key)
{
    return !strncmp(line + strspn(line, "#\" "), key, strlen(key));
}

static bool check_header_line(const text_reader *lines, const char *wanted, failure *error)
{
    const char *line = lines->line, *name = lines->source->name;
    if (is_first_of(line, wanted) || (has_key(line, "command") && has_key(wanted, "command")))
        return true;
    if (!has_key(line, "versions") || !has_key(wanted, "versions"))
        return FAIL_AT(error, name, lines->number,
                       "cannot resume another kind of run: it has '%.200s' where this one has "
                       "'%.*s'",
                       line, line_length(wanted), wanted);
    error_warn(error, "%s was begun with other versions, whose rounding errors may differ", name);
    return true;
}

static bool row_from_json(char *line, const case_list *cases)
{
    char *last = line + strlen(line) - 1;
    if (*last == ',')
        *last = '\0';
    return json_parse_row(line, cases->columns);
}

/* Rows are nearly in order, so the search spreads from the case of the row before. */
static bool find_case(size_t *index, char *const *rows, const case_list *cases, const char *row)
{
    for (size_t step = 0; step < 2 * cases->count; step++) {
        const size_t i = step % 2 ? *index + (step + 1) / 2 : *index - step / 2;
        if (i < cases->count && !rows[i] && cases->is_row_of(cases->context, i, row)) {
            *index = i;
            return true;
        }
    }
    return false;
}

static bool keep_row(char **rows, size_t *index, text_reader *lines, const case_list *cases,
                     bool json, failure *error)
{
    if ((json && !row_from_json(lines->line, cases)) || !find_case(index, rows, cases, lines->line))
        return FAIL_AT(error, lines->source->name, lines->number,
                       "cannot resume: the row '%.60s' is damaged, is repeated, or is not among "
                       "the cases asked for",
                       lines->line);
    rows[*index] = string_format(error, "%s", lines->line);
    return rows[*index] != NULL;
}

static bool is_in_footer(const char *line)
{
    for (const char *footer = RESULTS_JSON_FOOTER; *footer; footer = next_line(footer))
        if (is_first_of(line, footer))
            return true;
    return false;
}

/* The reader is at the first line. */
static bool read_table(earlier_run *run, text_reader *lines, const char *header,
                       const case_list *cases, bool json, failure *error)
{
    size_t index = 0;
    bool ok = true;
    do {
        const char *line = lines->line;
        if (cases->new_key && has_key(header, cases->new_key) && lines->terminated &&
            !has_key(line, cases->new_key)) {
            run->lacks_new_key = true;
            header = next_line(header);
        }
        if (*header) {
            const bool cut = !lines->terminated && !strncmp(line, header, strlen(line));
            ok = cut || check_header_line(lines, header, error);
            header = next_line(header);
        } else if (lines->terminated && *line && !(json && is_in_footer(line))) {
            ok = keep_row(run->rows, &index, lines, cases, json, error);
        }
    } while (ok && text_next(lines, error));
    return ok;
}

bool resume_read(earlier_run *run, input *source, const case_list *cases, results_format format,
                 failure *error)
{
    text_reader lines;
    bool ok = text_open(&lines, source, error);
    if (ok && text_next(&lines, error)) {
        const results_format found = *lines.line == '#' ? RESULTS_CSV : format;
        char *header = cases_header(cases, found, error);
        ok = header && read_table(run, &lines, header, cases, found == RESULTS_JSON, error);
        free(header);
    }
    ok = ok && !lines.failed;
    if (ok && run->lacks_new_key)
        error_warn_at(error, source->name, 0, "%s", cases->without_new_key);
    text_close(&lines);
    return ok;
}

bool resume_load(earlier_run *run, const char *path, const case_list *cases, results_format format,
                 failure *error)
{
    input source;
    if (!input_open(&source, path, error))
        return false;
    /* Resuming would replace a packed file by plain text. */
    const bool ok = (!source.gzip ||
                     FAIL_AT(error, path, 0,
                             "cannot resume a file that is packed with gzip; unpack it first")) &&
                    resume_read(run, &source, cases, format, error);
    input_close(&source);
    return ok;
}

void resume_drop_key(char *header, const char *key)
{
    while (*header && !has_key(header, key))
        header += next_line(header) - header;
    memmove(header, next_line(header), strlen(next_line(header)) + 1);
}
