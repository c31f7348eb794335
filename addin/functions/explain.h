/* Sentences for VAPOR_WHY, in the caller's units. */
#ifndef ADDIN_EXPLAIN_H
#define ADDIN_EXPLAIN_H

#include "functions/call.h"

/* A unit as it is printed: "°C" for "C". */
const char *unit_symbol(const vapor_unit *unit);

/* Says why reading `curve` at the call's first number failed, and returns `status`. */
vapor_status explain_curve(const call *c, vapor_curve_id curve, vapor_status status);

/* The index of `text` among `names`, which end with NULL; VAPOR_INVALID, with the choices, if it is
 * not one of them. */
vapor_status choose(const call *c, const char *text, const char *const *names, size_t *index);

#endif
