/* What precedes the rows, in CSV and in JSON. */
#include "experiments/cond/table.h"

#include "base/utf8.h"
#include "field/transform.h"
#include "io/text/header.h"

/* Bytes that are not UTF-8 are taken for Latin-1. */
static void print_json_text(FILE *stream, const char *text)
{
    while (*text) {
        const char *start = text;
        const unsigned c = utf8_next(&text);
        if (text - start > 1 || (c >= ' ' && c <= '~' && c != '"' && c != '\\'))
            (void)fwrite(start, 1, (size_t)(text - start), stream);
        else
            (void)fprintf(stream, "\\u%04x", c);
    }
}

void cond_table_print_header(FILE *stream, const cond_table *t)
{
    const conditioning_method *method = &t->method;
    const precision_name precision = method->precision == PRECISION_UNSET
                                         ? (precision_name){"auto"}
                                         : precision_value(method->precision);
    const char *wigner =
        method->precision == PRECISION_UNSET ? "closed form" : wigner_name(method->wigner);
    if (!t->json) {
        header_format(stream, "cond");
        header_value(stream, "precision", "%s", precision.text);
        header_value(stream, "digits", "%d", method->digits);
        header_value(stream, "wigner", "%s", wigner);
        header_provenance(stream, &(provenance){.command = t->command});
        (void)fputs(CONDITIONING_COLUMNS "\n", stream);
        return;
    }
    (void)fprintf(stream,
                  "{\n\"format\": \"spinsht cond %d\",\n\"precision\": \"%s\",\n\"digits\": %d,\n"
                  "\"wigner\": \"%s\",\n\"command\": \"",
                  FORMAT_VERSION, precision.text, method->digits, wigner);
    print_json_text(stream, t->command);
    (void)fprintf(stream, "\",\n\"versions\": \"spinsht %s, ", spinsht_version());
    header_libraries(stream);
    (void)fputs("\",\n\"rows\": [\n", stream);
}
