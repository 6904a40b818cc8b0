#include "experiments/linear/survey.h"

#include "experiments/buffer.h"
#include "io/header.h"

#include <stdlib.h>
#include <string.h>

enum {
    COMMAS = 10 /* in a row */
};

static bool compute(const case_task *task, io_error *error)
{
    const survey *s = task->context;
    const linear_order order = s->orders[task->index];
    numbers figures;
    if (!conditioning_compute(&figures, order, &s->method, task->fraction, error))
        return false;
    conditioning_print(task->row, order, &figures, s->method.digits, s->json);
    numbers_destroy(&figures);
    return true;
}

static bool owns(const void *context, size_t index, const char *row)
{
    const survey *s = context;
    const linear_order o = s->orders[index];
    char start[80];
    const int length = snprintf(start, sizeof start,
                                s->json ? "{\"L\": %d, \"spin\": %d, \"m\": %d," : "%d,%d,%d,",
                                o.lmax, o.spin, o.m);
    if (strncmp(row, start, (size_t)length) != 0)
        return false;
    size_t commas = 0;
    for (const char *c = row; *c; c++)
        commas += *c == ',';
    const char last = row[strlen(row) - 1];
    return commas == COMMAS && (s->json ? last == '}' : last != ',');
}

/* The operations on A's entries, and the n³ that are far cheaper when they are done in double. */
static double cost(const void *context, size_t index)
{
    const survey *s = context;
    const linear_order o = s->orders[index];
    const double blocks = o.m == 0 || o.spin == 0 ? 2 : 1, n = linear_order_size(o);
    const double cubic = s->method.precision == PRECISION_UNSET ? 0.002 : 1;
    return n * (o.lmax + 1) / blocks + cubic * n * n * n / (blocks * blocks);
}

/* The length of the well-formed UTF-8 character of several bytes that starts here, or 0. */
static int wide_length(const unsigned char *c)
{
    const int length = *c < 0xc2 ? 0 : *c < 0xe0 ? 2 : *c < 0xf0 ? 3 : *c < 0xf5 ? 4 : 0;
    for (int i = 1; i < length; i++)
        if ((c[i] & 0xc0) != 0x80)
            return 0;
    const bool excluded = (*c == 0xe0 && c[1] < 0xa0) || (*c == 0xed && c[1] >= 0xa0) ||
                          (*c == 0xf0 && c[1] < 0x90) || (*c == 0xf4 && c[1] >= 0x90);
    return excluded ? 0 : length;
}

/* Bytes that are not UTF-8 are taken for Latin-1. */
static void print_json_text(FILE *stream, const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c;) {
        const int length = wide_length(c);
        if (length > 0)
            (void)fwrite(c, 1, (size_t)length, stream);
        else
            (void)fprintf(stream, *c < ' ' || *c > '~' || strchr("\"\\", *c) ? "\\u%04x" : "%c",
                          *c);
        c += length > 0 ? length : 1;
    }
}

static void print_header(FILE *stream, const survey *s)
{
    const conditioning_method *method = &s->method;
    const precision_name precision = method->precision == PRECISION_UNSET
                                         ? (precision_name){"auto"}
                                         : precision_value(method->precision);
    const char *wigner = method->precision == PRECISION_UNSET     ? "closed form"
                         : method->wigner == SPINSHT_WIGNER_RISBO ? "risbo"
                         : method->wigner == SPINSHT_WIGNER_EXACT ? "exact"
                                                                  : "recurrence";
    if (!s->json) {
        header_format(stream, "cond");
        header_value(stream, "precision", "%s", precision.text);
        header_value(stream, "digits", "%d", method->digits);
        header_value(stream, "wigner", "%s", wigner);
        header_provenance(stream, &(provenance){.command = s->command});
        (void)fputs(CONDITIONING_COLUMNS "\n", stream);
        return;
    }
    (void)fprintf(stream,
                  "{\n\"format\": \"spinsht cond %d\",\n\"precision\": \"%s\",\n\"digits\": %d,\n"
                  "\"wigner\": \"%s\",\n\"command\": \"",
                  FORMAT_VERSION, precision.text, method->digits, wigner);
    print_json_text(stream, s->command);
    (void)fprintf(stream, "\",\n\"versions\": \"spinsht %s, ", spinsht_version());
    header_libraries(stream);
    (void)fputs("\",\n\"rows\": [\n", stream);
}

bool survey_run(char **table, const survey *s, const case_output *to, io_error *error)
{
    buffer header = {0};
    if (!buffer_open(&header, error))
        return false;
    print_header(header.stream, s);
    const bool made = buffer_close(&header, error);
    const case_list cases = {.count = s->count,
                             .context = s,
                             .compute = compute,
                             .owns = owns,
                             .cost = cost,
                             .header = header.text,
                             .separator = s->json ? "," : NULL,
                             .footer = s->json ? "]\n}\n" : NULL,
                             .lanes = s->threads};
    const bool ok = made && cases_run(table, &cases, to, error);
    free(header.text);
    return ok;
}
