/* What went wrong, on its way up to the program, which alone prints.
 *
 * A function that can fail returns false and describes the cause in its last argument:
 *
 *     if (l < 0)
 *         return FAIL_AT(error, name, line, "the degree %d is negative", l);
 */
#ifndef SPINSHT_BASE_ERROR_H
#define SPINSHT_BASE_ERROR_H

#include <spinsht.h>

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

enum {
    ERROR_LENGTH = 2048
};

/* Start from {0}, or from {.warn = ...} to hear warnings. */
typedef struct {
    char message[ERROR_LENGTH]; /* "FILE:LINE: cause", on one line, free of control characters */
    size_t line;                /* 0 if the cause has none */
    bool usage;                 /* the command line is at fault, not the data */
    void (*warn)(const char *message);
} failure;

/* `file` may be NULL, and `line` 0. */
PRINTF_LIKE(4, 5)
void error_set(failure *error, const char *file, size_t line, const char *format, ...);
PRINTF_LIKE(2, 3) void error_set_usage(failure *error, const char *format, ...);

/* Reports a doubt that does not stop the work. */
PRINTF_LIKE(4, 5)
void error_warn_at(const failure *error, const char *file, size_t line, const char *format, ...);
#define error_warn(error, ...) error_warn_at(error, NULL, 0, __VA_ARGS__)

/* These set the error and have the value false. They are macros so that compilers and analysers can
 * see that value. */
#define FAIL(error, ...) (error_set(error, NULL, 0, __VA_ARGS__), false)
#define FAIL_AT(error, file, line, ...) (error_set(error, file, line, __VA_ARGS__), false)
#define FAIL_USAGE(error, ...) (error_set_usage(error, __VA_ARGS__), false)

/* Whether a library call succeeded. */
static inline bool succeeded(spinsht_status status, failure *error)
{
    return status == SPINSHT_OK || FAIL(error, "%s", spinsht_strerror(status));
}

#endif
