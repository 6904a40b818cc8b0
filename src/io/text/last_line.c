#include "io/text/last_line.h"

#include "base/decimal.h"

#include <string.h>

enum {
    TELLING_ROWS = 4,
    TELLING_LENGTH = 5 /* shorter numbers may be of one length by chance */
};

/* The length of a number from its point on, which a fixed Fortran or printf format keeps constant.
 */
static size_t tail_length(const char *number)
{
    const char *point = strchr(number, '.');
    return strlen(point ? point : number + (*number == '-'));
}

void last_line_note_row(row_shapes *earlier, size_t count, const char *last)
{
    if (!earlier->rows++ || count < earlier->fewest_fields)
        earlier->fewest_fields = count;
    if (!strcmp(last, "0"))
        return;
    const size_t length = tail_length(last);
    if (!earlier->shortest || length < earlier->shortest)
        earlier->shortest = length;
    if (length > earlier->longest)
        earlier->longest = length;
}

/* spinsht ends every line, but an editor may drop the last ending. A number that has nearly all its
 * digits, or an exponent as a radius does, or is 0, may then be whole. */
static last_line_verdict judge_ours(const metadata *meta, const char *last)
{
    const size_t full = (size_t)precision_digits(meta->value[METADATA_PRECISION]);
    const char *exponent = strchr(last, 'e');
    return !strcmp(last, "0") || (exponent && strlen(exponent) >= strlen("e-01")) ||
                   decimal_digits(last) + 2 >= full
               ? LAST_LINE_DOUBTFUL
               : LAST_LINE_CUT;
}

last_line_verdict last_line_judge(const row_shapes *earlier, const metadata *meta, size_t count,
                                  const char *last)
{
    if (meta->has[METADATA_FORMAT])
        return judge_ours(meta, last);
    if (earlier->rows < TELLING_ROWS)
        return LAST_LINE_WHOLE;
    if (count < earlier->fewest_fields)
        return LAST_LINE_CUT;
    if (tail_length(last) >= earlier->shortest)
        return LAST_LINE_WHOLE;
    const bool fixed = earlier->shortest == earlier->longest && earlier->longest >= TELLING_LENGTH;
    return fixed && strcmp(last, "0") != 0 ? LAST_LINE_CUT : LAST_LINE_DOUBTFUL;
}
