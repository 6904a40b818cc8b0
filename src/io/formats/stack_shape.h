/* The dimensions, such as times and levels, over which a file holds several fields. */
#ifndef SPINSHT_IO_FORMATS_STACK_SHAPE_H
#define SPINSHT_IO_FORMATS_STACK_SHAPE_H

#include "base/error.h"

enum {
    MAX_STACK_RANK = 16
};

typedef struct {
    char name[64];
    size_t length;
} stack_dimension;

/* {.count = 1} is one field. */
typedef struct {
    size_t count; /* the product of the lengths */
    size_t rank;
    stack_dimension dims[MAX_STACK_RANK];
} stack_shape;

void stack_shape_add(stack_shape *shape, const char *name, size_t length);

/* Whether their fields pair up: the lengths other than 1 are the same, in the same order. */
bool stack_shape_same(const stack_shape *a, const stack_shape *b);

/* Refuses several fields, and says how to select one. `otherwise` ends that message. */
bool stack_shape_is_single(const stack_shape *shape, const char *name, const char *otherwise,
                           failure *error);

#endif
