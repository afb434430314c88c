/* Types, interned, with all that search asks of them computed once. */
#ifndef LOGIC_TYPE_H
#define LOGIC_TYPE_H

#include "logic/count.h"
#include "logic/feature.h"

/* `left` and `right` are the operands as written. A prefix operator has only `left`. */
typedef enum {
    TYPE_ATOM,
    TYPE_UNDER,   /* A\B */
    TYPE_OVER,    /* B/A */
    TYPE_PRODUCT, /* A•B */
    TYPE_I,
    TYPE_DOWN, /* A↓B */
    TYPE_UP,   /* B↑A */
    TYPE_WRAP, /* A⊙B */
    TYPE_J,
    TYPE_WITH,   /* A&B */
    TYPE_PLUS,   /* A⊕B */
    TYPE_MEET,   /* A⊓B */
    TYPE_JOIN,   /* A⊔B */
    TYPE_FORALL, /* over a feature */
    TYPE_EXISTS,
    TYPE_BOX,         /* □A */
    TYPE_IBOX,        /* ■A */
    TYPE_BRACKET,     /* ⟨⟩A */
    TYPE_ANTIBRACKET, /* []⁻¹A */
    TYPE_ANAPHOR,     /* B|A */
    TYPE_LIST,        /* ?A */
    TYPE_DIFFERENCE,  /* A−B */
    TYPE_FORALL_TYPE, /* over a category */
    TYPE_EXISTS_TYPE,
    TYPE_VARIABLE, /* a bound category, of sort 0 */
    TYPE_KINDS
} TypeKind;

/* A set of kinds, with one more member for "a connective that has a mode". */
typedef uint32_t KindSet;
#define KIND(kind) ((KindSet)1 << (kind))
#define KIND_WITH_MODE KIND(TYPE_KINDS)

/* Which rule of a connective is reversible. A neutral one has none. */
typedef enum { POLARITY_NEGATIVE, POLARITY_POSITIVE, POLARITY_NEUTRAL } Polarity;

typedef struct {
    const char *unicode, *ascii;
    unsigned operands;
    Polarity polarity;
} Connective;

extern const Connective connectives[TYPE_KINDS];

typedef struct {
    TableLink link;
    const Symbol *name;
    uint32_t sort;
    uint32_t number; /* in order of first use */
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
    uint32_t index; /* the k of ↑ ↓ ⊙, from 1; the de Bruijn index of a variable */
    const struct Type *left, *right;
    const Atom *atom;
    const Feature *features; /* of an atom: a nameless functor, or NULL */
    const Symbol *name;      /* of a quantifier's variable; the mode of \ / •, or NULL */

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
const Atom *atom_find(const Store *store, const Symbol *name);

static inline uint64_t atom_bit(const Atom *atom) {
    return (uint64_t)1 << (atom->number % 64);
}

const Type *type_atom(Store *store, const Atom *atom, const Feature *features);
const Type *type_variable(Store *store, uint32_t index);
/* Operands that the kind lacks are NULL, and so is a name; `index` is 0 except for ↑ ↓ ⊙. The type
 * must be well sorted. */
const Type *type_make(Store *store, TypeKind kind, const Type *left, const Type *right,
                      uint32_t index, const Symbol *name);
/* The sort that type_make would give, or ILL_SORTED. The operands of ? and the A of B|A have sort
 * 0. */
enum { ILL_SORTED = -1 };
int64_t type_sort_of(TypeKind kind, const Type *left, const Type *right, uint32_t index);

static inline const Type *type_with_operands(Store *store, const Type *type, const Type *left,
                                             const Type *right) {
    return type_make(store, type->kind, left, right, type->index, type->name);
}

static inline bool type_is(const Type *type, KindSet kinds) {
    return (KIND(type->kind) & kinds) != 0;
}

#define IMPLICATIONS (KIND(TYPE_UNDER) | KIND(TYPE_OVER) | KIND(TYPE_DOWN) | KIND(TYPE_UP))
#define FEATURE_QUANTIFIERS (KIND(TYPE_FORALL) | KIND(TYPE_EXISTS))
#define TYPE_QUANTIFIERS (KIND(TYPE_FORALL_TYPE) | KIND(TYPE_EXISTS_TYPE))
#define QUANTIFIERS (FEATURE_QUANTIFIERS | TYPE_QUANTIFIERS)
#define BOXES (KIND(TYPE_BOX) | KIND(TYPE_IBOX))

/* The A and the B of A\B, B/A, A↓B, B↑A and B|A. */
static inline const Type *type_argument(const Type *type) {
    return type->kind == TYPE_UNDER || type->kind == TYPE_DOWN ? type->left : type->right;
}

static inline const Type *type_result(const Type *type) {
    return type->kind == TYPE_UNDER || type->kind == TYPE_DOWN ? type->right : type->left;
}

#endif
