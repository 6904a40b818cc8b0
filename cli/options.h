/* Commands and their options, described by tables from which parsing and --help both follow.
 *
 *     static const option TRIALS = {"trials", 0, "N", "signals for each case (default 5)"};
 *
 *     static bool run(const arguments *args, failure *error)
 *     {
 *         int trials = 5;
 *         return argument_int(&trials, args, &TRIALS, 1, 1000, error) && ...;
 *     }
 *
 *     const command SWEEP_COMMAND = {
 *         .name = "sweep",
 *         .summary = "round-trip errors over lists of L and precision",
 *         .options = {&OPTION_LMAX_LIST, &TRIALS, &OPTION_OUTPUT},
 *         .examples = {"spinsht sweep -L 8:64:8"},
 *         .run = run,
 *     };
 *
 * cli/shared.h has the options that several commands take. */
#ifndef SPINSHT_CLI_OPTIONS_H
#define SPINSHT_CLI_OPTIONS_H

#include "base/error.h"

#include <stdio.h>

enum {
    MAX_OPTIONS = 44,
    MAX_EXAMPLES = 6,
    MAX_OPERANDS = 4
};

/* Options are told apart by name, so a command may describe a shared one in its own words. */
typedef struct {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* "N", "FILE", or the choices "a|b|c"; NULL for a flag */
    const char *help;  /* a phrase in lower case, with any default in brackets */
} option;

typedef struct arguments arguments;

typedef struct {
    const char *name;
    const char *usage; /* the operands and required options: "COEFFS", "-L N" */
    size_t min_operands, max_operands;
    const char *summary;                /* one short line in lower case */
    const char *description;            /* sentences, which --help wraps; "\n" starts a paragraph */
    const option *options[MAX_OPTIONS]; /* --quiet and --help are implied */
    const char *examples[MAX_EXAMPLES]; /* whole command lines */
    /* False makes the program print the error and exit with 1, or with 2 after FAIL_USAGE. */
    bool (*run)(const arguments *args, failure *error);
} command;

struct arguments {
    const command *command;
    const char *operands[MAX_OPERANDS];
    size_t operand_count;
    const char *values[MAX_OPTIONS]; /* as command->options; NULL if not given */
    char *joined[MAX_OPTIONS];       /* those of the values that were given in several parts */
    struct ring_list *rings;         /* that --colatitudes names: see shared_open */
    bool quiet, help;
    char *line; /* for a file's header: the command, without what cannot change its result */
};

/* Parses the words after a command's name. Destroy the arguments even if this fails. */
bool arguments_parse(arguments *args, const command *chosen, int count, char *const *words,
                     failure *error);
void arguments_destroy(arguments *args);

/* Whether a command has this very option, and not just one of its name. */
bool command_lists(const command *chosen, const option *which);

/* An option's text: NULL if it was not given or the command lacks it, and "" for a flag. */
const char *argument(const arguments *args, const option *which);

/* Fails unless the option was given. */
bool argument_required(const arguments *args, const option *which, failure *error);

/* Fails if both were given. */
bool argument_excludes(const arguments *args, const option *a, const option *b, failure *error);

/* These leave `value` alone if the option was not given, so set the default first. */
bool argument_int(int *value, const arguments *args, const option *which, int low, int high,
                  failure *error);

/* The place, from 0, of the option's text among its choices "a|b|c". */
bool argument_choice(int *value, const arguments *args, const option *which, failure *error);

/* The place of a word among choices, or −1. */
int choice_index(const char *choices, const char *word);

#endif
