/* The clauses engine, for hybrid type-logical grammar. */
#include "clauses/hybrid/compile.h"
#include "clauses/hybrid/deduction.h"
#include "engine/clauses.h"

static const char *refusal(const Task *task) {
    const Problem *const problem = task->problem;
    if (problem->is_bare_sequent)
        return "a type with ↾ (vslash) needs a λ-term for its form, and a sequent has no forms; "
               "write the types as entries of a lexicon, and parse a sentence";
    if (problem->goal->kind == TYPE_UNDIRECTED)
        return "a sentence is a string, so its goal cannot have ↾ (vslash)";
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->kind == TYPE_UNDIRECTED && !problem->assignments[i].form)
            return "a type with ↾ (vslash) needs a λ-term for its form, which only an entry of a "
                   "lexicon can give";
    if (problem->forbids_empty_antecedents)
        return "hybrid logic is associative and has the empty string, so ↾ (vslash) needs "
               "--calculus DA";
    return NULL;
}

static Search *start(const Task *task) {
    ClauseSearch *const search =
        clause_search_start(task, hybrid_compile(task->store, task->problem));
    search->search.is_endless = proofs_are_infinite(search->proofs);
    return &search->search;
}

static void describe(Search *base, Store *scratch, bool in_full, Reading *reading) {
    const ClauseSearch *const search = (ClauseSearch *)base;
    if (in_full)
        reading->deduction = hybrid_deduction(scratch, search->task->problem, search->current);
}

const Engine hybrid_engine = {.name = "clauses",
                              .covers = {HYBRID_KINDS, HYBRID_KINDS},
                              .refusal = refusal,
                              .start = start,
                              .count = clause_search_count,
                              .next = clause_search_next,
                              .describe = describe,
                              .trace = clause_search_trace};
