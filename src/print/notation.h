/* Types, sequents and terms as text. What is written reads back, in each notation. These
 * functions obey the budget of the text's arena, and allocate only there. */
#ifndef PRINT_NOTATION_H
#define PRINT_NOTATION_H

#include "logic/problem.h"
#include "term/term.h"

typedef enum {
    ALL_FEATURES,
    SHOWN_FEATURES, /* not those that the lexicon hides, nor free variables that end the rest */
    ASKED_FEATURES, /* for a goal: hidden ones are left out only as free variables at its end */
    NO_FEATURES
} FeatureDetail;

typedef struct {
    FeatureDetail features;
    TypeNames names; /* to be written for the types that they stand for */
} TypeDetail;

/* For people. In a bare sequent the variables are the user's own. */
static inline FeatureDetail feature_detail_in(const Problem *problem, bool wants_all) {
    if (problem->has_blank_features && !wants_all)
        return NO_FEATURES;
    return problem->is_bare_sequent || wants_all ? ALL_FEATURES : SHOWN_FEATURES;
}

void print_type_as(Text *text, const Type *type, Notation notation, TypeDetail detail);
void print_type_with(Text *text, const Type *type, Notation notation, FeatureDetail detail);
void print_type(Text *text, const Type *type, Notation notation);
/* A nameless functor is written as its list of arguments, `(a, b)`. */
void print_feature(Text *text, const Feature *feature, Notation notation);
void print_sequent(Text *text, const Sequent *sequent, Notation notation);
/* Terms that differ only in their bound variables give the same text. */
void print_term_as(Text *text, const Term *term, Notation notation, bool is_curried);

/* With f(a, b) for f(a)(b). */
static inline void print_term(Text *text, const Term *term, Notation notation) {
    print_term_as(text, term, notation, false);
}

#endif
