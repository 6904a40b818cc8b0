/* Reading the two files that `verify` judges. */
#ifndef SPINSHT_CLI_TRIAL_FILES_H
#define SPINSHT_CLI_TRIAL_FILES_H

#include "cli/job.h"
#include "experiments/verify/trial.h"

/* From the operands COEFFS and MAP. `as_points` takes MAP for a table of points even if they form
 * a grid. The caller destroys the trial whatever happens. */
bool trial_read(trial *t, bool as_points, const job *work, failure *error);

#endif
