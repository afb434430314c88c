/* Natural numbers of any size, for counting proofs. */
#ifndef BASE_NATURAL_H
#define BASE_NATURAL_H

#include "base/arena.h"

/* Zero when zeroed. Limbs run from the least significant, and the last is not zero. */
typedef struct {
    uint32_t *limbs;
    uint32_t length, capacity;
} Natural;

Natural natural_of(Arena *arena, uint64_t value);
/* sum += a * b, where sum is neither a nor b. */
void natural_add_product(Arena *arena, Natural *sum, const Natural *a, const Natural *b);
void natural_add(Arena *arena, Natural *sum, const Natural *addend);
const char *natural_decimal(Arena *arena, const Natural *number);

#endif
