#include "io/text/pieces.h"

#include "base/allocate.h"
#include "base/minmax.h"
#include "base/parallel.h"
#include "base/threads.h"

#include <locale.h>
#include <stdlib.h>

enum {
    ROUND_BYTES = 2 << 20,
    MOST_THREADS = 8 /* more would only wait for the one that writes */
};

typedef struct {
    char *text;
    size_t *lengths;
    size_t first, count;
} round_of_pieces;

/* One round is written while the next is formatted. */
typedef struct {
    FILE *stream;
    const text_pieces *pieces;
    round_of_pieces done, next;
} job;

/* The caller's thread writes, so that errno and any signal are its own. */
static void write_done(job *j)
{
    for (size_t i = 0; i < j->done.count; i++)
        (void)fwrite(j->done.text + i * j->pieces->room, 1, j->done.lengths[i], j->stream);
    j->done.count = 0;
}

static void format_piece(void *data, size_t index, size_t thread)
{
    job *j = data;
    if (thread == 0)
        write_done(j);
    char *start = j->next.text + index * j->pieces->room;
    j->next.lengths[index] =
        (size_t)(j->pieces->format(start, j->next.first + index, j->pieces->context) - start);
}

static void work_in_locale(const parallel_share *share, const void *locale)
{
    const locale_t before = uselocale(*(const locale_t *)locale);
    parallel_work(share);
    (void)uselocale(before);
}

bool pieces_write(FILE *stream, const text_pieces *pieces, size_t threads, failure *error)
{
    const size_t fitting = ROUND_BYTES / pieces->room + 1;
    threads = pieces->count > fitting ? size_min(threads_usable(threads), MOST_THREADS) : 1;
    const size_t most = size_min(size_max(fitting, 2 * threads - 1), pieces->count);
    char *text = memory_allocate(2 * most + 1, pieces->room, "the rows", error);
    size_t *lengths =
        text ? memory_allocate(2 * most + 1, sizeof *lengths, "the rows", error) : NULL;
    const bool ok = lengths != NULL;
    const locale_t locale = uselocale((locale_t)0);
    job j = {stream, pieces, .done.count = 0};
    for (size_t first = 0; ok && first < pieces->count && !ferror(stream); first += most) {
        const size_t slot = first / most % 2 * most;
        j.next = (round_of_pieces){text + slot * pieces->room, lengths + slot, first,
                                   size_min(most, pieces->count - first)};
        (void)parallel_run((parallel_team){.threads = threads}, j.next.count, format_piece, &j,
                           work_in_locale, &locale);
        write_done(&j);
        j.done = j.next;
    }
    write_done(&j);
    free(text);
    free(lengths);
    return ok;
}
