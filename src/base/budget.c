#include "base/budget.h"

#include <assert.h>
#include <time.h>

enum { TICKS_BETWEEN_POLLS = 2048, DEFAULT_STACK = 256 << 10 };

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void budget_start(Budget *budget, const Limits *limits) {
    const size_t stack = limits->stack_bytes ? limits->stack_bytes : DEFAULT_STACK;
    const uintptr_t here = STACK_POSITION();
    budget->limits = *limits;
    budget->stopped = STOP_NONE;
    budget->deadline = limits->seconds > 0 ? clock_seconds() + limits->seconds : 0;
    budget->stack_floor = here > stack ? here - stack : 0;
    budget->ticks_to_next_poll = TICKS_BETWEEN_POLLS;
}

void budget_stop(Budget *budget, StopReason reason) {
    assert(budget->escape);
    budget->stopped = reason;
    longjmp(*budget->escape, 1);
}

void budget_poll(Budget *budget) {
    budget->ticks_to_next_poll = TICKS_BETWEEN_POLLS;
    if (budget->limits.interrupt && atomic_load(budget->limits.interrupt))
        budget_stop(budget, STOP_INTERRUPT);
    if (budget->deadline > 0 && clock_seconds() > budget->deadline)
        budget_stop(budget, STOP_TIME);
}

static bool run_until_stopped(Budget *budget, Venture *venture) {
    jmp_buf escape;
    budget->escape = &escape;
    if (setjmp(escape) != 0)
        return false;
    venture->run(venture);
    return true;
}

bool budget_try(Budget *budget, Venture *venture) {
    jmp_buf *const escape = budget->escape;
    const size_t allowed = budget->limits.memory_bytes,
                 own = budget->memory_used + venture->most_bytes;
    if (venture->most_bytes > 0 && (allowed == 0 || own < allowed))
        budget->limits.memory_bytes = own;
    const bool has_finished = run_until_stopped(budget, venture);
    budget->limits.memory_bytes = allowed;
    budget->escape = escape;
    if (has_finished)
        return true;
    const StopReason reason = budget->stopped;
    if (reason != STOP_MEMORY && reason != STOP_STACK && reason != STOP_STEPS)
        budget_stop(budget, reason);
    budget->stopped = STOP_NONE;
    return false;
}

const char *stop_reason_text(StopReason reason) {
    static const char *const texts[] = {
        [STOP_NONE] = "no limit was reached",
        [STOP_TIME] = "the time limit was reached",
        [STOP_MEMORY] = "the memory limit was reached",
        [STOP_OUT_OF_MEMORY] = "the system is out of memory",
        [STOP_STACK] = "the limit on the depth of a proof or term was reached",
        [STOP_FUEL] = "a meaning did not reach a normal form within the limit on reductions",
        [STOP_INTERRUPT] = "interrupted",
        [STOP_STEPS] = "the limit on steps was reached",
    };
    return texts[reason];
}
