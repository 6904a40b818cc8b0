/* One case as a row of the table, and as the name of its solution's file. */
#ifndef SPINSHT_SOLVE_ROW_H
#define SPINSHT_SOLVE_ROW_H

#include "experiments/solve/request.h"

typedef struct {
    char text[256];
} solve_text;

solve_text solve_columns(const comparison *c);

/* A line of CSV. */
void solve_print_row(FILE *stream, const comparison *c, const solve_case *one,
                     const solve_report *report, const solution_errors *errors);

/* The solver's name, and "_COLUMN=VALUE" for each list that has several values and concerns it. */
solve_text solve_file_name(const comparison *c, const solve_case *one);

#endif
