#include "base/weight.h"

#define UNITS_IN_ONE 274877906944.0
#define LOG_OF_TWO 0.693147180559945309417
#define ROOT_OF_TWO 1.41421356237309504880

enum { MOST_DECIMALS = 4, TERMS_OF_SERIES = 10, LARGEST_FACTORED = 100000 };

/* The library links with libc alone, and log is in libm. */
static double logarithm(double x) {
    int exponent = 0;
    for (; x > ROOT_OF_TWO; exponent++)
        x /= 2;
    for (; x < ROOT_OF_TWO / 2; exponent--)
        x *= 2;
    const double ratio = (x - 1) / (x + 1);
    double sum = 0;
    for (int n = TERMS_OF_SERIES; n-- > 0;)
        sum = sum * ratio * ratio + 1.0 / (2 * n + 1);
    return exponent * LOG_OF_TWO + 2 * ratio * sum;
}

static Cost rounded_cost(double weight) {
    const double units = -logarithm(weight) * UNITS_IN_ONE;
    return (Cost)(units < 0 ? units - 0.5 : units + 0.5);
}

/* Only the logarithms of primes are rounded, so equal products are rounded alike. */
static Cost factored_cost(uint32_t number) {
    Cost cost = 0;
    for (uint32_t prime = 2; prime * prime <= number; prime++) {
        Cost power = 0;
        for (; number % prime == 0; power++)
            number /= prime;
        cost += power ? power * rounded_cost(prime) : 0;
    }
    return cost + rounded_cost(number);
}

Cost weight_cost(double weight) {
    if (weight == 1)
        return 0;
    uint32_t scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS && weight * scale <= (double)LARGEST_FACTORED;
         decimals++, scale *= 10) {
        const uint32_t digits = (uint32_t)(weight * scale + 0.5);
        const double decimal = (double)digits / scale;
        if (decimal == weight)
            return factored_cost(digits) - factored_cost(scale);
    }
    return rounded_cost(weight);
}

double cost_score(Cost cost) {
    return (double)-cost / UNITS_IN_ONE;
}
