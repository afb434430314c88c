/* Seeded random types, terms and sequents. Start with, say,
 *
 *     Generator generator = {.store = &fixture->store, .seed = 1, .kinds = LAMBEK_KINDS};
 */
#ifndef TESTS_GENERATE_H
#define TESTS_GENERATE_H

#include "logic/problem.h"
#include "term/term.h"

#define LAMBEK_KINDS SLASHES
#define PRODUCT_KINDS (LAMBEK_KINDS | KIND(TYPE_PRODUCT))
#define DISPLACEMENT_KINDS                                                                         \
    (PRODUCT_KINDS | IMPLICATIONS | KIND(TYPE_WRAP) | KIND(TYPE_I) | KIND(TYPE_J))
#define ADDITIVE_KINDS (KIND(TYPE_WITH) | KIND(TYPE_PLUS))
#define MONTAGUE_KINDS                                                                             \
    (FEATURE_QUANTIFIERS | BOXES | BRACKET_MODALITIES | KIND(TYPE_MEET) | KIND(TYPE_JOIN) |        \
     KIND(TYPE_ANAPHOR) | KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))
#define STOUP_KINDS (KIND(TYPE_BANG) | BRACKET_MODALITIES)

/* The atoms are S, N and C, of sort 0. N has one feature if `features` is set or `kinds` has a
 * feature quantifier. */
typedef struct {
    Store *store;
    uint64_t seed;
    KindSet kinds; /* the connectives that may occur */
    bool features; /* with functors and free variables; else sequents are ground */
    bool nonempty; /* theorems obey Lambek's restriction */
} Generator;

enum { RANDOM_FREE_VARIABLES = 2 };

/* TYPE_ATOM if the set is empty. */
TypeKind random_kind(Generator *generator, KindSet kinds);

/* A well-sorted closed type with at most so many connectives. ? and − may stand anywhere. */
const Type *random_type(Generator *generator, uint32_t most_connectives);

/* A derivable sequent, grown forwards from axioms by about so many rules; 4 to 8 suits plain
 * search. Its types are labelled 0, 1, ... from the left, its free variables are numbered by first
 * occurrence, and ? and − stand only where they have rules. It has no category quantifiers, and no
 * stoup: with STOUP_KINDS, a !A stands anywhere in the zone of its A, which may have been
 * contracted with copies in domains that now have double brackets. */
Sequent random_theorem(Generator *generator, uint32_t rules);
/* The same, but one in three is then mutated: still well sorted, and often underivable. */
Sequent random_sequent(Generator *generator, uint32_t rules);

/* A closed term of about so many nodes, of the kinds that a lexicon can spell. It is untyped, so it
 * may have no normal form. */
const Term *random_term(Generator *generator, uint32_t size);

#endif
