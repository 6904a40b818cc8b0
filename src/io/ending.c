#include "io/ending.h"

#include "io/decimal.h"

#include <string.h>

enum {
    TELLING_ROWS = 4,
    TELLING_LENGTH = 5 /* shorter numbers may be of one length by chance */
};

/* This is the same for all the numbers that one Fortran or printf format writes. */
static size_t tail_length(const char *number)
{
    const char *point = strchr(number, '.');
    return strlen(point ? point : number + (*number == '-'));
}

void ending_add(row_endings *earlier, size_t count, const char *last)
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
 * digits, or is 0, may then be whole. */
static ending_verdict judge_ours(const stated *facts, const char *last)
{
    const size_t full = (size_t)precision_digits(facts->value[STATED_PRECISION]);
    return !strcmp(last, "0") || decimal_digits(last) + 2 >= full ? ENDING_DOUBTFUL : ENDING_CUT;
}

ending_verdict ending_judge(const row_endings *earlier, const stated *facts, size_t count,
                            const char *last)
{
    if (facts->has[STATED_FORMAT])
        return judge_ours(facts, last);
    if (earlier->rows < TELLING_ROWS)
        return ENDING_WHOLE;
    if (count < earlier->fewest_fields)
        return ENDING_CUT;
    if (tail_length(last) >= earlier->shortest)
        return ENDING_WHOLE;
    const bool fixed = earlier->shortest == earlier->longest && earlier->longest >= TELLING_LENGTH;
    return fixed && strcmp(last, "0") != 0 ? ENDING_CUT : ENDING_DOUBTFUL;
}
