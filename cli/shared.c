#include "cli/shared.h"

#include "base/decimal.h"
#include "base/host.h"
#include "field/angle.h"
#include "field/transform.h"
#include "io/formats/colatitudes.h"
#include "io/text/date.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

const option OPTION_LMAX = {"lmax", 'L', "N", "the largest degree, inclusive"};
const option OPTION_SPIN = {"spin", 's', "N", "the spin (default: the file's, or 0)"};
const option OPTION_ORDER = {"order", 'm', "M", "the order"};
const option OPTION_PRECISION = {
    "precision", 'p', "BITS",
    "bits, or a name such as single, double or quad (default: the file's, or double)"};
const option OPTION_DIGITS = {"digits", 0, "N", "choose the precision that gives N correct digits"};
const option OPTION_LMAX_LIST = {"lmax", 'L', "LIST", "the largest degrees, inclusive"};
const option OPTION_SPIN_LIST = {"spin", 's', "LIST", "the spins (default 0)"};
const option OPTION_ORDER_LIST = {"order", 'm', "LIST", "the orders (default: all)"};
const option OPTION_PRECISION_LIST = {"precision", 'p', "LIST",
                                      "bits, or names such as single, double and quad"};
const option OPTION_THREADS = {"threads", 'j', "N", "threads (default: OpenMP's count)"};
const option OPTION_SEED = {"seed", 0, "N", "the test signal's seed (default 1)"};
const option OPTION_OUTPUT = {"output", 'o', "FILE", "write to FILE (default: standard output)"};
const option OPTION_PLOT = {"plot", 0, "FILE",
                            "also draw the result as FILE, a .pdf, .png or .svg"};
const option OPTION_REAL = {"real", 0, NULL, "a real field, of spin 0 (default: complex)"};
const option OPTION_METHOD = {"method", 0, METHOD_NAMES,
                              "the stable forward transform (default), or the paper's"};
const option OPTION_WIGNER = {"wigner", 0, WIGNER_NAMES,
                              "the source of Wigner's d at pi/2 (default recurrence)"};
const option OPTION_KERNEL = {"kernel", 0, KERNEL_NAMES,
                              "the inner loops (default: the fastest that runs here)"};
static name_list grid_choices, format_choices;
const option OPTION_GRID = {"grid", 0, grid_choices.text,
                            "the grid (default: a map's own, or mcewen)"};
const option OPTION_NTHETA = {"ntheta", 0, "N", "the number of rings"};
const option OPTION_NPHI = {"nphi", 0, "N", "the number of longitudes"};
const option OPTION_PHI0 = {"phi0", 0, "ANGLE", "the first longitude, such as 0.1, 30deg or pi/8"};
const option OPTION_NSIDE = {"nside", 0, "N", "of the HEALPix grid, which has 12 N^2 pixels"};
const option OPTION_NESTED = {"nested", 0, NULL,
                              "HEALPix's NESTED order, for the output and for an array"};
const option OPTION_COLATITUDES = {"colatitudes", 0, "FILE",
                                   "your own rings: an angle in each row, and perhaps its weight"};
const option OPTION_MAX_STEPS = {"max-steps", 0, "N",
                                 "of least squares (default: grows with the precision)"};
const option OPTION_DEGREES = {"degrees", 0, NULL,
                               "angles without a unit are degrees, not radians"};
const option OPTION_NORM = {"norm", 0, NORM_NAMES, "the normalisation of an l m C S table"};
const option OPTION_CONDON_SHORTLEY = {"condon-shortley", 0, NULL,
                                       "the table's harmonics include the phase (-1)^m"};
const option OPTION_EPOCH = {"epoch", 0, "DATE",
                             "the date of a model that varies in time: 2010-07-02 or 2010.5"};
const option OPTION_VARIABLE = {
    "variable", 0, "NAME",
    "the field of a NetCDF file or a table; RE,IM makes a complex one of two"};
const option OPTION_SELECT = {"select", 0, "NAME=N,...",
                              "one time or level: an index from 0, or a value such as 500.0"};
const option OPTION_FILL = {"fill", 0, "VALUE", "put VALUE in the place of missing samples"};
const option OPTION_FORMAT = {"format", 0, format_choices.text,
                              "the output's format (default: by its extension, or csv)"};

void shared_prepare(void)
{
    grid_choices = map_grid_names();
    format_choices = format_names(HOLDS_EITHER);
}

bool shared_open(arguments *args, failure *error)
{
    const char *path = argument(args, &OPTION_COLATITUDES);
    if (!path)
        return true;
    input source;
    if (input_open(&source, path, error))
        args->rings = colatitudes_read(&source, argument(args, &OPTION_DEGREES), error);
    input_close(&source);
    return args->rings != NULL;
}

void shared_close(arguments *args)
{
    ring_list_release(args->rings);
    args->rings = NULL;
}

bool shared_lmax(int *lmax, const arguments *args, failure *error)
{
    return argument_int(lmax, args, &OPTION_LMAX, 0, SPINSHT_MAX_LMAX, error);
}

bool shared_spin(int *spin, const arguments *args, failure *error)
{
    return argument_int(spin, args, &OPTION_SPIN, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX, error);
}

bool shared_digits(int *digits, const arguments *args, failure *error)
{
    return argument_int(digits, args, &OPTION_DIGITS, 1, MAX_DIGITS, error);
}

bool shared_seed(uint64_t *seed, const arguments *args, failure *error)
{
    const char *text = argument(args, &OPTION_SEED);
    if (!text)
        return true;
    errno = 0;
    *seed = strtoull(text, NULL, 10);
    return (*text && !text[strspn(text, "0123456789")] && !errno) ||
           FAIL_USAGE(error, "--seed takes an integer in 0..2^64-1, not '%.80s'", text);
}

bool argument_precision(mpfr_prec_t *precision, const arguments *args, const option *which,
                        failure *error)
{
    const char *text = argument(args, which);
    return !text || precision_parse(precision, text) ||
           FAIL_USAGE(error,
                      "--%s takes " PRECISION_NAMES
                      ", or bits within the limits 2..%d, not '%.80s'",
                      which->name, SPINSHT_MAX_PRECISION, text);
}

bool shared_engine(spinsht_options *options, const arguments *args, failure *error)
{
    int threads = 0, wigner = 0, kernel = 0, steps = 0;
    if (!argument_int(&steps, args, &OPTION_MAX_STEPS, 1, INT_MAX, error) ||
        !argument_int(&threads, args, &OPTION_THREADS, 1, SPINSHT_MAX_THREADS, error) ||
        !argument_choice(&wigner, args, &OPTION_WIGNER, error) ||
        !argument_choice(&kernel, args, &OPTION_KERNEL, error))
        return false;
    *options = (spinsht_options)SPINSHT_OPTIONS_INIT;
    options->threads = (size_t)threads;
    options->max_steps = (size_t)steps;
    options->progress = host_current() ? host_interrupt : NULL;
    options->progress_data = host_current();
    options->wigner = (spinsht_wigner)wigner;
    options->kernel = (spinsht_kernel)kernel;
    return wigner == SPINSHT_WIGNER_RECURRENCE || kernel <= SPINSHT_KERNEL_REFERENCE ||
           FAIL_USAGE(error, "the %s kernel runs only --wigner recurrence",
                      kernel_name(options->kernel));
}

bool shared_method(spinsht_method *method, const arguments *args, failure *error)
{
    int choice = (int)*method;
    if (!argument_choice(&choice, args, &OPTION_METHOD, error))
        return false;
    *method = (spinsht_method)choice;
    return true;
}

/* Whether an option names the kind of grid, or implies it. */
static bool names_grid(const arguments *args)
{
    return argument(args, &OPTION_GRID) || argument(args, &OPTION_NSIDE) ||
           argument(args, &OPTION_NESTED) || args->rings;
}

static bool imply_kind(map_grid *grid, spinsht_grid kind, const option *by, const arguments *args,
                       failure *error)
{
    if (!argument(args, by))
        return true;
    const spinsht_grid named = grid->kind;
    grid->kind = kind;
    return named == kind || (!argument(args, &OPTION_GRID) && named == SPINSHT_GRID_MCEWEN) ||
           FAIL_USAGE(error, "--%s is for the grid %s, not for %s", by->name,
                      spinsht_grid_name(kind), spinsht_grid_name(named));
}

static bool read_sizes(map_grid *grid, const arguments *args, failure *error)
{
    int ntheta = 0, nphi = 0, nside = 0;
    if (!argument_int(&ntheta, args, &OPTION_NTHETA, 1, SPINSHT_MAX_SIDE, error) ||
        !argument_int(&nphi, args, &OPTION_NPHI, 1, SPINSHT_MAX_SIDE, error) ||
        !argument_int(&nside, args, &OPTION_NSIDE, 1, SPINSHT_MAX_SIDE / 4, error))
        return false;
    if (grid->kind == SPINSHT_GRID_HEALPIX) {
        if (nside)
            *grid = map_grid_healpix((size_t)nside);
        return (!ntheta && !nphi && !argument(args, &OPTION_PHI0)) ||
               FAIL_USAGE(error, "a HEALPix grid is given by --nside alone");
    }
    grid->rings = args->rings;
    grid->ntheta = args->rings ? ring_list_count(args->rings) : (size_t)ntheta;
    grid->nphi = (size_t)nphi;
    return !ntheta || (size_t)ntheta == grid->ntheta ||
           FAIL_USAGE(error, "--colatitudes has %zu rings, which --ntheta %d contradicts",
                      grid->ntheta, ntheta);
}

bool shared_grid(map_grid *grid, const arguments *args, failure *error)
{
    int kind = 0;
    if (!argument_choice(&kind, args, &OPTION_GRID, error))
        return false;
    *grid = (map_grid){.kind = (spinsht_grid)kind};
    if (!imply_kind(grid, SPINSHT_GRID_HEALPIX, &OPTION_NSIDE, args, error) ||
        !imply_kind(grid, SPINSHT_GRID_HEALPIX, &OPTION_NESTED, args, error) ||
        !imply_kind(grid, SPINSHT_GRID_RINGS, &OPTION_COLATITUDES, args, error) ||
        !read_sizes(grid, args, error))
        return false;
    const char *text = argument(args, &OPTION_PHI0);
    if (!text)
        return true;
    const char *unit = argument(args, &OPTION_DEGREES) && decimal_valid(text) ? "deg" : "";
    double phi0 = 0;
    return (snprintf(grid->phi0, sizeof grid->phi0, "%s%s", text, unit) <= MAX_ANGLE_LENGTH &&
            angle_parse_double(&phi0, grid->phi0, false) && fabs(phi0) <= MAX_COORDINATE) ||
           FAIL_USAGE(error, "--phi0 takes an angle such as 0.1, 30deg or pi/8, not '%.80s'", text);
}

bool shared_file_options(read_options *options, const arguments *args, failure *error)
{
    *options = (read_options)READ_OPTIONS_INIT;
    int norm = -1;
    if (!shared_grid(&options->grid, args, error) ||
        !argument_choice(&norm, args, &OPTION_NORM, error))
        return false;
    const char *epoch = argument(args, &OPTION_EPOCH);
    options->has_grid = names_grid(args);
    options->nested = argument(args, &OPTION_NESTED);
    options->convention.norm = (normalisation)(NORM_4PI + norm);
    options->convention.condon_shortley = argument(args, &OPTION_CONDON_SHORTLEY);
    options->variable = argument(args, &OPTION_VARIABLE);
    options->select = argument(args, &OPTION_SELECT);
    options->fill = argument(args, &OPTION_FILL);
    if (options->fill && !decimal_valid(options->fill))
        return FAIL_USAGE(error, "--fill takes a finite number, not '%.80s'", options->fill);
    options->has_epoch = epoch;
    return !epoch || date_parse(&options->epoch, epoch) ||
           FAIL_USAGE(error, "--epoch takes a date such as 2010-07-02 or 2010.5, not '%.80s'",
                      epoch);
}

bool shared_read_options(read_options *options, const arguments *args, failure *error)
{
    return shared_file_options(options, args, error) && shared_lmax(&options->lmax, args, error) &&
           shared_spin(&options->spin, args, error) &&
           argument_precision(&options->precision, args, &OPTION_PRECISION, error);
}

void note(const arguments *args, const char *format, ...)
{
    if (args->quiet)
        return;
    va_list values;
    va_start(values, format);
    char text[ERROR_LENGTH];
    (void)vsnprintf(text, sizeof text, format, values);
    va_end(values);
    if (!host_tell(HOST_NOTE, text, -1))
        (void)fprintf(stderr, "%s\n", text);
}

bool argument_bound(numbers *bound, const arguments *args, const option *which, failure *error)
{
    const char *text = argument(args, which);
    return !text || (numbers_create(bound, 1, false, RADIUS_BITS, error) &&
                     (!radius_parse(bound, 0, text) ||
                      FAIL_USAGE(error, "--%s takes a number that is not negative, not '%.80s'",
                                 which->name, text)));
}

bool shared_one_input(const arguments *args, failure *error)
{
    return args->operand_count < 2 || strcmp(args->operands[0], "-") != 0 ||
           strcmp(args->operands[1], "-") != 0 ||
           FAIL_USAGE(error, "only one of the two files can be standard input");
}
