#include "io/text/date.h"

#include "base/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* `date` is yyyymmdd, and `clock` hhmm. */
static bool years_of(double *years, long date, long clock)
{
    const long year = date / 10000, month = date / 100 % 100, day = date % 100;
    const int leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    const int lengths[] = {31, 28 + leap, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    if (month < 1 || month > 12 || day < 1 || day > lengths[month - 1] || clock > 2400)
        return false;
    const long minutes = clock / 100 * 60 + clock % 100;
    double days = (double)(day - 1) + (double)minutes / (24 * 60);
    for (long i = 0; i < month - 1; i++)
        days += lengths[i];
    *years = (double)year + days / (365 + leap);
    return true;
}

bool date_parse(double *years, const char *text)
{
    if (strlen(text) == strlen("yyyy-mm-dd") && text[4] == '-' && text[7] == '-') {
        char digits[sizeof "yyyymmdd"];
        long date = 0;
        (void)snprintf(digits, sizeof digits, "%.4s%.2s%.2s", text, text + 5, text + 8);
        return integer_parse(&date, digits, 0, 99999999) && years_of(years, date, 0);
    }
    const double number = decimal_valid(text) ? strtod(text, NULL) : -1;
    if (number >= 0 && number < 1e4) {
        *years = number;
        return true;
    }
    return number >= 1e7 && number < 1e8 &&
           years_of(years, (long)number, lround(1e4 * (number - floor(number))));
}
