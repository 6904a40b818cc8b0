/* What --certify means to the commands that have it. */
#ifndef SPINSHT_CLI_CERTIFY_H
#define SPINSHT_CLI_CERTIFY_H

#include "cli/job.h"
#include "field/certify.h"

extern const option OPTION_CERTIFY;

/* Start from {0}, and destroy it whatever happens. It must not move. */
typedef struct {
    enclosure given; /* of the field that is read */
    numbers radii;   /* of the result */
} certificate;

/* Refuses the options that leave no room for a proof, and makes the job read balls and write radii.
 * Without --certify it does nothing. */
bool certificate_begin(certificate *c, job *work, failure *error);
void certificate_destroy(certificate *c);

/* Warns if the radii leave no digit of the result proved. */
void certificate_judge(const certificate *c, const numbers *values, const failure *error);

#endif
