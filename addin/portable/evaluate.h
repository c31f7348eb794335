/* Finds the present value of a part of a formula. */
#ifndef PORTABLE_EVALUATE_H
#define PORTABLE_EVALUATE_H

#include "portable/conversion.h"

/* Fills an empty grid with what `expression` gives in the cell `at`: one value, unless it is taken
 * as an array. False if that is too large, or cannot be found. */
bool evaluate(conversion *c, span expression, position at, bool as_array, grid *values);

/* Whether an expression is a number or a text as such, or nothing. */
bool is_literal(span expression);

#endif
