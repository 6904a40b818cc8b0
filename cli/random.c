#include "cli/commands.h"
#include "cli/job.h"

#include "field/signal.h"

#include <stdlib.h>

static const option COMPLEX = {"complex", 0, NULL, "a complex field (default)"};

static bool run(const arguments *args, failure *error)
{
    job work;
    uint64_t seed = DEFAULT_SEED;
    if (!job_begin(&work, args, error) || !job_expects(&work, HOLDS_COEFFICIENTS, error) ||
        !job_writes_table_if(&work, &OPTION_NORM, error) ||
        !argument_required(args, &OPTION_LMAX, error) || !shared_seed(&seed, args, error) ||
        !argument_excludes(args, &OPTION_REAL, &COMPLEX, error))
        return false;
    field_shape shape = {work.read.lmax, work.read.spin == UNSET ? 0 : work.read.spin,
                         argument(args, &OPTION_REAL), work.read.precision, NULL};
    if (abs(shape.spin) > shape.lmax)
        return FAIL_USAGE(error, "spin %d needs L of at least %d", shape.spin, abs(shape.spin));
    if (shape.real && shape.spin != 0)
        return FAIL_USAGE(error, "a real field has spin 0, not %d", shape.spin);
    work.write.origin.seed = &seed;
    coefficients flm = {0};
    const bool ok =
        job_admit(&shape, &work, error) &&
        signal_create(&flm, shape.lmax, shape.spin, shape.real, seed, shape.precision, error) &&
        coefficients_save(work.output, &flm, &work.write, error);
    coefficients_destroy(&flm);
    return ok;
}

const command RANDOM_COMMAND = {
    .name = "random",
    .usage = "-L N",
    .summary = "the paper's test signal",
    .description = "Writes coefficients whose real and imaginary parts are uniform in [-1, 1). A "
                   "seed gives the same values on every platform, for every L, and at every "
                   "precision of 53 bits or more. With --digits, --method names the forward "
                   "transform that the signal is meant for.",
    .options = {OPTIONS_FIELD, &OPTION_METHOD, &OPTION_SEED, &OPTION_REAL, &COMPLEX, &OPTION_NORM,
                &OPTION_CONDON_SHORTLEY, &OPTION_THREADS, OPTIONS_WRITE},
    .examples = {"spinsht random -L 16 --real", "spinsht random -L 64 -s 2 --seed 7 -o signal.csv"},
    .run = run,
};
