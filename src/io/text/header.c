#include "io/text/header.h"

#include <fftw3.h>

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

void header_format(FILE *stream, const char *kind)
{
    header_value(stream, "format", "spinsht %s %d", kind, FORMAT_VERSION);
}

void header_field(FILE *stream, int lmax, int spin, bool real, mpfr_prec_t precision)
{
    header_value(stream, "L", "%d", lmax);
    header_value(stream, "spin", "%d", spin);
    header_value(stream, "real", "%s", real ? "true" : "false");
    header_value(stream, "precision", "%s", precision_value(precision).text);
}

void header_value(FILE *stream, const char *key, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)fprintf(stream, "# %s: ", key);
    (void)vfprintf(stream, format, arguments);
    (void)fputc('\n', stream);
    va_end(arguments);
}

void header_text(FILE *stream, const char *key, const char *value)
{
    (void)fprintf(stream, "# %s: ", key);
    for (const unsigned char *c = (const unsigned char *)value; *c; c++)
        if (*c == '\n')
            (void)fputs("\\n", stream);
        else if (*c < ' ' || *c == 0x7f || *c == '"')
            (void)fprintf(stream, "\\x%02x", *c);
        else
            (void)fputc(*c, stream);
    (void)fputc('\n', stream);
}

void header_libraries(FILE *stream)
{
    const char *fftw = fftw_version + strcspn(fftw_version, "0123456789");
    (void)fprintf(stream, "FFTW %.*s, MPFR %s, MPC %s, GMP %s", (int)strcspn(fftw, "-"), fftw,
                  mpfr_get_version(), mpc_get_version(), gmp_version);
}

void header_provenance(FILE *stream, const provenance *origin)
{
    if (origin && origin->method)
        header_text(stream, "method", origin->method);
    if (origin && origin->seed)
        header_value(stream, "seed", "%" PRIu64, *origin->seed);
    if (origin && origin->command)
        header_text(stream, "command", origin->command);
    (void)fprintf(stream, "# versions: spinsht %s, ", spinsht_version());
    header_libraries(stream);
    (void)fputc('\n', stream);
}

void header_shell_word(FILE *stream, const char *word)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789%+,-./:=@_";
    if (*word && !word[strspn(word, plain)]) {
        (void)fputs(word, stream);
        return;
    }
    (void)fputc('\'', stream);
    for (; *word; word++)
        if (*word == '\'')
            (void)fputs("'\\''", stream);
        else
            (void)fputc(*word, stream);
    (void)fputc('\'', stream);
}
