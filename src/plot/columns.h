/* What a picture needs to know of a table's columns. Labels are in gnuplot's enhanced text. */
#ifndef SPINSHT_PLOT_COLUMNS_H
#define SPINSHT_PLOT_COLUMNS_H

#include <stdbool.h>

enum {
    MAX_LISTS = 5
};

/* A column that says which case a row is. It holds integers, precisions or words. */
typedef struct {
    const char *name;
    const char *label;         /* for an axis; NULL for words, which get none */
    const char *prefix, *unit; /* around a value in a title; only a number gets the unit */
} list_column;

typedef struct {
    const char *name, *label;
    bool logarithmic;
} result_column;

#endif
