#include "cli/commands.h"
#include "cli/field_file.h"

#include "experiments/system/system.h"
#include "io/stream/output.h"

#include <stdlib.h>
#include <string.h>

static const option SPIN = {"spin", 's', "N", "the spin (default: the file's, or 0)"};
static const option FOLDER = {"output", 'o', "DIR", "the folder to write, created if need be"};
static const option PRECISION = {"precision", 'p', "BITS",
                                 "bits or a name (default: the file's, or double)"};
static const option DIGITS = {"digits", 0, "N",
                              "choose the precision at which the triangle yields N digits"};
static const option FULL = {"full", 0, NULL, "all the rows r = -L..L, not only the triangle's"};
static const option EXACT = {"exact", 0, NULL,
                             "also the rational matrix, its inverse and the column scaling"};
static const option COMPLEX = {"complex", 0, NULL,
                               "the test signal's imaginary parts too; a file's are always kept"};
static const option SAMPLES = {"sample-precision", 0, "BITS",
                               "take the right-hand side from a map rounded to this precision"};

static bool choose_signal(system_request *r, const arguments *args, failure *error)
{
    static const option *const options[] = {&OPTION_KIND, OPTIONS_GRID, OPTIONS_TABLES};
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++)
        if (argument(args, options[i]))
            return FAIL_USAGE(error, "--%s describes a file, and none is given", options[i]->name);
    r->precision = PRECISION_DOUBLE;
    r->is_complex = argument(args, &COMPLEX);
    return argument_required(args, &OPTION_LMAX, error) &&
           shared_lmax(&r->order.lmax, args, error) && shared_spin(&r->order.spin, args, error) &&
           shared_seed(&r->seed, args, error);
}

/* The file is read at its own precision, whichever the system is to have. */
static bool read_field(system_request *r, field_file *file, const arguments *args, failure *error)
{
    read_options options = READ_OPTIONS_INIT;
    if (argument(args, &OPTION_SEED))
        return FAIL_USAGE(error, "--seed is for the test signal, not for a file");
    if (!shared_read_options(&options, args, error))
        return false;
    options.precision = PRECISION_UNSET;
    if (!field_file_open(file, args->operands[0], args, error) ||
        !field_file_check_options(file, &options, error) || !field_file_read(file, &options, error))
        return false;
    r->map = file->content == HOLDS_MAP ? &file->map : NULL;
    r->flm = r->map ? NULL : &file->flm;
    r->order.lmax = r->map ? r->map->lmax : r->flm->lmax;
    r->order.spin = r->map ? r->map->spin : r->flm->spin;
    r->precision = field_file_values(file)->precision;
    r->is_complex = true;
    return true;
}

static bool read_request(system_request *r, field_file *file, const arguments *args, failure *error)
{
    const system_order *o = &r->order;
    int digits = 0;
    if (!argument_required(args, &OPTION_ORDER, error) ||
        !argument_int(&r->order.m, args, &OPTION_ORDER, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX,
                      error) ||
        !argument_excludes(args, &PRECISION, &DIGITS, error) ||
        !argument_precision(&r->sample_precision, args, &SAMPLES, error) ||
        !shared_digits(&digits, args, error) || !shared_engine(&r->engine, args, error) ||
        !(args->operand_count ? read_field(r, file, args, error) : choose_signal(r, args, error)) ||
        !argument_precision(&r->precision, args, &PRECISION, error))
        return false;
    if (system_order_size(*o) <= 0)
        return FAIL_USAGE(error, "L = %d is below |spin| = %d or |m| = %d", o->lmax, abs(o->spin),
                          abs(o->m));
    system_settle_precision(r, digits, error);
    return true;
}

static bool run(const arguments *args, failure *error)
{
    system_request r = {.sample_precision = PRECISION_UNSET,
                        .seed = DEFAULT_SEED,
                        .full = argument(args, &FULL),
                        .exact = argument(args, &EXACT)};
    const char *path = argument(args, &FOLDER);
    field_file file = {0};
    linear_system s = {0};
    const bool ok =
        argument_required(args, &FOLDER, error) &&
        (strcmp(path, "-") != 0 || FAIL_USAGE(error, "-o takes a folder here, not '-'")) &&
        read_request(&r, &file, args, error) && system_export_possible(path, &r, error) &&
        output_folder(path, error) && system_create(&s, &r, error) &&
        system_export(path, &s, &r, args->line, error);
    system_destroy(&s);
    field_file_destroy(&file);
    return ok;
}

const command SYSTEM_COMMAND = {
    .name = "system",
    .usage = "-L N -m M -o DIR [COEFFS|MAP]",
    .max_operands = 1,
    .summary = "export one order's system as Matrix Market files",
    .description = "Writes matrix.mtx, rhs.mtx and solution.mtx, with matrix * solution = rhs. The "
                   "matrix is the triangle that the paper's forward transform solves, and the "
                   "solution is that order of the test signal, or of the file's coefficients. Each "
                   "number is rounded once.\n"
                   "A map gives the right-hand side, and its true solution is unknown. In place of "
                   "solution.mtx it gets quadrature.mtx, which is what the stable transform finds.",
    .options = {&OPTION_LMAX, &OPTION_ORDER, &SPIN, &FOLDER, &PRECISION, &DIGITS, &FULL, &EXACT,
                &COMPLEX, &SAMPLES, &OPTION_SEED, &OPTION_KIND, OPTIONS_GRID, OPTIONS_TABLES,
                &OPTION_THREADS},
    .examples =
        {"spinsht system -L 50 -m 38 -p 256 --exact -o triangle",
         "spinsht system -L 50 -m 38 -p 256 --full --sample-precision double -o noisy",
         "spinsht system data:earth-topography.csv -L 50 -m 38 --sample-precision single -o earth"},
    .run = run,
};
