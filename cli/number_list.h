/* An option's LIST of real numbers, none negative: items such as 1e-8, 0:1:0.25 and
 * 1e-16:1e-4:x100, joined by commas. */
#ifndef SPINSHT_CLI_NUMBER_LIST_H
#define SPINSHT_CLI_NUMBER_LIST_H

#include "cli/options.h"
#include "field/numbers.h"

/* Creates the numbers in the order given, rounded to 18 digits and without repeats; none if the
 * option is absent. Destroy them even after a failure. */
bool argument_number_list(numbers *items, const arguments *args, const option *which,
                          failure *error);

#endif
