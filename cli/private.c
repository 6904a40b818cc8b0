#include "cli/private.h"

#include "base/float_guard.h"
#include "cli/program.h"
#include "cli/shared.h"
#include "experiments/diagnose/right_sides.h"
#include "field/loss.h"
#include "field/transform.h"
#include "io/stream/shipped.h"

#include <string.h>

static failure begin(host_process *host)
{
    host_enter(host);
    return (failure){.warn = program_warn};
}

static bool end(bool ok, const failure *error)
{
    if (!ok)
        host_tell(error->usage ? HOST_USAGE_ERROR : HOST_ERROR, error->message, -1);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    host_leave(ok);
    return ok;
}

void spinsht_private_prepare(const char *data)
{
    shared_prepare();
    shipped_set_folder(data);
}

int spinsht_private_main(int argc, char **argv)
{
    return program_main(argc, argv);
}

bool spinsht_private_run(host_process *host, int count, char *const *words)
{
    FLOAT_GUARD;
    failure error = begin(host);
    return end(program_run(count, words, &error), &error);
}

bool spinsht_private_precision(host_process *host, long *precision, const char *text)
{
    static const command takes_precision = {.options = {&OPTION_PRECISION}};
    const arguments args = {.command = &takes_precision, .values = {text}};
    failure error = begin(host);
    return end(argument_precision(precision, &args, &OPTION_PRECISION, &error), &error);
}

bool spinsht_private_precision_for_digits(host_process *host, long *precision, int digits,
                                          spinsht_method method, int lmax, int spin)
{
    failure error = begin(host);
    *precision = precision_for_digits(digits, method, lmax, spin);
    return end(true, &error);
}

bool spinsht_private_warn_of_loss(host_process *host, spinsht_method method, int lmax, int spin,
                                  long bits, long sample_bits, int digits, int resolved)
{
    failure error = begin(host);
    loss_warn(&(loss_case){.method = method,
                           .lmax = lmax,
                           .spin = spin,
                           .precision = bits,
                           .sample_bits = sample_bits,
                           .digits = digits,
                           .resolved = resolved,
                           .keywords = true},
              &error);
    return end(true, &error);
}

bool spinsht_private_warn_of_fit(host_process *host, size_t steps, spinsht_grid kind)
{
    failure error = begin(host);
    transform_warn_of_fit(steps, kind, &error);
    return end(true, &error);
}

bool spinsht_private_warn_of_weights(host_process *host, const double *theta, const double *weights,
                                     size_t count, int lmax)
{
    failure error = begin(host);
    ring_weights_warn(theta, weights, count, lmax, &error);
    return end(true, &error);
}

bool spinsht_private_find_grid(host_process *host, private_grid *grid, size_t *places,
                               const array_axes *axes)
{
    FLOAT_GUARD;
    failure error = begin(host);
    array_grid found = {0};
    const bool ok = array_grid_find(&found, axes, &(map_grid){0}, false, "the coordinates", &error);
    if (ok) {
        *grid = (private_grid){.kind = found.grid.kind, .nphi = found.grid.nphi};
        memcpy(grid->phi0, found.grid.phi0, sizeof grid->phi0);
        memcpy(places, found.rings, (axes->rows.count + axes->columns.count) * sizeof *places);
    }
    array_grid_destroy(&found);
    return end(ok, &error);
}

spinsht_status spinsht_private_right_sides(const void *plan, void *sides, const void *map)
{
    return spinsht_right_sides_of(sides, plan, map);
}

spinsht_status spinsht_mp_private_right_sides(const void *plan, void *sides, const void *map)
{
    return spinsht_mp_right_sides_of(sides, plan, map);
}
