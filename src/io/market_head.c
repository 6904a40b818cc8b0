#include "io/market_head.h"

#include "io/decimal.h"
#include "io/fields.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

enum {
    BANNER_WORDS = 5
};

/* The place of a word among `choices`, which end with NULL. */
static bool choose(int *place, const char *word, const char *const *choices, const char *what,
                   const text_reader *lines, io_error *error)
{
    for (*place = 0; choices[*place]; ++*place)
        if (!strcasecmp(word, choices[*place]))
            return true;
    return FAIL_AT(error, lines->source->name, lines->number, "'%.40s' is not %s", word, what);
}

static bool read_banner(market_head *head, text_reader *lines, io_error *error)
{
    static const char *const objects[] = {"matrix", NULL};
    static const char *const formats[] = {"array", "coordinate", NULL};
    static const char *const fields[] = {"real", "integer", "complex", "pattern", "double", NULL};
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
    head->field = field > MARKET_PATTERN ? MARKET_REAL : (market_field)field;
    head->symmetry = (market_symmetry)symmetry;
    return head->coordinate || head->field != MARKET_PATTERN ||
           FAIL_AT(error, name, lines->number, "a pattern needs the coordinate format");
}

static bool starts_with(const char *text, const char *start)
{
    return !strncmp(text, start, strlen(start));
}

static bool read_comment(market_head *head, char *text, const text_reader *lines, io_error *error)
{
    static const char command[] = "command: ";
    text = fields_trim(text);
    if (!head->facts.has[STATED_FORMAT] && !starts_with(text, "format: spinsht"))
        return true;
    if (starts_with(text, command))
        (void)snprintf(head->command, sizeof head->command, "%s", text + strlen(command));
    return stated_read(&head->facts, text, lines->source->name, lines->number, error);
}

/* An array holds its lower triangle if it has a symmetry, without the diagonal if that is skew. */
static size_t array_entries(const market_head *head)
{
    if (head->symmetry == MARKET_GENERAL)
        return head->rows * head->columns;
    return head->rows * (head->symmetry == MARKET_SKEW ? head->rows - 1 : head->rows + 1) / 2;
}

static bool read_sizes(market_head *head, char *text, const text_reader *lines, io_error *error)
{
    const char *name = lines->source->name;
    const size_t wanted = head->coordinate ? 3 : 2;
    char *word[3];
    long rows = 0, columns = 0, entries = 0;
    if (fields_split(word, 3, text, ' ') != wanted ||
        !integer_parse(&rows, word[0], 1, MARKET_MAX_SIDE) ||
        !integer_parse(&columns, word[1], 1, MARKET_MAX_SIDE) ||
        (head->coordinate && !integer_parse(&entries, word[2], 0, LONG_MAX)))
        return FAIL_AT(error, name, lines->number,
                       "expected the numbers of rows and columns, each in 1..%d%s", MARKET_MAX_SIDE,
                       head->coordinate ? ", and of entries" : "");
    head->rows = (size_t)rows;
    head->columns = (size_t)columns;
    head->entries = head->coordinate ? (size_t)entries : array_entries(head);
    return head->symmetry == MARKET_GENERAL || rows == columns ||
           FAIL_AT(error, name, lines->number, "a matrix of %ld by %ld cannot have a symmetry",
                   rows, columns);
}

bool market_head_read(market_head *head, text_reader *lines, io_error *error)
{
    *head = (market_head){0};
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
