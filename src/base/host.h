/* The host is a process, such as Python, that runs commands inside itself. The program has none.
 *
 * Under a host nothing is printed: messages go to `tell`, and standard output to `take`. A path
 * that starts with '<', such as "<samples>", names a file in the host's memory. Each thread has its
 * own host, so several commands can run at once. */
#ifndef SPINSHT_BASE_HOST_H
#define SPINSHT_BASE_HOST_H

#include "base/error.h"

#include <stdatomic.h>
#include <stdio.h>

#define HOST_STANDARD_OUTPUT "<output>"

/* python/spinsht/_host.py repeats these three types. */
typedef enum {
    HOST_WARNING,
    HOST_NOTE,
    HOST_PROGRESS,
    HOST_ERROR,
    HOST_USAGE_ERROR
} host_message;

typedef struct {
    const char *name;
    const char *bytes; /* followed by a zero */
    size_t size;
} host_file;

typedef struct {
    const host_file *inputs;
    size_t input_count;
    /* Called on any thread. `fraction` is the part of the work that is done, or negative. */
    void (*tell)(host_message kind, const char *text, double fraction);
    /* Called for each output in the order of opening, once the work has succeeded. */
    void (*take)(const host_file *output);
    atomic_int cancelled; /* the host may set it at any time */
} host_process;

/* Between these two, this thread works for the host and reads and writes numbers as the C locale
 * does. They do not nest, and do nothing for NULL. Leaving hands over the outputs if `keep`. */
void host_enter(host_process *host);
void host_leave(bool keep);

/* This thread's host, or NULL. */
host_process *host_current(void);

/* Returns false if there is no host to tell. */
bool host_tell(host_message kind, const char *text, double fraction);

/* Long loops ask this, and fail if it is true. */
bool host_cancelled(void);

/* A spinsht_progress that cancels when the host does. Its data is the host. */
int host_interrupt(void *host, double fraction);

/* Whether a path, which may be NULL, names a file in the host's memory. */
bool host_owns(const char *path);

/* NULL on failure. The caller closes the stream of an output. */
const host_file *host_input(const char *path, failure *error);
FILE *host_output(const char *path, failure *error);

#endif
