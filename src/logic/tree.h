/* The antecedents of multimodal logic, and the postulates that rewrite them. */
#ifndef LOGIC_TREE_H
#define LOGIC_TREE_H

#include "logic/type.h"

typedef enum {
    TREE_EMPTY,      /* the unit of every binary mode, where empty antecedents are allowed */
    TREE_ENTRY,      /* `number` is its Assignment */
    TREE_HYPOTHESIS, /* `number` is that of its Step */
    TREE_VARIABLE,   /* only in a postulate, where they are numbered from 0 */
    TREE_CONSTANT,   /* a leaf that postulates bring in and take away, and that no sentence has */
    TREE_UNARY,      /* ⟨left⟩ */
    TREE_BINARY
} TreeKind;

typedef struct Tree {
    TreeKind kind;
    uint32_t number;
    /* The mode of a node, which is NULL for that of the connectives without one; the name of a
     * variable or a constant. */
    const Symbol *name;
    const struct Tree *left, *right;
} Tree;

enum { MOST_PATTERN_NODES = 64 }; /* on one side of a postulate */

/* It rewrites a subtree that a proof has built to one that is nearer to the sentence. Each variable
 * occurs once on each side. */
typedef struct {
    const Symbol *name;
    const Tree *from, *to;
    uint32_t variable_count;
} Postulate;

#endif
