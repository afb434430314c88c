/* Every way to read a configuration as the conclusion of \L, /L, ↓L or ↑L. */
#ifndef VERIFY_SPLIT_H
#define VERIFY_SPLIT_H

#include "verify/configuration.h"

/* The antecedents of the two premises: Γ, and Δ⟨C⟩ with C UNLABELLED. */
typedef struct {
    Configuration minor, major;
    uint32_t result; /* the place of C */
} Split;

typedef VECTOR(Split) Splits;

/* The principal item is read as `type`, which has its sort. Δ keeps all of its stoups. */
Splits implication_splits(Arena *arena, Configuration whole, uint32_t principal, const Type *type);

#endif
