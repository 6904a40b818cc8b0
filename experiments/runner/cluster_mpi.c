/* cluster.h over Open MPI. Each message is sent in two parts: its numbers, then any text. */
#include "experiments/runner/cluster.h"

#include "base/allocate.h"

#include <dlfcn.h>
#include <mpi.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Open MPI has kept this binary interface since version 3.0. */
#define LIBRARY "libmpi.so.40"

enum {
    TAG_NUMBERS,
    TAG_TEXT
};

typedef struct {
    uint64_t kind, number, text_size;
} envelope;

struct cluster {
    int rank, size;
    MPI_Comm world;
    MPI_Datatype byte;
    __typeof__(MPI_Init_thread) *init;
    __typeof__(MPI_Finalize) *finalize;
    __typeof__(MPI_Abort) *abort;
    __typeof__(MPI_Comm_rank) *get_rank;
    __typeof__(MPI_Comm_size) *get_size;
    __typeof__(MPI_Send) *send;
    __typeof__(MPI_Recv) *receive;
    __typeof__(MPI_Iprobe) *probe;
};

static bool bind(void *pointer, void *library, const char *name)
{
    void *address = dlsym(library, name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL;
}

/* Looks in the folder that configure found, then on the loader's path. Open MPI's plug-ins need
 * RTLD_GLOBAL to find its symbols. The library is never unloaded. */
static void *open_library(void)
{
    const char *flag = strstr(MPI_LIBS, "-L"), *folder = flag ? flag + 2 : "";
    char path[PATH_MAX];
    (void)snprintf(path, sizeof path, "%.*s/" LIBRARY, (int)strcspn(folder, " "), folder);
    void *library = flag ? dlopen(path, RTLD_NOW | RTLD_GLOBAL) : NULL;
    return library ? library : dlopen(LIBRARY, RTLD_NOW | RTLD_GLOBAL);
}

static bool load(cluster *c, failure *error)
{
    void *mpi = open_library();
    return (mpi && bind(&c->world, mpi, "ompi_mpi_comm_world") &&
            bind(&c->byte, mpi, "ompi_mpi_byte") && bind(&c->init, mpi, "MPI_Init_thread") &&
            bind(&c->finalize, mpi, "MPI_Finalize") && bind(&c->abort, mpi, "MPI_Abort") &&
            bind(&c->get_rank, mpi, "MPI_Comm_rank") && bind(&c->get_size, mpi, "MPI_Comm_size") &&
            bind(&c->send, mpi, "MPI_Send") && bind(&c->receive, mpi, "MPI_Recv") &&
            bind(&c->probe, mpi, "MPI_Iprobe")) ||
           FAIL(error, "cannot load Open MPI: %s", dlerror());
}

bool cluster_join(cluster **ranks, failure *error)
{
    *ranks = NULL;
    if (!cluster_launched())
        return true;
    cluster *c = memory_allocate(1, sizeof *c, "MPI", error);
    int provided = 0;
    if (!c || !load(c, error)) {
        free(c);
        return false;
    }
    c->init(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    c->get_rank(c->world, &c->rank);
    c->get_size(c->world, &c->size);
    *ranks = c;
    return true;
}

void cluster_leave(cluster *ranks)
{
    if (ranks)
        ranks->finalize();
    free(ranks);
}

int cluster_rank(const cluster *ranks)
{
    return ranks ? ranks->rank : 0;
}

int cluster_size(const cluster *ranks)
{
    return ranks ? ranks->size : 1;
}

void cluster_send(cluster *ranks, int rank, const message *msg)
{
    const envelope numbers = {msg->kind, msg->number, msg->text ? strlen(msg->text) + 1 : 0};
    ranks->send(&numbers, sizeof numbers, ranks->byte, rank, TAG_NUMBERS, ranks->world);
    if (msg->text)
        ranks->send(msg->text, (int)numbers.text_size, ranks->byte, rank, TAG_TEXT, ranks->world);
}

bool cluster_receive(message *msg, int *rank, cluster *ranks)
{
    int waiting = 0;
    MPI_Status status;
    *rank = 0;
    if (ranks)
        ranks->probe(MPI_ANY_SOURCE, TAG_NUMBERS, ranks->world, &waiting, &status);
    if (!waiting)
        return false;
    envelope numbers;
    *rank = status.MPI_SOURCE;
    ranks->receive(&numbers, sizeof numbers, ranks->byte, *rank, TAG_NUMBERS, ranks->world,
                   &status);
    *msg = (message){(message_kind)numbers.kind, numbers.number, NULL};
    if (numbers.text_size == 0)
        return true;
    msg->text = malloc(numbers.text_size);
    if (!msg->text)
        ranks->abort(ranks->world, EXIT_FAILURE);
    ranks->receive(msg->text, (int)numbers.text_size, ranks->byte, *rank, TAG_TEXT, ranks->world,
                   &status);
    return true;
}
