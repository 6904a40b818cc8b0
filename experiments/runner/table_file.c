#include "experiments/runner/table_file.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "experiments/runner/resume.h"
#include "io/text/json.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void print_rows(FILE *stream, const table_file *file, results_format format, size_t first,
                       size_t end)
{
    for (size_t i = first; i < end; i++) {
        if (file->rows[i] && format == RESULTS_JSON) {
            json_print_row(stream, file->cases->columns, file->rows[i]);
            (void)fputs(i + 1 < file->cases->count ? ",\n" : "\n", stream);
        } else if (file->rows[i]) {
            (void)fprintf(stream, "%s\n", file->rows[i]);
        }
    }
}

static const char *footer_of(const table_file *file)
{
    return file->format == RESULTS_JSON ? RESULTS_JSON_FOOTER : "";
}

static void print_table(FILE *stream, const table_file *file, const char *footer)
{
    (void)fputs(file->header, stream);
    print_rows(stream, file, file->format, 0, file->cases->count);
    (void)fputs(footer, stream);
}

static bool has_contents(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && status.st_size > 0;
}

static bool open_file(table_file *file, const case_output *to, failure *error)
{
    char *partial = file->partial_path = string_format(error, "%s.partial", to->path);
    if (!partial)
        return false;
    const char *earlier = has_contents(partial) ? partial : to->path;
    const bool found = has_contents(earlier);
    file->path = to->path;
    const bool whole = to->whole || to->format == RESULTS_JSON;
    file->log_path = whole || (found && !to->resume) ? partial : earlier;
    earlier_run run = {.rows = file->rows};
    if (!output_possible(file->log_path, error) ||
        (to->resume && found && !resume_load(&run, earlier, file->cases, file->format, error)))
        return false;
    file->lacks_new_key = run.lacks_new_key;
    if (file->lacks_new_key)
        resume_drop_key(file->header, file->cases->new_key);
    return true;
}

bool table_file_open(table_file *file, const case_list *cases, const case_output *to,
                     failure *error)
{
    *file = (table_file){.cases = cases, .image = to->image, .format = to->format, .log = -1};
    file->header = cases_header(cases, to->format, error);
    file->rows = memory_allocate(cases->count + 1, sizeof(char *), "the list of cases", error);
    if (!file->header || !file->rows || !output_open(&file->pipe, to->path, error))
        return false;
    if (!file->pipe.temporary)
        return !to->resume || FAIL_USAGE(error, "--resume needs a file to continue: give -o FILE");
    const bool locked = lock_take(&file->lock, &file->pipe, error);
    output_close(&file->pipe, false, error);
    return locked && open_file(file, to, error);
}

static bool add_to_pipe(table_file *file, failure *error)
{
    const size_t first = file->printed;
    while (file->rows[file->printed])
        file->printed++;
    if (first == 0 && file->printed > 0)
        (void)fputs(file->header, file->pipe.stream);
    print_rows(file->pipe.stream, file, file->format, first, file->printed);
    return fflush(file->pipe.stream) == 0 || output_cannot_write(file->pipe.name, error);
}

/* Writing afresh drops the half of a row that a killed run may have left. */
static bool start_log(table_file *file, failure *error)
{
    output log;
    if (!output_open(&log, file->log_path, error))
        return false;
    log.ungrouped = true; /* the rows must outlast a failure */
    print_table(log.stream, file, "");
    if (!output_close(&log, true, error))
        return false;
    file->log = open(file->log_path, O_WRONLY | O_APPEND | O_CLOEXEC);
    return file->log >= 0 || output_cannot_write(file->log_path, error);
}

/* If only part of the row can be written, the file is cut back to where it ended. */
static bool append(const table_file *file, const char *line, failure *error)
{
    const off_t end = lseek(file->log, 0, SEEK_END);
    ssize_t written = 0;
    while (*line && (written = write(file->log, line, strlen(line))) > 0)
        line += written;
    if (!*line)
        return true;
    output_cannot_write(file->log_path, error);
    if (ftruncate(file->log, end) != 0)
        error_warn(error, "%s ends in an unfinished row", file->log_path);
    return false;
}

bool table_file_add(table_file *file, size_t index, char *row, failure *error)
{
    file->rows[index] = row;
    if (file->pipe.stream)
        return add_to_pipe(file, error);
    if (file->log < 0)
        return start_log(file, error);
    buffer line = {0};
    if (!buffer_open(&line, error))
        return false;
    print_rows(line.stream, file, file->format, index, index + 1);
    const bool ok = buffer_close(&line, error) && append(file, line.text, error);
    free(line.text);
    return ok;
}

static bool table_as_csv(char **table, const table_file *file, failure *error)
{
    buffer text = {0};
    char *header = cases_header(file->cases, RESULTS_CSV, error);
    bool ok = header && buffer_open(&text, error);
    if (ok) {
        if (file->lacks_new_key)
            resume_drop_key(header, file->cases->new_key);
        (void)fputs(header, text.stream);
        print_rows(text.stream, file, RESULTS_CSV, 0, file->cases->count);
        ok = buffer_close(&text, error);
    }
    free(header);
    *table = text.text;
    return ok;
}

static bool save_table(const table_file *file, failure *error)
{
    output out;
    if (!output_open(&out, file->path, error))
        return false;
    print_table(out.stream, file, footer_of(file));
    return output_close(&out, true, error);
}

/* The group ends here, while the lock is held and before the log is removed. */
static bool finish(char **table, table_file *file, failure *error)
{
    const case_list *cases = file->cases;
    if (file->pipe.stream) {
        (void)fprintf(file->pipe.stream, "%s%s", file->printed ? "" : file->header,
                      footer_of(file));
        if (!output_close(&file->pipe, true, error))
            return false;
    }
    const bool written =
        table_as_csv(table, file, error) &&
        (!file->image || cases->plot(cases->context, file->image, *table, error)) &&
        (!file->path || save_table(file, error));
    if (!output_group_end(written, error))
        return false;
    if (file->path && file->log_path == file->partial_path)
        (void)unlink(file->partial_path);
    return true;
}

bool table_file_close(char **table, table_file *file, bool complete, failure *error)
{
    const bool ok = complete && finish(table, file, error);
    if (!ok) {
        free(*table);
        *table = NULL;
    }
    if (!ok && file->log >= 0 && has_contents(file->log_path)) {
        const failure cause = *error;
        error_set(error, NULL, 0, "%s; the finished rows are in %s, for --resume", cause.message,
                  file->log_path);
    }
    if (file->log >= 0)
        (void)close(file->log);
    lock_release(&file->lock);
    output_close(&file->pipe, false, error);
    for (size_t i = 0; file->rows && i < file->cases->count; i++)
        free(file->rows[i]);
    free(file->rows);
    free(file->header);
    free(file->partial_path);
    return ok;
}
