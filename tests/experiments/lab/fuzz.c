#include "tests/experiments/lab/fuzz.h"

#include "experiments/lab/runner/resume.h"
#include "experiments/lab/sweep/sweep.h"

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

static int read_rows(char **rows, const case_list *cases, const void *bytes, size_t size)
{
    io_error error = {0};
    input source;
    const bool ok = input_open_memory(&source, "rows", bytes, size, &error) &&
                    resume_read(rows, &source, cases, &error);
    input_close(&source);
    int kept = 0;
    for (size_t i = 0; i < cases->count; i++)
        kept += rows[i] != NULL;
    return ok ? kept : *error.message ? RESUME_REFUSED : RESUME_BROKEN;
}

static bool reads_back(char *const *rows, const case_list *cases)
{
    char *text = NULL, *again[MOST_CASES] = {NULL};
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    (void)fputs(cases->header, stream);
    for (size_t i = cases->count; i-- > 0;)
        if (rows[i])
            (void)fprintf(stream, "%s\n", rows[i]);
    bool same = fclose(stream) == 0 && read_rows(again, cases, text, size) >= 0;
    for (size_t i = 0; i < cases->count; i++) {
        same = same && (rows[i] && again[i] ? !strcmp(rows[i], again[i]) : rows[i] == again[i]);
        free(again[i]);
    }
    free(text);
    return same;
}

int fuzz_resume(resume_kind kind, const void *bytes, size_t size)
{
    io_error error = {0};
    sweep s = sweep_of(kind);
    case_list cases;
    char *header = NULL, *rows[MOST_CASES] = {NULL};
    int kept = RESUME_BROKEN;
    if (sweep_prepare(&s, &error) && sweep_cases(&cases, &header, &s, &error)) {
        cases.separator = kind == RESUME_AS_BRACKETED ? "," : NULL;
        cases.footer = kind == RESUME_AS_BRACKETED ? "]\n}\n" : NULL;
        kept = read_rows(rows, &cases, bytes, size);
        kept = kept < 0 || reads_back(rows, &cases) ? kept : RESUME_BROKEN;
    }
    for (size_t i = 0; i < MOST_CASES; i++)
        free(rows[i]);
    free(header);
    sweep_release(&s);
    return kept;
}
