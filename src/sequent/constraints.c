#include "sequent/constraints.h"

#include "sequent/coordination.h"
#include "sequent/exception.h"

#include <assert.h>

/* The values are those of a node's slots, followed by the exceptions that still may apply; NULL if
 * there are none. */
typedef struct Answer {
    TableLink link;
    const struct Answers *owner;
    const Feature *values;
    uint32_t exception_count;
    Node *node;
    Edges edges;
} Answer;

typedef struct Answers {
    VECTOR(Answer *) list;
} Answers;

typedef struct Solver {
    Search *search;
    Unifier unifier;
    Table answers;
    Slots slots;
    Unknowns unknowns;
    Sharing sharing;
} Solver;

/* An edge with one answer chosen for each premise. */
typedef struct {
    const Node *node;
    const Edge *edge;
    bool shows_entries, premises_show_entries;
    const Answers *offered[MOST_PREMISES];
    const Answer *chosen[MOST_PREMISES];
    uint32_t positive_premises;
    /* For −R, how each answer to Γ ⇒ B is escaped: 0 if the conclusion is no instance of it, or
     * else the number of its first exception that applies. */
    uint32_t *escapes;
} Combination;

static bool impose(Solver *solver, const Combination *combination, uint32_t n, const Answer *answer,
                   const Scopes *conclusion, Scope inner, Cells *exceptions) {
    if (!answer->values)
        return true;
    Unifier *const unifier = &solver->unifier;
    const Scopes scopes = premise_scopes(unifier->arena, combination->edge, n, conclusion, inner);
    const Cells slots = slots_of(&solver->slots, combination->edge->premises[n], &scopes,
                                 combination->premises_show_entries);
    return slots_impose(unifier, slots, answer->values, exceptions);
}

static Scope choose_entry(Solver *solver, const Combination *combination, const Scopes *scopes) {
    const uint32_t index = combination->edge->wiring->inference.assignment;
    if (solver->slots.shared_variables)
        return scopes->goal;
    const Scope scope =
        scope_fresh(&solver->unifier, solver->search->problem->assignments[index].type);
    if (combination->premises_show_entries)
        slots_choose(&solver->slots, solver->search->forest->store, index, scope);
    return scope;
}

static bool is_difference(const Combination *combination) {
    return combination->positive_premises < combination->edge->wiring->premise_count;
}

/* For −R: the n-th answer to Γ ⇒ B must not hold of the conclusion's slots. */
static bool escape(Solver *solver, const Combination *combination, size_t n, Cells slots,
                   Cells *exceptions) {
    Unifier *const unifier = &solver->unifier;
    const Scopes scopes = slots_renew(&solver->slots, combination->node, true);
    Cells inner = {0};
    impose(solver, combination, 1, combination->offered[1]->list.items[n], &scopes, scopes.goal,
           &inner);
    Cell *const instance =
        exception_make(unifier, slots, slots_of(&solver->slots, combination->node, &scopes, true));
    const uint32_t way = combination->escapes[n];
    if (way == 0) {
        PUSH(unifier->arena, *exceptions, instance);
        return true;
    }
    assert(inner.items && way <= inner.count);
    for (uint32_t i = 0; i + 1 < way; i++)
        PUSH(unifier->arena, *exceptions, inner.items[i]);
    return exception_enforce(unifier, instance) && exception_enforce(unifier, inner.items[way - 1]);
}

static const Feature *feature_of(Solver *solver, Cells cells, uint32_t *unknowns) {
    Cell *const tuple = cell_tuple(&solver->unifier, NULL, cells.items, cells.count);
    return cells.count
               ? cell_pattern(solver->search->forest->store, tuple, unknowns, &solver->unknowns)
               : NULL;
}

typedef struct {
    Cells values; /* as in an Answer */
    uint32_t exception_count;
    Cells settled; /* the slots with their entries, if an escape has bound some */
} Outcome;

static bool add_exceptions(Unifier *unifier, Cells exceptions, Outcome *outcome) {
    const size_t slot_count = outcome->values.count;
    for (size_t i = 0; i < exceptions.count; i++) {
        const Outlook outlook =
            exception_outlook(unifier, exceptions.items[i],
                              (Cells){.items = outcome->values.items, .count = slot_count});
        if (outlook == EXCEPTION_APPLIES)
            return false;
        if (outlook == EXCEPTION_MAY_APPLY)
            PUSH(unifier->arena, outcome->values, exceptions.items[i]);
    }
    outcome->exception_count = (uint32_t)(outcome->values.count - slot_count);
    return true;
}

/* False if the answers do not agree, or fail the rule's condition. */
static bool combine(Solver *solver, const Combination *combination, Outcome *outcome) {
    Unifier *const unifier = &solver->unifier;
    const Node *const node = combination->node;
    const Inference *const inference = &combination->edge->wiring->inference;
    const Scopes scopes = slots_renew(&solver->slots, node, combination->premises_show_entries);
    const Scope principal =
        inference->assignment != NO_INDEX   ? choose_entry(solver, combination, &scopes)
        : inference->hypothesis != NO_INDEX ? scopes.hypotheses[inference->hypothesis]
                                            : scopes.goal;
    Cell *const variable = opens_quantifier(inference) ? cell_variable(unifier) : NULL;
    const Scope inner =
        variable ? scope_enter(unifier, inference->type, principal, variable) : principal;
    if (!unify_inference(unifier, node, combination->edge, &scopes, principal))
        return false;
    Cells exceptions = {0};
    for (uint32_t n = 0; n < combination->positive_premises; n++)
        if (!impose(solver, combination, n, combination->chosen[n], &scopes, inner, &exceptions))
            return false;

    outcome->values = slots_of(&solver->slots, node, &scopes, combination->shows_entries);
    if (is_difference(combination) || needs_eigenvariable(inference)) {
        const Cells slots = slots_of(&solver->slots, node, &scopes, true);
        if (variable && !is_private_variable(unifier, variable, slots))
            return false;
        for (size_t n = 0; is_difference(combination) && n < combination->offered[1]->list.count;
             n++) {
            if (!escape(solver, combination, n, slots, &exceptions))
                return false;
            if (combination->escapes[n] > 0)
                outcome->settled = slots;
        }
    }
    return add_exceptions(unifier, exceptions, outcome);
}

static Answer *answer_with(Solver *solver, Answers *answers, const Feature *values) {
    Arena *const arena = solver->search->arena;
    const uint64_t hash = hash_mix(values ? values->link.hash : 0, (uintptr_t)answers);
    for (TableLink *link = table_first(&solver->answers, hash); link; link = table_next(link))
        if (((Answer *)link)->owner == answers && ((Answer *)link)->values == values)
            return (Answer *)link;
    Answer *const answer = NEW(arena, Answer);
    answer->owner = answers;
    answer->values = values;
    table_add(&solver->answers, arena, &answer->link, hash);
    PUSH(arena, answers->list, answer);
    return answer;
}

static void record(Solver *solver, const Combination *combination, const Feature *settled,
                   Answer *answer) {
    Search *const search = solver->search;
    const uint32_t count = combination->positive_premises;
    Edge edge = {combination->edge->wiring, RAW_ARRAY(search->arena, Node *, count)};
    for (uint32_t n = 0; n < count; n++)
        edge.premises[n] = combination->chosen[n]->node;
    if (is_difference(combination)) {
        Wiring *const shorter =
            arena_copy(search->arena, edge.wiring, 1,
                       sizeof(Wiring) + edge.wiring->source_count * sizeof(uint16_t));
        shorter->premise_count = count;
        shorter->inference.settled = settled;
        edge.wiring = shorter;
    }
    if (pairs_terms(edge.wiring) || pairs_brackets(search, &edge))
        add_same_term_edges(search, combination->node, &edge, &answer->edges);
    else if (shares_words(search->problem, &edge.wiring->inference))
        add_parallel_edges(&solver->sharing, &edge, &answer->edges);
    else
        PUSH(search->arena, answer->edges, edge);
}

static void try_combination(Solver *solver, const Combination *combination, Answers *answers) {
    budget_tick(solver->search->arena->budget);
    const ArenaMark mark = arena_mark(solver->unifier.arena);
    Outcome outcome = {0};
    if (combine(solver, combination, &outcome)) {
        uint32_t unknowns = 0;
        Answer *const answer =
            answer_with(solver, answers, feature_of(solver, outcome.values, &unknowns));
        answer->exception_count = outcome.exception_count;
        record(solver, combination, feature_of(solver, outcome.settled, &unknowns), answer);
    }
    solver->unifier.trail.count = 0;
    arena_release(solver->unifier.arena, mark);
}

/* After the last choice of escapes it comes back to the first, and is false. */
static bool next_escapes(Combination *combination) {
    const Answers *const negative = combination->offered[1];
    assert(negative);
    for (size_t n = 0; n < negative->list.count; n++) {
        if (combination->escapes[n]++ < negative->list.items[n]->exception_count)
            return true;
        combination->escapes[n] = 0;
    }
    return false;
}

static void choose_answers(Solver *solver, Combination *combination, uint32_t n, Answers *answers) {
    if (n == combination->positive_premises || n == MOST_PREMISES) {
        do
            try_combination(solver, combination, answers);
        while (is_difference(combination) && next_escapes(combination));
        return;
    }
    for (size_t i = 0; i < combination->offered[n]->list.count; i++) {
        combination->chosen[n] = combination->offered[n]->list.items[i];
        choose_answers(solver, combination, n + 1, answers);
    }
}

static void make_nodes(Arena *arena, const Node *original, Answers *answers) {
    size_t kept = 0;
    for (size_t i = 0; i < answers->list.count; i++) {
        Answer *const answer = answers->list.items[i];
        if (answer->edges.count > 0) {
            answer->node = node_with_edges(arena, original, &answer->edges);
            answers->list.items[kept++] = answer;
        }
    }
    answers->list.count = kept;
}

static const Answers *answers_of(Solver *solver, Node *node, bool shows_entries);

static void answer_edge(Solver *solver, const Node *node, const Edge *edge, bool shows_entries,
                        Answers *answers) {
    const Wiring *const wiring = edge->wiring;
    const bool subtracts = wiring->inference.type->kind == TYPE_DIFFERENCE;
    assert(!subtracts || wiring->premise_count > 0);
    Combination combination = {.node = node,
                               .edge = edge,
                               .shows_entries = shows_entries,
                               .positive_premises = subtracts ? 1 : wiring->premise_count};
    combination.premises_show_entries =
        shows_entries || shares_context(wiring) || needs_eigenvariable(&wiring->inference);
    for (uint32_t n = 0; n < wiring->premise_count; n++) {
        combination.offered[n] =
            answers_of(solver, edge->premises[n], combination.premises_show_entries);
        if (n < combination.positive_premises && combination.offered[n]->list.count == 0)
            return;
    }
    if (is_difference(&combination))
        combination.escapes =
            NEW_ARRAY(solver->search->arena, uint32_t, combination.offered[1]->list.count);
    choose_answers(solver, &combination, 0, answers);
}

static const Answers *answers_of(Solver *solver, Node *node, bool shows_entries) {
    Arena *const arena = solver->search->arena;
    budget_enter(arena->budget);
    shows_entries = shows_entries && varying_words_in(&solver->search->words, &node->state) > 0;
    Answers **const known = &annotations_of(arena, node)->answers[shows_entries];
    if (*known)
        return *known;
    Answers *const answers = *known = NEW(arena, Answers);
    if (!node->is_constrained && !shows_entries) {
        answer_with(solver, answers, NULL)->node = node;
        return answers;
    }
    for (uint32_t i = 0; i < node->edge_count; i++)
        answer_edge(solver, node, &node->edges[i], shows_entries, answers);
    make_nodes(arena, node, answers);
    return answers;
}

static Solver *solver_of(Search *search) {
    if (!search->solver) {
        Solver *const solver = search->solver = NEW(search->arena, Solver);
        *solver = (Solver){.search = search,
                           .unifier = {.arena = search->scratch, .trail_arena = search->arena},
                           .sharing = {.search = search}};
        solver->slots = slots_init(search->arena, search->forest, &solver->unifier);
    }
    return search->solver;
}

static bool some_answers_agree(Solver *solver, Combination *combination, uint32_t n) {
    if (n < combination->positive_premises && n < MOST_PREMISES) {
        for (size_t i = 0; i < combination->offered[n]->list.count; i++) {
            combination->chosen[n] = combination->offered[n]->list.items[i];
            if (some_answers_agree(solver, combination, n + 1))
                return true;
        }
        return false;
    }
    budget_tick(solver->search->arena->budget);
    const ArenaMark mark = arena_mark(solver->unifier.arena);
    const bool agree = combine(solver, combination, &(Outcome){0});
    solver->unifier.trail.count = 0;
    arena_release(solver->unifier.arena, mark);
    return agree;
}

bool may_have_answer(Search *search, const Node *node, const Edge *edge) {
    const Wiring *const wiring = edge->wiring;
    if (shares_context(wiring) || needs_eigenvariable(&wiring->inference))
        return true;
    Solver *const solver = solver_of(search);
    Combination combination = {
        .node = node, .edge = edge, .positive_premises = wiring->premise_count};
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        combination.offered[n] = answers_of(solver, edge->premises[n], false);
    return some_answers_agree(solver, &combination, 0);
}

Node *apply_constraints(Search *search, Node *root) {
    Arena *const arena = search->arena;
    const Answers *const answers = answers_of(solver_of(search), root, false);
    Edges edges = {0};
    for (size_t i = 0; i < answers->list.count; i++)
        for (size_t j = 0; j < answers->list.items[i]->edges.count; j++)
            PUSH(arena, edges, answers->list.items[i]->edges.items[j]);
    return edges.count > 0 ? node_with_edges(arena, root, &edges) : NULL;
}
