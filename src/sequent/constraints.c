#include "sequent/constraints.h"

#include "sequent/scopes.h"

#include <assert.h>

/* The values are those of a node's slots, followed by the exceptions that still may apply; NULL if
 * there are none. An exception pairs some values with a pattern that they must not come to match.
 */
typedef struct Answer {
    TableLink link;
    const struct Answers *owner;
    const Feature *values;
    Node *node;
    Edges edges;
} Answer;

typedef struct Answers {
    VECTOR(Answer *) list;
} Answers;

typedef struct {
    Search *search;
    Unifier unifier;
    Table answers;
    uint32_t shared_variables;
    Cell **entries;             /* for each word, during one combination */
    const Symbol **entry_names; /* for each Assignment */
} Solver;

typedef VECTOR(Cell *) Cells;

/* An edge with one answer chosen for each premise. */
typedef struct {
    const Node *node;
    const Edge *edge;
    bool shows_entries, premises_show_entries;
    const Answers *offered[MOST_PREMISES];
    const Answer *chosen[MOST_PREMISES];
    uint32_t positive_premises;
} Combination;

static uint32_t free_slots(const Solver *solver, const Type *type) {
    return solver->shared_variables ? solver->shared_variables : type->free_limit;
}

static Scope fresh_scope(Solver *solver, const Type *type) {
    Cell **const free = cell_variables(&solver->unifier, free_slots(solver, type));
    return (Scope){free, cell_variables(&solver->unifier, type->bound_limit)};
}

static Scopes fresh_scopes(Solver *solver, const Node *node, bool with_entries) {
    const State *const state = &node->state;
    Scopes scopes = {RAW_ARRAY(solver->unifier.arena, Scope, node->hypothesis_count), {NULL, NULL}};
    scopes.goal = fresh_scope(solver, state->goal);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE)
            scopes.hypotheses[token->source] = fresh_scope(solver, token->type);
        for (uint32_t word = token->from;
             with_entries && token->kind == ITEM_WORD && word < token->to; word++)
            solver->entries[word] = cell_variable(&solver->unifier);
    }
    return scopes;
}

static void add_slots(Solver *solver, Cells *slots, const Type *type, Scope scope) {
    for (uint32_t i = 0; i < free_slots(solver, type); i++)
        PUSH(solver->unifier.arena, *slots, scope.free[i]);
    for (uint32_t i = 0; i < type->bound_limit; i++)
        PUSH(solver->unifier.arena, *slots, scope.bound[i]);
}

static Cells slots_of(Solver *solver, const Node *node, const Scopes *scopes, bool with_entries) {
    const State *const state = &node->state;
    Cells slots = {0};
    add_slots(solver, &slots, state->goal, scopes->goal);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE)
            add_slots(solver, &slots, token->type, scopes->hypotheses[token->source]);
        for (uint32_t word = token->from;
             with_entries && token->kind == ITEM_WORD && word < token->to; word++)
            if (word_varies(&solver->search->words, word))
                PUSH(solver->unifier.arena, slots, solver->entries[word]);
    }
    return slots;
}

static Cell *tuple_of(Solver *solver, const Symbol *name, Cell *const *cells, size_t count) {
    Cell *const tuple = cell_functor(&solver->unifier, name, (uint32_t)count);
    for (size_t i = 0; i < count; i++)
        tuple->arguments[i] = cells[i];
    return tuple;
}

static bool impose(Solver *solver, const Combination *combination, uint32_t n, const Answer *answer,
                   const Scopes *conclusion, Scope inner, Cells *exceptions) {
    const Feature *const values = answer->values;
    if (!values)
        return true;
    Unifier *const unifier = &solver->unifier;
    const Scopes scopes = premise_scopes(unifier->arena, combination->edge, n, conclusion, inner);
    const Cells slots = slots_of(solver, combination->edge->premises[n], &scopes,
                                 combination->premises_show_entries);
    const Scope unknowns = {cell_variables(unifier, values->free_limit), NULL};
    for (uint32_t i = 0; i < values->arity; i++) {
        Cell *const value = cell_of(unifier, values->arguments[i], unknowns);
        if (i >= slots.count)
            PUSH(unifier->arena, *exceptions, value);
        else if (!unify(unifier, value, slots.items[i]))
            return false;
    }
    return true;
}

static const Symbol *entry_name(Solver *solver, uint32_t assignment) {
    if (!solver->entry_names[assignment]) {
        Text name = {.arena = solver->unifier.arena};
        text_format(&name, "entry %u", assignment);
        solver->entry_names[assignment] =
            symbol_intern(&solver->search->forest->store->symbols, name.bytes, name.length);
    }
    return solver->entry_names[assignment];
}

static Scope choose_entry(Solver *solver, const Combination *combination, const Scopes *scopes) {
    const uint32_t index = combination->edge->wiring->inference.assignment;
    const Assignment *const assignment = &solver->search->problem->assignments[index];
    if (solver->shared_variables)
        return scopes->goal;
    const Scope scope = scope_fresh(&solver->unifier, assignment->type);
    for (uint32_t s = 0; combination->premises_show_entries && s < assignment->span_count; s++)
        for (uint32_t word = assignment->spans[s].from; word < assignment->spans[s].to; word++)
            solver->entries[word] = tuple_of(solver, entry_name(solver, index), scope.free,
                                             assignment->type->free_limit);
    return scope;
}

static bool is_eigenvariable(Solver *solver, Cell *variable, const Cells *slots) {
    variable = cell_resolve(variable);
    for (size_t i = 0; variable->is_variable && i < slots->count; i++)
        if (cell_occurs(&solver->unifier, variable, slots->items[i]))
            return false;
    return variable->is_variable;
}

/* For −R: the conclusion must not be an instance of any answer to Γ ⇒ B. */
static void except_negative_answers(Solver *solver, const Combination *combination,
                                    const Cells *slots, Cells *exceptions) {
    const Answers *const negative = combination->offered[1];
    for (size_t i = 0; i < negative->list.count; i++) {
        const Scopes scopes = fresh_scopes(solver, combination->node, true);
        Cells ignored = {0};
        impose(solver, combination, 1, negative->list.items[i], &scopes, scopes.goal, &ignored);
        const Cells pattern = slots_of(solver, combination->node, &scopes, true);
        Cell *const pair[] = {tuple_of(solver, NULL, slots->items, slots->count),
                              tuple_of(solver, NULL, pattern.items, pattern.count)};
        Cell *const exception = tuple_of(solver, NULL, pair, COUNT_OF(pair));
        PUSH(solver->unifier.arena, *exceptions, exception);
    }
}

typedef enum { EXCEPTION_APPLIES, EXCEPTION_MAY_APPLY, EXCEPTION_CANNOT_APPLY } Outlook;

static Outlook outlook_of(Unifier *unifier, const Cell *exception) {
    Cell *const values = exception->arguments[0];
    const size_t before = unifier->trail.count;
    const bool unifies = unify(unifier, exception->arguments[1], values);
    const size_t after = unifier->trail.count;
    unifier_undo(unifier, before);
    for (size_t i = before; unifies && i < after; i++)
        if (cell_occurs(unifier, unifier->trail.items[i], values))
            return EXCEPTION_MAY_APPLY;
    return unifies ? EXCEPTION_APPLIES : EXCEPTION_CANNOT_APPLY;
}

/* The conclusion's slots and exceptions once all is unified. False if that fails. */
static bool combine(Solver *solver, const Combination *combination, Cells *values) {
    Unifier *const unifier = &solver->unifier;
    const Node *const node = combination->node;
    const Inference *const inference = &combination->edge->wiring->inference;
    const Scopes scopes = fresh_scopes(solver, node, combination->premises_show_entries);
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

    *values = slots_of(solver, node, &scopes, combination->shows_entries);
    const bool is_difference =
        combination->positive_premises < combination->edge->wiring->premise_count;
    if (is_difference || needs_eigenvariable(inference)) {
        const Cells slots = slots_of(solver, node, &scopes, combination->premises_show_entries);
        if (is_difference)
            except_negative_answers(solver, combination, &slots, &exceptions);
        else if (variable && !is_eigenvariable(solver, variable, &slots))
            return false;
    }
    for (size_t i = 0; i < exceptions.count; i++) {
        const Outlook outlook = outlook_of(unifier, exceptions.items[i]);
        if (outlook == EXCEPTION_APPLIES)
            return false;
        if (outlook == EXCEPTION_MAY_APPLY)
            PUSH(unifier->arena, *values, exceptions.items[i]);
    }
    return true;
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

static void record(Solver *solver, const Combination *combination, Answer *answer) {
    Arena *const arena = solver->search->arena;
    const uint32_t count = combination->positive_premises;
    Edge edge = {combination->edge->wiring, RAW_ARRAY(arena, Node *, count)};
    for (uint32_t n = 0; n < count; n++)
        edge.premises[n] = combination->chosen[n]->node;
    if (count < edge.wiring->premise_count) {
        Wiring *const shorter = arena_copy(
            arena, edge.wiring, 1, sizeof(Wiring) + edge.wiring->source_count * sizeof(uint16_t));
        shorter->premise_count = count;
        edge.wiring = shorter;
    }
    if (pairs_terms(edge.wiring))
        add_same_term_edges(solver->search, combination->node, &edge, &answer->edges);
    else
        PUSH(arena, answer->edges, edge);
}

static void choose_answers(Solver *solver, Combination *combination, uint32_t n, Answers *answers) {
    if (n < combination->positive_premises) {
        for (size_t i = 0; i < combination->offered[n]->list.count; i++) {
            combination->chosen[n] = combination->offered[n]->list.items[i];
            choose_answers(solver, combination, n + 1, answers);
        }
        return;
    }
    budget_tick(solver->search->arena->budget);
    const ArenaMark mark = arena_mark(solver->unifier.arena);
    Cells values;
    if (combine(solver, combination, &values)) {
        uint32_t unknowns = 0;
        Cell *const tuple = tuple_of(solver, NULL, values.items, values.count);
        const Feature *const feature =
            values.count ? cell_feature(solver->search->forest->store, tuple, &unknowns) : NULL;
        record(solver, combination, answer_with(solver, answers, feature));
    }
    solver->unifier.trail.count = 0;
    arena_release(solver->unifier.arena, mark);
}

static Node *node_with_edges(Arena *arena, const Node *original, const Edges *edges) {
    Node *const node = NEW(arena, Node);
    node->state = original->state;
    node->hypothesis_count = original->hypothesis_count;
    node->edges = edges->items;
    node->edge_count = (uint32_t)edges->count;
    return node;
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
    const bool is_difference = wiring->inference.type->kind == TYPE_DIFFERENCE;
    assert(!is_difference || wiring->premise_count > 0);
    Combination combination = {.node = node,
                               .edge = edge,
                               .shows_entries = shows_entries,
                               .positive_premises = is_difference ? 1 : wiring->premise_count};
    combination.premises_show_entries =
        shows_entries || shares_context(wiring) || needs_eigenvariable(&wiring->inference);
    for (uint32_t n = 0; n < wiring->premise_count; n++) {
        combination.offered[n] =
            answers_of(solver, edge->premises[n], combination.premises_show_entries);
        if (n < combination.positive_premises && combination.offered[n]->list.count == 0)
            return;
    }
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

Node *apply_constraints(Search *search, Node *root) {
    Arena *const arena = search->arena;
    Solver solver = {.search = search,
                     .unifier = {.arena = search->scratch, .trail_arena = arena},
                     .shared_variables = problem_shared_variables(search->problem),
                     .entries = NEW_ARRAY(arena, Cell *, search->problem->word_count),
                     .entry_names =
                         NEW_ARRAY(arena, const Symbol *, search->problem->assignment_count)};
    const Answers *const answers = answers_of(&solver, root, false);
    Edges edges = {0};
    for (size_t i = 0; i < answers->list.count; i++)
        for (size_t j = 0; j < answers->list.items[i]->edges.count; j++)
            PUSH(arena, edges, answers->list.items[i]->edges.items[j]);
    return edges.count > 0 ? node_with_edges(arena, root, &edges) : NULL;
}
