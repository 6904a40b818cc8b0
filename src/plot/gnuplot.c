#include "plot/gnuplot.h"

#include "base/allocate.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    EXTENSION_LENGTH = 4,
    NOT_INSTALLED = 127
};

/* Nine stops of viridis, by Nathaniel Smith and Stéfan van der Walt (CC0). */
static const char PALETTE[] = "set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', "
                              "3 '#2c728e', 4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', "
                              "8 '#fde725')\n";

static bool ends_in(const char *path, const char *extension)
{
    const size_t length = strlen(path);
    return length >= EXTENSION_LENGTH && !strcasecmp(path + length - EXTENSION_LENGTH, extension);
}

static const char *last_component(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* gnuplot runs `commands` and expands @macros before it decodes escapes. It takes four octal
 * digits when the first is 0, so writing four keeps a following digit out of the escape. */
static void write_escaped(FILE *script, const char *text)
{
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        if (*c < ' ' || *c == 0x7f || strchr("\"'`\\@$#", *c))
            (void)fprintf(script, "\\%04o", *c);
        else
            (void)fputc(*c, script);
}

void gnuplot_string(FILE *script, const char *text)
{
    (void)fputc('"', script);
    write_escaped(script, text);
    (void)fputc('"', script);
}

/* After "./", a name that starts with < or | is not a command. */
void gnuplot_file(FILE *script, const char *path)
{
    (void)fputs("\"./", script);
    write_escaped(script, last_component(path));
    (void)fputc('"', script);
}

void gnuplot_label(FILE *script, const char *what, const char *text)
{
    (void)fprintf(script, "set %s ", what);
    gnuplot_string(script, text);
    (void)fputs(" noenhanced\n", script);
}

bool gnuplot_check_name(const char *image, failure *error)
{
    return ends_in(image, ".png") || ends_in(image, ".svg") ||
           FAIL_USAGE(error, "the picture's name '%s' must end in .png or .svg", image);
}

static void write_preamble(FILE *script, const char *image, int width, int height)
{
    (void)fputs("# To draw the picture again, run gnuplot on this file in its folder.\n"
                "set encoding utf8\n",
                script);
    (void)fprintf(script, "set terminal %s size %d,%d font 'sans,11' background 'white'\n",
                  ends_in(image, ".svg") ? "svg" : "pngcairo", width, height);
    (void)fputs("if (!exists('piped')) { set output ", script);
    gnuplot_file(script, image);
    (void)fputs(" }\nset datafile separator ','\n", script);
    (void)fputs("set datafile nofpe_trap # the trap costs system calls for every value\n", script);
    (void)fputs(PALETTE, script);
}

bool gnuplot_begin(gnuplot *plot, const char *image, int width, int height, failure *error)
{
    *plot = (gnuplot){.image = image};
    if (!gnuplot_check_name(image, error))
        return false;
    plot->script_path =
        string_format(error, "%.*s.gp", (int)strlen(image) - EXTENSION_LENGTH, image);
    if (!plot->script_path || !output_open(&plot->script, plot->script_path, error)) {
        free(plot->script_path);
        return false;
    }
    plot->stream = plot->script.stream;
    write_preamble(plot->stream, image, width, height);
    return true;
}

/* Starts gnuplot in `folder`, with its picture going down a pipe: it does not report a full disk.
 */
static pid_t start(const char *folder, const char *script, const int *ends)
{
    const pid_t child = fork();
    if (child != 0)
        return child;
    const int nothing = open("/dev/null", O_RDONLY);
    if (dup2(nothing, STDIN_FILENO) < 0 || dup2(ends[1], STDOUT_FILENO) < 0 || chdir(folder) != 0)
        _exit(EXIT_FAILURE);
    (void)close(ends[0]);
    execlp("gnuplot", "gnuplot", "--default-settings", "-e", "piped=1", script, (char *)NULL);
    _exit(NOT_INSTALLED);
}

/* gnuplot's exit status, or −1. */
static int run(FILE *picture, const char *folder, const char *script)
{
    int ends[2];
    if (pipe(ends) != 0)
        return -1;
    const pid_t child = start(folder, script, ends);
    (void)close(ends[1]);
    char block[BUFSIZ];
    ssize_t size = 0;
    while ((size = read(ends[0], block, sizeof block)) > 0 || (size < 0 && errno == EINTR))
        (void)fwrite(block, 1, size > 0 ? (size_t)size : 0, picture);
    (void)close(ends[0]);
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : -1;
}

static bool draw(gnuplot *plot, const char *folder, const char *script, failure *error)
{
    output picture;
    if (!output_open(&picture, plot->image, error))
        return false;
    const int status = run(picture.stream, folder, script);
    plot->drawn = output_close(&picture, status == 0, error);
    if (status == NOT_INSTALLED)
        error_warn(error,
                   "%s was not drawn, because gnuplot is not installed (Debian: gnuplot-nox); "
                   "its data and the script %s are written",
                   plot->image, plot->script_path);
    else if (status != 0)
        return FAIL_AT(error, plot->script_path, 0, "gnuplot failed on this script");
    return plot->drawn || status == NOT_INSTALLED;
}

bool gnuplot_finish(gnuplot *plot, failure *error)
{
    const char *path = plot->script_path;
    const char *name = last_component(path);
    char *folder = string_format(error, "%.*s.", (int)(name - path), path);
    char *script = string_format(error, "./%s", name);
    const bool ok = output_close(&plot->script, folder && script, error) && folder && script &&
                    draw(plot, folder, script, error);
    free(script);
    free(folder);
    free(plot->script_path);
    plot->script_path = NULL;
    plot->stream = NULL;
    return ok;
}
