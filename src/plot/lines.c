#include "plot/lines.h"

#include <math.h>
#include <string.h>

static bool starts_line(const mark_set *set, size_t i)
{
    return i == 0 || set->marks[i].group != set->marks[i - 1].group;
}

/* Two blank lines start a block, and one breaks the line where it leaves the scale or returns. */
static const char *gap_before(const mark_set *set, size_t i)
{
    if (i == 0 || starts_line(set, i))
        return i == 0 ? "" : "\n\n";
    const double before = set->marks[i - 1].level, level = set->marks[i].level;
    return before != level && fmax(fabs(before), fabs(level)) == LEVEL_OVERFLOW ? "\n" : "";
}

static void set_titles(picture *p, const mark_set *set)
{
    size_t longest = 0;
    FILE *block = picture_block_begin(p, "titles");
    for (size_t i = 0; i < set->count; i++) {
        if (!starts_line(set, i))
            continue;
        const phrase title = marks_describe(set, &set->marks[i], true);
        (void)fprintf(block, "%s\n", title.text);
        longest = strlen(title.text) > longest ? strlen(title.text) : longest;
    }
    picture_block_end(p);
    picture_integer(p, "title_length", (long)longest);
}

void lines_set(picture *p, const mark_set *set)
{
    const value_list *x = &set->lists[set->x];
    picture_text(p, "x_label", x->column->label);
    picture_integer(p, "x_low", (long)x->values[0].number);
    picture_integer(p, "x_high", (long)x->values[x->count - 1].number);
    picture_integer(p, "most_points", (long)x->count);
    set_titles(p, set);
    FILE *block = picture_block_begin(p, "points");
    for (size_t i = 0; i < set->count; i++)
        (void)fprintf(block, "%s%.0f,%.8g\n", gap_before(set, i),
                      x->values[set->marks[i].along].number, set->marks[i].level);
    picture_block_end(p);
}
