/* Types, interned, with all that search asks of them computed once. */
#ifndef LOGIC_TYPE_H
#define LOGIC_TYPE_H

#include "logic/connective.h"
#include "logic/count.h"
#include "logic/feature.h"

typedef struct {
    TableLink link;
    const Symbol *name;
    uint32_t sort;
    uint32_t number;       /* in order of first use */
    uint32_t first_hidden; /* of its features in a figure, from 1; 0 if none is */
    bool is_uncounted;     /* a search may drop it, so it adds nothing to a count */
} Atom;

/* What a run of left rules on a type can do before it ends. */
typedef enum {
    SPINE_TAKES_LEFT = 1,
    SPINE_TAKES_RIGHT = 2,
    SPINE_TAKES_AROUND = 4,
    SPINE_ENDS_OPEN = 8, /* in something other than an atom, so under any goal */
    SPINE_PASSES_BOX = 16
} Spine;

typedef struct Type {
    TableLink link;
    TypeKind kind;
    uint32_t index; /* the k of ↑ ↓ ⊙ ˆ ˇ, from 1; the de Bruijn index of a variable */
    const struct Type *left, *right;
    const Atom *atom;
    const Feature *features; /* of an atom: a nameless functor, or NULL */
    const Symbol *name; /* of a quantifier's variable; the mode of \ / • ⟨⟩ []⁻¹, or NULL */

    uint32_t sort;
    uint32_t size, depth;             /* as a tree, not counting features; the size saturates */
    uint32_t free_limit, bound_limit; /* as for features */
    KindSet same,
        opposite; /* the kinds within it, itself included, by polarity relative to its own */
    unsigned spine;
    uint64_t targets; /* atom_bit of each atom that its left rules can end in */
    Count count;
} Type;

/* The sort counts only at an atom's first use. */
const Atom *atom_intern(Store *store, const Symbol *name, uint32_t sort);
/* For an atom of this store, while no other thread has it. */
void atom_show_features(Store *store, const Symbol *name, uint32_t count);
/* The one atom that is uncounted, which no input can name. */
const Atom *atom_uncounted(Store *store);
const Atom *atom_find(const Store *store, const Symbol *name);

static inline uint64_t atom_bit(const Atom *atom) {
    return (uint64_t)1 << (atom->number % 64);
}

const Type *type_atom(Store *store, const Atom *atom, const Feature *features);
const Type *type_variable(Store *store, uint32_t index);
/* Operands that the kind lacks are NULL, and so is a name; `index` is 0 except for ↑ ↓ ⊙ ˆ ˇ. The
 * type must be well sorted. */
const Type *type_make(Store *store, TypeKind kind, const Type *left, const Type *right,
                      uint32_t index, const Symbol *name);
/* A⊙I for ˆA, and likewise for any type whose outermost connective is defined. */
const Type *type_in_full(Store *store, const Type *type);
/* The sort that type_make would give, or ILL_SORTED. */
enum { ILL_SORTED = -1 };
int64_t type_sort_of(TypeKind kind, const Type *left, const Type *right, uint32_t index);

static inline const Type *type_with_operands(Store *store, const Type *type, const Type *left,
                                             const Type *right) {
    return type_make(store, type->kind, left, right, type->index, type->name);
}

static inline bool type_is(const Type *type, KindSet kinds) {
    return (KIND(type->kind) & kinds) != 0;
}

static inline const Connective *connective_of(const Type *type) {
    return &connectives[type->kind];
}

/* Of a type that has so many. */
static inline const Type *type_operand(const Type *type, unsigned n) {
    return n == 0 ? type->left : type->right;
}

/* Whether an implication's argument is written on its left, as in A\B, or on its right. */
static inline bool takes_left(const Type *type) {
    return connective_of(type)->operands[0].variance == VARIANCE_OPPOSITE;
}

static inline bool takes_right(const Type *type) {
    return connective_of(type)->operands[1].variance == VARIANCE_OPPOSITE;
}

/* The A and the B of A\B, B/A, A↓B, B↑A and B|A. */
static inline const Type *type_argument(const Type *type) {
    return takes_left(type) ? type->left : type->right;
}

static inline const Type *type_result(const Type *type) {
    return takes_left(type) ? type->right : type->left;
}

#endif
