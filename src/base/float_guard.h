/* The library computes in C's default floating-point environment: rounding to nearest, with
 * subnormal numbers and without traps. A guard sets that up on one thread, and afterwards restores
 * what the program had there, exception flags included. */
#ifndef SPINSHT_BASE_FLOAT_GUARD_H
#define SPINSHT_BASE_FLOAT_GUARD_H

#include <fenv.h>

#define float_guard_enter spinsht_base_float_guard_enter
#define float_guard_leave spinsht_base_float_guard_leave
#define float_guard_suspend spinsht_base_float_guard_suspend
#define float_guard_resume spinsht_base_float_guard_resume

typedef struct {
    fenv_t saved; /* the program's */
} float_guard;

/* Guards the rest of the enclosing block. Each public function that computes begins with this. */
#define FLOAT_GUARD                                                                                \
    __attribute__((cleanup(float_guard_leave))) float_guard guard;                                 \
    float_guard_enter(&guard)

/* A guard inside another does nothing. */
void float_guard_enter(float_guard *guard);
void float_guard_leave(const float_guard *guard);

/* Between these two the thread has the program's environment again. Pass the result of the first,
 * which is NULL if there is no guard, to the second. */
float_guard *float_guard_suspend(void);
void float_guard_resume(float_guard *guard);

#endif
