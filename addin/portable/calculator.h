/* All that the conversion needs of a spreadsheet program. uno/portable_copy.c provides it. */
#ifndef PORTABLE_CALCULATOR_H
#define PORTABLE_CALCULATOR_H

#include "portable/address.h"
#include "portable/grid.h"

typedef enum {
    BOOK_SOURCE, /* the workbook to convert: open and calculated from the start, and only read */
    BOOK_PROBE,  /* a duplicate in which parts of formulas are tried */
    BOOK_COPY,
    BOOK_COUNT
} book_role;

/* Each function returns false if it fails. */
typedef struct calculator {
    /* Opens and calculates the source with another content.xml, in place of that role's last. */
    bool (*open)(struct calculator *self, book_role role, span document);

    /* Adds the values of some cells to `values`. */
    bool (*read)(struct calculator *self, book_role role, area cells, grid *values);

    /* Enters a formula in empty cells of the probe, reads them, and empties them again. */
    bool (*try_formula)(struct calculator *self, area cells, const char *formula, bool as_array,
                        grid *values);
} calculator;

#endif
