#include "print/weight.h"

#include "read/weight.h"
#include "support/harness.h"

static const char *written(Fixture *fixture, void (*print)(Text *, double), double value) {
    Text text = {.arena = &fixture->arena};
    print(&text, value);
    return text_string(&text);
}

static void weights_are_as_short_as_they_were_typed(Fixture *fixture) {
    static const char *const texts[] = {"1",    "0.3",     "20",   "12.5",    "0.0001",
                                        "1e-5", "1.25e-7", "1e15", "1.5e300", "0.9999998807907104"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        double weight = 0;
        read_weight(texts[i], texts[i] + strlen(texts[i]), &weight);
        EXPECT_TEXT(written(fixture, print_weight, weight), texts[i]);
    }
}

static void weights_read_back(Fixture *fixture) {
    uint64_t seed = 1;
    for (unsigned i = 0; i < 2000 * test_rounds(); i++) {
        const double numerator = 1 + random_below(&seed, 1u << (i % 30 + 1));
        const double weight = numerator / (1 + random_below(&seed, 1u << (i % 29 + 1)));
        const char *const text = written(fixture, print_weight, weight);
        double read = 0;
        EXPECT_THAT(read_weight(text, text + strlen(text), &read) && read == weight, "%s", text);
    }
}

static void scores_have_nine_places_and_no_negative_zero(Fixture *fixture) {
    EXPECT_TEXT(written(fixture, print_score, -0.6931471805599), "-0.693147181");
    EXPECT_TEXT(written(fixture, print_score, 100), "100");
    EXPECT_TEXT(written(fixture, print_score, -2.5), "-2.5");
    EXPECT_TEXT(written(fixture, print_score, -0.0), "0");
    EXPECT_TEXT(written(fixture, print_score, -4e-10), "0");
    EXPECT_TEXT(written(fixture, print_score, -6e-10), "-0.000000001");
}

int main(void) {
    RUN(weights_are_as_short_as_they_were_typed);
    RUN(weights_read_back);
    RUN(scores_have_nine_places_and_no_negative_zero);
    return finish();
}
