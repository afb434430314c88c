/* Limits on one piece of work. Passing one unwinds by longjmp to `escape`, which leaks nothing
 * because all memory belongs to arenas. So no other code checks for a failed allocation. */
#ifndef BASE_BUDGET_H
#define BASE_BUDGET_H

#include <setjmp.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    STOP_NONE,
    STOP_TIME,
    STOP_MEMORY,        /* the limit that was asked for */
    STOP_OUT_OF_MEMORY, /* the system's */
    STOP_STACK,
    STOP_FUEL, /* a term that will not normalise */
    STOP_INTERRUPT,
    STOP_STEPS /* a bound that a Venture has set itself */
} StopReason;

/* Zero means no limit, except for the stack, which then gets a size that any thread has. */
typedef struct {
    double seconds;
    size_t memory_bytes;
    size_t stack_bytes;
    const atomic_bool *interrupt;
} Limits;

typedef struct {
    jmp_buf *escape;
    StopReason stopped;
    Limits limits;
    double deadline;
    size_t memory_used;
    uintptr_t stack_floor;
    uint32_t ticks_to_next_poll;
} Budget;

/* Starts the clock and measures the stack from the caller. Keeps `escape` and `memory_used`. */
void budget_start(Budget *budget, const Limits *limits);
_Noreturn void budget_stop(Budget *budget, StopReason reason);
void budget_poll(Budget *budget);
const char *stop_reason_text(StopReason reason);
double clock_seconds(void);

/* Work that can be done without: the first member of a record of the caller's own. */
typedef struct Venture {
    void (*run)(struct Venture *venture);
    size_t most_bytes; /* more than are in use when it begins; or 0 for the budget's own limit */
} Venture;

/* False if it ran out of memory, stack or steps, and then the caller frees what it had made. Any
 * other stop is one of the whole work, and unwinds further. */
bool budget_try(Budget *budget, Venture *venture);

/* WebAssembly hides its call stack. The stack that C sees has only the locals whose address is
 * taken, so there each level of a recursion takes an array to stand for its hidden frames.
 * Elsewhere the frame address, unlike a local's, stays on the real stack under AddressSanitizer. */
#if defined __wasm__
#define STACK_POSITION()                                                                           \
    __extension__({                                                                                \
        char hidden_frames[512];                                                                   \
        (uintptr_t) hidden_frames;                                                                 \
    })
#elif defined __GNUC__
#define STACK_POSITION() ((uintptr_t)__builtin_frame_address(0))
#else
#define STACK_POSITION() ((uintptr_t) & (char){0})
#endif

/* For a link in a deep recursion, whose own frame would shorten the longest sentence. */
#ifdef __GNUC__
#define FRAMELESS static inline __attribute__((always_inline))
#else
#define FRAMELESS static inline
#endif

/* For every loop that may run long. */
static inline void budget_tick(Budget *budget) {
    if (--budget->ticks_to_next_poll == 0)
        budget_poll(budget);
}

/* For every function that recurses as deep as its input. A helper that does it for one must be
 * FRAMELESS too. */
FRAMELESS void budget_enter(Budget *budget) {
    if (STACK_POSITION() < budget->stack_floor)
        budget_stop(budget, STOP_STACK);
    budget_tick(budget);
}

#endif
