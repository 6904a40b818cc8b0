#include "tests/cli/harness.h"

#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MAX_COMMAND = 8192
};

static char folder[] = BUILD_DIR "/scratch-XXXXXX";
static run_result last;
static char *last_read;

static void remove_scratch(void)
{
    if (chdir("..") != 0 || system("rm -rf \"$SCRATCH\"") != 0)
        perror(folder);
}

/* Each test finds the folder empty. */
static void enter_scratch(void)
{
    static CU_pTest owner;
    const bool entered = owner != NULL, same = owner == CU_get_current_test();
    owner = CU_get_current_test();
    if (entered) {
        REQUIRE(same ||
                system("chmod -R u+rwx \"$SCRATCH\" && find \"$SCRATCH\" -mindepth 1 -delete") ==
                    0);
        return;
    }
    REQUIRE(mkdtemp(folder) && chdir(folder) == 0);
    REQUIRE(!setenv("SCRATCH", folder, 1) && !setenv("SOURCE", SOURCE_DIR, 1) &&
            !setenv("BUILD", BUILD_DIR, 1) && !atexit(remove_scratch));
    REQUIRE(signal(SIGINT, SIG_DFL) != SIG_ERR); /* the tests may run in the background */
}

/* Replaces *text by a file's contents. */
static char *load(char **text, const char *name)
{
    FILE *file = fopen(name, "rb");
    const long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    free(*text);
    *text = calloc((size_t)size + 1, 1);
    if (file) {
        rewind(file);
        CHECK(*text && fread(*text, 1, (size_t)size, file) == (size_t)size, "reading %s", name);
        (void)fclose(file);
    }
    REQUIRE(*text);
    return *text;
}

const run_result *run(const char *format, ...)
{
    static char command[MAX_COMMAND];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    enter_scratch();
    REQUIRE(length < MAX_COMMAND && !setenv("COMMAND", command, 1));
    const int status = system("PATH=\"$BUILD:$PATH\" sh -c \"$COMMAND\" </dev/null >.out 2>.err");
    last.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    last.command = command;
    load(&last.out, ".out");
    load(&last.err, ".err");
    return &last;
}

const run_result *expect(const run_result *result, int status, const char *text, const char *file,
                         int line)
{
    /* A sanitizer's report could pass for an expected failure, or hide in a pipeline. */
    const bool sound = !strstr(result->err, "Sanitizer") && !strstr(result->err, "runtime error");
    test_check(sound && result->status == status && strstr(result->err, text), file, line,
               "%s\n  expected status %d and '%s', but got %d and: %s", result->command, status,
               text, result->status, result->err);
    return result;
}

void scratch_write(const char *name, const char *text)
{
    enter_scratch();
    FILE *file = fopen(name, "wb");
    REQUIRE(file);
    (void)fputs(text, file);
    REQUIRE(fclose(file) == 0);
}

const char *scratch_read(const char *name)
{
    enter_scratch();
    return load(&last_read, name);
}

bool scratch_exists(const char *name)
{
    enter_scratch();
    return access(name, F_OK) == 0;
}

static const char *after(const char *text, const char *ends)
{
    text += strcspn(text, ends);
    return *text ? text + 1 : text;
}

/* Line `index` among those that are not comments; "" if there is none. */
static const char *line_at(const char *text, size_t index)
{
    while (*text && (*text == '#' || index-- > 0))
        text = after(text, "\n");
    return text;
}

size_t csv_rows(const char *text)
{
    size_t rows = 0;
    for (text = line_at(text, 1); *text; text = line_at(text, 1))
        rows++;
    return rows;
}

const char *csv_field(const char *text, size_t row, const char *column)
{
    const char *name = line_at(text, 0), *field = line_at(text, row + 1);
    for (;; name = after(name, ","), field = after(field, ",")) {
        const size_t length = strcspn(name, ",\n");
        if (length == strlen(column) && !strncmp(name, column, length))
            return field;
        if (name[length] != ',' || field[strcspn(field, ",\n")] != ',')
            return "";
    }
}

bool csv_field_is(const char *text, size_t row, const char *column, const char *expected)
{
    const char *field = csv_field(text, row, column);
    return strcspn(field, ",\n") == strlen(expected) && !strncmp(field, expected, strlen(expected));
}

double csv_number(const char *text, size_t row, const char *column)
{
    const char *field = csv_field(text, row, column);
    char *end = NULL;
    const double value = *field == '\n' ? NAN : strtod(field, &end);
    return end == field ? NAN : value;
}
