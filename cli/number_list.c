#include "cli/number_list.h"

#include "base/allocate.h"
#include "io/text/fields.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_NUMBERS = 1000,
    DIGITS = 18,
    BITS = 64,       /* which tell all numbers of that many digits apart */
    RANGE_BITS = 128 /* so that a range's steps add no error */
};

/* The elements of a range's work space. */
enum {
    VALUE,
    LAST,
    STEP,
    PARTS
};

static void append(numbers *items, mpfr_srcptr value)
{
    char text[64];
    (void)mpfr_snprintf(text, sizeof text, "%.*Rg", DIGITS, value);
    MPFR_DECL_INIT(rounded, BITS);
    mpfr_set_str(rounded, text, 10, MPFR_RNDN);
    for (size_t i = 0; i < items->count; i++)
        if (mpfr_equal_p(numbers_mpfr(items, i, PART_RE), rounded))
            return;
    numbers_set(items, items->count++, PART_RE, rounded);
}

/* `work` has a range that rises, or one number twice and a step of 0. False if room runs out. */
static bool append_range(numbers *items, size_t *room, const numbers *work, bool geometric)
{
    mpfr_ptr value = numbers_mpfr(work, VALUE, PART_RE), last = numbers_mpfr(work, LAST, PART_RE);
    mpfr_srcptr step = numbers_mpfr(work, STEP, PART_RE);
    MPFR_DECL_INIT(slack, BITS);
    mpfr_mul_2si(slack, last, -BITS, MPFR_RNDN);
    mpfr_add(last, last, slack, MPFR_RNDN);
    for (; mpfr_lessequal_p(value, last); --*room) {
        if (*room == 0)
            return false;
        append(items, value);
        if (mpfr_zero_p(step))
            mpfr_set_inf(value, 1);
        else
            (geometric ? mpfr_mul : mpfr_add)(value, value, step, MPFR_RNDN);
    }
    return true;
}

static bool append_item(numbers *items, size_t *room, char *item, numbers *work,
                        const option *which, failure *error)
{
    char shown[81];
    (void)snprintf(shown, sizeof shown, "%s", item);
    const bool open_ended = *item && item[strlen(item) - 1] == ':';
    char *parts[PARTS];
    const size_t count = fields_split(parts, PARTS, item, ':');
    const bool range = count == PARTS, geometric = range && *parts[STEP] == 'x';
    bool ok = (count == 1 || range) && !open_ended;
    for (size_t i = 0; ok && i < PARTS; i++) {
        const char *text = i == STEP ? (range ? parts[i] + geometric : "0") : parts[range ? i : 0];
        ok = *text != '-' && !numbers_parse(work, i, PART_RE, text);
    }
    if (!ok)
        return FAIL_USAGE(error,
                          "--%s takes numbers of at least 0, as in 1e-8,0.5 or 0:1:0.25 or "
                          "1e-16:1e-4:x100, not '%s'",
                          which->name, shown);
    mpfr_srcptr first = numbers_mpfr(work, VALUE, PART_RE);
    if (range && (mpfr_less_p(numbers_mpfr(work, LAST, PART_RE), first) ||
                  mpfr_cmp_si(numbers_mpfr(work, STEP, PART_RE), geometric) <= 0 ||
                  (geometric && mpfr_zero_p(first))))
        return FAIL_USAGE(error, "--%s: the range '%s' does not rise", which->name, shown);
    return append_range(items, room, work, geometric) ||
           FAIL_USAGE(error, "--%s is longer than the limit of %d values", which->name,
                      MAX_NUMBERS);
}

bool argument_number_list(numbers *items, const arguments *args, const option *which,
                          failure *error)
{
    *items = (numbers){0};
    if (!argument(args, which))
        return true;
    char *copy = string_format(error, "%s", argument(args, which));
    numbers all = {0}, work = {0};
    bool ok = copy && numbers_create(&all, MAX_NUMBERS, false, BITS, error) &&
              numbers_create(&work, PARTS, false, RANGE_BITS, error);
    numbers found = {all.data, 0, false, BITS};
    size_t room = MAX_NUMBERS;
    for (char *item = copy, *comma = NULL; ok && item; item = comma ? comma + 1 : NULL) {
        comma = strchr(item, ',');
        if (comma)
            *comma = '\0';
        ok = append_item(&found, &room, fields_trim(item), &work, which, error);
    }
    ok = ok && numbers_convert(items, &found, false, BITS, error);
    numbers_destroy(&work);
    numbers_destroy(&all);
    free(copy);
    return ok;
}
