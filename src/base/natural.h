/* Natural numbers of any size, for counting proofs. */
#ifndef BASE_NATURAL_H
#define BASE_NATURAL_H

#include "base/arena.h"

/* Wide limbs make a product a quarter of the work, where the compiler can multiply them. */
#ifdef __SIZEOF_INT128__
typedef uint64_t Limb;
__extension__ typedef unsigned __int128 TwoLimbs;
#else
typedef uint32_t Limb;
typedef uint64_t TwoLimbs;
#endif

/* Zero when zeroed. Limbs run from the least significant, and the last is not zero. */
typedef struct {
    Limb *limbs;
    uint32_t length, capacity;
} Natural;

Natural natural_of(Arena *arena, uint64_t value);
/* sum += a * b, where sum is neither a nor b. */
void natural_add_product(Arena *arena, Natural *sum, const Natural *a, const Natural *b);
void natural_add(Arena *arena, Natural *sum, const Natural *addend);
/* Infinite if it is too large. */
double natural_approximately(const Natural *number);
const char *natural_decimal(Arena *arena, const Natural *number);

#endif
