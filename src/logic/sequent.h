/* Sequents as they are read, verified and printed. */
#ifndef LOGIC_SEQUENT_H
#define LOGIC_SEQUENT_H

#include "logic/type.h"

/* A configuration is flat: A{Γ1 : Γ2} is TYPE OPEN Γ1 COLON Γ2 CLOSE, and [Γ] is likewise.
 * The stoup of the whole, or of a bracketed domain, comes first in it. */
typedef enum {
    ITEM_TYPE,
    ITEM_SEPARATOR,
    ITEM_OPEN,
    ITEM_COLON,
    ITEM_CLOSE,
    ITEM_OPEN_BRACKET,
    ITEM_CLOSE_BRACKET,
    ITEM_WORD, /* only in a Problem: a word whose type is still to be chosen */
    ITEM_STOUP /* never in a Problem: a type in a stoup, labelled like any other */
} ItemKind;

#define NO_INDEX UINT32_MAX

typedef struct {
    ItemKind kind;
    const Type *type;
    /* Of a word: its position. Of a type: a number that follows this hypothesis from a conclusion
     * to its premises. A word's own type has the index of its Assignment, and others have higher
     * ones. */
    uint32_t label;
    /* The Assignment that left rules derived this type from, or NO_INDEX. */
    uint32_t origin;
} Item;

typedef struct {
    const Item *items;
    uint32_t length;
    const Type *goal;
} Sequent;

#endif
