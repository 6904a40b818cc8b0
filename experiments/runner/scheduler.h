/* Runs numbered cases, each of which yields one row of a table: in this process or, under mpirun,
 * on whichever rank is free. The finished table is the same either way.
 *
 *     static bool compute(const case_task *task, failure *error)
 *     {
 *         const study *s = task->context;
 *         (void)fprintf(task->row, "%d,%g", s->lmax[task->index], ...);
 *         return true;
 *     }
 *
 *     const case_list cases = {.count = n, .context = &s, .compute = compute,
 *                              .is_row_of = is_row_of, .kind = "study", .columns = "L,value",
 *                              .describe = describe};
 *     const case_output to = {.path = "study.csv", .resume = true, .report = progress_for(args)};
 *     char *table = NULL;
 *     bool ok = cases_run(&table, &cases, &to, error);
 *     free(table);
 *
 * Every rank makes the same call, once. Each row reaches the file in one write as it finishes, so a
 * signal may end the process at any moment; table_file.h says which file that is. */
#ifndef SPINSHT_RUNNER_SCHEDULER_H
#define SPINSHT_RUNNER_SCHEDULER_H

#include "experiments/runner/cases.h"

/* `*table` is the finished table as CSV, for the caller to free, in the one process that wrote it.
 * It is NULL on the other ranks, and after a failure. Finishing the table ends the group of
 * outputs. */
bool cases_run(char **table, const case_list *cases, const case_output *to, failure *error);

#endif
