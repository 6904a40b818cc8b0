#include "base/progress.h"

#include "base/float_guard.h"

/* This must not be inlined, or the compiler could move the arithmetic on `done` out of the guard.
 */
__attribute__((noinline)) bool progress_cancels(progress_range p)
{
    if (!p.callback)
        return false;
    float_guard *guard = float_guard_suspend();
    const bool cancelled = p.callback(p.data, p.done) != 0;
    float_guard_resume(guard);
    return cancelled;
}
