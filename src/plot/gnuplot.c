#include "plot/gnuplot.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    NOT_INSTALLED = 127
};

/* gnuplot runs `commands` and expands @macros before it decodes escapes. It takes four octal
 * digits when the first is 0, so writing four keeps a following digit out of the escape. */
static void print_byte(FILE *script, unsigned char c)
{
    if (c < ' ' || c > '~' || strchr("\"'`\\@$#", c))
        (void)fprintf(script, "\\%04o", c);
    else
        (void)fputc(c, script);
}

/* After "./", a name that starts with < or | is not a command. */
void gnuplot_print_path(FILE *script, const char *path)
{
    (void)fputs(*path == '/' ? "\"" : "\"./", script);
    while (*path) {
        const char *start = path;
        (void)utf8_next(&path);
        if (path - start > 1)
            (void)fwrite(start, 1, (size_t)(path - start), script);
        else
            print_byte(script, (unsigned char)*start);
    }
    (void)fputc('"', script);
}

/* The control characters, and the two other characters that XML forbids. */
static bool is_unprintable(unsigned c)
{
    return (c < ' ' && c != '\n') || (c >= 0x7f && c < 0xa0) || c == 0xfffe || c == 0xffff;
}

/* The SVG terminal escapes < and &, but leaves "]]>", which XML forbids, and takes "&#x" for the
 * start of a character reference. So the > and the & of those are written as references. */
static bool needs_reference(const char *text, const char *at)
{
    return !strncmp(at, "&#x", 3) || (at - text >= 2 && !strncmp(at - 2, "]]>", 3));
}

void gnuplot_print_text(FILE *script, const char *text, bool svg)
{
    (void)fputc('"', script);
    for (const char *next = text; *next;) {
        const char *start = next;
        const unsigned c = utf8_next(&next);
        if (is_unprintable(c))
            (void)fprintf(script, "\\0134%c%02x", c > 0xff ? 'u' : 'x', c);
        else if (svg && needs_reference(text, start))
            (void)fprintf(script, "&\\0043x%X;", c);
        else if (c < 0x80)
            print_byte(script, (unsigned char)c);
        else if (next - start > 1)
            (void)fwrite(start, 1, (size_t)(next - start), script);
        else
            (void)fprintf(script, "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
    }
    (void)fputc('"', script);
}

static pid_t start(const char *script, const char *setting, const int *pipe_ends)
{
    const pid_t child = fork();
    if (child != 0)
        return child;
    const int nothing = open("/dev/null", O_RDONLY);
    if (dup2(nothing, STDIN_FILENO) < 0 || dup2(pipe_ends[1], STDOUT_FILENO) < 0)
        _exit(EXIT_FAILURE);
    (void)close(pipe_ends[0]);
    execlp("gnuplot", "gnuplot", "--default-settings", "-e", setting, script, (char *)NULL);
    _exit(NOT_INSTALLED);
}

/* The image comes down a pipe, because gnuplot itself does not report a full disk. */
static gnuplot_outcome run(FILE *image, const char *script, const char *setting)
{
    int ends[2];
    if (pipe(ends) != 0)
        return GNUPLOT_FAILED;
    const pid_t child = start(script, setting, ends);
    (void)close(ends[1]);
    char block[BUFSIZ];
    ssize_t size = 0;
    while ((size = read(ends[0], block, sizeof block)) > 0 || (size < 0 && errno == EINTR))
        (void)fwrite(block, 1, size > 0 ? (size_t)size : 0, image);
    (void)close(ends[0]);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child || !WIFEXITED(status))
        return GNUPLOT_FAILED;
    return WEXITSTATUS(status) == 0               ? GNUPLOT_DREW
           : WEXITSTATUS(status) == NOT_INSTALLED ? GNUPLOT_ABSENT
                                                  : GNUPLOT_FAILED;
}

gnuplot_outcome gnuplot_run(FILE *image, const char *script, const char *data)
{
    failure ignored = {0};
    buffer setting = {0};
    if (!buffer_open(&setting, &ignored))
        return GNUPLOT_FAILED;
    (void)fputs("unfinished_data = ", setting.stream);
    gnuplot_print_path(setting.stream, data);
    char *path = string_format(&ignored, "%s%s", *script == '/' ? "" : "./", script);
    const gnuplot_outcome outcome =
        buffer_close(&setting, &ignored) && path ? run(image, path, setting.text) : GNUPLOT_FAILED;
    free(path);
    free(setting.text);
    return outcome;
}
