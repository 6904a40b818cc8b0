#include "cli/progress.h"

#include "base/host.h"
#include "field/transform.h"

#include <math.h>
#include <unistd.h>

const option OPTION_RESUME = {"resume", 0, NULL,
                              "keep the rows that an earlier run finished, and compute the rest"};

typedef struct {
    char text[32];
} duration;

static duration duration_of(double seconds)
{
    duration d;
    if (seconds < 100)
        (void)snprintf(d.text, sizeof d.text, "%.0f s", ceil(seconds));
    else if (seconds < 6000)
        (void)snprintf(d.text, sizeof d.text, "%.0f min", seconds / 60);
    else
        (void)snprintf(d.text, sizeof d.text, "%.1f h", seconds / 3600);
    return d;
}

/* The cursor is left at the start of the line, so that a row or a warning overwrites it. */
static void show_line(const char *text, double fraction)
{
    if (!host_tell(HOST_PROGRESS, text, fraction))
        (void)fprintf(stderr, "%s\033[K\r", text);
}

void progress_step(const char *text)
{
    show_line(text, -1);
}

static bool show(const case_progress *progress)
{
    const double spent = progress->seconds, left = progress->seconds_left;
    char text[160] = "", rest[64] = "";
    if (left >= 0)
        (void)snprintf(rest, sizeof rest, ", about %s left", duration_of(left).text);
    if (!progress->last)
        (void)snprintf(text, sizeof text, "%zu of %zu done in %s%s", progress->done,
                       progress->count, duration_of(spent).text, rest);
    show_line(text, left >= 0 && spent > 0 ? spent / (spent + left) : 0);
    return host_cancelled();
}

case_report *progress_for(const arguments *args)
{
    return host_current() || (!args->quiet && isatty(STDERR_FILENO)) ? show : NULL;
}

/* Only the program comes here, and it runs one command, so the state may be static. */
static int show_fraction(void *name, double fraction)
{
    static double start, shown, last = 2;
    const double now = seconds_now(), quiet_seconds = 0.25;
    if (fraction < last)
        start = shown = now;
    last = fraction;
    if (fraction >= 1 && shown > start) {
        show_line("", 1);
    } else if (fraction < 1 && now > shown + quiet_seconds) {
        char text[96], rest[64] = "";
        if (fraction > 0.02)
            (void)snprintf(rest, sizeof rest, ", about %s left",
                           duration_of((now - start) * (1 - fraction) / fraction).text);
        (void)snprintf(text, sizeof text, "%.20s: %.0f%%%s", *(const char *const *)name,
                       floor(100 * fraction), rest);
        show_line(text, fraction);
        shown = now;
    }
    return 0;
}

void progress_follow(spinsht_options *engine, const arguments *args)
{
    static const char *name;
    if (host_current() || !progress_for(args))
        return;
    name = args->command->name;
    engine->progress = show_fraction;
    engine->progress_data = &name;
}
