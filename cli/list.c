#include "cli/list.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "field/precision.h"
#include "io/text/fields.h"

#include <stdlib.h>
#include <string.h>

/* What a list may hold: words, and integers if low ≤ high. */
typedef struct {
    const char *name;
    const char *words; /* they stand for their places, unless `read_word` is set */
    long low, high;
    bool (*read_word)(long *value, const char *word);
} list_rule;

static bool append(list *items, long value, const list_rule *rule, failure *error)
{
    if (items->count == MAX_LIST_LENGTH)
        return FAIL_USAGE(error, "--%s is longer than the limit of %d values", rule->name,
                          MAX_LIST_LENGTH);
    if (!(items->count & (items->count - 1))) { /* 0, or a power of 2 */
        long *values =
            memory_resize(items->values, 2 * items->count, sizeof *values, "a list", error);
        if (!values)
            return false;
        items->values = values;
    }
    items->values[items->count++] = value;
    return true;
}

static bool append_range(list *items, char *item, const list_rule *rule, failure *error)
{
    char shown[81];
    (void)snprintf(shown, sizeof shown, "%s", item);
    const bool open_ended = *item && item[strlen(item) - 1] == ':';
    char *parts[3];
    const size_t count = fields_split(parts, 3, item, ':');
    const bool geometric = count == 3 && *parts[2] == 'x';
    long first = 0, last = 0, step = 1;
    if (count < 1 || count > 3 || open_ended ||
        !integer_parse(&first, parts[0], rule->low, rule->high) ||
        !integer_parse(&last, parts[count > 1], rule->low, rule->high))
        return FAIL_USAGE(error,
                          "--%s takes %s%sintegers within the limits %ld..%ld, as in 8,16,50 "
                          "or 8:64:8 or 8:512:x2, not '%s'",
                          rule->name, rule->words ? rule->words : "", rule->words ? " or " : "",
                          rule->low, rule->high, shown);
    if (last < first || (geometric && first < 1) ||
        (count == 3 && !integer_parse(&step, parts[2] + geometric, 1 + geometric, 1L << 30)))
        return FAIL_USAGE(error, "--%s: the range '%s' does not rise", rule->name, shown);
    for (long value = first; value <= last; value = geometric ? value * step : value + step)
        if (!append(items, value, rule, error))
            return false;
    return true;
}

static bool append_item(list *items, char *item, const list_rule *rule, failure *error)
{
    long value = rule->words && !rule->read_word ? choice_index(rule->words, item) : -1;
    if (value >= 0 || (rule->read_word && rule->read_word(&value, item)))
        return append(items, value, rule, error);
    if (rule->low > rule->high)
        return FAIL_USAGE(error, "--%s takes %s, not '%.80s'", rule->name, rule->words, item);
    return append_range(items, item, rule, error);
}

static bool parse(list *items, const char *text, const char *fallback, const list_rule *rule,
                  failure *error)
{
    *items = (list){0};
    if (!text && !fallback)
        return true;
    char *copy = string_format(error, "%s", text ? text : fallback);
    bool ok = copy;
    for (char *item = copy, *comma = NULL; ok && item; item = comma ? comma + 1 : NULL) {
        comma = strchr(item, ',');
        if (comma)
            *comma = '\0';
        ok = append_item(items, fields_trim(item), rule, error);
    }
    free(copy);
    return ok;
}

bool argument_list(list *items, const arguments *args, const option *which, const char *fallback,
                   long low, long high, failure *error)
{
    const list_rule rule = {which->name, NULL, low, high, NULL};
    return parse(items, argument(args, which), fallback, &rule, error);
}

bool argument_precision_list(list *items, const arguments *args, const option *which,
                             const char *fallback, failure *error)
{
    const list_rule rule = {which->name, PRECISION_NAMES, 2, SPINSHT_MAX_PRECISION,
                            precision_parse};
    return parse(items, argument(args, which), fallback, &rule, error);
}

bool argument_choice_list(list *items, const arguments *args, const option *which,
                          const char *fallback, const char *choices, failure *error)
{
    const list_rule rule = {which->name, choices, 1, 0, NULL};
    return parse(items, argument(args, which), fallback, &rule, error);
}

void list_destroy(list *items)
{
    free(items->values);
    *items = (list){0};
}
