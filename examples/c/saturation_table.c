/* Prints ten points of a substance's saturation curve:  saturation_table R134a */
#include <stdio.h>
#include <vapor.h>

int main(int count, char **words)
{
    const vapor_substance *substance = NULL;
    vapor_reason why;
    if (vapor_open(count > 1 ? words[1] : "ammonia", &substance, &why) != VAPOR_OK) {
        puts(why.text);
        return 1;
    }
    double low = 0;
    double high = 0;
    vapor_constant(substance, VAPOR_T_MIN, &low);
    vapor_constant(substance, VAPOR_T_MAX, &high);

    puts("       K           Pa     J/mol");
    for (int i = 0; i < 10; i++) {
        const double kelvin = low + (high - low) * i / 9;
        double pascal = 0;
        double heat = 0;
        if (vapor_pressure(substance, kelvin, &pascal) == VAPOR_OK &&
            vapor_heat(substance, kelvin, &heat) == VAPOR_OK) {
            printf("%8.3f %12.6g %9.1f\n", kelvin, pascal, heat);
        }
    }
    vapor_close(substance);
    return 0;
}
