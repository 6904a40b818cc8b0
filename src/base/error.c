#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

/* Formats a message after its place, and replaces its control characters: it quotes names and
 * contents of files, which must not be able to send commands to a terminal. */
PRINTF_LIKE(4, 0)
static void compose(char *message, const char *file, size_t line, const char *format,
                    va_list arguments)
{
    int start = 0;
    if (file && line)
        start = snprintf(message, ERROR_LENGTH, "%.1000s:%zu: ", file, line);
    else if (file)
        start = snprintf(message, ERROR_LENGTH, "%.1000s: ", file);
    (void)vsnprintf(message + start, ERROR_LENGTH - (size_t)start, format, arguments);
    for (char *c = message; *c; c++)
        if ((unsigned char)*c < ' ' || *c == '\x7f')
            *c = '?';
}

void error_set(failure *error, const char *file, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    compose(error->message, file, line, format, arguments);
    va_end(arguments);
    error->line = line;
    error->usage = false;
}

void error_set_usage(failure *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    compose(error->message, NULL, 0, format, arguments);
    va_end(arguments);
    error->line = 0;
    error->usage = true;
}

void error_warn_at(const failure *error, const char *file, size_t line, const char *format, ...)
{
    if (!error->warn)
        return;
    char message[ERROR_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    compose(message, file, line, format, arguments);
    va_end(arguments);
    error->warn(message);
}
