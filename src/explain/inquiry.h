/* What the searches for reasons share: their bounds, their probes and their wording. */
#ifndef EXPLAIN_INQUIRY_H
#define EXPLAIN_INQUIRY_H

#include "explain/explain.h"

/* Trying pieces, orders and words is cubic in the number of items, even where no probe is made. */
enum { LONGEST_REARRANGED = 300 };

typedef struct {
    const Engine *engine;
    const Task *task;
    const Problem *problem; /* that of the task, or the same with brackets left aside */
    const Lexicon *lexicon;
    TypeWriter *write_type;
    const void *writer_context;
    bool writes_all_features;
    Reasons *reasons;
    Store *store;
    bool is_associative;
    bool has_given_up; /* some probe was not answered */
    uint32_t probes;
    uint64_t steps;
    Store probe_store;
    Forest *forest; /* of the last probe, if the sequent engine made it */
} Inquiry;

typedef enum {
    PROBE_AS_ASKED,        /* in the calculus of the task */
    PROBE_ASSOCIATIVELY,   /* the problem has no modes */
    PROBE_WITHOUT_FEATURES /* likewise, and all features agree */
} ProbeKind;

Inquiry inquiry_begin(const Failure *failure, Reasons *reasons);
SearchOptions probe_options(ProbeKind kind);
/* False once the bounds are used up. */
bool inquiry_may_probe(Inquiry *inquiry);
/* Whether a proof was found within the bounds. What it found lasts until the next probe. */
bool probe(Inquiry *inquiry, const Problem *problem, ProbeKind kind);
/* After a probe that succeeded: its goal, with the features that a proof gave it. */
const Type *proved_goal(Inquiry *inquiry, const Problem *problem);

/* The problem on some of its items, in the order given. They are words and balanced brackets. Only
 * entries that still match are kept. */
Problem problem_on_items(Arena *arena, const Problem *problem, const Item *items, uint32_t length);
/* A sentence with one more word, before the item at `place`. */
Problem problem_with_word(Arena *arena, const Problem *problem, uint32_t place, const Type *type,
                          const Term *meaning);
static inline bool problem_may_contract(const Problem *problem) {
    return problem_kinds(problem).left & KIND(TYPE_BANG);
}

/* For each position, the counts that the items before it can have. */
const Count *problem_prefix_sums(Arena *arena, const Problem *problem);
/* The counts that all items can have, less the goal's. */
Count problem_balance(Arena *arena, const Problem *problem);

typedef VECTOR(const Type *) Types;

const Type *atom_with_feature(Store *store, const Type *atom, uint32_t index,
                              const Feature *feature);
/* One occurrence of each atom. */
Types atoms_of(const Store *store, const Problem *problem);
/* Types worth trying as goals, from the smallest, with their features left open: the small subtypes
 * of the problem and, if asked, the functors that lack one argument. */
Types candidate_types(const Inquiry *inquiry, bool with_functors);

static inline Text inquiry_text(const Inquiry *inquiry) {
    return (Text){.arena = inquiry->store->arena};
}

void add_reason(Inquiry *inquiry, const char *kind, Text *text);
void say_type(const Inquiry *inquiry, Text *text, const Type *type);
/* In quotes; in a bare sequent, as their types. */
void say_words(const Inquiry *inquiry, Text *text, const Span *spans, uint32_t span_count);
/* The same for words and brackets, of which a long stretch loses its middle. */
void say_items(const Inquiry *inquiry, Text *text, const Item *items, uint32_t count);
/* An Assignment, or NO_INDEX for the goal. */
void say_source(const Inquiry *inquiry, Text *text, uint32_t assignment);
/* The first of so many in the proof. */
void say_clash(const Inquiry *inquiry, Text *text, const Derivation *proof, const Clash *clash,
               uint32_t count);
/* What comes before a member of a list, such as ", " or " and ". */
void say_separator(Text *text, size_t index, size_t count);

/* Each of these adds reasons of one sort, and says whether it found any. */
bool explain_counts(Inquiry *inquiry);
/* Counts the clashes in the current proof of a forest, and gives one. It sets `proof` if it has had
 * to build that. The first member of a record of the caller's. */
typedef struct ClashCounter {
    uint32_t (*count)(const struct ClashCounter *counter, Forest *forest, Store *store,
                      Clash *clash, const Derivation **proof);
} ClashCounter;

/* After a probe that succeeded: tells of the proof with the fewest, among its first ones. */
bool explain_fewest_clashes(Inquiry *inquiry, const ClashCounter *counter, int most_proofs);
bool explain_features(Inquiry *inquiry, const Problem *without_modes);
bool explain_one_feature(Inquiry *inquiry, const Problem *without_modes);
bool explain_other_school(Inquiry *inquiry);
bool explain_other_types(Inquiry *inquiry);
bool explain_stranded_word(Inquiry *inquiry);
bool explain_by_one_word(Inquiry *inquiry);
/* Of a problem that has a proof with its bracket modalities erased, and under no bracketing. */
void explain_island(Inquiry *inquiry);
/* True only if the brackets alone are at fault. Otherwise it may leave them out of the inquiry. */
bool explain_brackets(Inquiry *inquiry);
/* True only if another order would do. */
bool explain_pieces(Inquiry *inquiry, bool tries_other_orders);

#endif
