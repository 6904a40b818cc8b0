/* Whether a table whose last line has no ending was cut in that line, or merely saved so. */
#ifndef SPINSHT_IO_ENDING_H
#define SPINSHT_IO_ENDING_H

#include "io/stated.h"

/* How the rows so far end. Start from {0}. */
typedef struct {
    size_t rows, fewest_fields;
    size_t shortest, longest; /* of the last fields that are not 0, from their point on */
} row_endings;

typedef enum {
    ENDING_WHOLE,
    ENDING_DOUBTFUL,
    ENDING_CUT
} ending_verdict;

/* Each takes a row's count of fields and the last of them. */
void ending_add(row_endings *earlier, size_t count, const char *last);
ending_verdict ending_judge(const row_endings *earlier, const stated *facts, size_t count,
                            const char *last);

#endif
