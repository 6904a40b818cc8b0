#include "io/formats/matrix_market/header.h"

#include "base/decimal.h"
#include "io/text/fields.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

enum {
    BANNER_WORDS = 5
};

/* Finds the index of a word among `choices`, which end with NULL. */
static bool choose(int *place, const char *word, const char *const *choices, const char *what,
                   const text_reader *lines, failure *error)
{
    for (*place = 0; choices[*place]; ++*place)
        if (!strcasecmp(word, choices[*place]))
            return true;
    return FAIL_AT(error, lines->source->name, lines->number, "'%.40s' is not %s", word, what);
}

static bool read_banner(mtx_header *head, text_reader *lines, failure *error)
{
    static const char *const objects[] = {"matrix", NULL};
    static const char *const formats[] = {"array", "coordinate", NULL};
    static const char *const fields[] = {
        "real", "integer", "complex", "pattern", "unsigned-integer", "double", NULL};
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    const char *name = lines->source->name;
    char *word[BANNER_WORDS];
    if (fields_split(word, BANNER_WORDS, lines->line, ' ') != BANNER_WORDS || word[0][0] != '%' ||
        strcasecmp(word[0] + strspn(word[0], "%"), "MatrixMarket") != 0)
        return FAIL_AT(error, name, lines->number,
                       "a Matrix Market file starts with a line such as '%%%%MatrixMarket matrix "
                       "array real general'");
    int object = 0, format = 0, field = 0, symmetry = 0;
    if (!choose(&object, word[1], objects, "'matrix'", lines, error) ||
        !choose(&format, word[2], formats, "array or coordinate", lines, error) ||
        !choose(&field, word[3], fields, "real, integer, complex or pattern", lines, error) ||
        !choose(&symmetry, word[4], symmetries, "general, symmetric, skew-symmetric or hermitian",
                lines, error))
        return false;
    head->coordinate = format == 1;
    head->field = field > MTX_UNSIGNED ? MTX_REAL : (mtx_field)field;
    head->symmetry = (mtx_symmetry)symmetry;
    /* SciPy takes 255 for −1 in an array of uint8, and does not write the type's width. */
    if (head->field == MTX_UNSIGNED && head->symmetry == MTX_SKEW)
        return FAIL_AT(error, name, lines->number,
                       "unsigned integers cannot be skew-symmetric; write the matrix with "
                       "symmetry='general'");
    return head->coordinate || head->field != MTX_PATTERN ||
           FAIL_AT(error, name, lines->number, "a pattern needs the coordinate format");
}

static bool starts_with(const char *text, const char *start)
{
    return !strncmp(text, start, strlen(start));
}

static bool read_comment(mtx_header *head, char *text, const text_reader *lines, failure *error)
{
    static const char command[] = "command: ", samples[] = "sample_precision:";
    text = fields_trim(text);
    if (!head->meta.has[METADATA_FORMAT] && !starts_with(text, "format: spinsht"))
        return true;
    if (starts_with(text, command))
        (void)snprintf(head->command, sizeof head->command, "%s", text + strlen(command));
    if (starts_with(text, samples)) {
        const char *value = fields_trim(text + strlen(samples));
        head->sampled = precision_parse(&head->sample_precision, value);
        return head->sampled || FAIL_AT(error, lines->source->name, lines->number,
                                        "sample_precision: '%.60s' is not a precision", value);
    }
    return metadata_read(&head->meta, text, lines->source->name, lines->number, error);
}

/* An array holds its lower triangle if it has a symmetry, without the diagonal if that is skew. */
static size_t array_entries(const mtx_header *head)
{
    if (head->symmetry == MTX_GENERAL)
        return head->rows * head->columns;
    return head->rows * (head->symmetry == MTX_SKEW ? head->rows - 1 : head->rows + 1) / 2;
}

static bool read_sizes(mtx_header *head, char *text, const text_reader *lines, failure *error)
{
    const char *name = lines->source->name;
    const size_t wanted = head->coordinate ? 3 : 2;
    char *word[3];
    long rows = 0, columns = 0, entries = 0;
    if (fields_split(word, 3, text, ' ') != wanted ||
        !integer_parse(&rows, word[0], 1, MTX_MAX_SIDE) ||
        !integer_parse(&columns, word[1], 1, MTX_MAX_SIDE) ||
        (head->coordinate && !integer_parse(&entries, word[2], 0, LONG_MAX)))
        return FAIL_AT(error, name, lines->number,
                       "expected the numbers of rows and columns, each in 1..%d%s", MTX_MAX_SIDE,
                       head->coordinate ? ", and of entries" : "");
    head->rows = (size_t)rows;
    head->columns = (size_t)columns;
    head->entries = head->coordinate ? (size_t)entries : array_entries(head);
    return head->symmetry == MTX_GENERAL || rows == columns ||
           FAIL_AT(error, name, lines->number, "a matrix of %ld by %ld cannot have a symmetry",
                   rows, columns);
}

bool mtx_read_header(mtx_header *head, text_reader *lines, failure *error)
{
    *head = (mtx_header){0};
    bool begun = false;
    while (text_next(lines, error)) {
        char *text = fields_trim(lines->line);
        if (!*text)
            continue;
        if (begun && *text != '%')
            return read_sizes(head, text, lines, error);
        if (!(begun ? read_comment(head, text + 1, lines, error) : read_banner(head, lines, error)))
            return false;
        begun = true;
    }
    return !lines->failed &&
           FAIL_AT(error, lines->source->name, lines->number, "%s",
                   begun ? "the file ends before its sizes" : "the file is empty");
}
