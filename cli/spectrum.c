#include "cli/commands.h"
#include "cli/field_file.h"
#include "cli/results.h"

#include "io/formats/spectrum.h"
#include "plot/field.h"

static const option EB = {"eb", 0, NULL,
                          "the spectra of T, E and B, as healpy's alm2cl gives them"};

/* What the files hold. Without --eb, each operand is in `polarisation` whatever its spin. */
typedef struct {
    coefficients scalar, polarisation;
} operand;

static bool holds(const coefficients *flm)
{
    return flm->values.data != NULL;
}

/* A file that cannot state its spin is taken for the field with spin, unless it is the first of two
 * and may be T. An alm file can hold T as well. */
static bool read_sky(operand *o, field_file *file, read_options options, bool may_be_scalar,
                     bool has_partner, failure *error)
{
    const format_omissions omits = file->format->omits;
    if (omits == OMITS_NOTHING && may_be_scalar)
        options.spin = UNSET;
    if (omits == OMITS_GRID && may_be_scalar)
        options.spin = 0;
    if (omits != OMITS_NOTHING && options.spin == UNSET)
        options.spin = 2;
    bool with_scalar = false;
    options.has_scalar = &with_scalar;
    if (!coefficients_read(&o->polarisation, &file->source, &options, error)) {
        if (omits != OMITS_SPIN || !has_partner || !with_scalar)
            return false;
    } else if (o->polarisation.spin == 0) {
        *o = (operand){.scalar = o->polarisation};
        return true;
    }
    options.spin = 0;
    return !with_scalar || coefficients_read(&o->scalar, &file->source, &options, error);
}

static bool read_operand(operand *o, const job *work, size_t i, failure *error)
{
    const arguments *args = work->args;
    field_file file = {0};
    const bool ok = field_file_open(&file, args->operands[i], args, error) &&
                    (argument(args, &EB)
                         ? read_sky(o, &file, work->read, i + 1 < args->operand_count,
                                    args->operand_count == 2, error)
                         : coefficients_read(&o->polarisation, &file.source, &work->read, error));
    field_file_destroy(&file);
    return ok;
}

/* Brings the fields to the lowest of their degrees and the widest of their precisions. */
static bool reconcile(operand *both, failure *error)
{
    coefficients *const all[] = {&both[0].scalar, &both[0].polarisation, &both[1].scalar,
                                 &both[1].polarisation};
    int lowest = SPINSHT_MAX_LMAX, highest = 0;
    mpfr_prec_t precision = PRECISION_UNSET;
    for (size_t i = 0; i < 4; i++) {
        if (!holds(all[i]))
            continue;
        lowest = all[i]->lmax < lowest ? all[i]->lmax : lowest;
        highest = all[i]->lmax > highest ? all[i]->lmax : highest;
        precision = precision_wider(precision, all[i]->values.precision);
    }
    if (lowest < highest)
        error_warn(error, "the fields go to L = %d and %d, so the spectra stop at %d", lowest,
                   highest, lowest);
    for (size_t i = 0; i < 4; i++) {
        coefficients copy;
        if (!holds(all[i]) || (all[i]->lmax == lowest && all[i]->values.precision == precision))
            continue;
        if (!coefficients_convert(&copy, all[i], lowest, precision, error))
            return false;
        coefficients_destroy(all[i]);
        *all[i] = copy;
    }
    return true;
}

static sky_fields sky_of(const operand *scalar, const operand *polarisation)
{
    return (sky_fields){holds(&scalar->scalar) ? &scalar->scalar : NULL,
                        &polarisation->polarisation};
}

/* Two files are T and the field with spin, in either order, or else two skies. */
static bool compute_eb(spectra *s, const operand *a, const operand *b, failure *error)
{
    if (holds(&a->polarisation) && holds(&b->polarisation))
        return spectra_eb(s, sky_of(a, a), sky_of(b, b), error);
    if (!holds(&a->polarisation) && !holds(&b->polarisation))
        return FAIL(error, "--eb needs a field with spin, such as Q + iU of spin 2");
    const sky_fields sky = holds(&a->polarisation) ? sky_of(b, a) : sky_of(a, b);
    return spectra_eb(s, sky, sky, error);
}

static bool compute(spectra *s, const operand *both, const arguments *args, failure *error)
{
    const operand *a = both, *b = both + args->operand_count - 1;
    if (argument(args, &EB))
        return compute_eb(s, a, b, error);
    return a == b ? spectra_of_field(s, &a->polarisation, error)
                  : spectra_between(s, &a->polarisation, &b->polarisation, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    results_target to;
    operand both[2] = {0};
    spectra s = {0};
    field_plot plot = {.image = argument(args, &OPTION_PLOT), .title = args->operands[0]};
    const bool two = args->operand_count == 2;
    if (!shared_one_input(args, error))
        return false;
    const bool ok = picture_possible(plot.image, DATA_IMAGE_CSV, error) &&
                    job_begin(&work, args, error) && results_target_of(&to, args, error) &&
                    read_operand(both, &work, 0, error) &&
                    (!two || read_operand(both + 1, &work, 1, error)) && reconcile(both, error) &&
                    compute(&s, both, args, error) &&
                    spectrum_write(&to, &s, &both[!holds(&both->polarisation)].polarisation,
                                   &work.write.origin, error) &&
                    (!plot.image || plot_spectra(&plot, &s, error));
    spectra_destroy(&s);
    for (size_t i = 0; i < 2; i++) {
        coefficients_destroy(&both[i].scalar);
        coefficients_destroy(&both[i].polarisation);
    }
    return ok;
}

const command SPECTRUM_COMMAND = {
    .name = "spectrum",
    .usage = "COEFFS [COEFFS]",
    .min_operands = 1,
    .max_operands = 2,
    .summary = "angular power spectra and cross-spectra",
    .description =
        "Writes l,cl, where cl is the mean of |f(l,m)|^2 over the 2l+1 orders. For two fields a "
        "and "
        "b it is the mean of a(l,m) conj b(l,m), whose imaginary part is cl_im unless both are "
        "real.\n"
        "With --eb it writes l,tt,ee,bb,te,eb,tb, from healpy's alm file or from two files that "
        "hold T and Q + iU. Without T it writes l,ee,bb,eb. Two polarised files give their "
        "cross-spectra.",
    .options = {OPTIONS_FIELD, &EB, &OPTION_THREADS, OPTIONS_TABLES, &OPTION_PLOT, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht spectrum data:earth-topography.csv -L 8",
                 "spinsht spectrum data:earth-topography.csv -o cl.csv --plot cl.png",
                 "spinsht random -L 8 --real | spinsht spectrum data:earth-topography.csv - -L 8",
                 "spinsht random -L 8 -s 2 | spinsht spectrum - --eb"},
    .run = run,
};
