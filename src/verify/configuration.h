/* The operations on configurations in which Morrill and Valentín (2018) state the rules. */
#ifndef VERIFY_CONFIGURATION_H
#define VERIFY_CONFIGURATION_H

#include "logic/sequent.h"

typedef struct {
    const Item *items;
    uint32_t length;
} Configuration;

/* The label of a type that a rule brings in, until it is given one. */
#define UNLABELLED NO_INDEX

static inline Configuration antecedent_of(Sequent sequent) {
    return (Configuration){sequent.items, sequent.length};
}

static inline Sequent sequent_of(Configuration antecedent, const Type *goal) {
    return (Sequent){antecedent.items, antecedent.length, goal};
}

static inline Configuration configuration_slice(Configuration whole, uint32_t from, uint32_t to) {
    return (Configuration){from > 0 ? whole.items + from : whole.items, to - from};
}

/* I ⇒ I, whose premise ⇒ I is exempt from Lambek's restriction. */
static inline bool is_unit_identity(Sequent sequent) {
    return sequent.length == 1 && sequent.items[0].kind == ITEM_TYPE &&
           sequent.items[0].type == sequent.goal && sequent.goal->kind == TYPE_I;
}

/* The place after the stoup that begins at `start`. */
static inline uint32_t stoup_end(Configuration whole, uint32_t start) {
    while (start < whole.length && whole.items[start].kind == ITEM_STOUP)
        start++;
    return start;
}

/* Whether braces and brackets nest, each type has as many fillers as its sort, and each stoup comes
 * first in its zone. All the other functions take the first two for granted. */
bool configuration_is_well_formed(Arena *arena, Configuration configuration);
/* Whether the items between two places are a configuration of their own, with none of the stoup of
 * their zone. */
bool configuration_has_part(Configuration whole, uint32_t from, uint32_t to);
/* Whether the two are the same, labels included, except where an expected type is UNLABELLED. A
 * stoup may be in any order, and have one such type at most. The actual labels are distinct. */
bool configuration_matches(Budget *budget, Configuration expected, Configuration actual);
uint32_t configuration_sort(Configuration configuration);
/* The place after the type at `at` and its fillers. */
uint32_t occurrence_end(Configuration configuration, uint32_t at);
/* As many as the sort of the type at `at`. */
Configuration *occurrence_fillers(Arena *arena, Configuration configuration, uint32_t at);

/* The configuration 1. */
Configuration configuration_separator(void);
/* A{1 : ... : 1} */
Configuration configuration_figure(Arena *arena, const Type *type, uint32_t label);
Configuration configuration_append(Arena *arena, Configuration left, Configuration right);
Configuration configuration_bracket(Arena *arena, Configuration inside);
/* Γ ⊗ ⟨Δ1 : ... : Δn⟩, where n is the sort of Γ. */
Configuration configuration_fold(Arena *arena, Configuration outer, const Configuration *fillers);
/* Δ |k Γ, where k is at most the sort of Δ. */
Configuration configuration_wrap(Arena *arena, Configuration outer, uint32_t k,
                                 Configuration inner);
Configuration configuration_splice(Arena *arena, Configuration whole, uint32_t from, uint32_t to,
                                   Configuration part);
static inline Configuration configuration_without(Arena *arena, Configuration whole, uint32_t at) {
    return configuration_splice(arena, whole, at, at + 1, (Configuration){0});
}
/* From Δ⟨A⟩, with A at `at`, to Δ⟨Γ⟩, where Γ has the sort of A. */
Configuration configuration_replace(Arena *arena, Configuration whole, uint32_t at,
                                    Configuration part);

/* For an implication F, its figure with the argument's configuration: Γ, F or F |k Γ and so on. */
Configuration functor_with_argument(Arena *arena, const Type *implication, Configuration functor,
                                    Configuration argument);
/* Δ, Γ for a connective such as •, and Δ |k Γ for one with an index, such as ⊙. */
Configuration product_of_parts(Arena *arena, const Type *product, Configuration left,
                               Configuration right);
/* What the left rule of • I ⊙ J ⟨⟩ ˆ ▷ or ◁ puts for the figure of its type. */
Configuration structure_of_type(Arena *arena, const Type *type);
/* With the Λ or the 1 of a defined connective's unit, where its definition has it: Γ |k Λ, or 1, Γ
 * or Γ, 1. */
Configuration configuration_with_unit(Arena *arena, const Type *defined, Configuration operand);
/* Whether a defined connective is short for a product, and not for an implication. */
static inline bool is_defined_as_product(const Type *defined) {
    return (KIND(connective_of(defined)->definition.connective) & PRODUCTS) != 0;
}
/* Whether every type is a □ or a ■. */
bool configuration_is_modalised(Configuration configuration);
uint32_t configuration_type_count(Configuration configuration);

typedef VECTOR(uint32_t) Places;

/* The places of the types whose labels `other` lacks, from the left. */
Places places_of_own_labels(Arena *arena, Configuration own, Configuration other);
bool configuration_repeats_label(Arena *arena, Configuration configuration);

#endif
