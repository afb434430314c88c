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
    return sequent.length == 1 && sequent.items[0].type == sequent.goal &&
           sequent.goal->kind == TYPE_I;
}

/* Whether braces and brackets nest, and each type has as many fillers as its sort. All the other
 * functions take that for granted. */
bool configuration_is_well_formed(Arena *arena, Configuration configuration);
/* Whether the items between two places are a configuration of their own. */
bool configuration_has_part(Configuration whole, uint32_t from, uint32_t to);
/* Whether the two are the same, labels included, except where an expected type is UNLABELLED. */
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
/* From Δ⟨A⟩, with A at `at`, to Δ⟨Γ⟩, where Γ has the sort of A. */
Configuration configuration_replace(Arena *arena, Configuration whole, uint32_t at,
                                    Configuration part);

/* For an implication F, its figure with the argument's configuration: Γ, F or F |k Γ and so on. */
Configuration functor_with_argument(Arena *arena, const Type *implication, Configuration functor,
                                    Configuration argument);
/* Δ, Γ for a connective such as •, and Δ |k Γ for one with an index, such as ⊙. */
Configuration product_of_parts(Arena *arena, const Type *product, Configuration left,
                               Configuration right);
/* What the left rule of • I ⊙ J or ⟨⟩ puts for the figure of its type. */
Configuration structure_of_type(Arena *arena, const Type *type);
/* Whether every type is a □ or a ■. */
bool configuration_is_modalised(Configuration configuration);

typedef VECTOR(uint32_t) Places;

/* The places of the types whose labels `other` lacks, from the left. */
Places places_of_own_labels(Arena *arena, Configuration own, Configuration other);
bool configuration_repeats_label(Arena *arena, Configuration configuration);

#endif
