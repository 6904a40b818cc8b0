/* Between the program's numbers and Arb's balls. */
#ifndef SPINSHT_FIELD_BALLS_CONVERT_H
#define SPINSHT_FIELD_BALLS_CONVERT_H

#include "field/enclosure.h"
#include "mp/ball/arb_parts.h"

/* Real balls, of which a complex number takes two. Destroying is safe on {0}. */
typedef struct {
    arb_ptr part;
    size_t count;
} balls;

bool balls_create(balls *b, size_t count, mpfr_prec_t precision, failure *error);
void balls_destroy(balls *b);

/* Creates balls that hold what a file said, as `enclosure` describes. `radii` may be empty. */
bool balls_of_read(balls *b, const numbers *values, const numbers *radii, failure *error);

/* The same for angles, which angle_parse may have taken from a difference. */
bool balls_of_angles(balls *b, const numbers *angles, failure *error);

/* Adds radii[i], which was rounded to nearest, to one ball. */
void ball_widen(arb_ptr x, const numbers *radii, size_t i);

/* Rounds the balls into `values`, and creates the radii that certify.h promises. Real values take
 * every `step`-th ball. */
bool balls_round(numbers *values, numbers *radii, const balls *b, size_t step, failure *error);

#endif
