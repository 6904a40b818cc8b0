/* Running the built program as a user would: from a shell, in a scratch folder that is removed at
 * exit, with `spinsht` on the PATH and $SOURCE naming the source tree.
 *
 *     SUCCEEDS("spinsht random -L 4 -o a.csv");
 *     const run_result *r = run("spinsht compare a.csv %s", "a.csv");
 *     CHECK(csv_number(r->out, 0, "err_max") == 0, "%s", r->out);
 *     FAILS(2, "needs -L", "spinsht random");
 */
#ifndef SPINSHT_TEST_HARNESS_H
#define SPINSHT_TEST_HARNESS_H

#include "tests/support/test.h"

#include <stddef.h>

typedef struct {
    int status; /* 128 + the signal, if one killed it */
    char *command, *out, *err;
} run_result;

/* Runs a command line made as by printf. The result lasts until the next run. */
__attribute__((format(printf, 1, 2))) const run_result *run(const char *format, ...);

/* These check the status and that standard error holds the text, and return the result. */
#define SUCCEEDS(...) expect(run(__VA_ARGS__), 0, "", __FILE__, __LINE__)
#define WARNS(text, ...) expect(run(__VA_ARGS__), 0, text, __FILE__, __LINE__)
#define FAILS(status, text, ...) expect(run(__VA_ARGS__), status, text, __FILE__, __LINE__)
const run_result *expect(const run_result *result, int status, const char *text, const char *file,
                         int line);

/* Ends the test, and counts it as skipped, unless that program is on the PATH. */
#define NEEDS_PROGRAM(name) SKIP_UNLESS(run("command -v " name)->status == 0, "no " name)

/* Files in the scratch folder. What is read lasts until the next read, and is "" if absent. */
void scratch_write(const char *name, const char *text);
const char *scratch_read(const char *name);
bool scratch_exists(const char *name);

/* In CSV text with comments and a header row: the count of rows, and the number in a row (from 0)
 * and a named column, which is NaN if there is none. */
size_t csv_rows(const char *text);
double csv_number(const char *text, size_t row, const char *column);

/* The start of that field, for numbers beyond double; "" if there is none. */
const char *csv_field(const char *text, size_t row, const char *column);
bool csv_field_is(const char *text, size_t row, const char *column, const char *expected);

#endif
