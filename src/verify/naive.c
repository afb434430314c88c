#include "verify/naive.h"

#include "verify/configuration.h"
#include "verify/extract.h"
#include "verify/inference.h"

typedef struct {
    TableLink link;
    Sequent sequent;
    bool derivable;
} Memo;

typedef struct {
    InferenceVisitor visitor;
    bool forbids_empty_antecedents;
    uint64_t inferences_left;
    Table memos;
    const Sequent *conclusion; /* of the inferences being visited */
    Inference found;
    uint32_t next_label;
    bool terms_differ;
} Prover;

static const Type *type_at(Sequent sequent, uint32_t place) {
    return sequent.items[place].kind == ITEM_TYPE ? sequent.items[place].type : NULL;
}

static uint64_t hash_sequent(Sequent sequent) {
    uint64_t hash = (uintptr_t)sequent.goal;
    for (uint32_t i = 0; i < sequent.length; i++)
        hash = hash_mix(hash, (uintptr_t)type_at(sequent, i) + sequent.items[i].kind);
    return hash;
}

static bool same_but_for_labels(Sequent a, Sequent b) {
    if (a.goal != b.goal || a.length != b.length)
        return false;
    for (uint32_t i = 0; i < a.length; i++)
        if (a.items[i].kind != b.items[i].kind || type_at(a, i) != type_at(b, i))
            return false;
    return true;
}

/* Leaves the last inference of a proof in prover->found, unless the inferences have run out. */
static bool find_inference(Prover *prover, Sequent sequent) {
    const Sequent *const outer = prover->conclusion;
    prover->conclusion = &sequent;
    const bool stopped = for_each_inference(&prover->visitor, sequent);
    prover->conclusion = outer;
    return stopped;
}

static bool is_derivable(Prover *prover, Sequent sequent) {
    if (prover->forbids_empty_antecedents && sequent.length == 0)
        return false;
    const uint64_t hash = hash_sequent(sequent);
    for (TableLink *link = table_first(&prover->memos, hash); link; link = table_next(link))
        if (same_but_for_labels(((const Memo *)link)->sequent, sequent))
            return ((const Memo *)link)->derivable;
    Arena *const arena = prover->visitor.store->arena;
    Memo *const memo = NEW(arena, Memo);
    memo->sequent = sequent;
    memo->derivable = find_inference(prover, sequent);
    table_add(&prover->memos, arena, &memo->link, hash);
    return memo->derivable;
}

static bool try_inference(InferenceVisitor *visitor, const Inference *inference) {
    Prover *const prover = (Prover *)visitor;
    if (prover->inferences_left == 0)
        return true;
    prover->inferences_left--;
    const Sequent conclusion = *prover->conclusion;
    for (uint32_t i = 0; i < inference->premise_count && !is_unit_identity(conclusion); i++)
        if (!is_derivable(prover, inference->premises[i]))
            return false;
    if (inference->rule.kind == RULE_RIGHT && inference->rule.connective == TYPE_DIFFERENCE &&
        is_derivable(prover, sequent_of(antecedent_of(conclusion), conclusion.goal->right)))
        return false;
    prover->found = *inference;
    return true;
}

static Sequent labelled(Prover *prover, Sequent sequent) {
    Item *const items =
        COPY_ARRAY(prover->visitor.store->arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0; i < sequent.length; i++)
        if (items[i].kind == ITEM_TYPE && items[i].label == UNLABELLED)
            items[i].label = prover->next_label++;
    return (Sequent){items, sequent.length, sequent.goal};
}

static const Derivation *build(Prover *prover, Sequent sequent) {
    Arena *const arena = prover->visitor.store->arena;
    find_inference(prover, sequent);
    const Inference inference = prover->found;
    Derivation *const step = NEW(arena, Derivation);
    *step = (Derivation){.rule = inference.rule,
                         .sequent = sequent,
                         .principal = inference.principal,
                         .focus = NO_INDEX,
                         .witness = inference.witness.feature,
                         .instance = inference.witness.type,
                         .premise_count = inference.premise_count};
    for (uint32_t i = 0; i < inference.premise_count; i++)
        step->premises[i] = build(prover, labelled(prover, inference.premises[i]));
    prover->terms_differ |=
        needs_shared_term(step->rule) && compare_premise_terms(arena, step) != TERMS_EQUAL;
    return step;
}

/* Below the top level of an atom's arguments, a witness may be a feature that occurs nowhere. */
static bool has_variable_under_functor(Budget *budget, const Type *type) {
    if (!type)
        return false;
    budget_enter(budget);
    for (uint32_t i = 0; type->features && i < type->features->arity; i++) {
        const Feature *const argument = type->features->arguments[i];
        if (argument->kind == FEATURE_FUNCTOR && argument->bound_limit > 0)
            return true;
    }
    return has_variable_under_functor(budget, type->left) ||
           has_variable_under_functor(budget, type->right);
}

typedef struct {
    bool may_miss_proofs;
    bool may_invent_proofs;
} Reliability;

static Reliability reliability(Budget *budget, Sequent sequent) {
    KindSet left = sequent.goal->opposite, right = sequent.goal->same;
    bool nested = has_variable_under_functor(budget, sequent.goal);
    for (uint32_t i = 0; i < sequent.length; i++) {
        const Type *const type = type_at(sequent, i);
        if (type) {
            left |= type->same;
            right |= type->opposite;
            nested = nested || has_variable_under_functor(budget, type);
        }
    }
    const bool guesses =
        nested || (left & KIND(TYPE_FORALL_TYPE)) || (right & KIND(TYPE_EXISTS_TYPE));
    const bool ignores_terms = (left & KIND(TYPE_JOIN)) || (right & KIND(TYPE_MEET));
    /* Under −R, an error of one kind becomes one of the other. */
    const bool reversed = (right & KIND(TYPE_DIFFERENCE)) && (guesses || ignores_terms);
    return (Reliability){guesses || reversed, reversed};
}

NaiveAnswer naive_prove(Store *store, Sequent sequent, bool forbids_empty_antecedents,
                        uint64_t most_inferences) {
    const NaiveAnswer undecided = {NAIVE_UNDECIDED, NULL};
    const Reliability trust = reliability(store->arena->budget, sequent);
    if (trust.may_invent_proofs)
        return undecided;
    Prover prover = {.visitor = {store, try_inference},
                     .forbids_empty_antecedents = forbids_empty_antecedents,
                     .inferences_left = most_inferences};
    const bool derivable = is_derivable(&prover, sequent);
    if (prover.inferences_left == 0 || (!derivable && trust.may_miss_proofs))
        return undecided;
    if (!derivable)
        return (NaiveAnswer){NAIVE_UNDERIVABLE, NULL};

    prover.inferences_left = UINT64_MAX;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (type_at(sequent, i) && sequent.items[i].label >= prover.next_label)
            prover.next_label = sequent.items[i].label + 1;
    const Derivation *const derivation = build(&prover, sequent);
    return prover.terms_differ ? undecided : (NaiveAnswer){NAIVE_DERIVABLE, derivation};
}
