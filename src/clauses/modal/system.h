/* The modes and postulates that can bear on one input, numbered. */
#ifndef CLAUSES_MODAL_SYSTEM_H
#define CLAUSES_MODAL_SYSTEM_H

#include "logic/problem.h"

/* A set of the edges of modes is one word. */
enum { MOST_ACTIVE_MODES = 32 };

typedef struct Pattern {
    TreeKind kind;
    uint32_t number; /* of a variable or a mode */
    const Symbol *constant;
    const struct Pattern *left, *right;
} Pattern;

typedef struct {
    const Postulate *postulate; /* NULL for the rotations of a mode that is declared associative */
    const Pattern *from, *to;
    uint32_t variable_count;
    bool grows;
} Rewrite;

typedef struct {
    Mode mode;                 /* associative also if two postulates make it so */
    const Postulate *to_right; /* the one of those that takes (A∘B)∘C to A∘(B∘C), or NULL */
    uint32_t uses;
    VECTOR(Rewrite) rewrites; /* that apply at a node of this mode */
} ActiveMode;

typedef struct {
    ActiveMode modes[MOST_ACTIVE_MODES];
    uint32_t mode_count;
    VECTOR(Rewrite) anywhere; /* those whose first side is a variable or a constant */
    /* Two leaves that have only these edges between them keep their order under every postulate. */
    uint64_t rigid_edges;
    bool has_too_many_modes;
} System;

static inline uint64_t edge_bit(uint32_t mode, unsigned child) {
    return (uint64_t)1 << (2 * mode + child);
}

const System *system_of(Arena *arena, const Problem *problem, bool non_associative);
/* That of a connective of the problem. */
uint32_t mode_of_type(const System *system, const Type *type);

/* rigid.c */
uint64_t find_rigid_edges(Arena *arena, const System *system);

#endif
