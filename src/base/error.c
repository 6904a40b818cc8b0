#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

/* Formats a message, and replaces its control characters: it quotes names and contents of files,
 * which must not be able to send commands to a terminal. */
PRINTF_LIKE(3, 0)
static void compose(char *message, size_t start, const char *format, va_list arguments)
{
    (void)vsnprintf(message + start, ERROR_LENGTH - start, format, arguments);
    for (char *c = message; *c; c++)
        if ((unsigned char)*c < ' ' || *c == '\x7f')
            *c = '?';
}

void error_set(failure *error, const char *file, size_t line, const char *format, ...)
{
    int start = 0;
    if (file && line)
        start = snprintf(error->message, ERROR_LENGTH, "%.1000s:%zu: ", file, line);
    else if (file)
        start = snprintf(error->message, ERROR_LENGTH, "%.1000s: ", file);
    va_list arguments;
    va_start(arguments, format);
    compose(error->message, (size_t)start, format, arguments);
    va_end(arguments);
    error->line = line;
    error->usage = false;
}

void error_set_usage(failure *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    compose(error->message, 0, format, arguments);
    va_end(arguments);
    error->line = 0;
    error->usage = true;
}

void error_warn(const failure *error, const char *format, ...)
{
    if (!error->warn)
        return;
    char message[ERROR_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    compose(message, 0, format, arguments);
    va_end(arguments);
    error->warn(message);
}
