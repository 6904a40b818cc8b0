#define _GNU_SOURCE /* NOLINT: for RTLD_NEXT */

#include "experiments/runner/scheduler.h"
#include "base/decimal.h"
#include "experiments/runner/table_file.h"
#include "tests/support/test.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

#define PATH BUILD_DIR "/tests/experiments/runner.tmp"
#define PARTIAL PATH ".partial"
#define LOCK BUILD_DIR "/tests/experiments/.runner.tmp.spinsht-lock"
#define HEADER "# format: spinsht squares 1\n# command: squares\n# unit: 1\ni,square\n"
#define JSON                                                                                       \
    "{\n\"format\": \"spinsht squares 1\",\n\"command\": \"squares\",\n\"unit\": 1,\n\"rows\": "   \
    "[\n"                                                                                          \
    "{\"i\": 0, \"square\": 0},\n{\"i\": 1, \"square\": 1},\n{\"i\": 2, \"square\": 4},\n{\"i\": " \
    "3, \"square\": 9}\n]\n}\n"
#define ROWS "0,0\n1,1\n2,4\n3,9\n"

static atomic_int computed;
static size_t failing;
static failure run_error;
static bool without_locks;

/* Stands before the C library's, to play a file system that has no locks. */
int flock(int fd, int operation)
{
    int (*own)(int, int) = NULL;
    void *address = dlsym(RTLD_NEXT, "flock");
    memcpy((void *)&own, (const void *)&address, sizeof own);
    errno = ENOLCK;
    return without_locks ? -1 : own(fd, operation);
}

/* The first case is slow, so that with several workers it finishes last. */
static bool compute(const case_task *task, failure *error)
{
    if (task->index == 0)
        (void)nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    computed++;
    (void)fprintf(task->row, "%zu,%zu", task->index, task->index * task->index);
    return task->index != failing || FAIL(error, "case %zu is bad", task->index);
}

static bool is_row_of(const void *context, size_t index, const char *row)
{
    (void)context;
    char key[32];
    const size_t length = (size_t)snprintf(key, sizeof key, "%zu,", index);
    return !strncmp(row, key, length) && decimal_valid(row + length);
}

static void describe(results *table, const void *context)
{
    (void)context;
    results_text(table, "command", "squares");
    results_value(table, "unit", "%d", 1);
}

static const case_list SQUARES = {.count = 4,
                                  .compute = compute,
                                  .is_row_of = is_row_of,
                                  .kind = "squares",
                                  .columns = "i,square",
                                  .describe = describe};

/* NULL stands for no file. */
static void begin_with(const char *text)
{
    failing = SIZE_MAX;
    (void)unlink(PARTIAL);
    (void)unlink(PATH);
    if (!text)
        return;
    FILE *file = fopen(PATH, "w");
    REQUIRE(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static bool holds(const char *path, const char *text)
{
    char found[512] = "";
    FILE *file = fopen(path, "r");
    if (!file)
        return !text;
    const size_t size = fread(found, 1, sizeof found - 1, file);
    (void)fclose(file);
    return text && size == strlen(text) && !strcmp(found, text);
}

static bool runs(const case_list *cases, case_output to)
{
    char *table = NULL;
    computed = 0;
    run_error = (failure){0};
    to.path = PATH;
    const bool ok = cases_run(&table, cases, &to, &run_error);
    CHECK(ok ? (to.format == RESULTS_JSON || holds(PATH, table)) && holds(PARTIAL, NULL) : !table,
          "the table is not the file's");
    CHECK(!ok || holds(LOCK, NULL), "the lock is left");
    free(table);
    return ok;
}

TEST(rows_end_in_order_with_any_number_of_workers)
{
    case_list cases = SQUARES;
    for (cases.workers = 0; cases.workers <= 5; cases.workers++) {
        begin_with(NULL);
        CHECK(runs(&cases, (case_output){0}) && holds(PATH, HEADER ROWS) && computed == 4,
              "%zu workers", cases.workers);
    }
    begin_with(NULL);
}

TEST(a_run_cut_at_any_byte_resumes_to_the_same_table)
{
    const char table[] = JSON;
    for (size_t size = 0; size < sizeof table; size++) {
        char cut[sizeof table] = "";
        memcpy(cut, table, size);
        int lines = 0;
        for (const char *c = cut; *c; c++)
            lines += *c == '\n';
        const int missing = lines < 5 ? 4 : lines > 9 ? 0 : 9 - lines;
        begin_with(cut);
        CHECK(runs(&SQUARES, (case_output){.format = RESULTS_JSON, .resume = true}) &&
                  holds(PATH, table) && computed == missing,
              "cut at %zu: %s", size, run_error.message);
    }
    begin_with(NULL);
}

TEST(rows_in_any_order_are_kept_and_not_computed_again)
{
    begin_with(
        "# format: spinsht squares 1\n# command: other words\n# unit: 1\ni,square\n3,99\n0,77\n");
    CHECK(runs(&SQUARES, (case_output){.resume = true}) && computed == 2 &&
              holds(PATH, HEADER "0,77\n1,1\n2,4\n3,99\n"),
          "%s", run_error.message);
    begin_with(NULL);
}

TEST(another_run_is_refused_and_left_alone)
{
    const struct {
        const char *text;
        size_t line;
    } files[] = {{"# format: spinsht squares 1\n# command: squares\n# unit: 2\ni,square\n", 3},
                 {HEADER "0,0\n9,81\n", 6},
                 {HEADER "1,1\n1,1\n", 6},
                 {HEADER "0,\n1,1\n", 5},
                 {"a shopping list", 1}};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        begin_with(files[i].text);
        CHECK(!runs(&SQUARES, (case_output){.resume = true}) && computed == 0 &&
                  run_error.line == files[i].line && holds(PATH, files[i].text),
              "file %zu: %s", i, run_error.message);
    }
    begin_with(NULL);
}

TEST(a_failure_keeps_the_finished_rows_and_the_old_file)
{
    const struct {
        const char *old;
        bool whole;
        const char *kept_in;
    } runs_of[] = {{NULL, false, PATH}, {"precious\n", false, PARTIAL}, {NULL, true, PARTIAL}};
    for (size_t i = 0; i < sizeof runs_of / sizeof *runs_of; i++) {
        begin_with(runs_of[i].old);
        failing = 2;
        CHECK(!runs(&SQUARES, (case_output){.whole = runs_of[i].whole}) && computed == 3 &&
                  strstr(run_error.message, "case 2 is bad") &&
                  holds(runs_of[i].kept_in, HEADER "0,0\n1,1\n") &&
                  (i == 0 || holds(PATH, runs_of[i].old)),
              "run %zu: %s", i, run_error.message);
        failing = SIZE_MAX;
        CHECK(runs(&SQUARES, (case_output){.resume = true}) && computed == 2 &&
                  holds(PATH, HEADER ROWS),
              "run %zu: %s", i, run_error.message);
    }
    begin_with(NULL);
}

static bool wait_for_cancelling(const case_task *task, failure *error)
{
    while (task->index == 2 && !case_meter_update(task->meter, 0.5))
        (void)nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    return task->index == 2 ? FAIL(error, "stopped") : compute(task, error);
}

static bool cancel_at_two(const case_progress *progress)
{
    return progress->done == 2;
}

TEST(a_report_cancels_the_running_case_and_the_rows_are_kept)
{
    case_list cases = SQUARES;
    cases.compute = wait_for_cancelling;
    begin_with(NULL);
    CHECK(!runs(&cases, (case_output){.report = cancel_at_two}) && computed == 2 &&
              strstr(run_error.message, spinsht_strerror(SPINSHT_ERR_CANCELLED)) &&
              holds(PATH, HEADER "0,0\n1,1\n"),
          "%s", run_error.message);
    begin_with(NULL);
}

/* The first run is caught before its first row, and after each, when its file has been replaced. */
static void check_second_is_refused(case_output to)
{
    failure error = {0};
    table_file first;
    char *table = NULL;
    to.path = PATH;
    REQUIRE(table_file_open(&first, &SQUARES, &to, &error));
    for (size_t i = 0; i < SQUARES.count; i++) {
        CHECK(!runs(&SQUARES, (case_output){.resume = i % 2}) && computed == 0 &&
                  strstr(run_error.message, "another run is still writing"),
              "after %zu rows: %s", i, run_error.message);
        REQUIRE(table_file_add(&first, i, strdup("0,0"), &error));
    }
    CHECK(table_file_close(&table, &first, true, &error) && holds(PATH, table) && holds(LOCK, NULL),
          "%s", error.message);
    free(table);
}

TEST(a_second_run_is_refused_before_it_computes_with_or_without_locks)
{
    for (int i = 0; i < 8; i++) {
        without_locks = i & 1;
        begin_with(i & 2 ? "precious\n" : NULL);
        check_second_is_refused((case_output){.whole = i & 4});
    }
    without_locks = false;
    begin_with(NULL);
}

TEST(a_killed_runs_lock_is_taken_over_only_where_locks_can_tell)
{
    begin_with("");
    REQUIRE(rename(PATH, LOCK) == 0);
    without_locks = true;
    CHECK(!runs(&SQUARES, (case_output){0}) && strstr(run_error.message, "remove " LOCK) &&
              holds(LOCK, ""),
          "%s", run_error.message);
    without_locks = false;
    CHECK(runs(&SQUARES, (case_output){0}), "%s", run_error.message);
    begin_with(NULL);
}
