/* Whether a file whose last line has no line ending was cut in that line, or was just saved so. */
#ifndef SPINSHT_IO_TEXT_LAST_LINE_H
#define SPINSHT_IO_TEXT_LAST_LINE_H

#include "io/text/metadata.h"

/* The fields of the rows so far, against which a last line is judged. Start from {0}. */
typedef struct {
    size_t rows, fewest_fields;
    size_t shortest, longest; /* length of a row's last number, from its point on; 0 is left out */
} row_shapes;

typedef enum {
    LAST_LINE_WHOLE,
    LAST_LINE_DOUBTFUL,
    LAST_LINE_CUT
} last_line_verdict;

/* Each takes a row's count of fields and the last of them. */
void last_line_note_row(row_shapes *earlier, size_t count, const char *last);
last_line_verdict last_line_judge(const row_shapes *earlier, const metadata *meta, size_t count,
                                  const char *last);

#endif
