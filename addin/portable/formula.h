/* Rewrites one formula, in OpenDocument's syntax, so that it calls no VaporCalc function. */
#ifndef PORTABLE_FORMULA_H
#define PORTABLE_FORMULA_H

#include "portable/conversion.h"

/* For a cell, from the "=" on. With VERDICT_NO_FORMULA or worse `out` is left empty, and the cell
 * must become its value. */
verdict formula_rewrite_cell(conversion *c, span formula, position at, bool is_array, buffer *out);

/* For a name, a validation or a conditional format, which has no value of its own: there, each call
 * becomes its value instead. */
verdict formula_rewrite_other(conversion *c, span formula, position at, bool is_name, buffer *out);

#endif
