#include "io/text/decimal_marks.h"

#include "base/decimal.h"

#include <stdio.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* Whether a number such as 1,234 or -12.345 could be an integer with its thousands marked. */
static bool could_be_thousands(const char *field, const char *mark)
{
    const char *start = field + (*field == '-' || *field == '+');
    return mark > start && mark - start <= 3 && *start != '0' && strspn(mark + 1, DIGITS) == 3 &&
           !mark[4];
}

static void note_mark(mark_usage *use, const char *field, const char *mark, size_t line)
{
    if (!use->line) {
        use->line = line;
        (void)snprintf(use->example, sizeof use->example, "%s", field);
    }
    use->decimal = use->decimal || !could_be_thousands(field, mark);
}

void marks_respell(decimal_marks *marks, char *field, size_t line)
{
    char *comma = strchr(field, '.') ? NULL : strchr(field, ',');
    if (comma)
        *comma = '.';
    decimal_tidy(field);
    mark_usage *use = comma ? &marks->commas : &marks->points;
    char *mark = comma || !use->decimal ? strchr(field, '.') : NULL;
    if (!mark)
        return;
    const bool number = decimal_valid(field);
    *mark = comma ? ',' : '.';
    if (number) {
        note_mark(use, field, mark, line);
        *mark = '.';
    }
}

bool marks_check(const decimal_marks *marks, char separator, const char *name, failure *error)
{
    const mark_usage *points = &marks->points, *commas = &marks->commas;
    if (points->line && commas->line)
        return FAIL_AT(error, name, points->line > commas->line ? points->line : commas->line,
                       "both '%s' and '%s' occur, so the decimal mark is ambiguous; use one mark "
                       "and no thousands separators",
                       points->example, commas->example);
    const mark_usage *doubtful = commas->line || separator != ';' ? commas : points;
    const bool foreign = doubtful == points || separator != ';';
    if (foreign && doubtful->line && !doubtful->decimal)
        return FAIL_AT(error, name, doubtful->line,
                       "'%s' is ambiguous: its mark may be decimal or separate thousands; save "
                       "the file with commas between fields and points in numbers",
                       doubtful->example);
    return true;
}
