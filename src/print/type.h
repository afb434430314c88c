/* The parts of types and sequents, for printers that put marks between them. */
#ifndef PRINT_TYPE_H
#define PRINT_TYPE_H

#include "print/notation.h"

static inline bool item_shows_type(const Item *item) {
    return item->kind == ITEM_TYPE || item->kind == ITEM_STOUP;
}

/* Where the parts of a type's text begin, and where an operand ends within its parentheses. The
 * whole counts as an operand, and a category variable as an atom. */
typedef enum { CUT_OPERAND, CUT_ATOM, CUT_FEATURE, CUT_END } CutKind;

typedef struct {
    CutKind kind;
    size_t at;
} Cut;

typedef struct {
    const char *text;
    VECTOR(Cut) cuts; /* of the same kinds in every notation */
} CutType;

CutType cut_type(Arena *arena, const Type *type, Notation notation, FeatureDetail detail);

/* As _a. */
void print_mode(Text *text, const Symbol *mode, Notation notation);
/* The outermost one, which is no quantifier, with its mode and any space that must follow that. */
void print_connective(Text *text, const Type *type, Notation notation);
/* What stands at a position of the antecedent, or before its type; at the length, the arrow. */
void print_punctuation(Text *text, const Sequent *sequent, uint32_t position, Notation notation);
/* The same without a comma or a semicolon. */
void print_item_mark(Text *text, ItemKind kind, Notation notation);
/* Whether a comma stands before the position, or the semicolon of a stoup. */
bool follows_item(const Sequent *sequent, uint32_t position);
/* The type of an item, in parentheses where its fillers need that. */
void print_item(Text *text, const Item *item, Notation notation, TypeDetail detail);

#endif
