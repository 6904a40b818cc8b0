#include "cli/commands.h"
#include "cli/list.h"
#include "cli/progress.h"
#include "cli/results.h"
#include "cli/shared.h"
#include "cli/table_view.h"

#include "base/decimal.h"
#include "experiments/sweep/sweep.h"

#include <stdlib.h>

enum {
    DEFAULT_TRIALS = 5,
    MAX_TRIALS = 1000000
};

static const option PRECISIONS = {
    "precision", 'p', "LIST", "bits, or names such as single, double and quad (default double)"};
static const option METHODS = {"method", 0, "LIST",
                               "triangular, the paper's (default), quadrature, or both"};
static const option SAMPLES = {"sample-precision", 0, "LIST",
                               "round the map to these precisions between the transforms"};
static const option TARGET = {"target-error", 0, "X",
                              "search for the bits at which no trial's error exceeds X"};
static const option TRIALS = {"trials", 0, "N",
                              "signals to average over (default 5, or 1 with COEFFS)"};

typedef struct {
    sweep s;
    list lists[SWEEP_AXES];
    long only[SWEEP_AXES]; /* the value where no list is given */
    coefficients field;
} request;

static bool check_combinations(const arguments *args, failure *error)
{
    const option *const conflicts[][2] = {
        {&TARGET, &PRECISIONS}, {&TARGET, &OPTION_DIGITS}, {&OPTION_DIGITS, &PRECISIONS}};
    for (size_t i = 0; i < sizeof conflicts / sizeof *conflicts; i++)
        if (!argument_excludes(args, conflicts[i][0], conflicts[i][1], error))
            return false;
    if (args->operand_count == 0)
        return argument_required(args, &OPTION_LMAX_LIST, error);
    return !argument(args, &OPTION_SEED) ||
           FAIL_USAGE(error, "--seed is for the test signal, not for a file's coefficients");
}

static bool read_target(magnitude *target, const char *text, failure *error)
{
    if (!text)
        return true;
    MPFR_DECL_INIT(value, 53);
    if (!decimal_valid(text) || mpfr_set_str(value, text, 10, MPFR_RNDN) != 0 ||
        !mpfr_regular_p(value) || mpfr_signbit(value))
        return FAIL_USAGE(error, "--target-error takes a positive number, not '%.80s'", text);
    *target = magnitude_of_mpfr(value);
    return true;
}

static bool read_lists(list *lists, const arguments *args, failure *error)
{
    const long top = SPINSHT_MAX_LMAX;
    return argument_list(lists + SWEEP_LMAX, args, &OPTION_LMAX_LIST, NULL, 0, top, error) &&
           argument_list(lists + SWEEP_SPIN, args, &OPTION_SPIN_LIST, NULL, -top, top, error) &&
           argument_precision_list(lists + SWEEP_PRECISION, args, &PRECISIONS, NULL, error) &&
           argument_precision_list(lists + SWEEP_SAMPLE_PRECISION, args, &SAMPLES, NULL, error) &&
           argument_choice_list(lists + SWEEP_METHOD, args, &METHODS, NULL, METHOD_NAMES, error);
}

static bool read_settings(sweep *s, const arguments *args, failure *error)
{
    s->command = args->line;
    s->setup = (round_trip_setup){.trials = args->operand_count ? 1 : DEFAULT_TRIALS,
                                  .seed = DEFAULT_SEED,
                                  .real = argument(args, &OPTION_REAL)};
    return argument_int(&s->setup.trials, args, &TRIALS, 1, MAX_TRIALS, error) &&
           shared_seed(&s->setup.seed, args, error) && shared_digits(&s->digits, args, error) &&
           shared_engine(&s->setup.engine, args, error) &&
           read_target(&s->target, argument(args, &TARGET), error);
}

static bool read_field(request *r, const arguments *args, failure *error)
{
    const list *spins = r->lists + SWEEP_SPIN;
    read_options options = READ_OPTIONS_INIT;
    if (spins->count > 1)
        return FAIL_USAGE(error, "a file's coefficients have one spin, not a list of them");
    if (!shared_file_options(&options, args, error))
        return false;
    options.spin = spins->count ? (int)spins->values[0] : UNSET;
    if (!coefficients_load(&r->field, args->operands[0], &options, error))
        return false;
    if (r->s.setup.real && !r->field.real)
        return FAIL_AT(error, args->operands[0], 0, "--real was given, but the field is complex");
    r->s.setup.field = &r->field;
    r->s.setup.real = r->field.real;
    r->only[SWEEP_LMAX] = r->field.lmax;
    r->only[SWEEP_SPIN] = r->field.spin;
    r->only[SWEEP_PRECISION] = r->field.values.precision;
    return true;
}

static bool set_axes(request *r, failure *error)
{
    if (r->s.digits || sweep_has_target(&r->s))
        r->only[SWEEP_PRECISION] = PRECISION_UNSET;
    for (int axis = 0; axis < SWEEP_AXES; axis++) {
        const list *given = r->lists + axis;
        r->s.axes[axis].values = given->count ? given->values : r->only + axis;
        r->s.axes[axis].count = given->count ? given->count : 1;
    }
    for (size_t i = 0; r->s.setup.real && i < r->lists[SWEEP_SPIN].count; i++)
        if (r->lists[SWEEP_SPIN].values[i] != 0)
            return FAIL_USAGE(error, "a real field has spin 0");
    return true;
}

static bool run(const arguments *args, failure *error)
{
    results_target target;
    if (!results_target_of(&target, args, error))
        return false;
    request r = {.only = {[SWEEP_PRECISION] = PRECISION_DOUBLE,
                          [SWEEP_SAMPLE_PRECISION] = PRECISION_UNSET,
                          [SWEEP_METHOD] = SPINSHT_METHOD_TRIANGULAR}};
    const case_output to = {.path = target.path,
                            .format = target.format,
                            .image = argument(args, &OPTION_PLOT),
                            .resume = argument(args, &OPTION_RESUME),
                            .report = progress_for(args)};
    char *table = NULL;
    const bool ok = check_combinations(args, error) && read_lists(r.lists, args, error) &&
                    read_settings(&r.s, args, error) &&
                    (args->operand_count == 0 || read_field(&r, args, error)) &&
                    set_axes(&r, error) && table_view_of(&r.s.view, args, error) &&
                    sweep_plot_possible(to.image, &r.s, error) && sweep_prepare(&r.s, error) &&
                    sweep_run(&table, &r.s, &to, error);
    free(table);
    sweep_release(&r.s);
    coefficients_destroy(&r.field);
    for (int axis = 0; axis < SWEEP_AXES; axis++)
        list_destroy(r.lists + axis);
    return ok;
}

const command SWEEP_COMMAND = {
    .name = "sweep",
    .usage = "-L LIST [COEFFS]",
    .max_operands = 1,
    .summary = "round-trip errors and times over lists of L, spin and precision",
    .description =
        "Takes the paper's test signal, or the coefficients in COEFFS cut to each L, to the sphere "
        "and back for every combination of the lists. Each row has the five errors averaged over "
        "the trials, the bits lost and the least times. A LIST is 8,16,50 or 8:64:8 or 8:512:x2. "
        "The tuned kernels carry guard bits; --kernel reference rounds every operation to the "
        "precision.\n"
        "Rows are written as they finish, and --resume continues a run that was stopped. Under "
        "mpirun the ranks share out the cases.",
    .options = {&OPTION_LMAX_LIST, &OPTION_SPIN_LIST, &PRECISIONS, &METHODS, &SAMPLES, &TARGET,
                &OPTION_DIGITS, &TRIALS, &OPTION_REAL, &OPTION_SEED, &OPTION_WIGNER, &OPTION_KERNEL,
                &OPTION_THREADS, OPTIONS_TABLES, &OPTION_OUTPUT, &OPTION_RESULTS_FORMAT,
                &OPTION_RESUME, OPTIONS_TABLE_PLOT},
    .examples = {"spinsht sweep -L 8:64:x2 -p double,128 --method triangular,quadrature",
                 "spinsht sweep -L 32 -p 256 --sample-precision double,128,256",
                 "spinsht sweep -L 8:32:8 --target-error 1e-15 --plot bits.png",
                 "spinsht sweep data:earth-topography.csv -L 16,32 -o earth.csv --resume"},
    .run = run,
};
