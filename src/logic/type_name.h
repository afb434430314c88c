/* The names that %type gives, and which of them fits a type. */
#ifndef LOGIC_TYPE_NAME_H
#define LOGIC_TYPE_NAME_H

#include "logic/type.h"

typedef struct {
    const Symbol *name;
    const Type *type;
} TypeName;

typedef struct {
    const TypeName *items; /* as they were declared */
    size_t count;
} TypeNames;

/* Of the names whose type has this one as an instance, the first that says most; or NULL. One for
 * an atom counts only if it says something of the features. */
const Symbol *name_of_type(Arena *scratch, TypeNames names, const Type *type);

#endif
