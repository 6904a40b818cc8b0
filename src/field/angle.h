/* Angles as people write them: 0.7, 0.7rad, 40deg, 40d, 40°, pi, -pi/2, 2pi/3, 0.25*pi.
 * They are kept as text until a precision is known. */
#ifndef SPINSHT_FIELD_ANGLE_H
#define SPINSHT_FIELD_ANGLE_H

#include "field/numbers.h"

/* Sets element i of a real array to the angle in radians. `degrees` is the unit of a bare number.
 * False if the text is not a finite angle. */
bool angle_parse(numbers *angles, size_t i, const char *text, bool degrees);

/* The same for one double. */
bool angle_parse_double(double *angle, const char *text, bool degrees);

#endif
