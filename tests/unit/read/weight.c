#include "read/weight.h"
#include "support/harness.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reads(const char *text, double *weight) {
    return read_weight(text, text + strlen(text), weight);
}

static void decimals_give_the_nearest_double(Fixture *fixture) {
    (void)fixture;
    static const struct {
        const char *text;
        double value;
    } rows[] = {
        {"1", 1},
        {"0.3", 0.3},
        {".5", 0.5},
        {"5.", 5},
        {"007.250", 7.25},
        {"1e-5", 1e-5},
        {"2.5E+3", 2500},
        {"1e23", 1e23},
        {"0.9999998807907104", 0.9999998807907104},
        {"1.7976931348623157e308", DBL_MAX},
        {"0.0000000000000000000000000000000000000000000000000125", 1.25e-50},
        {"100000000000000000000000000000000000000000000000000.5", 1e50},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        double weight = 0;
        EXPECT_THAT(reads(rows[i].text, &weight) && weight == rows[i].value, "%s", rows[i].text);
    }
}

static void all_else_is_refused(Fixture *fixture) {
    (void)fixture;
    static const char *const texts[] = {"",    ".",     "0",      "0.0e5", "-1",  "+1",  "1e",
                                        "1e-", "e5",    "1e5.0",  "0,5",   "1/2", "inf", "nan",
                                        "0x1", "1e309", "1e-400", "1.2.3", " 1",  "1 "};
    double weight = 0;
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        EXPECT_THAT(!reads(texts[i], &weight), "%s", texts[i]);
    EXPECT(!reads("1e99999999999999999999999", &weight));
}

static void random_decimals_agree_with_strtod(Fixture *fixture) {
    (void)fixture;
    uint64_t seed = 1;
    for (unsigned i = 0; i < 2000 * test_rounds(); i++) {
        const unsigned whole = random_below(&seed, 1000), part = 1 + random_below(&seed, 1u << 30);
        char text[64];
        snprintf(text, sizeof text, "%u.%ue%d", whole, part, (int)random_below(&seed, 60) - 30);
        double weight = 0;
        EXPECT_THAT(reads(text, &weight) && weight == strtod(text, NULL), "%s", text);
    }
}

int main(void) {
    RUN(decimals_give_the_nearest_double);
    RUN(all_else_is_refused);
    RUN(random_decimals_agree_with_strtod);
    return finish();
}
