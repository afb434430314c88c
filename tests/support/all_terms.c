#include "support/all_terms.h"

#include "support/step_term.h"
#include "term/term_set.h"
#include "verify/hazards.h"
#include "verify/memo.h"
#include "verify/zone.h"

typedef struct {
    Memo memo;
    Terms terms;
} Finding;

/* Collects the terms of one conclusion. */
typedef struct {
    InferenceVisitor visitor;
    TermSearch *search;
    Sequent conclusion;
    TermSet seen;
    Terms terms;
} Collector;

static Terms terms_of(TermSearch *search, Sequent sequent);

static bool take_step(TermSearch *search) {
    search->gave_up |= search->steps_left == 0;
    search->steps_left -= !search->gave_up;
    return !search->gave_up;
}

static bool is_forbidden(const TermSearch *search, Sequent sequent) {
    return search->forbids_empty_antecedents && sequent.length == 0;
}

static void add_term(Collector *collector, const Inference *inference, const Term *first,
                     const Term *second) {
    Arena *const arena = collector->visitor.store->arena;
    const Term *const term =
        step_term(arena, collector->conclusion, inference, (const Term *const[]){first, second});
    if (term && term_set_add(&collector->seen, arena, arena, term))
        PUSH(arena, collector->terms, term);
}

static void combine(Collector *collector, const Inference *inference) {
    TermSearch *const search = collector->search;
    const Term *nothing = NULL;
    Terms terms[2] = {{.items = &nothing, .count = 1}, {.items = &nothing, .count = 1}};
    for (uint32_t i = 0; i < inference->premise_count; i++) {
        if (is_forbidden(search, inference->premises[i]) &&
            !is_unit_identity(collector->conclusion))
            return;
        terms[i] = terms_of(search, inference->premises[i]);
        if (terms[i].count == 0)
            return;
    }
    const Sequent conclusion = collector->conclusion;
    if (inference->rule.kind == RULE_RIGHT && inference->rule.connective == TYPE_DIFFERENCE &&
        terms_of(search, sequent_of(antecedent_of(conclusion), conclusion.goal->right)).count > 0)
        return;
    for (size_t i = 0; i < terms[0].count; i++)
        for (size_t j = 0; j < terms[1].count && take_step(search); j++)
            add_term(collector, inference, terms[0].items[i], terms[1].items[j]);
}

static bool visit(InferenceVisitor *visitor, const Inference *given) {
    Collector *const collector = (Collector *)visitor;
    TermSearch *const search = collector->search;
    const uint32_t spent = is_contraction(given->rule);
    search->gave_up |= spent > search->contractions_left;
    if (!take_step(search))
        return true;
    Inference inference = *given;
    for (uint32_t i = 0; i < inference.premise_count; i++)
        inference.premises[i].items =
            stoups_sorted(visitor->store->arena, antecedent_of(given->premises[i])).items;
    search->contractions_left -= spent;
    combine(collector, &inference);
    search->contractions_left += spent;
    return search->gave_up;
}

static Sequent labelled_by_place(Arena *arena, Sequent sequent) {
    Item *const items = COPY_ARRAY(arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0; i < sequent.length; i++)
        items[i].label = i;
    return (Sequent){items, sequent.length, sequent.goal};
}

static Terms terms_of(TermSearch *search, Sequent sequent) {
    const Memo *const known = memo_find(&search->memos, sequent, 0);
    if (known)
        return ((const Finding *)known)->terms;
    Arena *const arena = search->store->arena;
    Collector collector = {.visitor = {search->store, visit},
                           .search = search,
                           .conclusion = labelled_by_place(arena, sequent)};
    for_each_inference(&collector.visitor, collector.conclusion);
    Finding *const finding = NEW(arena, Finding);
    *finding = (Finding){{.sequent = sequent}, collector.terms};
    memo_add(&search->memos, arena, &finding->memo);
    return finding->terms;
}

Terms all_terms(TermSearch *search, Sequent sequent) {
    const Hazards hazards = hazards_of(search->store->arena->budget, sequent);
    search->gave_up |= hazards.needs_guess;
    search->contractions_left =
        hazards.may_contract_endlessly ? contraction_allowance(sequent) : UINT32_MAX;
    return search->gave_up || is_forbidden(search, sequent) ? (Terms){0}
                                                            : terms_of(search, sequent);
}
