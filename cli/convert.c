#include "cli/commands.h"
#include "cli/each_field.h"
#include "cli/field_file.h"

static const option OUTPUT_NORM = {"output-norm", 0, NORM_NAMES,
                                   "the normalisation of the table written (default: --norm)"};
static const option OUTPUT_PHASE = {"output-phase", 0, "none|condon-shortley",
                                    "the phase of the table written (default: as read)"};

static bool choose_convention(job *work, const arguments *args, failure *error)
{
    real_convention *convention = &work->write.convention;
    int norm = (int)convention->norm - NORM_4PI, phase = convention->condon_shortley;
    if (!argument_choice(&norm, args, &OUTPUT_NORM, error) ||
        !argument_choice(&phase, args, &OUTPUT_PHASE, error))
        return false;
    *convention = (real_convention){(normalisation)(NORM_4PI + norm), phase};
    return true;
}

static bool check_norm_is_used(const job *work, const field_file *file, failure *error)
{
    return (file->format->real_harmonics || job_writes_table_if(work, &OPTION_NORM, error)) &&
           job_writes_table_if(work, &OUTPUT_NORM, error) &&
           job_writes_table_if(work, &OUTPUT_PHASE, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    field_file file = {0};
    const bool ok = job_begin(&work, args, error) && choose_convention(&work, args, error) &&
                    field_file_open(&file, args->operands[0], args, error) &&
                    field_file_check_options(&file, &work.read, error) &&
                    job_expects(&work, file.content, error) &&
                    check_norm_is_used(&work, &file, error) &&
                    field_file_is_settled(&file, error) &&
                    each_field(&(field_work){.takes = file.content, .gives = file.content},
                               &file.source, &work, error);
    field_file_destroy(&file);
    return ok;
}

const command CONVERT_COMMAND = {
    .name = "convert",
    .usage = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "rewrite coefficients or a map in another format",
    .description =
        "Reads coefficients or a map, in a format that is recognised from the file's contents, and "
        "writes them in the format of the output's extension or of --format.\n"
        "Coefficients: csv; npy (.npy, SSHT's flat array); s2fft (a .npy of L+1 by 2L+1); shtools "
        "(.sh, l m C S); fits (.fits, healpy's alm, with --spin 0 for T and --spin 2 for E and B). "
        "Maps: csv; npy; xyz (.xyz, lon lat value); fits (healpy's, on HEALPix). Both: netcdf "
        "(.nc), which also holds several "
        "times and levels.\n"
        "Geophysical models are only read: ICGEM, GRACE and GRGS (gravity), and WMM, Geomag, IGRF "
        "and SHC (magnetism). They need no --norm, and --epoch gives the date at which one that "
        "varies is taken. Any input may be packed with gzip.",
    .options = {&OPTION_LMAX, &OPTION_SPIN, &OPTION_PRECISION, &OPTION_KIND, OPTIONS_GRID,
                OPTIONS_TABLES, &OPTION_FILL, &OUTPUT_NORM, &OUTPUT_PHASE, &OPTION_THREADS,
                OPTIONS_WRITE},
    .examples = {"spinsht convert data:earth-topography.csv -o earth.npy",
                 "spinsht convert data:earth-topography.csv --norm 4pi -o earth.sh",
                 "spinsht convert earth.sh --norm 4pi -L 8"},
    .run = run,
};
