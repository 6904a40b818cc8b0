/* --help. Its layout is regular, because the manual page and the completion are made from it. */
#include "cli/commands.h"

#include <string.h>

enum {
    PAGE_WIDTH = 80,
    HELP_COLUMN = 28
};

static const option QUIET = {"quiet", 'q', NULL, "print no progress or notes"};
static const option HELP = {"help", 'h', NULL, "show this help"};
static const option SHOW_VERSION = {"version", 0, NULL,
                                    "show the versions of spinsht and its libraries"};

/* Fills lines from column `indent`, where the cursor is. */
static void wrap(FILE *stream, const char *text, int indent)
{
    for (int column = indent; *text;) {
        const int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > PAGE_WIDTH)
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        column += fprintf(stream, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text == '\n' && text[strspn(text, " \n")])
            column = fprintf(stream, "\n\n%*s", indent, "") - 2;
        text += strspn(text, " \n");
    }
    (void)fputc('\n', stream);
}

static void describe_option(FILE *stream, const option *o)
{
    int column = o->letter ? fprintf(stream, "  -%c, ", o->letter) : fprintf(stream, "      ");
    column += fprintf(stream, "--%s%s%s", o->name, o->value ? " " : "", o->value ? o->value : "");
    if (column + 2 > HELP_COLUMN)
        column = fprintf(stream, "\n") - 1;
    (void)fprintf(stream, "%*s", HELP_COLUMN - column, "");
    wrap(stream, o->help, HELP_COLUMN);
}

void help_command(FILE *stream, const command *chosen)
{
    (void)fprintf(stream, "Usage: spinsht %s%s%s [OPTION]...\n\n", chosen->name,
                  chosen->usage ? " " : "", chosen->usage ? chosen->usage : "");
    wrap(stream, chosen->description ? chosen->description : chosen->summary, 0);
    (void)fputs("\nOptions:\n", stream);
    for (size_t i = 0; i < MAX_OPTIONS && chosen->options[i]; i++)
        describe_option(stream, chosen->options[i]);
    describe_option(stream, &QUIET);
    describe_option(stream, &HELP);
    (void)fputs("\nExamples:\n", stream);
    for (size_t i = 0; i < MAX_EXAMPLES && chosen->examples[i]; i++)
        (void)fprintf(stream, "  %s\n", chosen->examples[i]);
}

void help_program(FILE *stream, const command_group *const *groups)
{
    (void)fputs("Usage: spinsht COMMAND [OPTION]...\n\n", stream);
    wrap(stream,
         "Spin spherical harmonic transforms in double and in arbitrary precision. L is the "
         "largest degree, inclusive. 'spinsht COMMAND --help' describes a command.\n"
         "A file may be - for standard input, or data:NAME for one that comes with spinsht. A LIST "
         "is 8,16,50 or 8:64:8 or 8:512:x2. Results go to standard output and messages to standard "
         "error. The exit status is 0 when done, 1 for bad data or a failed run, and 2 for bad "
         "usage.",
         0);
    for (; *groups; groups++)
        for (size_t i = 0; i < MAX_GROUP && (*groups)->commands[i]; i++) {
            const command *c = (*groups)->commands[i];
            if (i == 0)
                (void)fprintf(stream, "\n%s:\n", (*groups)->title);
            (void)fprintf(stream, "  %-11s %s\n", c->name, c->summary);
        }
    (void)fputs("\nOptions:\n", stream);
    describe_option(stream, &HELP);
    describe_option(stream, &SHOW_VERSION);
    (void)fputs("\nExamples:\n"
                "  spinsht inverse data:earth-topography.csv -o map.csv\n"
                "  spinsht forward map.csv -o back.csv\n"
                "  spinsht compare data:earth-topography.csv back.csv\n",
                stream);
}
