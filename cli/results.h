/* Where a command's table of results goes, and in which format. */
#ifndef SPINSHT_CLI_RESULTS_H
#define SPINSHT_CLI_RESULTS_H

#include "cli/options.h"
#include "io/text/results.h"

extern const option OPTION_RESULTS_FORMAT;

/* From --output and --format, before any work. Without --format the extension decides, and one
 * that promises a third format is refused. */
bool results_target_of(results_target *to, const arguments *args, failure *error);

/* The same from a path's extension alone. */
bool results_target_named(results_target *to, const char *path, const arguments *args,
                          failure *error);

#endif
