#include "cli/job.h"

#include "cli/progress.h"
#include "field/angle.h"
#include "field/certify.h"
#include "field/loss.h"
#include "io/stream/output.h"

const option OPTION_TIME = {"time", 0, NULL,
                            "print the transform's time and kernel on standard error"};

/* Raises the precision to what --digits needs: double if that is enough. A file that has more bits
 * than are needed keeps them. */
static bool apply_digits(field_shape *shape, const job *work, failure *error)
{
    const mpfr_prec_t bits =
        bits_for_digits(work->digits, work->engine.method, shape->lmax, shape->spin);
    if (bits > SPINSHT_MAX_PRECISION)
        return FAIL_USAGE(error, "%d digits need %ld bits, beyond the limit of %d", work->digits,
                          (long)bits, SPINSHT_MAX_PRECISION);
    if (bits > precision_bits(shape->precision))
        shape->precision =
            precision_for_digits(work->digits, work->engine.method, shape->lmax, shape->spin);
    note(work->args, "spinsht: %d digits at L = %d: working in %s", work->digits, shape->lmax,
         precision_phrase(shape->precision).text);
    return true;
}

bool job_admit(field_shape *shape, const job *work, failure *error)
{
    if (shape->precision == PRECISION_UNSET)
        shape->precision = PRECISION_DOUBLE;
    if (work->digits && !apply_digits(shape, work, error))
        return false;
    const mpfr_prec_t bits = precision_bits(shape->precision);
    if (work->read.enclosure && enclosure_reading_bits(bits) > SPINSHT_MAX_PRECISION)
        return FAIL_USAGE(error, "--certify needs bits to spare below the limit of %d",
                          SPINSHT_MAX_PRECISION);
    if (!work->transforms)
        return true;
    const map_grid *grid = shape->grid ? shape->grid : &work->read.grid;
    return work->read.enclosure
               ? certify_feasible(shape->lmax, shape->spin, bits, grid, &work->engine, error)
               : transform_feasible(shape->lmax, shape->spin, shape->real, shape->precision, grid,
                                    &work->engine, error);
}

static bool admit(field_shape *shape, const void *work, failure *error)
{
    return job_admit(shape, work, error);
}

bool job_begin(job *work, const arguments *args, failure *error)
{
    *work = (job){.args = args, .output = argument(args, &OPTION_OUTPUT)};
    int format = -1;
    if (!shared_engine(&work->engine, args, error) ||
        !shared_method(&work->engine.method, args, error) ||
        !shared_read_options(&work->read, args, error) ||
        !shared_digits(&work->digits, args, error) ||
        !argument_excludes(args, &OPTION_PRECISION, &OPTION_DIGITS, error) ||
        (command_lists(args->command, &OPTION_FORMAT) &&
         !argument_choice(&format, args, &OPTION_FORMAT, error)))
        return false;
    progress_follow(&work->engine, args);
    work->read.admit = admit;
    work->read.context = work;
    work->write = (write_options){.format = argument(args, &OPTION_FORMAT),
                                  .convention = work->read.convention,
                                  .nested = work->read.nested,
                                  .origin = {.command = args->line},
                                  .threads = work->engine.threads};
    const file_format *chosen = format_for_output(work->write.format, work->output);
    work->read.convention_for_output = chosen && chosen->real_harmonics;
    return output_possible(work->output, error);
}

bool job_expects(const job *work, file_content content, failure *error)
{
    return file_output_format(work->output, content, &work->write, error);
}

/* A user who gives a norm expects an l m C S table, but an extension such as .txt would give CSV.
 */
bool job_writes_table_if(const job *work, const option *which, failure *error)
{
    return !argument(work->args, which) || work->read.convention_for_output ||
           FAIL_USAGE(error,
                      "--%s is given, but the output is no l m C S table: add --format shtools",
                      which->name);
}

bool job_angle(numbers *angles, size_t i, const job *work, const option *which, failure *error)
{
    const char *text = argument(work->args, which);
    return !text || angle_parse(angles, i, text, argument(work->args, &OPTION_DEGREES)) ||
           FAIL_USAGE(error, "--%s takes an angle such as 0.7, 40deg or pi/4, not '%.80s'",
                      which->name, text);
}

void job_report_time(const job *work, const transform *t, const char *what)
{
    if (argument(work->args, &OPTION_TIME))
        (void)fprintf(stderr, "%s: %.6f s (planning %.6f s), L = %d, %s, %s kernel\n", what,
                      t->seconds, t->plan_seconds, t->lmax, precision_phrase(t->precision).text,
                      kernel_name(t->kernel));
}
