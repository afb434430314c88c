/* What a lexicon declares, and lends to every type and sequent that is read under it. */
#ifndef READ_DECLARATIONS_H
#define READ_DECLARATIONS_H

#include "base/diagnostic.h"
#include "base/suggest.h"
#include "logic/problem.h"

typedef enum { CALCULUS_DA, CALCULUS_L, CALCULUS_NL } Calculus;

/* It stands for its text. `type` is what that comes to where no variable is in scope. */
typedef struct {
    TableLink link;
    const Symbol *name;
    const Type *type;
    Source text;
} Abbreviation;

typedef struct {
    const Store *store; /* for its atoms */
    Table abbreviations, arities;
    VECTOR(TypeName) type_names; /* the abbreviations again, in order */
    Calculus calculus;
    bool infers_brackets;
    VECTOR(Mode) modes;
    VECTOR(Postulate) postulates;
    VECTOR(Conjoinable) conjoinables;
} Declarations;

const Mode *find_mode(const Declarations *declared, const Symbol *name, bool is_unary);
Abbreviation *find_abbreviation(const Declarations *declared, const Symbol *name);
/* Whether it is an atom or an abbreviation. The declarations may be NULL, and so may the name. */
bool names_category(const Store *store, const Declarations *declared, const Symbol *name);
/* The other atoms whose names are nearest to this one. */
Suggestions nearest_atoms(const Declarations *declared, const Symbol *name);
/* The end of a message about an atom that is not among them, as by suggestions_text. */
const char *suggest_atoms(const Declarations *declared, const Symbol *name, Arena *arena);

/* A problem with what is declared, and no words. Takes NULL too. */
Problem empty_problem(const Declarations *declared);

#endif
