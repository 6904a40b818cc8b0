/* Rank 0 assigns the cases to its own threads and to the other ranks, and only it writes files. A
 * run without mpirun is the same with no other ranks. */
#include "experiments/runner/scheduler.h"

#include "experiments/runner/cluster.h"
#include "experiments/runner/pool.h"
#include "experiments/runner/table_file.h"
#include "experiments/runner/tracker.h"

#include <stdlib.h>

/* MPI is polled, because a blocking receive spins and would take a core from the cases. */
static const double POLL_SECONDS = 0.002, IDLE_SECONDS = 0.1;

typedef struct {
    const case_list *cases;
    cluster *ranks;
    pool *threads;
    table_file file;
    progress_tracker tracker;
    size_t next, running;
    int unready; /* ranks that have yet to say that they are ready */
    bool ok;
    failure *error;
} scheduler;

static size_t workers_of(const case_list *cases)
{
    const size_t workers = cases->workers < cases->count ? cases->workers : cases->count;
    return workers ? workers : 1;
}

static void assign(scheduler *s, int rank, size_t cases)
{
    for (; s->ok && cases > 0 && s->next < s->cases->count; s->next++) {
        if (s->file.rows[s->next])
            continue;
        if (rank == 0)
            pool_submit(s->threads, s->next);
        else
            cluster_send(s->ranks, rank, &(message){MESSAGE_CASE, s->next, NULL});
        s->running++;
        cases--;
    }
}

/* Rows that arrive after a failure are still kept. The first failure is the one reported. */
static void handle(scheduler *s, int rank, message *msg)
{
    if (msg->kind == MESSAGE_READY) {
        s->unready--;
        assign(s, rank, msg->number);
        return;
    }
    failure later = {0}, *error = s->ok ? s->error : &later;
    s->running--;
    if (msg->kind == MESSAGE_ROW && msg->text) {
        tracker_add(&s->tracker, msg->number);
        s->ok = table_file_add(&s->file, msg->number, msg->text, error) && s->ok;
    } else {
        s->ok = FAIL(error, "%s", msg->text ? msg->text : spinsht_strerror(SPINSHT_ERR_MEMORY));
        free(msg->text);
    }
    assign(s, rank, 1);
}

static void assign_all(scheduler *s)
{
    const double wait = cluster_size(s->ranks) > 1 ? POLL_SECONDS : IDLE_SECONDS;
    assign(s, 0, workers_of(s->cases));
    while (s->running > 0 || s->unready > 0) {
        message msg;
        int rank = 0;
        if (cluster_receive(&msg, &rank, s->ranks) || pool_collect(&msg, s->threads, wait))
            handle(s, rank, &msg);
        if (tracker_report(&s->tracker, pool_cost_under_way(s->threads), false)) {
            s->ok = s->ok && succeeded(SPINSHT_ERR_CANCELLED, s->error);
            pool_cancel(s->threads);
        }
    }
    tracker_report(&s->tracker, 0, true);
    for (int rank = 1; rank < cluster_size(s->ranks); rank++)
        cluster_send(s->ranks, rank, &(message){.kind = MESSAGE_STOP});
}

static void run_as_rank_0(scheduler *s, const case_output *to)
{
    s->unready = cluster_size(s->ranks) - 1;
    s->ok = table_file_open(&s->file, s->cases, to, s->error);
    if (s->ok)
        tracker_start(&s->tracker, s->cases, s->file.rows, to->report);
    assign_all(s);
}

static void run_as_other_rank(cluster *ranks, pool *threads, size_t workers)
{
    cluster_send(ranks, 0, &(message){MESSAGE_READY, workers, NULL});
    for (;;) {
        message msg;
        int rank = 0;
        if (cluster_receive(&msg, &rank, ranks)) {
            if (msg.kind == MESSAGE_STOP)
                return;
            pool_submit(threads, msg.number);
        } else if (pool_collect(&msg, threads, POLL_SECONDS)) {
            cluster_send(ranks, 0, &msg);
            free(msg.text);
        }
    }
}

bool cases_run(char **table, const case_list *cases, const case_output *to, failure *error)
{
    *table = NULL;
    if (cases->count > MAX_CASES)
        return FAIL_USAGE(error, "that makes %zu cases, and the limit is %d", cases->count,
                          MAX_CASES);
    scheduler s = {.cases = cases, .error = error};
    s.threads = pool_create(cases, workers_of(cases), error);
    const bool joined = s.threads && cluster_join(&s.ranks, error);
    const bool writes = joined && cluster_rank(s.ranks) == 0;
    if (writes)
        run_as_rank_0(&s, to);
    else if (joined)
        run_as_other_rank(s.ranks, s.threads, workers_of(cases));
    cluster_leave(s.ranks);
    pool_destroy(s.threads);
    /* Closing may start gnuplot, and Open MPI does not allow a fork on every network. */
    return writes ? table_file_close(table, &s.file, s.ok, error) : joined;
}
