/* One call of a VaporCalc function in a formula, and the two things that can take its place. */
#ifndef PORTABLE_CALL_SITE_H
#define PORTABLE_CALL_SITE_H

#include "functions/table.h"
#include "portable/conversion.h"

enum {
    MAX_SITE_ARGUMENTS = 2 * MAX_ARGUMENTS,
    MAX_FORMULA_LENGTH = 8192,                 /* Excel's limit */
    MAX_FORMULA_BYTES = 2 * MAX_FORMULA_LENGTH /* surely past that limit: stop writing */
};

typedef struct {
    span original;  /* empty if it is omitted */
    span rewritten; /* with the calls inside it replaced */
} site_argument;

typedef struct {
    const cell_function *function;
    span whole;
    site_argument arguments[MAX_SITE_ARGUMENTS];
    size_t count;
    position at;
    bool in_array; /* in an array formula, or in a named formula, which one may use */
} call_site;

/* Each writes one operand.
 *
 * An ordinary formula, for a function that reads a curve. */
verdict live_write(conversion *c, const call_site *site, buffer *out);

/* The present value, for any function. If `guarded`, it is #N/A once an argument changes. */
verdict fixed_write(conversion *c, const call_site *site, bool guarded, buffer *out);

/* A condition that an argument is still exactly this text. */
void fixed_write_text_guard(conversion *c, span argument, const char *text, buffer *out);

#endif
