#include "cli/commands.h"
#include "cli/field_file.h"
#include "cli/results.h"

#include "field/measures.h"

enum {
    PRINTED_DIGITS = 12
};

static bool open_both(field_file *a, field_file *b, const arguments *args, failure *error)
{
    if (!shared_one_input(args, error))
        return false;
    if (!field_file_open(a, args->operands[0], args, error) ||
        !field_file_open(b, args->operands[1], args, error))
        return false;
    if (a->content == HOLDS_EITHER)
        a->content = b->content;
    if (b->content == HOLDS_EITHER)
        b->content = a->content;
    return a->content == b->content ||
           FAIL(error, "one of %s and %s is a map and the other coefficients", a->source.name,
                b->source.name);
}

static int spin_of(const field_file *file)
{
    return file->content == HOLDS_MAP ? file->map.spin : file->flm.spin;
}

/* A file that does not state its spin, grid or precision takes them from the other. */
static bool read_like(field_file *file, const field_file *other, read_options options,
                      failure *error)
{
    if (spin_of(other) != 0 || file->format->omits == OMITS_GRID)
        options.spin = spin_of(other);
    if (file->format->omits == OMITS_GRID && file->content == HOLDS_MAP) {
        options.has_grid = true;
        options.grid = other->map.grid;
    }
    return field_file_read(file, &options, error);
}

/* Decimals are read again at the other file's precision, and not left rounded to double. */
static bool widen(field_file *file, const field_file *other, read_options options, failure *error)
{
    const mpfr_prec_t own = field_file_values(file)->precision;
    options.precision = precision_wider(own, field_file_values(other)->precision);
    void (*warn)(const char *) = error->warn;
    error->warn = NULL;
    const bool ok = options.precision == own || read_like(file, other, options, error);
    error->warn = warn;
    return ok;
}

/* The file that states less is read last. Between two arrays the spin makes no difference. */
static bool read_both(field_file *a, field_file *b, read_options options, failure *error)
{
    const bool swap = a->format->omits && a->format->omits >= b->format->omits;
    field_file *first = swap ? b : a, *second = swap ? a : b;
    if (first->format->omits == OMITS_GRID && options.spin == UNSET)
        options.spin = 0;
    options_used used = {0};
    options.used = &used;
    if (!field_file_read(first, &options, error) || !read_like(second, first, options, error) ||
        !widen(a, b, options, error) || !widen(b, a, options, error))
        return false;
    file_warn_of_unused(&options, used, a->source.name, error);
    return spin_of(a) == spin_of(b) ||
           FAIL(error, "%s has spin %d and %s spin %d; --spin sets one that a file does not state",
                a->source.name, spin_of(a), b->source.name, spin_of(b));
}

static bool measure(measures *result, const field_file *a, const field_file *b, failure *error)
{
    if (a->content == HOLDS_MAP)
        return map_grid_same(&a->map.grid, &b->map.grid)
                   ? measures_of_numbers(result, &a->map.values, &b->map.values, 0, error)
                   : FAIL(error, "%s and %s are on different grids", a->source.name,
                          b->source.name);
    if (a->flm.lmax != b->flm.lmax)
        error_warn(error,
                   "%s has L = %d and %s L = %d, so the absent degrees count as 0; -L "
                   "compares up to one degree",
                   a->source.name, a->flm.lmax, b->source.name, b->flm.lmax);
    return measures_of_coefficients(result, &a->flm, &b->flm, error);
}

static bool write_measures(results_target to, const measures *result, const provenance *origin,
                           failure *error)
{
    results table;
    to.bare = true;
    if (!results_open(&table, &to, "compare", error))
        return false;
    results_provenance(&table, origin);
    results_columns(&table, MEASURE_COLUMNS);
    for (int i = 0; i < MEASURE_COUNT; i++)
        (void)fprintf(table.row, "%s%c", magnitude_format(result->value[i], PRINTED_DIGITS).text,
                      i + 1 < MEASURE_COUNT ? ',' : '\n');
    results_row_end(&table);
    return results_close(&table, true, error);
}

static bool run(const arguments *args, failure *error)
{
    job work;
    results_target to;
    field_file a = {0}, b = {0};
    measures result;
    const bool ok = job_begin(&work, args, error) && results_target_of(&to, args, error) &&
                    open_both(&a, &b, args, error) &&
                    field_file_check_options(&a, &work.read, error) &&
                    read_both(&a, &b, work.read, error) && measure(&result, &a, &b, error) &&
                    write_measures(to, &result, &work.write.origin, error);
    field_file_destroy(&a);
    field_file_destroy(&b);
    return ok;
}

const command COMPARE_COMMAND = {
    .name = "compare",
    .usage = "A B",
    .min_operands = 2,
    .max_operands = 2,
    .summary = "the paper's five error measures between two files",
    .description = "Prints the largest, mean, median and root-mean-square of |A - B|, and the last "
                   "relative to A's. The files hold coefficients, or maps on one grid, in any "
                   "formats and precisions; they are compared at the higher one.",
    .options = {&OPTION_LMAX, &OPTION_SPIN, &OPTION_PRECISION, &OPTION_KIND, OPTIONS_GRID,
                OPTIONS_TABLES, &OPTION_FILL, &OPTION_THREADS, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht forward data:earth-relief-1deg.xyz -L 128 | spinsht compare "
                 "data:earth-topography.csv -"},
    .run = run,
};
