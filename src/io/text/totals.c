#include "io/text/totals.h"

#include "base/decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A spreadsheet adds the exact values but shows them rounded. */
static const double ROUNDED = 0.01, EXACT = 1e-9;

/* Whether the first `length` characters of a label name a summary. */
static bool names_total(const char *label, size_t length)
{
    static const char *const names[] = {"total", "totals",  "grand total", "subtotal", "sum",
                                        "all",   "mean",    "avg",         "average",  "median",
                                        "std",   "stdev",   "summe",       "gesamt",   "mittelwert",
                                        "somme", "moyenne", "totale",      "suma",     "Σ"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (strlen(names[i]) == length && !strncasecmp(label, names[i], length))
            return true;
    return false;
}

/* Whether each value is its column's sum over `divisor`. */
static bool agrees(const column_totals *totals, const double *values, double divisor,
                   double tolerance)
{
    bool agreed = false;
    for (column_role role = 0; role < COLUMN_ROLES; role++) {
        if (fabs(values[role] * divisor - totals->sum[role]) > tolerance * totals->size[role])
            return false;
        agreed = agreed || fabs(totals->sum[role]) > tolerance * totals->size[role];
    }
    return agreed;
}

row_kind totals_add(column_totals *totals, const column_layout *header, char *const *fields,
                    size_t count)
{
    bool named = false, starts_so = false, unnamed = false;
    for (size_t i = 0; i < header->width; i++)
        if (columns_ignore(header, i)) {
            const char *label = i < count ? fields[i] : "";
            named = named || names_total(label, strcspn(label, ":"));
            starts_so = starts_so || names_total(label, strcspn(label, " "));
            unnamed = unnamed || !*label;
        }
    double values[COLUMN_ROLES] = {0};
    for (column_role role = 0; role < COLUMN_ROLES; role++) {
        const size_t i = (size_t)header->place[role];
        if (i < count && decimal_valid(fields[i]))
            values[role] = strtod(fields[i], NULL);
    }
    if ((named || starts_so) && (agrees(totals, values, 1, ROUNDED) ||
                                 agrees(totals, values, (double)totals->rows, ROUNDED)))
        return ROW_TOTAL;
    /* The third of three evenly spaced points is the sum of two. */
    const bool equal = totals->rows >= (unnamed ? 2 : 3) && agrees(totals, values, 1, EXACT);
    totals->rows++;
    for (column_role role = 0; role < COLUMN_ROLES; role++) {
        totals->sum[role] += values[role];
        totals->size[role] += fabs(values[role]);
    }
    return named ? ROW_NAMED_TOTAL : equal ? ROW_EQUALS_TOTAL : ROW_DATA;
}
