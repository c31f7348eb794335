/* Opens, saves and reads workbooks that the user does not see. */
#ifndef ADDIN_WORKBOOK_H
#define ADDIN_WORKBOOK_H

#include "portable/address.h"
#include "portable/grid.h"
#include "uno/invoke.h"

/* Opens and recalculates a file, running no macro and updating no link. NULL if it is no
 * spreadsheet. One that is `read_only` leaves no lock file. */
uno_Interface *workbook_open(const char *path, bool read_only);

/* Writes a copy, which leaves the workbook as it is. */
bool workbook_save(uno_Interface *workbook, const char *path, const char *filter);

/* Also releases it. NULL is allowed. */
void workbook_close(uno_Interface *workbook);

/* As in portable/calculator.h. */
bool workbook_read(uno_Interface *workbook, area cells, grid *values);
bool workbook_try(uno_Interface *workbook, area cells, const char *formula, bool as_array,
                  grid *values);

#endif
