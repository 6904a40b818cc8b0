#include "io/stream/unfinished.h"

#include "base/allocate.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    char *path;
    bool in_group; /* a folder, or a file that waits */
    char *target;  /* where a waiting file goes */
    char *backup;  /* where the old file of that name is kept while the group is renamed */
    struct stat identity;
} entry;

/* Each thread has its own list, since a host may run several commands at once. */
static _Thread_local entry *entries; /* oldest first */
static _Thread_local size_t count;
static _Thread_local bool group_open;

/* The list of the thread that catches signals. Under a host none does. */
static entry *const *watched_entries;
static const size_t *watched_count;

/* A signal may arrive on any thread, so its handler and the code below take turns by this flag. A
 * handler that finds it taken leaves the signal in `postponed`. */
static atomic_flag busy = ATOMIC_FLAG_INIT;
static atomic_int postponed;

static void remove_path(const char *path)
{
    if (unlink(path) != 0)
        (void)rmdir(path);
}

/* Dies of the same signal, so that the shell sees an interrupt and stops its script too. */
static void on_signal(int number)
{
    postponed = number;
    if (atomic_flag_test_and_set(&busy))
        return;
    for (size_t i = *watched_count; i-- > 0;)
        remove_path((*watched_entries)[i].path);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void postpone_signals(void)
{
    while (watched_count && atomic_flag_test_and_set(&busy))
        (void)pause(); /* another thread is ending the process */
}

static void resume_signals(void)
{
    atomic_flag_clear(&busy);
    if (postponed)
        on_signal(postponed);
}

/* A signal that the caller ignores, as nohup and a script's & arrange, stays ignored. */
void unfinished_catch_signals(void)
{
    static const int fatal[] = {SIGINT,  SIGTERM, SIGHUP,  SIGPIPE, SIGQUIT,
                                SIGXCPU, SIGABRT, SIGALRM, SIGUSR1, SIGUSR2};
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    watched_entries = &entries;
    watched_count = &count;
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        struct sigaction old;
        if (sigaction(fatal[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            (void)sigaction(fatal[i], &action, NULL);
    }
    (void)signal(SIGXFSZ, SIG_IGN); /* the write then fails, and is reported */
}

bool output_cannot_write(const char *name, failure *error)
{
    return FAIL_AT(error, name, 0, "cannot write it: %s", strerror(errno ? errno : EIO));
}

static bool add(const char *path, bool in_group, failure *error)
{
    char *copy = strdup(path);
    postpone_signals();
    entry *grown = copy ? realloc(entries, (count + 1) * sizeof *entries) : NULL;
    if (grown) {
        entries = grown;
        entries[count++] = (entry){.path = copy, .in_group = in_group};
    } else {
        free(copy);
    }
    resume_signals();
    return grown || FAIL(error, "out of memory");
}

bool unfinished_add(const char *path, failure *error)
{
    return add(path, false, error);
}

bool unfinished_add_folder(const char *path, failure *error)
{
    return !group_open || add(path, true, error);
}

/* Takes an entry off the list, and returns a copy of it. */
static entry take(size_t i)
{
    const entry taken = entries[i];
    memmove(entries + i, entries + i + 1, (--count - i) * sizeof *entries);
    return taken;
}

static void destroy(entry e, bool remove)
{
    if (remove)
        remove_path(e.path);
    free(e.path);
    free(e.target);
    free(e.backup);
}

static size_t index_of(const char *path)
{
    size_t i = count - 1;
    while (strcmp(entries[i].path, path) != 0)
        i--;
    return i;
}

void unfinished_drop(const char *path, bool remove)
{
    postpone_signals();
    destroy(take(index_of(path)), remove);
    resume_signals();
}

bool unfinished_finish(const char *path, const char *target, bool with_group, failure *error)
{
    postpone_signals();
    entry e = take(index_of(path));
    e.in_group = with_group && group_open;
    e.target = e.in_group ? string_format(error, "%s", target) : NULL;
    const bool ok = e.in_group ? e.target != NULL
                               : rename(path, target) == 0 || output_cannot_write(target, error);
    if (ok && e.in_group)
        entries[count++] = e;
    else
        destroy(e, !ok);
    resume_signals();
    return ok;
}

/* Moves the old file aside, unless this is the last rename and so will never be undone. */
static bool put_in_place(entry *e, failure *error)
{
    struct stat old;
    const bool replaces = lstat(e->target, &old) == 0 && !S_ISDIR(old.st_mode);
    for (const entry *earlier = entries; replaces && earlier < e; earlier++)
        if (earlier->identity.st_ino == old.st_ino && earlier->identity.st_dev == old.st_dev)
            error_warn(error, "%s is the name of two outputs, and holds only the last", e->target);
    if (replaces && e < entries + count - 1) {
        e->backup = string_format(error, "%s-old", e->path);
        if (!e->backup || rename(e->target, e->backup) != 0)
            return output_cannot_write(e->target, error);
    }
    if (lstat(e->path, &e->identity) == 0 && rename(e->path, e->target) == 0)
        return true;
    output_cannot_write(e->target, error);
    if (e->backup)
        (void)rename(e->backup, e->target);
    return false;
}

static bool put_all_in_place(failure *error)
{
    size_t done = 0;
    while (done < count && (!entries[done].target || put_in_place(entries + done, error)))
        done++;
    const bool ok = done == count;
    while (done-- > 0) {
        const entry *e = entries + done;
        if (e->backup)
            (void)(ok ? unlink(e->backup) : rename(e->backup, e->target));
        else if (e->target && !ok)
            (void)unlink(e->target);
    }
    return ok;
}

void output_group_begin(void)
{
    group_open = true;
}

bool output_group_end(bool keep, failure *error)
{
    postpone_signals();
    keep = keep && put_all_in_place(error);
    for (size_t i = count; i-- > 0;)
        if (entries[i].in_group)
            destroy(take(i), !keep);
    group_open = false;
    if (count == 0) {
        free(entries);
        entries = NULL;
    }
    resume_signals();
    return keep;
}
