/* Carries one cell's call from UNO values to the function table and back. */
#ifndef ADDIN_CELLS_H
#define ADDIN_CELLS_H

#include "functions/table.h"
#include "uno/api.h"

/* `arguments` and `result` have the types that idl/vaporcalc.idl gives `function`. */
void cell_invoke(const cell_function *function, void *result, void **arguments);

/* Constructs #N/A in a result of `type`, which is double or any. */
void cell_refuse(const typelib_TypeDescriptionReference *type, void *result);

#endif
