/* Turns the content.xml of an .ods file into one that needs no add-in.
 *
 * conversion.c runs the passes, document.c makes one pass through the XML, and formula.c rewrites
 * one formula, with live.c and fixed.c for the two kinds of call. */
#ifndef PORTABLE_CONVERSION_H
#define PORTABLE_CONVERSION_H

#include "portable/calculator.h"
#include "portable/ledger.h"
#include "portable/sheet.h"

typedef struct {
    calculator *calc;
    span source;
    survey workbook;
    added_sheet sheet;
    ledger outcomes;
    map disagreeing; /* the positions of formulas that failed the check */
    map known_cells; /* from a position to an index in known_values */
    grid known_values;
    bool probe_is_open;
    bool exhausted; /* memory ran out */
    bool failed;    /* the calculator did */
} conversion;

/* Leaves the portable copy open as BOOK_COPY, and adds lines for the user to `report`. */
vapor_status portable_convert(calculator *calc, span source, buffer *report, vapor_reason *why);

/* For working on single formulas. */
void conversion_begin(conversion *c, calculator *calc, span source);
void conversion_end(conversion *c);

#endif
