/* The operators that are in force while Prolog is read. */
#ifndef IMPORT_PROLOG_OPERATORS_H
#define IMPORT_PROLOG_OPERATORS_H

#include "base/table.h"
#include "read/token.h"

enum { PROLOG_LOOSEST = 1200 };

/* The arguments of op/3. Several names have spaces between them. */
typedef struct {
    uint32_t priority;
    const char *type, *names;
} PrologDeclaration;

typedef enum { PROLOG_PREFIX, PROLOG_INFIX, PROLOG_POSTFIX, PROLOG_FIXITIES } PrologFixity;

typedef struct {
    uint32_t priority;    /* 0 if there is no such operator */
    uint32_t left, right; /* the highest priorities of its operands */
} PrologOperator;

typedef struct {
    Arena *arena;
    Table table;
} PrologOperators;

/* Those of the standard and of SWI-Prolog. */
PrologOperators *prolog_standard_operators(Arena *arena);
void prolog_declare_all(PrologOperators *operators, const PrologDeclaration *rows, size_t count);
/* Does nothing if the priority or the type is none of Prolog's. */
void prolog_declare(PrologOperators *operators, uint32_t priority, Name type, Name name);
PrologOperator prolog_operator(const PrologOperators *operators, Name name, PrologFixity fixity);

#endif
