#include "cli/commands.h"
#include "cli/field_file.h"
#include "cli/progress.h"
#include "cli/results.h"

#include "experiments/diagnose/diagnose.h"
#include "field/signal.h"
#include "plot/picture.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    DEFAULT_DIGITS = 15
};

static const option ORDER = {"order", 'm', "M", "look at this order alone (default: all)"};
static const option PRECISION = {"precision", 'p', "BITS",
                                 "the precision under test (default: the file's, or double)"};
static const option DIGITS = {"digits", 0, "N", "the correct digits that you want (default 15)"};
static const option ERRORS = {"errors", 0, "FILE",
                              "also write the error of each (l, m) as CSV or JSON"};
static const option SAMPLES = {"sample-precision", 0, "BITS",
                               "round the samples to this precision, if it is the lower"};
static const option FORMAT = {"format", 0, RESULTS_FORMAT_NAMES "|text",
                              "the output's format (default: by its extension, or text)"};

typedef struct {
    diagnosis_request request;
    field_file file;
    char subject[64];
} diagnosis_input;

typedef struct {
    bool as_text;
    results_target report, errors; /* there are no errors to write if their path is NULL */
    const char *image;
} diagnosis_outputs;

static bool admit(field_shape *shape, const void *context, failure *error)
{
    diagnosis_request request = *(const diagnosis_request *)context;
    if (request.precision == PRECISION_UNSET)
        request.precision = shape->precision;
    if (request.precision == PRECISION_UNSET)
        request.precision = PRECISION_DOUBLE;
    return diagnosis_feasible(&request, shape->lmax, shape->spin, shape->grid, error);
}

static bool check_no_file_options(const arguments *args, failure *error)
{
    static const option *const options[] = {&OPTION_KIND, OPTIONS_GRID, OPTIONS_TABLES};
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++)
        if (argument(args, options[i]))
            return FAIL_USAGE(error, "--%s describes a file, and none is given", options[i]->name);
    return true;
}

static bool make_signal(diagnosis_input *in, const arguments *args, failure *error)
{
    field_shape shape = {.real = argument(args, &OPTION_REAL), .precision = PRECISION_DOUBLE};
    uint64_t seed = DEFAULT_SEED;
    if (!check_no_file_options(args, error) || !argument_required(args, &OPTION_LMAX, error) ||
        !shared_lmax(&shape.lmax, args, error) || !shared_spin(&shape.spin, args, error) ||
        !shared_seed(&seed, args, error))
        return false;
    if (abs(shape.spin) > shape.lmax || (shape.real && shape.spin != 0))
        return FAIL_USAGE(error,
                          shape.real ? "a real field has spin 0" : "L must be at least |spin|");
    (void)snprintf(in->subject, sizeof in->subject, "the test signal with seed %" PRIu64, seed);
    in->request.flm = &in->file.flm;
    return admit(&shape, &in->request, error) &&
           signal_create(&in->file.flm, shape.lmax, shape.spin, shape.real, seed, PRECISION_DOUBLE,
                         error);
}

/* The file is read at its own precision, whichever is under test. */
static bool read_field(diagnosis_input *in, const arguments *args, failure *error)
{
    read_options options = READ_OPTIONS_INIT;
    if (argument(args, &OPTION_SEED) || argument(args, &OPTION_REAL))
        return FAIL_USAGE(error, "--seed and --real are for the test signal, not for a file");
    if (!shared_read_options(&options, args, error))
        return false;
    options.precision = PRECISION_UNSET;
    options.admit = admit;
    options.context = &in->request;
    if (!field_file_open(&in->file, args->operands[0], args, error) ||
        !field_file_check_options(&in->file, &options, error) ||
        !field_file_read(&in->file, &options, error))
        return false;
    if (in->file.content == HOLDS_MAP)
        in->request.map = &in->file.map;
    else
        in->request.flm = &in->file.flm;
    (void)snprintf(in->subject, sizeof in->subject, "the given %s",
                   in->request.map ? "map" : "coefficients' samples");
    return true;
}

static bool read_request(diagnosis_input *in, const arguments *args, failure *error)
{
    diagnosis_request *r = &in->request;
    *r = (diagnosis_request){.precision = PRECISION_UNSET,
                             .sample_precision = PRECISION_UNSET,
                             .digits = DEFAULT_DIGITS,
                             .one_order = argument(args, &ORDER),
                             .announce = progress_for(args) ? progress_step : NULL};
    if (!argument_int(&r->m, args, &ORDER, -SPINSHT_MAX_LMAX, SPINSHT_MAX_LMAX, error) ||
        !argument_precision(&r->precision, args, &PRECISION, error) ||
        !argument_precision(&r->sample_precision, args, &SAMPLES, error) ||
        !shared_digits(&r->digits, args, error) || !shared_engine(&r->engine, args, error) ||
        !(args->operand_count ? read_field : make_signal)(in, args, error))
        return false;
    if (r->precision == PRECISION_UNSET)
        r->precision = r->map ? r->map->values.precision : r->flm->values.precision;
    return true;
}

static bool read_outputs(diagnosis_outputs *to, const arguments *args, failure *error)
{
    const char *path = argument(args, &OPTION_OUTPUT);
    const char *extension = path ? strrchr(path, '.') : NULL;
    int format = -1;
    *to = (diagnosis_outputs){.image = argument(args, &OPTION_PLOT)};
    if (!argument_choice(&format, args, &FORMAT, error) ||
        !picture_possible(to->image, DATA_STEM_PLOT_CSV, error) ||
        !results_target_named(&to->errors, argument(args, &ERRORS), args, error))
        return false;
    if (format < 0) {
        to->as_text = !extension ||
                      (strcasecmp(extension, ".json") != 0 && strcasecmp(extension, ".csv") != 0);
        return results_target_named(&to->report, path, args, error);
    }
    to->as_text = format == choice_index(FORMAT.value, "text");
    to->report = (results_target){.path = path,
                                  .format = format == RESULTS_JSON ? RESULTS_JSON : RESULTS_CSV};
    return output_possible(path, error);
}

static bool write_report(const diagnosis_outputs *to, const diagnosis *d, const char *subject,
                         const char *command_line, failure *error)
{
    if (to->as_text) {
        output file;
        if (!output_open(&file, to->report.path, error))
            return false;
        diagnosis_report(file.stream, d, subject);
        return output_close(&file, true, error);
    }
    results table;
    if (!results_open(&table, &to->report, "diagnose", error))
        return false;
    results_provenance(&table, &(provenance){.command = command_line});
    diagnosis_write(&table, d, subject);
    return results_close(&table, true, error);
}

static bool write_errors(const results_target *to, const diagnosis *d, const char *command_line,
                         failure *error)
{
    results table;
    if (!results_open(&table, to, "diagnosis", error))
        return false;
    diagnosis_write_errors(&table, d, command_line);
    return results_close(&table, true, error);
}

static bool run(const arguments *args, failure *error)
{
    diagnosis_outputs to;
    diagnosis_input in = {0};
    diagnosis d = {0};
    const bool ok = read_outputs(&to, args, error) && read_request(&in, args, error) &&
                    diagnosis_create(&d, &in.request, error) &&
                    write_report(&to, &d, in.subject, args->line, error) &&
                    (!to.errors.path || write_errors(&to.errors, &d, args->line, error)) &&
                    (!to.image || diagnosis_plot(to.image, &d, error));
    diagnosis_destroy(&d);
    field_file_destroy(&in.file);
    return ok;
}

const command DIAGNOSE_COMMAND = {
    .name = "diagnose",
    .usage = "-L N [MAP|COEFFS]",
    .max_operands = 1,
    .summary = "why the paper's forward transform is wrong, and what to do",
    .description =
        "Runs the triangular method on the paper's test signal, or on a file's map or "
        "coefficients, beside the same at high precision. It apportions the error among the "
        "rounding of the samples, the FFT, Wigner's Delta and the solve, by lowering the precision "
        "of one at a time; sets the predicted error of each order beside the observed one; and "
        "finds the bits needed. Every operation under test is rounded, so -p single shows what "
        "float32 "
        "would do. For a map it also estimates what the samples' own rounding and aliasing cost.",
    .options = {&OPTION_LMAX, &ORDER, &OPTION_SPIN, &PRECISION, &SAMPLES, &DIGITS, &OPTION_REAL,
                &OPTION_SEED, &OPTION_KIND, OPTIONS_GRID, OPTIONS_TABLES, &OPTION_WIGNER,
                &OPTION_KERNEL, &OPTION_THREADS, &ERRORS, &OPTION_PLOT, &OPTION_OUTPUT, &FORMAT},
    .examples = {"spinsht diagnose -L 50 -m 38",
                 "spinsht diagnose -L 16 --sample-precision single -o report.json",
                 "spinsht diagnose -L 48 -s 2 --errors errors.csv --plot errors.png",
                 "spinsht diagnose data:earth-topography.csv -L 40 --digits 10"},
    .run = run,
};
