/* Which free feature variables a type has. */
#ifndef LOGIC_VARIABLES_H
#define LOGIC_VARIABLES_H

#include "logic/type.h"

/* A bit for each, which it shares with those whose numbers differ by 64. */
typedef struct {
    uint64_t all, repeated;
} Variables;

Variables variables_of(Budget *budget, const Type *type);

#endif
