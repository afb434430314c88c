#include "support/harness.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Under ASan, the deepest term that can be read takes 6 of the usual 8 MiB. */
enum { MOST_FAILURES_SHOWN = 20, TEST_STACK = 7 << 20 };

static struct { unsigned passed, failed, expectations, failures; } tally;

static void run_guarded(Test *test, Fixture *fixture) {
    jmp_buf escape;
    fixture->budget.escape = &escape;
    if (setjmp(escape) == 0) {
        store_init(&fixture->store, &fixture->arena, NULL);
        test(fixture);
    } else {
        EXPECT_THAT(false, "%s", stop_reason_text(fixture->budget.stopped));
    }
    fixture->budget.escape = NULL;
}

void run_test(const char *name, Test *test) {
    Fixture fixture = {0};
    budget_start(&fixture.budget, &(Limits){.stack_bytes = TEST_STACK});
    arena_init(&fixture.arena, &fixture.budget);
    tally.expectations = tally.failures = 0;
    run_guarded(test, &fixture);
    arena_free(&fixture.arena);
    if (tally.failures == 0 && tally.expectations > 0) {
        tally.passed++;
    } else {
        tally.failed++;
        printf("FAIL %s: %u of %u expectations\n", name, tally.failures, tally.expectations);
    }
}

bool expect(bool holds, const char *file, int line, const char *format, ...) {
    tally.expectations++;
    if (holds || ++tally.failures > MOST_FAILURES_SHOWN)
        return holds;
    va_list arguments;
    va_start(arguments, format);
    printf("%s:%d: ", file, line);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    return false;
}

bool expect_text(const char *actual, const char *expected, const char *file, int line) {
    return expect(actual && strcmp(actual, expected) == 0, file, line,
                  "\n  got      %s\n  expected %s", actual ? actual : "nothing", expected);
}

int finish(void) {
    printf("%u passed, %u failed\n", tally.passed, tally.failed);
    return tally.failed != 0;
}

unsigned test_rounds(void) {
    const char *const text = getenv("CATPARSE_TEST_ROUNDS");
    return text ? (unsigned)strtoul(text, NULL, 10) : 1;
}

void report_tally(const char *format, ...) {
    if (test_rounds() == 1)
        return;
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}

uint32_t random_below(uint64_t *state, uint32_t bound) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(((*state >> 32) * bound) >> 32);
}
