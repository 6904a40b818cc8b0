/* What the dealer of cases and those who compute them say to each other. */
#ifndef SPINSHT_RUNNER_MESSAGE_H
#define SPINSHT_RUNNER_MESSAGE_H

#include <stddef.h>

typedef enum {
    MESSAGE_READY,   /* a rank can run `number` cases at once */
    MESSAGE_CASE,    /* compute the case of that number */
    MESSAGE_ROW,     /* its row */
    MESSAGE_FAILURE, /* why it has none */
    MESSAGE_STOP
} message_kind;

typedef struct {
    message_kind kind;
    size_t number;
    char *text; /* of a row or a failure, for the receiver to free; NULL if memory ran out */
} message;

#endif
