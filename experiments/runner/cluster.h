/* The processes that mpirun started together. Open MPI is loaded only when there are several, so a
 * plain run neither waits for it nor needs it installed. */
#ifndef SPINSHT_RUNNER_CLUSTER_H
#define SPINSHT_RUNNER_CLUSTER_H

#include "base/decimal.h"
#include "base/host.h"
#include "experiments/runner/message.h"

#include <limits.h>
#include <stdlib.h>

/* NULL is a process on its own: rank 0 of 1. */
typedef struct cluster cluster;

/* A process may join only once, and must make every other call from the same thread. */
bool cluster_join(cluster **ranks, failure *error);
void cluster_leave(cluster *ranks);

int cluster_rank(const cluster *ranks);
int cluster_size(const cluster *ranks);

/* If a rank dies or a message is lost, MPI ends every rank. */
void cluster_send(cluster *ranks, int rank, const message *msg);

/* Returns false without waiting if there is no message. */
bool cluster_receive(message *msg, int *rank, cluster *ranks);

/* Whether mpirun started this process as one of several. A host's ranks are its own. */
static inline bool cluster_launched(void)
{
    const char *text = getenv("OMPI_COMM_WORLD_SIZE");
    long size = 0;
    return !host_current() && text && integer_parse(&size, text, 2, INT_MAX);
}

#endif
