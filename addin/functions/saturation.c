/* The functions that read one value off the saturation curve. */
#include "functions/explain.h"
#include "functions/handlers.h"

#include <float.h>
#include <math.h>

static double kelvin_of(const call *c)
{
    return vapor_to_si(c->t_unit, c->numbers[0], 0);
}

vapor_status cell_pressure(call *c)
{
    double pascal = 0;
    const vapor_status status = vapor_pressure(c->substance, kelvin_of(c), &pascal);
    c->number = vapor_from_si(c->p_unit, pascal, c->atmosphere);
    return explain_curve(c, VAPOR_CURVE_LN_PRESSURE, status);
}

/* Adding the atmosphere rounds a low pressure coarsely, and must not push the range's lower end out
 * of the range. */
static double pascal_of(const call *c)
{
    const double pascal = vapor_to_si(c->p_unit, c->numbers[0], c->atmosphere);
    vapor_curve range;
    if (c->p_unit->gauge && pascal > 0 &&
        vapor_curve_extent(c->substance, VAPOR_CURVE_TEMPERATURE, &range) == VAPOR_OK) {
        const double lowest = exp(range.low);
        return pascal < lowest && lowest - pascal <= 4 * DBL_EPSILON * c->atmosphere ? lowest
                                                                                     : pascal;
    }
    return pascal;
}

vapor_status cell_temperature(call *c)
{
    double kelvin = 0;
    const vapor_status status = vapor_temperature(c->substance, pascal_of(c), &kelvin);
    c->number = vapor_from_si(c->t_unit, kelvin, 0);
    return explain_curve(c, VAPOR_CURVE_TEMPERATURE, status);
}

vapor_status cell_slope(call *c)
{
    double slope = 0;
    const vapor_status status = vapor_slope(c->substance, kelvin_of(c), &slope);
    double pascal = c->atmosphere;
    if (c->p_unit->negative_scale != 0) {
        vapor_pressure(c->substance, kelvin_of(c), &pascal);
    }
    const double size = pascal < c->atmosphere ? c->p_unit->negative_scale : c->p_unit->scale;
    c->number = slope * c->t_unit->scale / size;
    return explain_curve(c, VAPOR_CURVE_LN_PRESSURE, status);
}

vapor_status cell_heat(call *c)
{
    double heat = 0;
    const vapor_status status = vapor_heat(c->substance, kelvin_of(c), &heat);
    c->number = vapor_from_si(c->heat_unit, heat, c->molar_mass);
    return explain_curve(c, VAPOR_CURVE_HEAT, status);
}

vapor_status cell_sublimation_heat(call *c)
{
    double heat = 0;
    const vapor_status status = vapor_sublimation_heat(c->substance, kelvin_of(c), &heat);
    c->number = vapor_from_si(c->heat_unit, heat, c->molar_mass);
    return explain_curve(c, VAPOR_CURVE_SUBLIMATION_HEAT, status);
}
