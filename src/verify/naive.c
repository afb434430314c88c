#include "verify/naive.h"

#include "verify/configuration.h"
#include "verify/extract.h"
#include "verify/hazards.h"
#include "verify/inference.h"
#include "verify/memo.h"
#include "verify/zone.h"

typedef struct {
    Memo memo;
    bool derivable;
} Finding;

#define UNLIMITED UINT32_MAX

typedef struct {
    InferenceVisitor visitor;
    bool forbids_empty_antecedents;
    uint64_t inferences_left;
    uint32_t contractions_left; /* on this branch, or UNLIMITED */
    Table memos;
    const Sequent *conclusion; /* of the inferences being visited */
    Inference found;
    uint32_t next_label;
    bool terms_differ;
} Prover;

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
    Arena *const arena = prover->visitor.store->arena;
    const Sequent key = sequent_of(stoups_sorted(arena, antecedent_of(sequent)), sequent.goal);
    const Memo *const known = memo_find(&prover->memos, key, prover->contractions_left);
    if (known)
        return ((const Finding *)known)->derivable;
    Finding *const finding = NEW(arena, Finding);
    finding->memo = (Memo){.sequent = key, .allowance = prover->contractions_left};
    finding->derivable = find_inference(prover, sequent);
    memo_add(&prover->memos, arena, &finding->memo);
    return finding->derivable;
}

static uint32_t contractions_spent(const Prover *prover, Rule rule) {
    return is_contraction(rule) && prover->contractions_left != UNLIMITED;
}

static bool premises_are_derivable(Prover *prover, const Inference *inference) {
    const uint32_t spent = contractions_spent(prover, inference->rule);
    if (spent > prover->contractions_left)
        return false;
    prover->contractions_left -= spent;
    bool derivable = true;
    for (uint32_t i = 0; derivable && i < inference->premise_count; i++)
        derivable = is_derivable(prover, inference->premises[i]);
    prover->contractions_left += spent;
    return derivable;
}

static bool try_inference(InferenceVisitor *visitor, const Inference *inference) {
    Prover *const prover = (Prover *)visitor;
    if (prover->inferences_left == 0)
        return true;
    prover->inferences_left--;
    const Sequent conclusion = *prover->conclusion;
    if (!is_unit_identity(conclusion) && !premises_are_derivable(prover, inference))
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
        if (is_hypothesis(items[i]) && items[i].label == UNLABELLED)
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
    const uint32_t spent = contractions_spent(prover, inference.rule);
    prover->contractions_left -= spent;
    for (uint32_t i = 0; i < inference.premise_count; i++)
        step->premises[i] = build(prover, labelled(prover, inference.premises[i]));
    prover->contractions_left += spent;
    prover->terms_differ |=
        needs_shared_term(step->rule) && compare_premise_terms(arena, step) != TERMS_EQUAL;
    return step;
}

NaiveAnswer naive_prove(Store *store, Sequent sequent, bool forbids_empty_antecedents,
                        uint64_t most_inferences) {
    const NaiveAnswer undecided = {NAIVE_UNDECIDED, NULL};
    const Hazards hazards = hazards_of(store->arena->budget, sequent);
    const bool may_miss_proofs = hazards.needs_guess || hazards.may_contract_endlessly;
    /* Under −R, a proof that is missed invents one, and the other way round. */
    if (hazards.excludes && (may_miss_proofs || hazards.compares_terms))
        return undecided;
    Prover prover = {.visitor = {store, try_inference},
                     .forbids_empty_antecedents = forbids_empty_antecedents,
                     .inferences_left = most_inferences,
                     .contractions_left = hazards.may_contract_endlessly
                                              ? contraction_allowance(sequent)
                                              : UNLIMITED};
    const bool derivable = is_derivable(&prover, sequent);
    if (prover.inferences_left == 0 || (!derivable && may_miss_proofs))
        return undecided;
    if (!derivable)
        return (NaiveAnswer){NAIVE_UNDERIVABLE, NULL};

    prover.inferences_left = UINT64_MAX;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (is_hypothesis(sequent.items[i]) && sequent.items[i].label >= prover.next_label)
            prover.next_label = sequent.items[i].label + 1;
    const Derivation *const derivation = build(&prover, sequent);
    return prover.terms_differ ? undecided : (NaiveAnswer){NAIVE_DERIVABLE, derivation};
}
