#include "io/grid/mismatch.h"

#include <math.h>

typedef struct {
    const axis_value *first, *last;
    double step; /* the mean */
} extent;

static extent extent_of(const axis *a)
{
    const axis_value *first = a->values, *last = first + a->count - 1;
    return (extent){first, last, (last->angle - first->angle) / fmax((double)a->positions - 1, 1)};
}

/* The value that follows the widest gap, if that gap is over 1.5 times the narrowest; or NULL. */
static const axis_value *after_gap(const axis *a)
{
    const axis_value *after = NULL;
    double narrowest = INFINITY, widest = 0;
    for (const axis_value *v = a->values + 1; v < a->values + a->count; v++) {
        const double gap = v->angle - v[-1].angle;
        if (v->position != v[-1].position)
            narrowest = fmin(narrowest, gap);
        after = gap > widest ? v : after;
        widest = fmax(widest, gap);
    }
    return widest > 1.5 * narrowest ? after : NULL;
}

/* `if_even` is the cause to give if the values are equally spaced, and `if_uneven` the remedy. */
static void explain(const axis *a, const char *what, const char *if_even, const char *if_uneven,
                    const char *name, failure *error)
{
    const extent all = extent_of(a);
    const axis_value *stray = axis_stray(a), *gap = after_gap(a);
    const axis_value *uneven = axis_off_grid(a, all.first->angle, all.step, 2);
    if (stray && uneven)
        error_set(error, name, stray->line,
                  "this is no known grid: the coordinate %.10g does not fit among the file's %s, "
                  "from %.10g to %.10g",
                  stray->value, what, all.first->value, all.last->value);
    else if (gap && uneven)
        error_set(error, name, gap->line,
                  "this is no known grid: the %s are not equally spaced, and there is none between "
                  "%.10g and %.10g. Is the file complete?%s",
                  what, gap[-1].value, gap->value, if_uneven);
    else
        error_set(error, name, uneven ? uneven->line : all.last->line,
                  "this is no known grid: its %zu %s, from %.10g to %.10g, %s%s", a->positions,
                  what, all.first->value, all.last->value,
                  uneven ? "are not equally spaced." : if_even, uneven ? if_uneven : "");
}

static bool beyond_pole(const axis_value *ring)
{
    return ring->angle < -ring->slack || ring->angle > M_PI + ring->slack;
}

void mismatch_explain_rings(const axis *rings, const char *name, failure *error)
{
    const extent all = extent_of(rings);
    explain(rings, "rings",
            beyond_pole(all.first) || beyond_pole(all.last)
                ? "run beyond a pole. Are the columns swapped? They are taken from a header row, "
                  "even in a comment, or else as lon lat value"
                : "do not cover the sphere with both poles, one pole as the grids mw and shtools "
                  "have, or cell centres. "
                  "Is the file cut short, or a region? --grid rings takes any rings",
            " They are not Gauss-Legendre's either; --grid rings takes any rings", name, error);
}

void mismatch_explain_columns(const axis *columns, const char *name, failure *error)
{
    explain(columns, "longitudes",
            "do not go once round the sphere. Is the file cut short, or a region?", "", name,
            error);
}
