#include "io/formats/stack_shape.h"

#include <stdio.h>
#include <string.h>

void stack_shape_add(stack_shape *shape, const char *name, size_t length)
{
    stack_dimension *d = &shape->dims[shape->rank++];
    (void)snprintf(d->name, sizeof d->name, "%.63s", name);
    d->length = length;
    shape->count *= length;
}

static size_t next_long(const stack_shape *shape, size_t i)
{
    while (i < shape->rank && shape->dims[i].length == 1)
        i++;
    return i;
}

bool stack_shape_same(const stack_shape *a, const stack_shape *b)
{
    size_t i = next_long(a, 0), j = next_long(b, 0);
    while (i < a->rank && j < b->rank && a->dims[i].length == b->dims[j].length) {
        i = next_long(a, i + 1);
        j = next_long(b, j + 1);
    }
    return i == a->rank && j == b->rank;
}

bool stack_shape_is_single(const stack_shape *shape, const char *name, const char *otherwise,
                           failure *error)
{
    if (shape->count == 1)
        return true;
    char ranges[MAX_STACK_RANK * 96] = "";
    for (size_t i = next_long(shape, 0); i < shape->rank; i = next_long(shape, i + 1)) {
        const size_t used = strlen(ranges);
        (void)snprintf(ranges + used, sizeof ranges - used, "%s%s=0..%zu", used ? "," : "",
                       shape->dims[i].name, shape->dims[i].length - 1);
    }
    return FAIL_AT(error, name, 0, "it holds %zu fields: take one with --select %s%s", shape->count,
                   ranges, otherwise);
}
