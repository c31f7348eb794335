/* The cost of the core's calls, as multiples of libm's exp() in the same run. */
#include "vapor.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum {
    POINTS = 100000,
    PASSES = 8, /* over all substances, so that a busy moment spoils none */
    ROUNDS = 3,
    MAX_SUBSTANCES = 1000
};

typedef vapor_status (*property)(const vapor_substance *, double, double *);

static double kelvins[POINTS], pascals[POINTS], exponents[POINTS];
static volatile double sink;

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* With no function, times exp(). */
static double time_once(property function, const vapor_substance *substance, const double *inputs)
{
    double sum = 0;
    const double start = seconds();
    for (size_t i = 0; function == NULL && i < POINTS; i++) {
        sum += exp(inputs[i]);
    }
    for (size_t i = 0; function != NULL && i < POINTS; i++) {
        double value = 0;
        function(substance, inputs[i], &value);
        sum += value;
    }
    sink = sum;
    return (seconds() - start) / POINTS;
}

/* The fastest of several rounds of pressure, temperature, heat and exp(), taken in turn. */
static void measure(const vapor_substance *substance, double best[4])
{
    double low = 0;
    double high = 0;
    vapor_constant(substance, VAPOR_T_MIN, &low);
    vapor_constant(substance, VAPOR_T_MAX, &high);
    uint64_t state = 1;
    for (size_t i = 0; i < POINTS; i++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        kelvins[i] = low + (high - low) * ldexp((double)(state >> 11), -53);
        vapor_pressure(substance, kelvins[i], &pascals[i]);
        exponents[i] = log(pascals[i]);
    }
    const property functions[] = {vapor_pressure, vapor_temperature, vapor_heat, NULL};
    const double *inputs[] = {kelvins, pascals, kelvins, exponents};
    for (int round = 0; round < ROUNDS; round++) {
        for (int k = 0; k < 4; k++) {
            const double time = time_once(functions[k], substance, inputs[k]);
            best[k] = best[k] == 0 ? time : fmin(best[k], time);
        }
    }
}

int main(void)
{
    static const vapor_substance *substances[MAX_SUBSTANCES];
    static double best[MAX_SUBSTANCES][4];
    double slowest_first = 0;
    size_t count = 0;
    for (; count < MAX_SUBSTANCES && vapor_substance_name(count) != NULL; count++) {
        const double start = seconds();
        if (vapor_open(vapor_substance_name(count), &substances[count], NULL) != VAPOR_OK) {
            return 1;
        }
        slowest_first = fmax(slowest_first, seconds() - start);
    }
    for (size_t i = 0; i < PASSES * count; i++) {
        measure(substances[i % count], best[i % count]);
    }
    double worst[3] = {0, 0, 0};
    double mean[4] = {0, 0, 0, 0};
    for (size_t i = 0; i < count; i++) {
        for (int k = 0; k < 3; k++) {
            worst[k] = fmax(worst[k], best[i][k] / best[i][3]);
            mean[k] += best[i][k] / best[i][3];
        }
        mean[3] += best[i][3];
        vapor_close(substances[i]);
    }
    const char *const labels[] = {"pressure", "temperature", "heat"};
    printf("In C, at random points of each of %zu substances; exp() takes %.1f ns\n", count,
           1e9 * mean[3] / (double)count);
    for (int k = 0; k < 3; k++) {
        printf("  %-12s %.2f x exp() on average, %.2f for the slowest (goal: 4)\n", labels[k],
               mean[k] / (double)count, worst[k]);
    }
    printf("  slowest first call: %.2f ms (goal: 10)\n", 1e3 * slowest_first);
    return 0;
}
