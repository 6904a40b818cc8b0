#include "experiments/runner/pool.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "base/host.h"

#include <mpfr.h>

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef enum {
    WORKER_IDLE,
    WORKER_BUSY,
    WORKER_FINISHED
} worker_state;

typedef struct {
    pool *owner;
    pthread_t thread;
    worker_state state;
    size_t index;
    case_meter meter;
    message result;
} worker;

struct pool {
    const case_list *cases;
    void (*warn)(const char *message);
    host_process *host;
    pthread_mutex_t lock; /* over `closing` and the workers' states */
    pthread_cond_t work, results;
    bool closing;
    size_t count;
    worker workers[];
};

static message compute(worker *own)
{
    const case_list *cases = own->owner->cases;
    failure error = {.warn = own->owner->warn};
    buffer row = {0};
    if (!buffer_open(&row, &error))
        return (message){MESSAGE_FAILURE, own->index, NULL};
    const case_task task = {cases->context, own->index, row.stream, &own->meter};
    const bool computed = cases->compute(&task, &error);
    if (buffer_close(&row, &error) && computed)
        return (message){MESSAGE_ROW, own->index, row.text};
    free(row.text);
    return (message){MESSAGE_FAILURE, own->index, strdup(error.message)};
}

static void *run_worker(void *data)
{
    worker *own = data;
    pool *p = own->owner;
    host_enter(p->host);
    pthread_mutex_lock(&p->lock);
    while (!p->closing) {
        if (own->state != WORKER_BUSY) {
            pthread_cond_wait(&p->work, &p->lock);
            continue;
        }
        pthread_mutex_unlock(&p->lock);
        own->result = compute(own);
        pthread_mutex_lock(&p->lock);
        own->state = WORKER_FINISHED;
        pthread_cond_signal(&p->results);
    }
    pthread_mutex_unlock(&p->lock);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    host_leave(false);
    return NULL;
}

pool *pool_create(const case_list *cases, size_t workers, failure *error)
{
    pool *p = memory_allocate(1, sizeof *p + workers * sizeof(worker), "the threads", error);
    if (!p)
        return NULL;
    *p = (pool){.cases = cases,
                .warn = error->warn,
                .host = host_current(),
                .lock = PTHREAD_MUTEX_INITIALIZER,
                .work = PTHREAD_COND_INITIALIZER,
                .results = PTHREAD_COND_INITIALIZER};
    for (; p->count < workers; p->count++) {
        worker *own = p->workers + p->count;
        own->owner = p;
        const int status = pthread_create(&own->thread, NULL, run_worker, own);
        if (status != 0) {
            error_set(error, NULL, 0, "cannot start a thread: %s", strerror(status));
            pool_destroy(p);
            return NULL;
        }
    }
    return p;
}

void pool_destroy(pool *threads)
{
    if (!threads)
        return;
    pthread_mutex_lock(&threads->lock);
    threads->closing = true;
    pthread_cond_broadcast(&threads->work);
    pthread_mutex_unlock(&threads->lock);
    for (size_t i = 0; i < threads->count; i++)
        pthread_join(threads->workers[i].thread, NULL);
    pthread_cond_destroy(&threads->work);
    pthread_cond_destroy(&threads->results);
    pthread_mutex_destroy(&threads->lock);
    free(threads);
}

static worker *find(pool *p, worker_state state)
{
    for (size_t i = 0; i < p->count; i++)
        if (p->workers[i].state == state)
            return p->workers + i;
    return NULL;
}

void pool_submit(pool *threads, size_t index)
{
    pthread_mutex_lock(&threads->lock);
    worker *idle = find(threads, WORKER_IDLE);
    idle->index = index;
    idle->state = WORKER_BUSY;
    pthread_cond_broadcast(&threads->work);
    pthread_mutex_unlock(&threads->lock);
}

static struct timespec time_after(double seconds)
{
    const long second = 1000000000;
    struct timespec now;
    (void)clock_gettime(CLOCK_REALTIME, &now);
    const long ticks = now.tv_nsec + (long)(seconds * (double)second);
    return (struct timespec){now.tv_sec + ticks / second, ticks % second};
}

bool pool_collect(message *result, pool *threads, double seconds)
{
    const struct timespec deadline = time_after(seconds);
    pthread_mutex_lock(&threads->lock);
    if (!find(threads, WORKER_FINISHED))
        pthread_cond_timedwait(&threads->results, &threads->lock, &deadline);
    worker *finished = find(threads, WORKER_FINISHED);
    if (finished) {
        *result = finished->result;
        finished->state = WORKER_IDLE;
        finished->meter.fraction = 0;
    }
    pthread_mutex_unlock(&threads->lock);
    return finished != NULL;
}

void pool_cancel(pool *threads)
{
    for (size_t i = 0; i < threads->count; i++)
        threads->workers[i].meter.cancelled = true;
}

double pool_cost_under_way(const pool *threads)
{
    double cost = 0;
    for (const worker *own = threads->workers; own < threads->workers + threads->count; own++)
        if (own->meter.fraction > 0)
            cost += own->meter.fraction * case_cost(threads->cases, own->index);
    return cost;
}
