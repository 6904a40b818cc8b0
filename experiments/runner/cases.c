/* Rank 0 deals the cases to its own threads and to the other ranks, and alone writes. A run without
 * mpirun is the same with no other ranks. */
#include "experiments/runner/cases.h"

#include "experiments/runner/cluster.h"
#include "experiments/runner/pool.h"
#include "experiments/runner/table_file.h"
#include "experiments/runner/tracker.h"

#include <stdlib.h>

/* MPI is polled, because its own waiting would take a core from the cases. */
static const double POLL_SECONDS = 0.002, IDLE_SECONDS = 0.1;

typedef struct {
    const case_list *cases;
    cluster *ranks;
    pool *threads;
    journal book;
    meter clock;
    size_t next, running;
    int silent; /* ranks that have yet to say that they are ready */
    bool ok;
    failure *error;
} dealer;

static size_t lanes_of(const case_list *cases)
{
    const size_t lanes = cases->lanes < cases->count ? cases->lanes : cases->count;
    return lanes ? lanes : 1;
}

static void deal(dealer *d, int rank, size_t cases)
{
    for (; d->ok && cases > 0 && d->next < d->cases->count; d->next++) {
        if (d->book.rows[d->next])
            continue;
        if (rank == 0)
            pool_submit(d->threads, d->next);
        else
            cluster_send(d->ranks, rank, &(message){MESSAGE_CASE, d->next, NULL});
        d->running++;
        cases--;
    }
}

/* Rows that arrive after a failure are still kept. The first failure is the one reported. */
static void hear(dealer *d, int rank, message *news)
{
    if (news->kind == MESSAGE_READY) {
        d->silent--;
        deal(d, rank, news->number);
        return;
    }
    failure later = {0}, *error = d->ok ? d->error : &later;
    d->running--;
    if (news->kind == MESSAGE_ROW && news->text) {
        meter_add(&d->clock, news->number);
        d->ok = journal_add(&d->book, news->number, news->text, error) && d->ok;
    } else {
        d->ok = FAIL(error, "%s", news->text ? news->text : spinsht_strerror(SPINSHT_ERR_MEMORY));
        free(news->text);
    }
    deal(d, rank, 1);
}

static void deal_all(dealer *d)
{
    const double wait = cluster_size(d->ranks) > 1 ? POLL_SECONDS : IDLE_SECONDS;
    deal(d, 0, lanes_of(d->cases));
    while (d->running > 0 || d->silent > 0) {
        message news;
        int rank = 0;
        if (cluster_receive(&news, &rank, d->ranks) || pool_collect(&news, d->threads, wait))
            hear(d, rank, &news);
        meter_report(&d->clock, pool_cost_under_way(d->threads), false);
    }
    meter_report(&d->clock, 0, true);
    for (int rank = 1; rank < cluster_size(d->ranks); rank++)
        cluster_send(d->ranks, rank, &(message){.kind = MESSAGE_STOP});
}

static bool lead(char **table, dealer *d, const case_output *to)
{
    d->silent = cluster_size(d->ranks) - 1;
    d->ok = journal_open(&d->book, d->cases, to, d->error);
    if (d->ok)
        meter_start(&d->clock, d->cases, d->book.rows, to->report);
    deal_all(d);
    return journal_close(table, &d->book, d->ok, d->error);
}

static void serve(cluster *ranks, pool *threads, size_t lanes)
{
    cluster_send(ranks, 0, &(message){MESSAGE_READY, lanes, NULL});
    for (;;) {
        message news;
        int rank = 0;
        if (cluster_receive(&news, &rank, ranks)) {
            if (news.kind == MESSAGE_STOP)
                return;
            pool_submit(threads, news.number);
        } else if (pool_collect(&news, threads, POLL_SECONDS)) {
            cluster_send(ranks, 0, &news);
            free(news.text);
        }
    }
}

bool cases_run(char **table, const case_list *cases, const case_output *to, failure *error)
{
    *table = NULL;
    if (cases->count > MAX_CASES)
        return FAIL_USAGE(error, "that makes %zu cases, and the limit is %d", cases->count,
                          MAX_CASES);
    dealer d = {.cases = cases, .error = error};
    d.threads = pool_create(cases, lanes_of(cases), error);
    bool ok = d.threads && cluster_join(&d.ranks, error);
    if (ok && cluster_rank(d.ranks) == 0)
        ok = lead(table, &d, to);
    else if (ok)
        serve(d.ranks, d.threads, lanes_of(cases));
    cluster_leave(d.ranks);
    pool_destroy(d.threads);
    return ok;
}
