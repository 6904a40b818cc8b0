/* Names joined as "a|b|c", which is how options and messages offer a choice. */
#ifndef SPINSHT_FIELD_NAME_LIST_H
#define SPINSHT_FIELD_NAME_LIST_H

#include <stdio.h>
#include <string.h>

typedef struct {
    char text[128];
} name_list;

static inline void name_list_add(name_list *names, const char *name)
{
    const size_t length = strlen(names->text);
    (void)snprintf(names->text + length, sizeof names->text - length, "%s%s", length ? "|" : "",
                   name);
}

#endif
