/* Multimodal logic in full. Where postulates move words, string positions cannot guide a search
 * from the goal, so the clauses are run forwards: each hypothesis is a clause of its own, as in
 * Hepple (1996), and each result has the words that it has used and the trees that it can have. */
#ifndef CLAUSES_MODAL_CHART_H
#define CLAUSES_MODAL_CHART_H

#include "base/natural.h"
#include "clauses/modal/label.h"
#include "clauses/modal/observer.h"

typedef struct Result Result;

/* A part of an entry's type or of the goal. */
typedef struct Occurrence {
    const Type *type;
    bool is_goal; /* it is to be proved, and not used */
    uint32_t number, mode;
    uint32_t owner; /* its Assignment, or NO_INDEX */
    uint64_t words; /* of that */
    uint64_t bit;   /* of a hypothesis or a second factor; the entries of one word share these */
    /* The bit of its entry, and of those that have one of the same words; 0 past 64 entries. */
    uint64_t entry, rivals;
    struct Occurrence *parent, *operands[2];
    VECTOR(Result *) results;
    VECTOR(struct Occurrence *) takers; /* of an atom that is used: the goals that it may prove */
} Occurrence;

static inline Occurrence *argument_of(const Occurrence *slash) {
    return slash->operands[!takes_left(slash->type)];
}

static inline Occurrence *result_of(const Occurrence *slash) {
    return slash->operands[takes_left(slash->type)];
}

/* By the rule of the Result's occurrence if that is a goal, and else by that of its parent. A
 * functor comes before its argument. An entry or a hypothesis has no premises. */
typedef struct Way {
    struct Way *next;
    Result *premises[2];
} Way;

typedef VECTOR(Label *) LabelSet;

/* That of an atomic goal is the Result of the atom that proves it. */
struct Result {
    TableLink link;
    Occurrence *occurrence;
    uint64_t words, hypotheses;
    uint64_t entries, rivals;
    /* A hypothesis is withdrawn before its entry can be used, so the open ones bar words. */
    uint64_t open, barred;
    LabelSet labels;
    Way *ways, *last_way;
    const Natural *count;
    uint32_t number; /* in the order in which they are made */
};

typedef struct {
    Store *store;
    const Problem *problem;
    Labels labels;
    Occurrence *goal;
    uint32_t occurrence_count;
    VECTOR(Result *) roots;
    ModalObserver *observer; /* NULL if there is none, or it wants no more */
    const char *bound;       /* NULL if the search was exhaustive */
} Chart;

/* The problem has only atoms, slashes, products, ⟨⟩ and []⁻¹, and no items but words and brackets.
 * `observer` may be NULL. */
Chart *chart_of(Store *store, const Problem *problem, bool non_associative, uint64_t *steps,
                ModalObserver *observer);

/* What the introduction of a slash or of □ leaves of a head; or NULL. */
Label *left_by_introduction(Chart *chart, const Occurrence *goal, Label *head);

#endif
