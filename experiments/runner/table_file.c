#include "experiments/runner/table_file.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "experiments/runner/resume.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *separator_after(const journal *book, size_t index)
{
    return book->cases->separator && index + 1 < book->cases->count ? book->cases->separator : "";
}

static void print_rows(FILE *stream, const journal *book, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++)
        if (book->rows[i])
            (void)fprintf(stream, "%s%s\n", book->rows[i], separator_after(book, i));
}

static void print_table(FILE *stream, const journal *book, const char *footer)
{
    (void)fputs(book->cases->header, stream);
    print_rows(stream, book, 0, book->cases->count);
    (void)fputs(footer, stream);
}

static bool save_table(const char *path, const journal *book, const char *footer, failure *error)
{
    output file;
    if (!output_open(&file, path, error))
        return false;
    print_table(file.stream, book, footer);
    return output_close(&file, true, error);
}

static bool has_contents(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && status.st_size > 0;
}

static bool open_file(journal *book, const case_output *to, failure *error)
{
    char *partial = book->partial_path = string_format(error, "%s.partial", to->path);
    if (!partial)
        return false;
    const char *earlier = has_contents(partial) ? partial : to->path;
    const bool found = has_contents(earlier);
    book->path = to->path;
    book->log_path = to->whole || (found && !to->resume) ? partial : earlier;
    return output_possible(book->log_path, error) &&
           (!to->resume || !found || resume_load(book->rows, earlier, book->cases, error));
}

bool journal_open(journal *book, const case_list *cases, const case_output *to, failure *error)
{
    *book = (journal){.cases = cases, .log = -1};
    book->rows = memory_allocate(cases->count + 1, sizeof(char *), "the list of cases", error);
    if (!book->rows || !output_open(&book->pipe, to->path, error))
        return false;
    if (!book->pipe.temporary)
        return !to->resume || FAIL_USAGE(error, "--resume needs a file to continue: give -o FILE");
    const bool locked = lock_take(&book->lock, &book->pipe, error);
    output_close(&book->pipe, false, error);
    return locked && open_file(book, to, error);
}

static bool add_to_pipe(journal *book, failure *error)
{
    const size_t first = book->printed;
    while (book->rows[book->printed])
        book->printed++;
    if (first == 0 && book->printed > 0)
        (void)fputs(book->cases->header, book->pipe.stream);
    print_rows(book->pipe.stream, book, first, book->printed);
    return fflush(book->pipe.stream) == 0 || output_cannot_write(book->pipe.name, error);
}

/* Writing afresh drops the half of a row that a killed run may have left. */
static bool start_log(journal *book, failure *error)
{
    if (!save_table(book->log_path, book, "", error))
        return false;
    book->log = open(book->log_path, O_WRONLY | O_APPEND | O_CLOEXEC);
    return book->log >= 0 || output_cannot_write(book->log_path, error);
}

/* A row that fits only in part is taken out again. */
static bool append(const journal *book, const char *line, failure *error)
{
    const off_t end = lseek(book->log, 0, SEEK_END);
    ssize_t written = 0;
    while (*line && (written = write(book->log, line, strlen(line))) > 0)
        line += written;
    if (!*line)
        return true;
    output_cannot_write(book->log_path, error);
    if (ftruncate(book->log, end) != 0)
        error_warn(error, "%s ends in an unfinished row", book->log_path);
    return false;
}

bool journal_add(journal *book, size_t index, char *row, failure *error)
{
    book->rows[index] = row;
    if (book->pipe.stream)
        return add_to_pipe(book, error);
    if (book->log < 0)
        return start_log(book, error);
    char *line = string_format(error, "%s%s\n", row, separator_after(book, index));
    const bool ok = line && append(book, line, error);
    free(line);
    return ok;
}

static bool table_text(char **table, const journal *book, const char *footer, failure *error)
{
    buffer text = {0};
    if (!buffer_open(&text, error))
        return false;
    print_table(text.stream, book, footer);
    const bool ok = buffer_close(&text, error);
    *table = text.text;
    return ok;
}

static bool finish(char **table, journal *book, failure *error)
{
    const char *footer = book->cases->footer ? book->cases->footer : "";
    if (book->pipe.stream) {
        (void)fprintf(book->pipe.stream, "%s%s", book->printed ? "" : book->cases->header, footer);
        if (!output_close(&book->pipe, true, error))
            return false;
    } else {
        if (!save_table(book->path, book, footer, error))
            return false;
        if (book->log_path == book->partial_path)
            (void)unlink(book->partial_path);
    }
    return table_text(table, book, footer, error);
}

bool journal_close(char **table, journal *book, bool complete, failure *error)
{
    const bool ok = complete && finish(table, book, error);
    if (!ok) {
        free(*table);
        *table = NULL;
    }
    if (!ok && book->log >= 0 && has_contents(book->log_path)) {
        const failure cause = *error;
        error_set(error, NULL, 0, "%s; the finished rows are in %s, for --resume", cause.message,
                  book->log_path);
    }
    if (book->log >= 0)
        (void)close(book->log);
    lock_release(&book->lock);
    output_close(&book->pipe, false, error);
    for (size_t i = 0; book->rows && i < book->cases->count; i++)
        free(book->rows[i]);
    free(book->rows);
    free(book->partial_path);
    return ok;
}
