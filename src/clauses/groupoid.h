/* The groupoid labels of Morrill (1995), computed on the way back from the axioms. String positions
 * have fixed the order of the leaves by then, so hypotheses need no names.
 *
 * Only a hypothesis is ever taken out of a structure. The search therefore keeps an outline, in
 * which a subtree of words alone is one leaf: all bracketings of a phrase then share one entry of
 * the table. */
#ifndef CLAUSES_GROUPOID_H
#define CLAUSES_GROUPOID_H

#include "clauses/program.h"

typedef enum {
    STRUCTURE_EMPTY, /* the unit of every mode */
    STRUCTURE_WORDS,
    STRUCTURE_HYPOTHESIS,
    STRUCTURE_JOIN /* nested to the right where the mode is associative */
} StructureKind;

/* Interned, so that equal ones are one pointer. */
typedef struct Structure {
    TableLink link;
    StructureKind kind;
    bool has_words;
    const Mode *mode; /* of a join; of words in an outline, the mode that joined them last */
    Span words;
    const struct Structure *left, *right;
} Structure;

typedef struct {
    Arena *arena;
    const Program *program;
    bool is_outline;
    Table structures;
} Groupoid;

extern const Structure empty_structure, hypothesis_structure;

const Structure *structure_of_words(Groupoid *groupoid, Span words);
/* NULL if, in an outline, no finished proof can have it. */
const Structure *structure_join(Groupoid *groupoid, const Mode *mode, const Structure *left,
                                const Structure *right);
const Structure *structure_apply(Groupoid *groupoid, const Structure *functor, Joint joint,
                                 const Structure *argument);
/* Without the hypothesis at one side, or NULL if that is not how the structure is made, or if it
 * leaves an empty antecedent where none is allowed. */
const Structure *structure_withdraw(Groupoid *groupoid, const Structure *structure, Joint joint);

/* A stack of structures, itself interned: `left` is its top and `right` the rest. */
const Structure *structure_push(Groupoid *groupoid, const Structure *top, const Structure *rest);

/* As [John [saw Mary]]. A chain in one associative mode is flat, and a named mode follows its
 * bracket. Hypotheses are h1, h2 and so on, by the numbers given; it returns those left over. */
const uint32_t *put_structure(Text *text, const Structure *structure, const char *const *words,
                              const uint32_t *hypotheses);

/* Of a structure that has no hypotheses. */
static inline void put_bracketing(Text *text, const Structure *structure,
                                  const char *const *words) {
    put_structure(text, structure, words, NULL);
}

#endif
