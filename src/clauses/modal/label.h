/* The trees that proofs build, interned, and what postulates make of them.
 *
 * Rewriting is lazy. The *heads* of a tree are what it can become by steps at its root, and by
 * those below it that such a step needs. Any other step can wait until a rule looks there. */
#ifndef CLAUSES_MODAL_LABEL_H
#define CLAUSES_MODAL_LABEL_H

#include "clauses/modal/system.h"

/* A set of words is one word. */
enum { MOST_LABELLED_WORDS = 64 };

typedef enum {
    LABEL_EMPTY,
    LABEL_ENTRY,      /* `number` is its Assignment */
    LABEL_HYPOTHESIS, /* or the second factor of a product; `number` is its occurrence */
    /* The A of ◇A, or the first factor of a product, which `left` has proved. It becomes `left`
     * again once it is in its brackets, or beside the other factor, whose occurrence is `number`.
     */
    LABEL_PART,
    LABEL_CONSTANT,
    LABEL_UNARY,
    LABEL_BINARY
} LabelKind;

typedef struct Label {
    TableLink link;
    LabelKind kind;
    uint32_t mode, number;
    const Symbol *constant;
    struct Label *left, *right;
    uint64_t words, rigid_words; /* the second have only rigid edges above them */
    uint32_t size, leaves;
    bool has_part, has_empty;
    bool is_disordered;  /* so no sentence can come of it */
    uint32_t final_head; /* from 1, once is_final has found one; NO_INDEX if it has none */
    uint32_t mark;
    struct Heads *heads;
} Label;

/* A head's children are normal, as is every other tree of the search: nested to the right in an
 * associative mode. */
typedef struct {
    Label *label;
    uint32_t parent;        /* the head that it came from */
    const Rewrite *rewrite; /* NULL if a part became whole, or a factor empty */
} Head;

typedef struct {
    Arena *arena;
    const System *system;
    Table labels, memberships;
    Label *empty, *disordered;     /* the second stands for all such */
    VECTOR(uint64_t) constituents; /* the words in each pair of brackets of the input */
    uint64_t *steps;
    uint64_t last_step; /* after which a search that is a Venture stops */
    /* A postulate that makes a tree larger is applied up to so many nodes for each leaf, and for
     * one more. */
    uint32_t nodes_for_leaf;
    bool has_met_bound;
} Labels;

static inline void take_step(Labels *self) {
    budget_tick(self->arena->budget);
    if (++*self->steps > self->last_step)
        budget_stop(self->arena->budget, STOP_STEPS);
}

Label *label_leaf(Labels *self, LabelKind kind, uint32_t number, uint64_t words);
Label *label_part(Labels *self, uint32_t mode, uint32_t number, Label *whole);
/* As it is given. `right` is NULL for a unary mode. */
Label *label_node(Labels *self, uint32_t mode, Label *left, Label *right);
/* False if the node would be disordered, which is cheaper to ask. */
bool labels_may_join(const Labels *self, uint32_t mode, const Label *left, const Label *right);
/* The normal form of a node whose children are normal. */
Label *label_join(Labels *self, uint32_t mode, Label *left, Label *right);
Label *label_instance(Labels *self, const Pattern *pattern, Label *const *values, bool is_normal);
Label *label_of_head(Labels *self, const Pattern *pattern, Label *const *values);

static inline Label *label_normal(Labels *self, Label *head) {
    return head->kind == LABEL_BINARY ? label_join(self, head->mode, head->left, head->right)
                                      : head;
}

/* heads.c. The n-th head of a normal tree, which lasts until another is asked for; or NULL. */
const Head *head_of(Labels *self, Label *label, uint32_t n);
/* The number of a head of that kind, and for a leaf with that number; or NO_INDEX. */
uint32_t head_that_is(Labels *self, Label *label, LabelKind kind, uint32_t number);
/* The number of the head that is the empty tree, or NO_INDEX. */
uint32_t empty_head(Labels *self, Label *label);
/* Whether it can become a tree that a sentence has. Then final_head is the first step. */
bool is_final(Labels *self, Label *label);
/* The same of its root as it stands. */
bool may_be_final_node(const Labels *self, const Label *label);

/* One way in which a head has the first side of a rewrite. */
typedef struct Match {
    bool (*found)(struct Match *match); /* true ends the search for more */
    Labels *labels;
    Label *values[MOST_PATTERN_NODES];
    uint32_t heads[MOST_PATTERN_NODES]; /* that were chosen below its root, in preorder */
} Match;

bool find_matches(Match *match, const Pattern *pattern, Label *head);

#endif
