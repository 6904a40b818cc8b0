#include "cli/progress.h"

#include <math.h>
#include <unistd.h>

const option OPTION_RESUME = {"resume", 0, NULL,
                              "keep the rows that an earlier run finished, and compute the rest"};

static void print_duration(double seconds)
{
    if (seconds < 100)
        (void)fprintf(stderr, "%.0f s", ceil(seconds));
    else if (seconds < 6000)
        (void)fprintf(stderr, "%.0f min", seconds / 60);
    else
        (void)fprintf(stderr, "%.1f h", seconds / 3600);
}

/* The cursor is left at the start of the line, so that a row or a warning overwrites it. */
void progress_step(const char *text)
{
    (void)fprintf(stderr, "%s\033[K\r", text);
}

static bool show(const case_progress *progress)
{
    if (!progress->last) {
        (void)fprintf(stderr, "%zu of %zu done in ", progress->done, progress->count);
        print_duration(progress->seconds);
    }
    if (!progress->last && progress->seconds_left >= 0) {
        (void)fputs(", about ", stderr);
        print_duration(progress->seconds_left);
        (void)fputs(" left", stderr);
    }
    progress_step("");
    return false;
}

case_report *progress_for(const arguments *args)
{
    return !args->quiet && isatty(STDERR_FILENO) ? show : NULL;
}
