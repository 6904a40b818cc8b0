#include "tests/experiments/runner/fuzz.h"

#include "experiments/cond/table.h"
#include "experiments/runner/resume.h"
#include "experiments/sweep/sweep.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_CASES = 8
};

static sweep sweep_of(resume_kind kind)
{
    static const long degrees[] = {2, 4}, spins[] = {0, -1}, bits[] = {PRECISION_DOUBLE, 64};
    static const long unset[] = {PRECISION_UNSET}, method[] = {SPINSHT_METHOD_TRIANGULAR};
    const bool target = kind == RESUME_AS_TARGET;
    return (sweep){.axes = {{degrees, 2},
                            {spins, 2},
                            {target ? unset : bits, 2 - target},
                            {unset, 1},
                            {method, 1}},
                   .target = magnitude_of(target ? 1e-20 : 0, 0),
                   .setup = {.trials = 2, .seed = 1, .engine = SPINSHT_OPTIONS_INIT},
                   .command = "spinsht sweep"};
}

static int read_rows(char **rows, const case_list *cases, results_format format, const void *bytes,
                     size_t size)
{
    failure error = {0};
    input source;
    const bool ok = input_open_memory(&source, "rows", bytes, size, &error) &&
                    resume_read(&(earlier_run){.rows = rows}, &source, cases, format, &error);
    input_close(&source);
    int kept = 0;
    for (size_t i = 0; i < cases->count; i++)
        kept += rows[i] != NULL;
    return ok ? kept : *error.message ? RESUME_REFUSED : RESUME_BROKEN;
}

static bool reads_back(char *const *rows, const case_list *cases)
{
    failure error = {0};
    char *text = NULL, *again[MOST_CASES] = {NULL};
    char *header = cases_header(cases, RESULTS_CSV, &error);
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    (void)fputs(header, stream);
    free(header);
    for (size_t i = cases->count; i-- > 0;)
        if (rows[i])
            (void)fprintf(stream, "%s\n", rows[i]);
    bool same = fclose(stream) == 0 && read_rows(again, cases, RESULTS_CSV, text, size) >= 0;
    for (size_t i = 0; i < cases->count; i++) {
        same = same && (rows[i] && again[i] ? !strcmp(rows[i], again[i]) : rows[i] == again[i]);
        free(again[i]);
    }
    free(text);
    return same;
}

/* Made once, since preparing a run takes far longer than reading a file. NULL on failure. */
static const case_list *cases_of(resume_kind kind)
{
    static const long degrees[] = {2, 3}, spin[] = {1};
    static struct {
        sweep trips;
        cond_table orders;
        case_list cases;
    } runs[RESUME_KINDS];
    sweep *trips = &runs[kind].trips;
    cond_table *orders = &runs[kind].orders;
    case_list *cases = &runs[kind].cases;
    failure error = {0};
    if (cases->kind)
        return cases;
    if (kind != RESUME_AS_COND) {
        *trips = sweep_of(kind);
        if (!sweep_prepare(trips, &error))
            return NULL;
        *cases = sweep_cases(trips);
        return cases;
    }
    *orders = (cond_table){.method = {.digits = 12, .precision = PRECISION_UNSET},
                           .command = "spinsht cond"};
    if (!cond_table_prepare(orders, (integer_list){degrees, 2}, (integer_list){spin, 1},
                            (integer_list){0}, &error))
        return NULL;
    *cases = cond_table_cases(orders);
    return cases;
}

int fuzz_resume(resume_kind kind, const void *bytes, size_t size)
{
    const case_list *cases = cases_of(kind);
    char *rows[MOST_CASES] = {NULL};
    int kept = cases ? read_rows(rows, cases, RESULTS_JSON, bytes, size) : RESUME_BROKEN;
    if (kept >= 0 && !reads_back(rows, cases))
        kept = RESUME_BROKEN;
    for (size_t i = 0; i < MOST_CASES; i++)
        free(rows[i]);
    return kept;
}
