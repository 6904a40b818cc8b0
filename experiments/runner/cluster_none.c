/* cluster.h for a build without MPI. */
#include "experiments/runner/cluster.h"

bool cluster_join(cluster **ranks, failure *error)
{
    *ranks = NULL;
    return !cluster_launched() ||
           FAIL(error, "this spinsht was built without Open MPI, so every rank would repeat the "
                       "whole run; configure it --with-mpi, or run it without mpirun");
}

void cluster_leave(cluster *ranks)
{
    (void)ranks;
}

int cluster_rank(const cluster *ranks)
{
    (void)ranks;
    return 0;
}

int cluster_size(const cluster *ranks)
{
    (void)ranks;
    return 1;
}

void cluster_send(cluster *ranks, int rank, const message *msg)
{
    (void)ranks;
    (void)rank;
    (void)msg;
}

bool cluster_receive(message *msg, int *rank, cluster *ranks)
{
    (void)msg;
    (void)ranks;
    *rank = 0;
    return false;
}
