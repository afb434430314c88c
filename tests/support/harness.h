/* Unit tests. Each file under tests/unit is a program whose main RUNs its tests and returns
 * finish().
 */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "logic/store.h"

/* A fresh budget, arena and store for one test. Reaching a limit fails the test. */
typedef struct {
    Budget budget;
    Arena arena;
    Store store;
} Fixture;

typedef void Test(Fixture *fixture);

#define RUN(test) run_test(#test, test)
#define EXPECT(condition) expect((condition), __FILE__, __LINE__, "%s", #condition)
#define EXPECT_THAT(condition, ...) expect((condition), __FILE__, __LINE__, __VA_ARGS__)
#define EXPECT_TEXT(actual, expected) expect_text((actual), (expected), __FILE__, __LINE__)

void run_test(const char *name, Test *test);
bool expect(bool holds, const char *file, int line, const char *format, ...) PRINTF_LIKE(4, 5);
bool expect_text(const char *actual, const char *expected, const char *file, int line);
int finish(void);

/* The same numbers on every platform, from the seed that `state` starts with. */
uint32_t random_below(uint64_t *state, uint32_t bound);

/* CATPARSE_TEST_ROUNDS=100 asks for a hundred times as many random trials. */
unsigned test_rounds(void);
/* Prints a line, if more rounds than one were asked for. */
void report_tally(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
