/* Proof nets for \ / and • (Roorda 1991; Carpenter and Morrill 2005): a row of polar trees, whose
 * leaves, the literals, are paired by axiom links that do not cross. */
#ifndef LOGIC_NET_H
#define LOGIC_NET_H

#include "logic/problem.h"

typedef enum { NODE_LITERAL, NODE_TENSOR, NODE_PAR } NodeKind;

/* A subtype with its polarity: an output is to be proved, and an input to be used. */
typedef struct {
    const Type *type;
    NodeKind kind;
    bool is_output;
    uint32_t parent;      /* NO_INDEX at a root */
    uint32_t children[2]; /* as drawn, which under an output is the reverse of as written */
    uint32_t depth;       /* 1 at a root */
    uint32_t first, last; /* the literals above it */
} NetNode;

typedef struct {
    uint32_t node, tree;
    uint32_t partner; /* NO_INDEX if it has no link */
    /* The exponent of the atom as in a pregroup: the argument of / has one less than the result,
     * and that of \ one more. A link in a net always joins some z, on the left, to z + 1. */
    int32_t winding;
} NetLiteral;

typedef struct {
    uint32_t root;
    const Assignment *assignment; /* NULL for the goal */
} NetTree;

/* An edge of a normal switch graph: two literals that some switchings connect. */
typedef struct {
    uint32_t from, to;
    /* What the path needs of par links, numbered from 0: 2i is the left edge of link i, and 2i + 1
     * its right edge. */
    const uint32_t *switches;
    uint32_t switch_count;
} NetEdge;

typedef enum { MOVE_START, MOVE_LEX, MOVE_SHIFT, MOVE_REDUCE } MoveKind;

/* Why a literal may not be linked to the opposite one of the same atom. */
typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_CYCLE,
    OBSTACLE_FEATURES,
    OBSTACLE_EMPTY_ANTECEDENT
} Obstacle;

/* A move of the shift-reduce parser, and the state after it. */
typedef struct {
    MoveKind kind;
    uint32_t tree;
    uint32_t next;         /* the lexical stack runs from this literal to the tree's last */
    Obstacle obstacle;     /* of a shift: what ruled out a reduction */
    const uint32_t *stack; /* from the bottom */
    uint32_t stack_count;
    const NetEdge *edges;
    uint32_t edge_count;
} NetMove;

/* The goal's tree comes first, then those of the words in order. Literals are numbered from the
 * left, and a node comes before its children. */
typedef struct Net {
    const Problem *problem;
    VECTOR(NetTree) trees;
    VECTOR(NetNode) nodes;
    VECTOR(NetLiteral) literals;
    VECTOR(NetMove) trace; /* empty unless it was asked for */
} Net;

/* Unfolds a type of \ / and • at the right end: as an input, or without an assignment as the
 * output. */
void net_add_tree(Net *net, Arena *arena, const Type *type, const Assignment *assignment);

static inline const NetNode *net_root(const Net *net, uint32_t tree) {
    return &net->nodes.items[net->trees.items[tree].root];
}

static inline const NetNode *net_leaf(const Net *net, uint32_t literal) {
    return &net->nodes.items[net->literals.items[literal].node];
}

#endif
