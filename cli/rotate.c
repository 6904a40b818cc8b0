#include "cli/commands.h"
#include "cli/each_field.h"

#include "field/operators.h"

static const option ALPHA = {"alpha", 0, "ANGLE", "the last turn, about z (default 0)"};
static const option BETA = {"beta", 0, "ANGLE", "the second turn, about y (default 0)"};
static const option GAMMA = {"gamma", 0, "ANGLE", "the first turn, about z (default 0)"};

static bool turn(any_field *result, const any_field *given, const job *work, void *context,
                 failure *error)
{
    (void)context;
    numbers euler;
    const bool ok = numbers_create(&euler, 3, false, given->flm.values.precision, error) &&
                    job_angle(&euler, 0, work, &ALPHA, error) &&
                    job_angle(&euler, 1, work, &BETA, error) &&
                    job_angle(&euler, 2, work, &GAMMA, error) &&
                    operator_rotate(&result->flm, &given->flm, &euler, &work->engine, error);
    numbers_destroy(&euler);
    return ok;
}

static bool run(const arguments *args, failure *error)
{
    if (!argument(args, &ALPHA) && !argument(args, &BETA) && !argument(args, &GAMMA))
        return FAIL_USAGE(error, "rotate needs --alpha, --beta or --gamma");
    static const field_work what = {HOLDS_COEFFICIENTS, HOLDS_COEFFICIENTS, turn, NULL};
    job work;
    return job_begin(&work, args, error) && job_expects(&work, HOLDS_COEFFICIENTS, error) &&
           each_field(&what, NULL, &work, error);
}

const command ROTATE_COMMAND = {
    .name = "rotate",
    .usage = "COEFFS",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "turn a field by zyz Euler angles",
    .description =
        "Turns a field of any spin about the fixed axes: z by gamma, then y by beta, "
        "then z by alpha. What was at the north pole moves to theta = beta, phi = alpha.",
    .options = {&ALPHA, &BETA, &GAMMA, &OPTION_DEGREES, OPTIONS_FIELD, &OPTION_KERNEL,
                &OPTION_THREADS, OPTIONS_TABLES, OPTIONS_WRITE},
    .examples = {"spinsht rotate data:earth-topography.csv --beta 90deg -o turned.csv",
                 "spinsht random -L 4 -s 2 | spinsht rotate - --alpha 0.3 --beta pi/5 --gamma -1"},
    .run = run,
};
