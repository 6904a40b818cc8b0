#include "io/text/results.h"

#include "base/decimal.h"
#include "io/text/json.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static bool start(results *table, const char *kind, failure *error)
{
    if (!buffer_open(&table->line, error))
        return false;
    table->row = table->line.stream;
    if (table->format == RESULTS_JSON)
        (void)fputs("{\n", table->stream);
    results_value(table, "format", "spinsht %s %d", kind, FORMAT_VERSION);
    return true;
}

bool results_begin(results *table, FILE *stream, results_format format, const char *kind,
                   failure *error)
{
    *table = (results){.stream = stream, .format = format};
    return start(table, kind, error);
}

bool results_open(results *table, const results_target *to, const char *kind, failure *error)
{
    *table = (results){.format = to->format, .bare = to->bare};
    if (!output_open(&table->file, to->path, error))
        return false;
    table->stream = table->file.stream;
    return start(table, kind, error) || output_close(&table->file, false, error);
}

bool results_end(results *table, bool complete, failure *error)
{
    if (complete && table->format == RESULTS_JSON)
        (void)fputs(table->count ? "\n" RESULTS_JSON_FOOTER : RESULTS_JSON_FOOTER, table->stream);
    const bool ok = buffer_close(&table->line, error);
    free(table->line.text);
    return ok;
}

bool results_close(results *table, bool keep, failure *error)
{
    failure later = {0};
    const bool ended = results_end(table, keep, keep ? error : &later);
    return output_close(&table->file, keep && ended, error);
}

/* What was written to the line since it was last taken. A failure shows when it is closed. */
static const char *take_line(results *table)
{
    FILE *line = table->line.stream;
    const bool whole = fputc('\0', line) == 0 && fflush(line) == 0;
    (void)fseek(line, 0, SEEK_SET);
    return whole ? table->line.text : "";
}

/* Ends any list, and in JSON writes the name of the next member. */
static void begin_key(results *table, const char *key)
{
    if (table->format == RESULTS_JSON) {
        if (table->columns)
            (void)fputs(table->count ? "\n],\n" : "],\n", table->stream);
        json_print_string(table->stream, key);
        (void)fputs(": ", table->stream);
    }
    table->columns = NULL;
    table->count = 0;
}

static void write_key(results *table, const char *key, const char *value, bool is_text)
{
    begin_key(table, key);
    if (table->format == RESULTS_CSV) {
        if (!table->bare)
            header_text(table->stream, key, value);
        return;
    }
    if (is_text)
        json_print_string(table->stream, value);
    else
        json_print_cell(table->stream, value, strlen(value));
    (void)fputs(",\n", table->stream);
}

void results_text(results *table, const char *key, const char *text)
{
    write_key(table, key, text, true);
}

void results_value(results *table, const char *key, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(table->line.stream, format, arguments);
    va_end(arguments);
    write_key(table, key, take_line(table), false);
}

void results_field(results *table, int lmax, int spin, bool real, mpfr_prec_t precision)
{
    results_value(table, "L", "%d", lmax);
    results_value(table, "spin", "%d", spin);
    results_value(table, "real", "%s", real ? "true" : "false");
    results_text(table, "precision", precision_value(precision).text);
}

void results_provenance(results *table, const provenance *origin)
{
    if (origin && origin->method)
        results_text(table, "method", origin->method);
    if (origin && origin->seed)
        results_value(table, "seed", "%" PRIu64, *origin->seed);
    if (origin && origin->command)
        results_text(table, "command", origin->command);
    (void)fprintf(table->line.stream, "spinsht %s, ", spinsht_version());
    header_libraries(table->line.stream);
    results_text(table, "versions", take_line(table));
}

void results_list(results *table, const char *key, const char *columns)
{
    begin_key(table, key);
    table->columns = columns;
    if (table->format == RESULTS_JSON)
        (void)fputs("[\n", table->stream);
    else
        header_text(table->stream, key, columns);
}

void results_columns(results *table, const char *columns)
{
    if (table->format == RESULTS_JSON) {
        results_list(table, "rows", columns);
        return;
    }
    (void)fprintf(table->stream, "%s\n", columns);
    table->row = table->stream;
}

void results_row_end(results *table)
{
    if (table->format == RESULTS_JSON) {
        (void)fputs(table->count ? ",\n" : "", table->stream);
        json_print_row(table->stream, table->columns, take_line(table));
    } else if (table->row != table->stream) {
        (void)fprintf(table->stream, "#   %s", take_line(table));
    }
    table->count++;
}

bool results_skip_cells(const char **row, const char *cells)
{
    for (const char *at = *row;; at++, cells++) {
        const size_t length = strcspn(cells, ",");
        if (strncmp(at, cells, length) != 0)
            return false;
        at += length == 0 && !strncmp(at, "nan", 3) ? 3 : length;
        cells += length;
        if (*at != ',' && (*at || *cells))
            return false;
        if (!*cells) {
            *row = at;
            return true;
        }
    }
}

static size_t number_length(const char *cell)
{
    const size_t sign = *cell == '-';
    const bool word = !strncmp(cell + sign, "inf", 3) || !strncmp(cell + sign, "nan", 3);
    return word ? sign + 3 : decimal_length(cell);
}

bool results_are_numbers(const char *cells, size_t count)
{
    for (; count > 0 && *cells == ',' && number_length(cells + 1) > 0; count--)
        cells += 1 + number_length(cells + 1);
    return count == 0 && !*cells;
}
