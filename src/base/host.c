#include "base/host.h"

#include "base/allocate.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

typedef struct kept_output {
    struct kept_output *next;
    char *bytes;
    size_t size;
    char name[];
} kept_output;

static _Thread_local struct {
    host_process *host;
    locale_t plain, outer;
    kept_output *outputs; /* oldest first */
} own;

void host_enter(host_process *host)
{
    own.host = host;
    own.plain = host ? newlocale(LC_ALL_MASK, "C", (locale_t)0) : (locale_t)0;
    if (own.plain)
        own.outer = uselocale(own.plain);
}

void host_leave(bool keep)
{
    if (own.plain) {
        (void)uselocale(own.outer);
        freelocale(own.plain);
    }
    while (own.outputs) {
        kept_output *first = own.outputs;
        if (keep && first->bytes)
            own.host->take(&(host_file){first->name, first->bytes, first->size});
        own.outputs = first->next;
        free(first->bytes);
        free(first);
    }
    host_enter(NULL);
}

host_process *host_current(void)
{
    return own.host;
}

bool host_tell(host_message kind, const char *text, double fraction)
{
    if (own.host)
        own.host->tell(kind, text, fraction);
    return own.host != NULL;
}

bool host_cancelled(void)
{
    return own.host && own.host->cancelled;
}

int host_interrupt(void *host, double fraction)
{
    (void)fraction;
    return ((host_process *)host)->cancelled;
}

bool host_owns(const char *path)
{
    return own.host && path && *path == '<';
}

const host_file *host_input(const char *path, failure *error)
{
    for (size_t i = 0; i < own.host->input_count; i++)
        if (!strcmp(own.host->inputs[i].name, path))
            return own.host->inputs + i;
    error_set(error, path, 0, "there is no such array");
    return NULL;
}

FILE *host_output(const char *path, failure *error)
{
    kept_output **last = &own.outputs;
    while (*last)
        last = &(*last)->next;
    const size_t length = strlen(path) + 1;
    *last = memory_allocate(1, sizeof **last + length, path, error);
    if (!*last)
        return NULL;
    memcpy((*last)->name, path, length);
    FILE *stream = open_memstream(&(*last)->bytes, &(*last)->size);
    if (!stream)
        error_set(error, NULL, 0, "out of memory for %s", path);
    return stream;
}
