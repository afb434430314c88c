/* Types that other schools write as terms, such as q(np,s,s) and dr(0,np,n). */
#ifndef READ_FUNCTOR_H
#define READ_FUNCTOR_H

#include "base/text.h"

typedef struct {
    const char *school; /* such as "Moortgat's"; NULL if the text begins with no such type */
    const char *ours, *end;
} FunctorType;

FunctorType functor_type_at(Arena *arena, const char *start, const char *end);

#endif
