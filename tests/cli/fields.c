#include "tests/cli/fields.h"

double largest_error(const char *operands)
{
    return csv_number(SUCCEEDS("spinsht compare %s", operands)->out, 0, "err_max");
}

double complex row_value(const char *text, size_t row)
{
    const double im = *csv_field(text, row, "im") ? csv_number(text, row, "im") : 0;
    return csv_number(text, row, "re") + I * im;
}
