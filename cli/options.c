#include "cli/options.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "base/decimal.h"
#include "io/text/header.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The place in the command's table of "--name", "--name=value", "-x" or "-xvalue"; or −1. */
static int find_option(const char **attached, const command *chosen, const char *word)
{
    const bool is_long = word[1] == '-';
    const size_t length = strcspn(word + 2, "=");
    *attached = is_long ? (word[2 + length] ? word + 3 + length : NULL) : word[2] ? word + 2 : NULL;
    for (int i = 0; i < MAX_OPTIONS && chosen->options[i]; i++) {
        const option *o = chosen->options[i];
        if (is_long ? strlen(o->name) == length && !strncmp(o->name, word + 2, length)
                    : o->letter == word[1])
            return i;
    }
    return -1;
}

/* An option whose value is shown as "NAME=N,..." adds up when it is given again. */
static bool set_value(arguments *args, int place, const char *value, failure *error)
{
    const char *before = args->values[place], *shown = args->command->options[place]->value;
    args->values[place] = value;
    if (!before || !shown || !strstr(shown, "=N,..."))
        return true;
    char *joined = string_format(error, "%s,%s", before, value);
    free(args->joined[place]);
    args->values[place] = args->joined[place] = joined;
    return joined;
}

/* Takes the option at words[*i], and moves past its value if that is the next word. */
static bool take_option(arguments *args, int *i, int count, char *const *words, failure *error)
{
    const char *word = words[*i], *value = NULL;
    const int place = find_option(&value, args->command, word);
    if (place < 0)
        return FAIL_USAGE(error, "%s has no option '%.80s'", args->command->name, word);
    const option *o = args->command->options[place];
    if (!o->value && value)
        return FAIL_USAGE(error, "--%s takes no value", o->name);
    if (o->value && !value && ++*i == count)
        return FAIL_USAGE(error, "--%s needs a value: %s", o->name, o->value);
    return set_value(args, place, value ? value : o->value ? words[*i] : "", error);
}

static bool take_operand(arguments *args, const char *word, failure *error)
{
    if (args->operand_count == args->command->max_operands)
        return FAIL_USAGE(error, "'%.200s' is one operand too many", word);
    args->operands[args->operand_count++] = word;
    return true;
}

static void write_line(FILE *stream, const arguments *args)
{
    (void)fprintf(stream, "spinsht %s", args->command->name);
    for (size_t i = 0; i < args->operand_count; i++) {
        (void)fputc(' ', stream);
        header_shell_word(stream, args->operands[i]);
    }
    for (size_t i = 0; i < MAX_OPTIONS; i++) {
        const option *o = args->command->options[i];
        if (!args->values[i] || choice_index("output|threads|time|resume", o->name) >= 0)
            continue;
        if (o->letter)
            (void)fprintf(stream, " -%c", o->letter);
        else
            (void)fprintf(stream, " --%s", o->name);
        if (o->value) {
            (void)fputc(' ', stream);
            header_shell_word(stream, args->values[i]);
        }
    }
}

static bool record_line(arguments *args, failure *error)
{
    buffer line = {0};
    if (!buffer_open(&line, error))
        return false;
    write_line(line.stream, args);
    const bool ok = buffer_close(&line, error);
    args->line = line.text;
    return ok;
}

/* Refuses one name for two outputs, since the second would replace the first. */
static bool check_outputs(const arguments *args, failure *error)
{
    const option *const *options = args->command->options;
    const char *written[MAX_OPTIONS] = {0};
    for (size_t i = 0; i < MAX_OPTIONS && options[i]; i++) {
        written[i] =
            choice_index("output|plot|errors", options[i]->name) >= 0 ? args->values[i] : NULL;
        for (size_t j = 0; written[i] && j < i; j++)
            if (written[j] && !strcmp(written[i], written[j]) && strcmp(written[i], "-") != 0)
                return FAIL_USAGE(error, "--%s and --%s name the same file", options[j]->name,
                                  options[i]->name);
    }
    return true;
}

bool arguments_parse(arguments *args, const command *chosen, int count, char *const *words,
                     failure *error)
{
    *args = (arguments){.command = chosen};
    bool only_operands = false;
    for (int i = 0; i < count && !args->help; i++) {
        const char *word = words[i];
        bool ok = true;
        if (only_operands || word[0] != '-' || !word[1])
            ok = take_operand(args, word, error);
        else if (!strcmp(word, "--"))
            only_operands = true;
        else if (!strcmp(word, "-h") || !strcmp(word, "--help"))
            args->help = true;
        else if (!strcmp(word, "-q") || !strcmp(word, "--quiet"))
            args->quiet = true;
        else
            ok = take_option(args, &i, count, words, error);
        if (!ok)
            return false;
    }
    if (!args->help && args->operand_count < chosen->min_operands)
        return FAIL_USAGE(error, "an operand is missing: spinsht %s %s", chosen->name,
                          chosen->usage);
    return check_outputs(args, error) && record_line(args, error);
}

void arguments_destroy(arguments *args)
{
    free(args->line);
    args->line = NULL;
    for (size_t i = 0; i < MAX_OPTIONS; i++) {
        free(args->joined[i]);
        args->joined[i] = NULL;
    }
}

bool command_lists(const command *chosen, const option *which)
{
    for (size_t i = 0; i < MAX_OPTIONS; i++)
        if (chosen->options[i] == which)
            return true;
    return false;
}

const char *argument(const arguments *args, const option *which)
{
    for (size_t i = 0; i < MAX_OPTIONS && args->command->options[i]; i++)
        if (!strcmp(args->command->options[i]->name, which->name))
            return args->values[i];
    return NULL;
}

bool argument_required(const arguments *args, const option *which, failure *error)
{
    if (argument(args, which))
        return true;
    if (which->letter)
        return FAIL_USAGE(error, "%s needs -%c (--%s) %s", args->command->name, which->letter,
                          which->name, which->value);
    return FAIL_USAGE(error, "%s needs --%s %s", args->command->name, which->name, which->value);
}

bool argument_excludes(const arguments *args, const option *a, const option *b, failure *error)
{
    return !argument(args, a) || !argument(args, b) ||
           FAIL_USAGE(error, "give --%s or --%s, not both", a->name, b->name);
}

bool argument_int(int *value, const arguments *args, const option *which, int low, int high,
                  failure *error)
{
    const char *text = argument(args, which);
    long parsed = *value;
    if (text && !integer_parse(&parsed, text, low, high))
        return FAIL_USAGE(error, "--%s takes an integer within the limits %d..%d, not '%.80s'",
                          which->name, low, high, text);
    *value = (int)parsed;
    return true;
}

int choice_index(const char *choices, const char *word)
{
    for (int i = 0;; i++) {
        const size_t length = strcspn(choices, "|");
        if (length == strlen(word) && !strncasecmp(choices, word, length))
            return i;
        if (!choices[length])
            return -1;
        choices += length + 1;
    }
}

bool argument_choice(int *value, const arguments *args, const option *which, failure *error)
{
    const char *text = argument(args, which);
    if (text)
        *value = choice_index(which->value, text);
    return !text || *value >= 0 ||
           FAIL_USAGE(error, "--%s takes %s, not '%.80s'", which->name, which->value, text);
}
