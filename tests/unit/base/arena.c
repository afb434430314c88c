/* Arenas and budgets. */
#include "support/harness.h"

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

/* It takes a megabyte, and then stops for its reason, if it has one. */
typedef struct {
    Venture venture;
    Arena *arena;
    StopReason reason;
} Errand;

static void run_errand(Venture *venture) {
    const Errand *const errand = (Errand *)venture;
    NEW_ARRAY(errand->arena, char, 1 << 20);
    if (errand->reason != STOP_NONE)
        budget_stop(errand->arena->budget, errand->reason);
}

static bool errand_finishes(Fixture *fixture, size_t most_bytes, StopReason reason) {
    Errand errand = {{run_errand, most_bytes}, &fixture->arena, reason};
    return budget_try(&fixture->budget, &errand.venture);
}

static void a_venture_fails_alone(Fixture *fixture) {
    jmp_buf *const escape = fixture->budget.escape;
    budget_start(&fixture->budget, &(Limits){0});
    EXPECT(errand_finishes(fixture, 0, STOP_NONE));
    EXPECT(errand_finishes(fixture, 4 << 20, STOP_NONE));
    EXPECT(!errand_finishes(fixture, 1000, STOP_NONE));
    EXPECT(!errand_finishes(fixture, 0, STOP_STACK));
    EXPECT(!errand_finishes(fixture, 0, STOP_STEPS));
    EXPECT(fixture->budget.stopped == STOP_NONE && fixture->budget.limits.memory_bytes == 0);
    EXPECT(fixture->budget.escape == escape);
    budget_start(&fixture->budget, &(Limits){.memory_bytes = fixture->budget.memory_used + 1000});
    EXPECT(!errand_finishes(fixture, 4 << 20, STOP_NONE));
}

static void the_time_limit_passes_through_a_venture(Fixture *fixture) {
    jmp_buf escape, *const outer = fixture->budget.escape;
    budget_start(&fixture->budget, &(Limits){0});
    fixture->budget.escape = &escape;
    if (setjmp(escape) == 0)
        errand_finishes(fixture, 4 << 20, STOP_TIME);
    fixture->budget.escape = outer;
    EXPECT(fixture->budget.stopped == STOP_TIME && fixture->budget.limits.memory_bytes == 0);
}

int main(void) {
    RUN(released_memory_is_used_again);
    RUN(each_limit_stops_the_work);
    RUN(a_venture_fails_alone);
    RUN(the_time_limit_passes_through_a_venture);
    return finish();
}
