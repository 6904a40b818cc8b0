#include "cli/commands.h"
#include "cli/each_field.h"

#include "base/decimal.h"
#include "base/double_text.h"
#include "field/flow.h"

#include <math.h>
#include <string.h>

static const option EAST = {"east", 0, "U", "the eastward component: a variable of FILE, or a map"};
static const option NORTH = {"north", 0, "V", "the northward component"};
static const option VORTICITY = {"vorticity", 0, "Z", "go back, from this vorticity (default 0)"};
static const option DIVERGENCE = {"divergence", 0, "D",
                                  "go back, from this divergence (default 0)"};
static const option INVERSE = {"inverse", 0, NULL,
                               "go back, from FILE's vorticity and divergence, or from two maps"};
static const option RADIUS = {"radius", 0, "R",
                              "the sphere's, in the vectors' unit of length (default 1)"};
static const option ONLY = {"only", 0, "vorticity|divergence|streamfunction|potential|east|north",
                            "write this one result, as a map in any format"};

/* The results in the order of --only, with their units for a wind in m/s. */
static const field_label RESULTS[] = {
    {.name = "vorticity", .long_name = "relative vorticity", .units = "s-1"},
    {.name = "divergence", .long_name = "divergence", .units = "s-1"},
    {.name = "streamfunction", .long_name = "stream function", .units = "m2 s-1"},
    {.name = "potential", .long_name = "velocity potential", .units = "m2 s-1"},
    {.name = "east", .long_name = "eastward component"},
    {.name = "north", .long_name = "northward component"},
};

enum {
    RESULT_COUNT = sizeof RESULTS / sizeof *RESULTS
};

typedef struct {
    job work;
    bool back;
    const char *radius;
    const char *paths[2], *variables[2]; /* an input without a path is zero */
    input sources[2];
    field_stack stacks[2];
    size_t first, count; /* among RESULTS */
    field_label labels[FLOW_SCALARS];
    flow_plan plan;
} vector_job;

/* Without an operand the options name files, and with one or two they name variables. */
static bool choose_inputs(vector_job *v, const arguments *args, failure *error)
{
    const bool named_back = argument(args, &VORTICITY) || argument(args, &DIVERGENCE);
    v->back = named_back || argument(args, &INVERSE);
    if (v->back && (argument(args, &EAST) || argument(args, &NORTH)))
        return FAIL_USAGE(error,
                          "--east and --north exclude --vorticity, --divergence and --inverse");
    const size_t operands = args->operand_count;
    const char *names[] = {argument(args, v->back ? &VORTICITY : &EAST),
                           argument(args, v->back ? &DIVERGENCE : &NORTH)};
    for (size_t i = 0; i < 2; i++) {
        if (operands == 1 && v->back && !named_back)
            names[i] = RESULTS[i].name;
        v->variables[i] = operands ? names[i] : NULL;
        v->paths[i] = operands == 0   ? names[i]
                      : operands == 2 ? args->operands[i]
                      : names[i]      ? args->operands[0]
                                      : NULL;
    }
    return (v->back ? v->paths[0] || v->paths[1] : v->paths[0] && v->paths[1]) ||
           FAIL_USAGE(error,
                      "vector needs two maps, or --east and --north; to go back, --vorticity "
                      "or --divergence");
}

static bool choose_results(vector_job *v, const arguments *args, failure *error)
{
    int only = -1;
    if (!argument_choice(&only, args, &ONLY, error))
        return false;
    if (only >= 0 && (only >= FLOW_SCALARS) != v->back)
        return FAIL_USAGE(error, "--only %s is no result in this direction", RESULTS[only].name);
    v->first = only >= 0 ? (size_t)only : v->back ? FLOW_SCALARS : 0;
    v->count = only >= 0 ? 1 : v->back ? RESULT_COUNT - FLOW_SCALARS : FLOW_SCALARS;
    v->radius = argument(args, &RADIUS) ? argument(args, &RADIUS) : "1";
    return (decimal_valid(v->radius) && *v->radius != '-' && decimal_digits(v->radius)) ||
           FAIL_USAGE(error, "--radius takes a positive number, not '%.80s'", v->radius);
}

/* One file is opened once, since it may be a pipe. */
static bool open_inputs(vector_job *v, failure *error)
{
    const bool shared = v->paths[0] && v->paths[1] && !strcmp(v->paths[0], v->paths[1]);
    for (size_t i = 0; i < 2; i++) {
        read_options options = v->work.read;
        options.variable = v->variables[i];
        if (v->paths[i] &&
            !(((shared && i) || input_open(&v->sources[i], v->paths[i], error)) &&
              stack_open(&v->stacks[i], &v->sources[shared ? 0 : i], HOLDS_MAP, &options, error)))
            return false;
    }
    return !v->paths[0] || !v->paths[1] || stack_check_pair(&v->stacks[0], &v->stacks[1], error);
}

/* The radius is in the wind's unit of length, so the results' units are known for one in m/s. */
static void label_results(vector_job *v, const field_stack *given, failure *error)
{
    const double radius = double_parse(v->radius), stated = given->label.radius;
    const bool metric = argument(v->work.args, &RADIUS) &&
                        choice_index("m/s|m s-1|m s**-1|m s^-1|m.s-1", given->label.units) >= 0;
    for (size_t i = 0; i < v->count; i++) {
        v->labels[i] = RESULTS[v->first + i];
        v->labels[i].radius = v->back ? 0 : radius;
        if (!metric)
            *v->labels[i].units = '\0';
    }
    if (v->back && stated > 0 && fabs(stated - radius) > 1e-12 * stated)
        error_warn_at(error, given->r.source->name, 0,
                      "it was made with --radius %.15g, but the radius is now %.80s", stated,
                      v->radius);
}

static bool read_input(any_field *field, vector_job *v, size_t i, size_t k, failure *error)
{
    field_stack *stack = &v->stacks[i];
    if (!stack_read(field, stack, k, error))
        return false;
    const char *name = stack->r.source->name;
    if (v->variables[i] && !stack->r.used.variable)
        return FAIL_AT(error, name, 0, "it holds one map, with no name; give two such files");
    return !field->map.values.is_complex ||
           FAIL_AT(error, name, 0, "the map is complex, but vector takes real ones");
}

/* `a` and `b` may be the same map. */
static bool make_plan(vector_job *v, const sphere_map *a, const sphere_map *b, failure *error)
{
    if (!map_grid_same(&a->grid, &b->grid))
        return FAIL(error, "the two maps are on different grids; interpolate staggered ones first");
    return flow_plan_create(&v->plan, a->lmax > b->lmax ? a->lmax : b->lmax,
                            precision_wider(a->values.precision, b->values.precision), &a->grid,
                            v->radius, &v->work.engine, error);
}

static bool take_one(stack_writer *writer, vector_job *v, size_t k, failure *error)
{
    any_field given[2] = {0}, results[FLOW_SCALARS] = {0};
    const sphere_map *maps[2] = {NULL};
    sphere_map *wanted[RESULT_COUNT] = {NULL};
    bool ok = true;
    for (size_t i = 0; ok && i < 2; i++)
        if (v->paths[i]) {
            ok = read_input(&given[i], v, i, k, error);
            maps[i] = &given[i].map;
        }
    for (size_t i = 0; i < v->count; i++) {
        results[i].content = HOLDS_MAP;
        wanted[v->first + i] = &results[i].map;
    }
    ok = ok && (k > 0 || make_plan(v, &given[!maps[0]].map, &given[!!maps[1]].map, error)) &&
         (v->back ? flow_join(wanted[FLOW_SCALARS], wanted[FLOW_SCALARS + 1], &v->plan, maps[0],
                              maps[1], error)
                  : flow_split(wanted, &v->plan, &given[0].map, &given[1].map, error)) &&
         stack_write(writer, results, error);
    for (size_t i = 0; i < 2; i++)
        any_field_destroy(&given[i]);
    for (size_t i = 0; i < v->count; i++)
        any_field_destroy(&results[i]);
    return ok;
}

static bool take_all(vector_job *v, failure *error)
{
    const field_stack *like = &v->stacks[!v->paths[0]];
    label_results(v, like, error);
    stack_writer writer = {.path = v->work.output,
                           .options = v->work.write,
                           .like = like,
                           .labels = v->labels,
                           .label_count = v->count};
    bool ok = stack_writer_begin(&writer, HOLDS_MAP, error);
    const size_t count = like->shape.count;
    const double start = seconds_now();
    for (size_t k = 0; ok && k < count; k++)
        ok = take_one(&writer, v, k, error) &&
             (k + 1 == count || each_field_progress(k + 1, count, start, &v->work, error));
    (void)each_field_progress(count, count, start, &v->work, error);
    return stack_writer_end(&writer, ok, error);
}

static bool run(const arguments *args, failure *error)
{
    vector_job v = {0};
    bool ok = choose_inputs(&v, args, error) && choose_results(&v, args, error) &&
              job_begin(&v.work, args, error) && job_expects(&v.work, HOLDS_MAP, error);
    v.work.transforms = v.work.read.analysed = true;
    ok = ok && open_inputs(&v, error) && take_all(&v, error);
    flow_plan_destroy(&v.plan);
    stack_close(&v.stacks[0]);
    stack_close(&v.stacks[1]);
    input_close(&v.sources[0]);
    input_close(&v.sources[1]);
    return ok;
}

const command VECTOR_COMMAND = {
    .name = "vector",
    .usage = "FILE --east U --north V",
    .min_operands = 0,
    .max_operands = 2,
    .summary = "vorticity, divergence, stream function and potential, and back",
    .description =
        "Finds the vorticity, divergence, streamfunction and potential of a vector field, on the "
        "input's grid. U and V are variables of a NetCDF file, or columns of a table. Two maps in "
        "any formats may stand in place of FILE, the eastward one first. A NetCDF output keeps the "
        "input's coordinates, times and levels, and CSV has a column for each result.\n"
        "With --vorticity, --divergence or --inverse it goes back, and writes east and north.",
    .options = {&EAST, &NORTH, &RADIUS, &VORTICITY, &DIVERGENCE, &INVERSE, &ONLY, &OPTION_SELECT,
                &OPTION_FILL, &OPTION_LMAX, &OPTION_PRECISION, &OPTION_DIGITS, OPTIONS_GRID,
                &OPTION_MAX_STEPS, &OPTION_THREADS, OPTIONS_WRITE},
    .examples = {"spinsht vector --divergence data:earth-relief-1deg.xyz -L 32 -o wind.csv",
                 "spinsht vector wind.csv --east east --north north --radius 6371000 -o flow.csv",
                 "spinsht vector flow.csv --inverse --radius 6371000 --only east -o east.xyz"},
    .run = run,
};
