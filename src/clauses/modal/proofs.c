#include "clauses/modal/proofs.h"

#include "logic/variables.h"

typedef struct {
    Cursor *cursor;
    Unifier unifier;
    ModalProof *proof;
    size_t next_choice;
    bool unifies;
} Builder;

static Scope scope_for(Builder *self, const Occurrence *occurrence) {
    const Problem *const problem = self->cursor->chart->problem;
    const uint32_t owner =
        occurrence->owner == NO_INDEX ? problem->assignment_count : occurrence->owner;
    Scope *const scope = &self->proof->scopes[owner];
    if (!scope->free)
        *scope = problem->is_bare_sequent
                     ? self->proof->scopes[problem->assignment_count]
                     : scope_fresh(&self->unifier, problem->assignments[owner].type);
    return *scope;
}

/* The occurrence that the n-th premise of a Result is to prove, or NULL if it is one that is used.
 */
static const Occurrence *goal_of_premise(const Occurrence *own, unsigned n) {
    if (!own->is_goal)
        return n == 1 ? argument_of(own->parent) : NULL;
    return type_is(own->type, SLASHES) ? result_of(own) : own->operands[n];
}

static const Use *build(Builder *self, const Result *result, const Occurrence *goal) {
    Cursor *const cursor = self->cursor;
    const Occurrence *const own = result->occurrence;
    budget_enter(self->unifier.arena->budget);
    const Scope scope = scope_for(self, own);
    if (goal && goal != own && self->unifies)
        self->unifies =
            unify_types(&self->unifier, own->type, scope, goal->type, scope_for(self, goal));
    if (self->next_choice == cursor->choices.count)
        PUSH(cursor->chart->store->arena, cursor->choices, result->ways);
    const Way *const way = cursor->choices.items[self->next_choice++];
    Use *const use = NEW(self->unifier.arena, Use);
    use->result = result;
    for (unsigned n = 0; n < 2 && way->premises[n]; n++)
        use->premises[n] = build(self, way->premises[n], goal_of_premise(own, n));
    if (!own->is_goal && use->premises[0] && own->parent->type->kind == TYPE_PRODUCT)
        self->proof->wholes[own->parent->operands[1]->number] = use->premises[0];
    return use;
}

static bool advance(Cursor *cursor) {
    while (cursor->has_begun && cursor->choices.count > 0) {
        const Way **const last = &cursor->choices.items[cursor->choices.count - 1];
        if ((*last = (*last)->next))
            return true;
        cursor->choices.count--;
    }
    cursor->root += cursor->has_begun;
    cursor->has_begun = true;
    return cursor->root < cursor->chart->roots.count;
}

const ModalProof *next_modal_proof(Cursor *cursor, Arena *scratch) {
    const Chart *const chart = cursor->chart;
    const Problem *const problem = chart->problem;
    for (const ArenaMark mark = arena_mark(scratch); advance(cursor);
         arena_release(scratch, mark)) {
        Builder self = {
            cursor, {.arena = scratch, .trail_arena = scratch}, NEW(scratch, ModalProof), 0, true};
        self.proof->scopes = NEW_ARRAY(scratch, Scope, problem->assignment_count + 1);
        self.proof->wholes = NEW_ARRAY(scratch, const Use *, chart->occurrence_count);
        self.proof->scopes[problem->assignment_count].free = cell_variables(
            &self.unifier, 1 + (problem->is_bare_sequent ? problem_shared_variables(problem)
                                                         : problem->goal->free_limit));
        self.proof->root = build(&self, chart->roots.items[cursor->root], chart->goal);
        if (self.unifies)
            return self.proof;
    }
    return NULL;
}

static const Natural *count_of(Arena *arena, Result *result) {
    if (result->count)
        return result->count;
    budget_enter(arena->budget);
    Natural *const sum = NEW(arena, Natural);
    const Natural one = natural_of(arena, 1);
    for (const Way *way = result->ways; way; way = way->next)
        natural_add_product(arena, sum, way->premises[0] ? count_of(arena, way->premises[0]) : &one,
                            way->premises[1] ? count_of(arena, way->premises[1]) : &one);
    return result->count = sum;
}

/* Then atoms that match one by one may not all unify. */
static bool shares_variables(Budget *budget, const Problem *problem) {
    bool shares =
        problem_shared_variables(problem) > 0 || variables_of(budget, problem->goal).repeated;
    for (uint32_t i = 0; !shares && i < problem->assignment_count; i++)
        shares = variables_of(budget, problem->assignments[i].type).repeated;
    return shares;
}

Natural count_modal_proofs(Chart *chart) {
    Arena *const arena = chart->store->arena;
    Natural sum = {0};
    if (!shares_variables(arena->budget, chart->problem)) {
        for (size_t i = 0; i < chart->roots.count; i++)
            natural_add(arena, &sum, count_of(arena, chart->roots.items[i]));
        return sum;
    }
    Arena *const scratch = arena_child(arena);
    uint64_t count = 0;
    for (Cursor cursor = {.chart = chart}; next_modal_proof(&cursor, scratch); arena_reset(scratch))
        count++;
    return natural_of(arena, count);
}

typedef struct {
    Arena *arena;
    const Problem *problem;
    const ModalProof *proof;
} Extractor;

static const Term *term_of(const Extractor *self, const Use *use) {
    Arena *const arena = self->arena;
    const Occurrence *const own = use->result->occurrence;
    budget_enter(arena->budget);
    if (!use->premises[0] && self->proof->wholes[own->number])
        return term_make(arena, TERM_SECOND, term_of(self, self->proof->wholes[own->number]), NULL);
    if (!use->premises[0])
        return own->bit ? term_variable(arena, own->number)
                        : self->problem->assignments[own->owner].meaning;
    const Term *const first = term_of(self, use->premises[0]);
    if (use->premises[1])
        return term_make(arena, own->is_goal ? TERM_PAIR : TERM_APPLY, first,
                         term_of(self, use->premises[1]));
    if (own->is_goal)
        return type_is(own->type, SLASHES)
                   ? term_bind(arena, TERM_LAMBDA, argument_of(own)->number, first)
                   : first;
    return own->parent->type->kind == TYPE_PRODUCT ? term_make(arena, TERM_FIRST, first, NULL)
                                                   : first;
}

const Term *modal_proof_term(Arena *arena, const Problem *problem, const ModalProof *proof) {
    return term_of(&(Extractor){arena, problem, proof}, proof->root);
}
