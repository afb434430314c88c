#include "base/weight.h"

#include "support/harness.h"

#include <float.h>

static void scores_are_logarithms(Fixture *fixture) {
    (void)fixture;
    const double of_two = 0.693147180559945309, of_three = 1.098612288668109691,
                 of_ten = 2.302585092994045684;
    const struct {
        double weight, logarithm;
    } rows[] = {{2, of_two},
                {0.25, -2 * of_two},
                {0.3, of_three - of_ten},
                {1.0 / 3, -of_three},
                {65536, 16 * of_two},
                {2.718281828459045235, 1},
                {1.4142135623730951, of_two / 2},
                {0.999999, -1.0000005e-6},
                {1e-5, -5 * of_ten},
                {1e300, 300 * of_ten},
                {DBL_MAX, 1024 * of_two},
                {DBL_MIN, -1022 * of_two},
                {DBL_MIN * DBL_EPSILON, -1074 * of_two}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const double error = cost_score(weight_cost(rows[i].weight)) - rows[i].logarithm;
        EXPECT_THAT(error < 1e-10 && error > -1e-10, "%g is out by %g", rows[i].weight, error);
    }
    EXPECT(weight_cost(1) == 0);
}

static Cost cost_of_hundredths(unsigned count) {
    return weight_cost(count / 100.0);
}

static void equal_products_tie(Fixture *fixture) {
    (void)fixture;
    EXPECT(weight_cost(0.2) + weight_cost(0.3) == weight_cost(0.6) + weight_cost(0.1));
    EXPECT(weight_cost(0.125) + weight_cost(8) == 0);
    for (unsigned a = 1; a <= 100; a++)
        for (unsigned b = a; b <= 100; b++)
            EXPECT_THAT(cost_of_hundredths(a) + cost_of_hundredths(b) ==
                            weight_cost(a * b / 10000.0),
                        "%u and %u hundredths", a, b);
}

static void the_heavier_costs_less(Fixture *fixture) {
    (void)fixture;
    for (unsigned i = 1; i < 20000; i++)
        EXPECT_THAT(weight_cost((i + 1) / 1e5) < weight_cost(i / 1e5), "%u", i);
}

static void infinite_costs_stay_so(Fixture *fixture) {
    (void)fixture;
    EXPECT(cost_sum(2, 3) == 5 && cheaper(2, INFINITE_COST) == 2);
    EXPECT(cost_sum(INFINITE_COST, 1) == INFINITE_COST);
    EXPECT(cost_sum(INFINITE_COST, INFINITE_COST) == INFINITE_COST);
}

int main(void) {
    RUN(scores_are_logarithms);
    RUN(equal_products_tie);
    RUN(the_heavier_costs_less);
    RUN(infinite_costs_stay_so);
    return finish();
}
