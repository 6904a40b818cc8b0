/* What precedes the rows, in CSV and in JSON. */
#include "experiments/cond/table.h"

#include "field/transform.h"
#include "io/text/header.h"

#include <string.h>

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
