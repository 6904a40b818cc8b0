#include "cli/private.h"

#include "base/float_guard.h"
#include "cli/program.h"
#include "cli/shared.h"
#include "io/stream/shipped.h"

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
