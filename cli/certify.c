#include "cli/certify.h"

const option OPTION_CERTIFY = {"certify", 0, NULL,
                               "add the column rad, a proved bound on the error of each part"};

static bool check_options(const arguments *args, failure *error)
{
    static const option *const others[] = {&OPTION_WIGNER, &OPTION_KERNEL, &OPTION_MAX_STEPS,
                                           &OPTION_TIME, &OPTION_EPOCH};
    for (size_t i = 0; i < sizeof others / sizeof others[0]; i++)
        if (!argument_excludes(args, &OPTION_CERTIFY, others[i], error))
            return false;
    return certify_available(error);
}

bool certificate_begin(certificate *c, job *work, failure *error)
{
    if (!argument(work->args, &OPTION_CERTIFY))
        return true;
    work->read.enclosure = &c->given;
    work->write.radii = &c->radii;
    return check_options(work->args, error);
}

void certificate_destroy(certificate *c)
{
    numbers_destroy(&c->given.radii);
    numbers_destroy(&c->radii);
}

void certificate_judge(const certificate *c, const numbers *values, const failure *error)
{
    const magnitude widest = magnitude_largest(&c->radii), largest = magnitude_largest(values);
    if (magnitude_less(largest, widest))
        error_warn(error,
                   "the widest radius, %s, exceeds every value, so some have no proved digit",
                   magnitude_format(widest, 3).text);
}
