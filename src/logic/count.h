/* Van Benthem's invariant: in a theorem, each atom's occurrences cancel. Additives and lexical
 * choice make a count an interval. Atoms share a few lanes, which keeps the test sound and lets the
 * compiler do it in vector registers; the last lane counts brackets. */
#ifndef LOGIC_COUNT_H
#define LOGIC_COUNT_H

#include <stdbool.h>
#include <stdint.h>

enum { COUNT_LANES = 8, BRACKET_LANE = COUNT_LANES - 1, COUNT_UNBOUNDED = 1 << 18 };

/* The interval of lane i runs from -reach[i] to reach[COUNT_LANES + i]. */
typedef struct {
    int32_t reach[2 * COUNT_LANES];
} Count;

static inline void count_add(Count *restrict sum, const Count *restrict count) {
    for (int i = 0; i < 2 * COUNT_LANES; i++)
        sum->reach[i] += count->reach[i];
}

/* Adds the opposite of an interval. */
static inline void count_subtract(Count *restrict sum, const Count *restrict count) {
    for (int i = 0; i < COUNT_LANES; i++) {
        sum->reach[i] += count->reach[COUNT_LANES + i];
        sum->reach[COUNT_LANES + i] += count->reach[i];
    }
}

/* Adds the stretch between two prefix sums. */
static inline void count_add_between(Count *restrict sum, const Count *from, const Count *to) {
    for (int i = 0; i < 2 * COUNT_LANES; i++)
        sum->reach[i] += to->reach[i] - from->reach[i];
}

static inline void count_shift(Count *count, uint32_t lane, int32_t amount) {
    count->reach[lane] -= amount;
    count->reach[COUNT_LANES + lane] += amount;
}

static inline void count_widen(Count *restrict hull, const Count *restrict count) {
    for (int i = 0; i < 2 * COUNT_LANES; i++)
        hull->reach[i] = count->reach[i] > hull->reach[i] ? count->reach[i] : hull->reach[i];
}

/* Whether each interval is one number. */
static inline bool count_is_exact(const Count *count) {
    int32_t widths = 0;
    for (int i = 0; i < COUNT_LANES; i++)
        widths |= count->reach[i] + count->reach[COUNT_LANES + i];
    return widths == 0;
}

static inline bool count_admits_zero(const Count *count) {
    int32_t signs = 0;
    for (int i = 0; i < 2 * COUNT_LANES; i++)
        signs |= count->reach[i];
    return signs >= 0;
}

#endif
