/* The formula for one reading of one substance's curve: units in, polynomial, units out. It follows
 * functions/saturation.c. */
#ifndef PORTABLE_READING_H
#define PORTABLE_READING_H

#include "functions/table.h"
#include "portable/sheet.h"

typedef struct {
    curve_reading reads;
    const vapor_unit *units[VAPOR_HEAT + 1]; /* by quantity; those that the function has */
    const char *input;                       /* an operand */
    const char *atmosphere;                  /* an operand, in Pa */
    bool on_array;
} reading;

/* Writes one operand, or nothing if it fails. */
vapor_status reading_write(added_sheet *sheet, const reading *r, const char *substance,
                           buffer *out);

#endif
