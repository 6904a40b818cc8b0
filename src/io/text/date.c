#include "io/text/date.h"

#include "base/decimal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MINUTES_A_DAY = 24 * 60
};

static int leap_days(long year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static long minutes_in(long year)
{
    return (365L + leap_days(year)) * MINUTES_A_DAY;
}

static double years_at(long year, long minute)
{
    return (double)year + (double)minute / (double)minutes_in(year);
}

/* `date` is yyyymmdd, and `clock` hhmm. */
static bool years_of(double *years, long date, long clock)
{
    const long year = date / 10000, month = date / 100 % 100, day = date % 100;
    const int lengths[] = {31, 28 + leap_days(year), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    if (month < 1 || month > 12 || day < 1 || day > lengths[month - 1] || clock > 2400)
        return false;
    long days = day - 1;
    for (long i = 0; i < month - 1; i++)
        days += lengths[i];
    *years = years_at(year, days * MINUTES_A_DAY + clock / 100 * 60 + clock % 100);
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

void years_exact(mpfr_ptr exact, double years)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.*g", DBL_DIG, years);
    if (strtod(text, NULL) == years)
        mpfr_set_str(exact, text, 10, MPFR_RNDN);
    else
        mpfr_set_d(exact, years, MPFR_RNDN);
}

/* Before the year 4096, a whole minute and a different decimal of nine places are more than a unit
 * in the last place apart, so neither is taken for the other. */
void date_exact(mpfr_ptr exact, double years)
{
    const long year = lround(floor(years));
    const long minute = lround((years - floor(years)) * (double)minutes_in(year));
    if (years_at(year, minute) != years) {
        years_exact(exact, years);
        return;
    }
    mpfr_set_si(exact, minute, MPFR_RNDN);
    mpfr_div_si(exact, exact, minutes_in(year), MPFR_RNDN);
    mpfr_add_si(exact, exact, year, MPFR_RNDN);
}
