/* What every engine is asked: a sentence with its words' entries, or a bare sequent in the same
 * form. */
#ifndef LOGIC_PROBLEM_H
#define LOGIC_PROBLEM_H

#include "logic/sequent.h"
#include "logic/tree.h"
#include "logic/type_name.h"

/* Positions fit in 16 bits. */
enum { MOST_WORDS = 10000 };

typedef struct {
    uint32_t from, to; /* word positions; `to` is excluded */
} Span;

/* An entry laid over the words that it matches. It has one span more than its sort, none empty and
 * none crossing a bracket; what lies between them are its fillers. In a bare sequent each type is
 * one word with one Assignment of one span, and its fillers follow it in the Problem's items. */
typedef struct {
    const Type *type;
    const struct Term *meaning; /* closed */
    const Span *spans;
    uint32_t span_count;
    const struct LexicalEntry *entry; /* NULL if no lexicon gave it */
    double weight;                    /* 0 if none was given */
    /* Of an entry with ↾ (see term/form.h), or NULL. The spans are then those of its strings, as
     * they are written and so in any order; if it has no words, there is one empty span. */
    const struct Term *form;
} Assignment;

static inline double assignment_weight(const Assignment *assignment) {
    return assignment->weight > 0 ? assignment->weight : 1;
}

/* From its first word to its last, with any fillers between them. */
static inline Span assignment_extent(const Assignment *assignment) {
    return (Span){assignment->spans[0].from, assignment->spans[assignment->span_count - 1].to};
}

/* The entries that a proof uses, and what they weigh together. */
typedef struct {
    const uint32_t *assignments; /* in the order of their first words */
    uint32_t count;
    double score; /* the natural logarithm of the weight */
} Weighing;

typedef struct {
    const Symbol *name;
    bool associative;
    bool is_unary;    /* of ◇ and □; a binary mode may have the same name */
    bool is_internal; /* postulates must remove it, since no sentence has it */
} Mode;

/* An atom that denotes a truth value once it is given so many arguments. */
typedef struct {
    const Atom *atom;
    uint32_t arguments;
} Conjoinable;

typedef struct {
    const Item *items; /* words in order, and punctuation of the configuration; no ITEM_TYPE */
    uint32_t length;
    const Type *goal;

    /* As typed; for a bare sequent, the names of its variables. Text that can be cut into words in
     * several ways is cut wherever any of them does, so that an entry may cover several parts. */
    const char *const *words;
    uint32_t word_count;
    const Assignment *assignments; /* ordered by first word */
    uint32_t assignment_count;

    /* In a bare sequent all types share their free variables. Otherwise each has its own. */
    bool is_bare_sequent;
    bool has_blank_features; /* it is a bare sequent, and says nothing of any feature */
    bool forbids_empty_antecedents;
    bool infers_brackets; /* a proof may have more than the items do, each around a word or more */

    const Mode *modes;
    uint32_t mode_count;
    const Postulate *postulates;
    uint32_t postulate_count;
    /* If there are any, a category variable at which a meaning is lifted must end in one of these.
     */
    const Conjoinable *conjoinables;
    uint32_t conjoinable_count;
    TypeNames type_names; /* for figures */
} Problem;

/* The kinds of type that a proof may meet on the left and on the right of the arrow. */
typedef struct {
    KindSet left, right;
} ProblemKinds;

static inline ProblemKinds problem_kinds(const Problem *problem) {
    ProblemKinds kinds = {problem->goal->opposite, problem->goal->same};
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        kinds.left |= problem->assignments[i].type->same;
        kinds.right |= problem->assignments[i].type->opposite;
    }
    return kinds;
}

/* Without a bracket modality, no proof has brackets to infer. */
static inline bool infers_brackets(const Problem *problem, ProblemKinds kinds) {
    return problem->infers_brackets && ((kinds.left | kinds.right) & BRACKET_MODALITIES);
}

/* Sets choices[w] for each word w that an Assignment covers. */
void note_choice(uint32_t *choices, const Problem *problem, uint32_t assignment);
/* What stands in a configuration for a word that begins a part of a discontinuous entry; for any
 * other word, ITEM_WORD. */
ItemKind punctuation_at(const Assignment *assignment, uint32_t word);

/* The free variables that all types of a bare sequent share; 0 for a sentence. */
static inline uint32_t problem_shared_variables(const Problem *problem) {
    if (!problem->is_bare_sequent)
        return 0;
    uint32_t count = problem->goal->free_limit;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->free_limit > count)
            count = problem->assignments[i].type->free_limit;
    return count;
}

typedef const Type *TypeMap(Store *store, const Type *type);

/* The problem with every type mapped. */
Problem problem_mapped(Store *store, const Problem *problem, TypeMap *map);

/* Whether two words, or parts of one, need no space between them: 研究 and 生, or kitab and -ı. */
bool are_written_together(const char *left, const char *right);
/* `between` stands for a space. */
void put_words_with(Text *text, const char *const *words, Span span, const char *between);

static inline void put_words(Text *text, const char *const *words, Span span) {
    put_words_with(text, words, span, " ");
}

#endif
