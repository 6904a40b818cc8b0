#include "cli/commands.h"
#include "cli/shared.h"

#include "experiments/system/system.h"
#include "io/stream/output.h"

#include <stdlib.h>
#include <string.h>

static const option SPIN = {"spin", 's', "N", "the spin (default 0)"};
static const option FOLDER = {"output", 'o', "DIR", "the folder to write, created if need be"};
static const option PRECISION = {"precision", 'p', "BITS", "double (default), or MPFR's bits"};
static const option DIGITS = {"digits", 0, "N",
                              "choose the precision at which the triangle yields N digits"};
static const option FULL = {"full", 0, NULL, "all the rows r = -L..L, not only the triangle's"};
static const option EXACT = {"exact", 0, NULL,
                             "also the rational matrix, its inverse and the column scaling"};
static const option COMPLEX = {"complex", 0, NULL,
                               "a complex solution and right-hand side (default: real parts)"};
static const option SAMPLES = {"sample-precision", 0, "BITS",
                               "take the right-hand side from a map rounded to this precision"};

static bool read_order(system_order *o, const arguments *args, failure *error)
{
    if (!argument_required(args, &OPTION_LMAX, error) ||
        !argument_required(args, &OPTION_ORDER, error) || !shared_lmax(&o->lmax, args, error) ||
        !shared_spin(&o->spin, args, error) ||
        !argument_int(&o->m, args, &OPTION_ORDER, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX, error))
        return false;
    return system_order_size(*o) > 0 || FAIL_USAGE(error, "L = %d is below |spin| = %d or |m| = %d",
                                                   o->lmax, abs(o->spin), abs(o->m));
}

static bool run(const arguments *args, failure *error)
{
    system_request r = {.precision = PRECISION_DOUBLE,
                        .sample_precision = PRECISION_UNSET,
                        .seed = DEFAULT_SEED,
                        .is_complex = argument(args, &COMPLEX),
                        .full = argument(args, &FULL),
                        .exact = argument(args, &EXACT)};
    const char *path = argument(args, &FOLDER);
    int digits = 0;
    return read_order(&r.order, args, error) && argument_required(args, &FOLDER, error) &&
           (strcmp(path, "-") != 0 || FAIL_USAGE(error, "-o takes a folder here, not '-'")) &&
           argument_excludes(args, &PRECISION, &DIGITS, error) &&
           argument_precision(&r.precision, args, &PRECISION, error) &&
           argument_precision(&r.sample_precision, args, &SAMPLES, error) &&
           shared_digits(&digits, args, error) && shared_seed(&r.seed, args, error) &&
           shared_engine(&r.engine, args, error) && output_folder(path, error) &&
           (digits == 0 || system_precision_for(&r.precision, r.order, digits, error)) &&
           system_export(path, &r, args->line, error);
}

const command SYSTEM_COMMAND = {
    .name = "system",
    .usage = "-L N -m M -o DIR",
    .summary = "export one order's system as Matrix Market files",
    .description = "Writes matrix.mtx, rhs.mtx and solution.mtx, with matrix * solution = rhs. The "
                   "matrix is the triangle that the paper's forward transform solves, and the "
                   "solution is that order of the test signal. Each number is rounded once.",
    .options = {&OPTION_LMAX, &OPTION_ORDER, &SPIN, &FOLDER, &PRECISION, &DIGITS, &FULL, &EXACT,
                &COMPLEX, &SAMPLES, &OPTION_SEED, &OPTION_THREADS},
    .examples = {"spinsht system -L 50 -m 38 -p 256 --exact -o triangle",
                 "spinsht system -L 50 -m 38 -p 256 --full --sample-precision double -o noisy"},
    .run = run,
};
