#include "io/formats/models/model.h"

#include <math.h>

bool model_state_degree(model *mod, double degree, size_t line, failure *error)
{
    if (degree != floor(degree) || degree < 0 || degree > SPINSHT_MAX_LMAX)
        return FAIL_AT(error, mod->name, line, "the highest degree is not an integer in 0..%d",
                       SPINSHT_MAX_LMAX);
    mod->degree = (int)degree;
    mod->degree_line = line;
    return true;
}

void model_take_last_date(model *mod, double date, failure *error)
{
    mod->epoch = date;
    error_warn(
        error,
        "%s varies in time, and is taken at its last date, %.12g; --epoch DATE chooses another",
        mod->name, date);
}

void model_check_span(const model *mod, double first, double last, failure *error)
{
    if (mod->options->has_epoch && (mod->epoch < first || mod->epoch > last))
        error_warn(error, "%s is valid from %.12g to %.12g, and is extrapolated to %.12g",
                   mod->name, first, last, mod->epoch);
}
