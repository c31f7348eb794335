#ifndef VAPOR_UNITS_H
#define VAPOR_UNITS_H

#include "vapor.h"

#define ICE_POINT 273.15                 /* K */
#define MM_HG (VAPOR_ATMOSPHERE / 760.0) /* Pa */
#define CALORIE 4.184                    /* J */
#define MILLILITRE 1e-6                  /* m3 */

/* A heat unit that may be written per degree: "cal/mol" or "cal/(mol K)". The result is per kelvin,
 * so a unit per degree Fahrenheit is refused. */
vapor_status unit_find_per_kelvin(const char *text, const vapor_unit **unit, vapor_reason *why);

#endif
