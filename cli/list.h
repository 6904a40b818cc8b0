/* An option's LIST: items such as 8, 8:64, 8:64:8 and 8:512:x2, joined by commas. */
#ifndef SPINSHT_CLI_LIST_H
#define SPINSHT_CLI_LIST_H

#include "cli/options.h"

enum {
    MAX_LIST_LENGTH = 250000
};

/* In the order given, repeats included. Destroy it even after a failure. */
typedef struct {
    long *values;
    size_t count;
} list;

/* Each reads the option's text, or else `fallback`; if that is NULL too, the list is empty. */
bool argument_list(list *items, const arguments *args, const option *which, const char *fallback,
                   long low, long high, failure *error);

/* Bits and names, as precision_parse reads them. */
bool argument_precision_list(list *items, const arguments *args, const option *which,
                             const char *fallback, failure *error);

/* Words among `choices`, "a|b|c", each giving its place from 0. */
bool argument_choice_list(list *items, const arguments *args, const option *which,
                          const char *fallback, const char *choices, failure *error);

void list_destroy(list *items);

#endif
