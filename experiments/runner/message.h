/* The messages between the scheduler and the threads and ranks that compute cases. */
#ifndef SPINSHT_RUNNER_MESSAGE_H
#define SPINSHT_RUNNER_MESSAGE_H

#include <stddef.h>

typedef enum {
    MESSAGE_READY,   /* a rank can run `number` cases at once */
    MESSAGE_CASE,    /* compute the case of that number */
    MESSAGE_ROW,     /* the row of that case */
    MESSAGE_FAILURE, /* why that case failed */
    MESSAGE_STOP
} message_kind;

typedef struct {
    message_kind kind;
    size_t number;
    char *text; /* of a row or a failure, for the receiver to free; NULL if memory ran out */
} message;

#endif
