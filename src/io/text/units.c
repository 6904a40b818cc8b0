#include "io/text/units.h"

#include <string.h>

/* Longer spellings come first. The degree sign, or the ordinal one that is mistaken for it, is in
 * UTF-8 or Latin-1. */
static const struct {
    const char *start;
    angle_unit unit;
} UNITS[] = {{"degrees", UNIT_DEGREES}, {"degree", UNIT_DEGREES}, {"deg", UNIT_DEGREES},
             {"dd", UNIT_DEGREES},      {"°", UNIT_DEGREES},      {"º", UNIT_DEGREES},
             {"\xb0", UNIT_DEGREES},    {"\xba", UNIT_DEGREES},   {"radians", UNIT_RADIANS},
             {"radian", UNIT_RADIANS},  {"rad", UNIT_RADIANS}};

static const struct {
    const char *word;
    unsigned direction;
} WORDS[] = {{"", 0},         {"in", 0},           {"decimal", 0},  {"positive", 0},
             {"n", TO_NORTH}, {"north", TO_NORTH}, {"s", TO_SOUTH}, {"south", TO_SOUTH},
             {"e", TO_EAST},  {"east", TO_EAST},   {"w", TO_WEST},  {"west", TO_WEST}};

/* A unit may run into its direction, as in "degW". */
static void read_word(angle_units *units, const char *word, size_t length)
{
    size_t start = 0;
    angle_unit unit = units->unit;
    for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS && !start; i++)
        if (!strncmp(word, UNITS[i].start, strlen(UNITS[i].start))) {
            start = strlen(UNITS[i].start);
            unit = UNITS[i].unit;
        }
    for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
        if (start + strlen(WORDS[i].word) == length &&
            !strncmp(word + start, WORDS[i].word, length - start)) {
            units->unit = unit;
            units->directions |= WORDS[i].direction;
            return;
        }
    units->unclear = true;
}

void units_read(angle_units *units, const char *text)
{
    static const char between[] = " \t()[]_/,.:+";
    for (text += strspn(text, between); *text; text += strspn(text, between)) {
        const size_t length = strcspn(text, between);
        read_word(units, text, length);
        text += length;
    }
}
