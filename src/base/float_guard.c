#include "base/float_guard.h"

#include <stddef.h>

static _Thread_local float_guard *active;

void float_guard_enter(float_guard *guard)
{
    if (active)
        return;
    (void)fegetenv(&guard->saved);
    float_guard_resume(guard);
}

void float_guard_leave(const float_guard *guard)
{
    if (guard == active)
        (void)float_guard_suspend();
}

float_guard *float_guard_suspend(void)
{
    float_guard *guard = active;
    if (guard)
        (void)fesetenv(&guard->saved);
    active = NULL;
    return guard;
}

void float_guard_resume(float_guard *guard)
{
    if (guard)
        (void)fesetenv(FE_DFL_ENV);
    active = guard;
}
