/* Arenas, budgets and big numbers. */
#include "base/natural.h"
#include "support/harness.h"

static void products_carry_across_limbs(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    Natural factorial = natural_of(arena, 1);
    for (uint64_t n = 2; n <= 30; n++) {
        const Natural factor = natural_of(arena, n), last = factorial;
        factorial = (Natural){0};
        natural_add_product(arena, &factorial, &last, &factor);
    }
    EXPECT_TEXT(natural_decimal(arena, &factorial), "265252859812191058636308480000000");

    /* m² + 2m + 1 is 2^128 for m = 2^64 - 1. */
    const Natural most = natural_of(arena, UINT64_MAX);
    Natural sum = natural_of(arena, 1);
    natural_add_product(arena, &sum, &most, &most);
    natural_add(arena, &sum, &most);
    natural_add(arena, &sum, &most);
    EXPECT_TEXT(natural_decimal(arena, &sum), "340282366920938463463374607431768211456");
    EXPECT_TEXT(natural_decimal(arena, &(Natural){0}), "0");
}

static void released_memory_is_used_again(Fixture *fixture) {
    Arena *const arena = arena_child(&fixture->arena);
    size_t after_first = 0;
    for (int round = 0; round < 10; round++) {
        const ArenaMark mark = arena_mark(arena);
        for (int i = 0; i < 1000; i++)
            *NEW_ARRAY(arena, int, 100) = i;
        arena_release(arena, mark);
        after_first = round == 0 ? fixture->budget.memory_used : after_first;
    }
    EXPECT(fixture->budget.memory_used == after_first);
    arena_free(&fixture->arena);
    EXPECT(fixture->budget.memory_used == 0);
}

static StopReason allocate_until_stopped(Fixture *fixture, Limits limits) {
    jmp_buf escape, *const outer = fixture->budget.escape;
    budget_start(&fixture->budget, &limits);
    fixture->budget.escape = &escape;
    if (setjmp(escape) == 0) {
        for (int i = 0; i < 100000; i++) {
            budget_tick(&fixture->budget);
            *NEW_ARRAY(&fixture->arena, int, 10) = i;
        }
    }
    fixture->budget.escape = outer;
    return fixture->budget.stopped;
}

static void each_limit_stops_the_work(Fixture *fixture) {
    const atomic_bool raised = true;
    EXPECT(allocate_until_stopped(fixture, (Limits){.memory_bytes = 1 << 20}) == STOP_MEMORY);
    EXPECT(fixture->budget.memory_used <= 1 << 20);
    EXPECT(allocate_until_stopped(fixture, (Limits){.interrupt = &raised}) == STOP_INTERRUPT);
    EXPECT(allocate_until_stopped(fixture, (Limits){.seconds = 1e-9}) == STOP_TIME);
    EXPECT(allocate_until_stopped(fixture, (Limits){0}) == STOP_NONE);
}

int main(void) {
    RUN(products_carry_across_limbs);
    RUN(released_memory_is_used_again);
    RUN(each_limit_stops_the_work);
    return finish();
}
