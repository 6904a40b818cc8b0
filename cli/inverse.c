#include "cli/certify.h"
#include "cli/commands.h"
#include "cli/each_field.h"

static const option ADJOINT = {"adjoint", 0, NULL,
                               "apply the conjugate transpose of the quadrature forward transform "
                               "instead"};

/* `plan` is a transform, which the first field sets up. */
static bool synthesise(any_field *result, const any_field *given, const job *work, void *plan,
                       failure *error)
{
    transform *t = plan;
    const coefficients *flm = &given->flm;
    const bool adjoint = argument(work->args, &ADJOINT);
    const bool ok =
        (t->plan || t->mp_plan ||
         transform_create(t, flm->lmax, flm->spin, flm->values.precision, &work->read.grid,
                          &work->engine, error)) &&
        (adjoint ? transform_forward_adjoint : transform_inverse)(&result->map, t, flm, error);
    if (ok)
        job_report_time(work, t, adjoint ? "adjoint" : "inverse");
    return ok;
}

static bool enclose(any_field *result, const any_field *given, const job *work, void *context,
                    failure *error)
{
    certificate *c = context;
    const bool ok = certify_inverse(&result->map, &c->radii, &given->flm, &c->given,
                                    &work->read.grid, &work->engine, error);
    if (ok)
        certificate_judge(c, &result->map.values, error);
    return ok;
}

static bool run(const arguments *args, failure *error)
{
    job work;
    certificate proof = {0};
    if (!job_begin(&work, args, error) ||
        !argument_excludes(args, &OPTION_CERTIFY, &ADJOINT, error) ||
        !certificate_begin(&proof, &work, error) || !job_expects(&work, HOLDS_MAP, error))
        return false;
    work.transforms = true;
    transform t = {0};
    const field_work plain = {HOLDS_COEFFICIENTS, HOLDS_MAP, synthesise, &t};
    const field_work certified = {HOLDS_COEFFICIENTS, HOLDS_MAP, enclose, &proof};
    const bool ok = each_field(work.read.enclosure ? &certified : &plain, NULL, &work, error);
    transform_destroy(&t);
    certificate_destroy(&proof);
    return ok;
}

const command INVERSE_COMMAND = {
    .name = "inverse",
    .usage = "COEFFS",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "from coefficients to a map",
    .description =
        "Samples a field on a grid, from its harmonic coefficients. -L cuts them or pads "
        "them with zeros, and --ntheta and --nphi make the grid finer than L needs. With "
        "--digits, --method names the forward transform that the map is meant for.",
    .options = {OPTIONS_FIELD, OPTIONS_GRID, &OPTION_CERTIFY, &ADJOINT, &OPTION_METHOD,
                &OPTION_MAX_STEPS, &OPTION_WIGNER, &OPTION_KERNEL, &OPTION_THREADS, &OPTION_TIME,
                OPTIONS_TABLES, OPTIONS_WRITE},
    .examples =
        {"spinsht inverse data:earth-topography.csv -o map.csv",
         "spinsht inverse data:earth-topography.csv -L 32 -p 256 -o map256.csv",
         "spinsht inverse data:earth-topography.csv -L 32 --nside 16 -o healpix.npy",
         "spinsht inverse data:earth-topography.csv --grid cc --ntheta 181 --nphi 360 -o map.xyz"},
    .run = run,
};
