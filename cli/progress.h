/* What the commands that run a list of cases share: --resume, and a line of progress. */
#ifndef SPINSHT_CLI_PROGRESS_H
#define SPINSHT_CLI_PROGRESS_H

#include "cli/options.h"
#include "experiments/runner/cases.h"

extern const option OPTION_RESUME;

/* The function that shows progress on standard error; NULL if that is no terminal, or with --quiet.
 * A host is always told, and decides for itself. */
case_report *progress_for(const arguments *args);

/* For spinsht_options: shows on that line how far a long transform or operator has come, if
 * progress_for would. A host's callback stays, since it also cancels. */
void progress_follow(spinsht_options *engine, const arguments *args);

/* Shows a text on that same line; "" clears it. */
void progress_step(const char *text);

#endif
