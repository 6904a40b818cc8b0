#include "base/allocate.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Requests below this size are not checked, since finding the limit means reading several files. */
static const double SMALL_BYTES = 1 << 20;

typedef struct {
    char text[48];
} amount;

static amount amount_of(double bytes)
{
    static const char *const units[] = {"KiB", "MiB", "GiB", "TiB", "PiB"};
    size_t unit = 0;
    double value = bytes / 1024;
    for (; value >= 1024 && unit + 1 < sizeof units / sizeof *units; unit++)
        value /= 1024;
    amount result;
    (void)snprintf(result.text, sizeof result.text, "%.1f %s", value, units[unit]);
    return result;
}

bool memory_check(double bytes, const char *what, failure *error)
{
    if (bytes < SMALL_BYTES)
        return true;
    const double available = (double)spinsht_memory_available();
    return bytes < available || FAIL(error, "%s needs about %s of memory, but only %s is available",
                                     what, amount_of(bytes).text, amount_of(available).text);
}

/* glibc reserves 64 MiB of addresses for each thread's heap and, if ulimit -v forbids that, spends
 * a page on every allocation. Either would defeat the checks, and GMP would abort. */
void memory_prepare(void)
{
#ifdef __GLIBC__
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        (void)mallopt(M_ARENA_MAX, 1);
#endif
}

static void *checked(void *block, const char *what, failure *error)
{
    if (!block)
        error_set(error, NULL, 0, "out of memory for %s", what);
    return block;
}

void *memory_allocate(size_t count, size_t size, const char *what, failure *error)
{
    if (!memory_check((double)count * (double)size, what, error))
        return NULL;
    return checked(calloc(count ? count : 1, size), what, error);
}

void *memory_resize(void *block, size_t count, size_t size, const char *what, failure *error)
{
    if (!memory_check((double)count * (double)size, what, error))
        return NULL;
    return checked(realloc(block, (count ? count : 1) * size), what, error);
}

char *string_format(failure *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *string = memory_allocate(size, 1, "a string", error);
    if (string) {
        va_start(arguments, format);
        (void)vsnprintf(string, size, format, arguments);
        va_end(arguments);
    }
    return string;
}
