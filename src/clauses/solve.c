#include "clauses/solver.h"

/* Where unanchored resources keep the search from ending, the bound on their hypotheses rises one
 * at a time until it has cost so many steps. */
enum { LARGEST_BOUND = 16, STEPS_FOR_DEEPENING = 1000000 };

static void add_edge(Solver *solver, Node *node, Edge edge) {
    edge.next = node->edges;
    node->edges = COPY_ARRAY(solver->arena, Edge, &edge, 1);
}

static Node *find_node(const Solver *solver, const Node *key, uint64_t hash) {
    for (TableLink *link = table_first(&solver->nodes, hash); link; link = table_next(link)) {
        Node *const node = (Node *)link;
        if (node->call == key->call && node->choice == key->choice &&
            node->counter == key->counter && node->used == key->used && node->stack == key->stack &&
            freezer_equals(&solver->freezer, node->bindings))
            return node;
    }
    return NULL;
}

/* Leaves the bindings in the freezer. All answers to the query are one. */
static Node key_of(Solver *solver, const Frame *frame) {
    const bool is_answer = frame->counter == frame->clause->code.count;
    if (is_answer && frame->call == solver->query)
        return (Node){.call = frame->call};
    Node key = {.call = frame->call, .used = frame->used, .stack = frame->stack};
    freezer_add(&solver->freezer, frame->variables, frame->call->terms.variable_count);
    if (is_answer)
        return key;
    key.choice = frame->choice;
    key.counter = frame->counter;
    for (uint32_t i = 0; i < frame->clause->slot_count; i++)
        if (frame->counter < frame->clause->needed_before[i])
            freezer_add(&solver->freezer, &frame->slots[i], 1);
    return key;
}

static void note_step(Solver *solver, const Call *call, Edge edge, Setback setback,
                      const Node *node) {
    if (solver->log.observer)
        log_step(solver, call, edge, setback, node);
}

static void record(Solver *solver, const Frame *frame, Edge edge) {
    Node key = key_of(solver, frame);
    uint64_t hash = hash_mix(freezer_hash(&solver->freezer), (uintptr_t)key.call + key.counter);
    hash = hash_mix(hash_mix(hash, (uintptr_t)key.choice + key.used), (uintptr_t)key.stack);
    Node *node = find_node(solver, &key, hash);
    if (!node) {
        key.bindings = freezer_copy(&solver->freezer, solver->arena);
        const Setback setback = key.choice ? call_from(solver, frame, &key) : SETBACK_NONE;
        if (setback != SETBACK_NONE) {
            note_step(solver, frame->call, edge, setback, NULL);
            return;
        }
        node = COPY_ARRAY(solver->arena, Node, &key, 1);
        table_add(&solver->nodes, solver->arena, &node->link, hash);
        PUSH(solver->arena, solver->new_nodes, node);
    }
    freezer_clear(&solver->freezer);
    add_edge(solver, node, edge);
    note_step(solver, frame->call, edge, SETBACK_NONE, node);
}

/* It need only be new to the call, since it leaves no trace in the answers. */
static void assume(Solver *solver, const Frame *frame, const Goal *goal) {
    if (goal->joint.side == SIDE_NONE)
        return;
    const uint32_t number = frame->call->eigenvariable_limit + goal->depth;
    while (solver->eigenvariables.count <= number) {
        const uint32_t next = FIRST_EIGENVARIABLE + (uint32_t)solver->eigenvariables.count;
        PUSH(solver->arena, solver->eigenvariables, glyph_of_position(solver->store, next));
    }
    frame->slots[goal->eigenvariable] =
        thaw(&(Thawer){&solver->unifier, &solver->eigenvariables.items[number], NULL});
}

static bool is_among(const Cell *position, Cell *const *cells, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        if (cell_resolve(cells[i])->number == position->number)
            return true;
    return false;
}

static bool escapes(const Frame *frame, uint32_t eigenvariable) {
    const Cell *const position = frame->slots[eigenvariable];
    return is_among(position, frame->slots, eigenvariable) ||
           is_among(position, frame->variables, frame->call->terms.variable_count);
}

static bool replace_top(Solver *solver, Frame *frame, const Structure *top, const Structure *rest) {
    if (top)
        frame->stack = structure_push(&solver->groupoid, top, rest);
    return top != NULL;
}

static Setback discharge(Solver *solver, Frame *frame, const Goal *goal) {
    const uint64_t bit = (uint64_t)1 << (frame->call->hypothesis_count + goal->depth);
    if (!(frame->used & bit))
        return SETBACK_UNUSED;
    frame->used &= ~bit;
    if (goal->joint.side != SIDE_NONE && escapes(frame, goal->eigenvariable))
        return SETBACK_ESCAPE;
    if (!solver->program->is_ordered)
        return SETBACK_NONE;
    const Structure *const stack = frame->stack;
    if (replace_top(solver, frame, structure_withdraw(&solver->groupoid, stack->left, goal->joint),
                    stack->right))
        return SETBACK_NONE;
    return stack->left == &hypothesis_structure ? SETBACK_EMPTY : SETBACK_WITHDRAW;
}

static Setback combine(Solver *solver, Frame *frame, Joint joint) {
    if (!solver->program->is_ordered)
        return SETBACK_NONE;
    const Structure *const top = frame->stack->left, *const below = frame->stack->right;
    const Structure *const both = structure_apply(&solver->groupoid, below->left, joint, top);
    return replace_top(solver, frame, both, below->right) ? SETBACK_NONE : SETBACK_STRUCTURE;
}

static Setback execute(Solver *solver, Frame *frame, const Instruction *instruction) {
    switch (instruction->operation) {
    case OP_ASSUME:
        assume(solver, frame, instruction->goal);
        return SETBACK_NONE;
    case OP_DISCHARGE:
        return discharge(solver, frame, instruction->goal);
    case OP_PAIR:
        return combine(solver, frame, instruction->goal->joint);
    default:
        return combine(solver, frame, instruction->premise->joint);
    }
}

/* Runs a clause as far as its next atom, or its end. */
static void run(Solver *solver, Frame *frame, Edge edge) {
    for (; frame->counter < frame->clause->code.count; frame->counter++) {
        const Instruction *const instruction = &frame->clause->code.items[frame->counter];
        if (instruction->operation == OP_SOLVE)
            break;
        const Setback setback = execute(solver, frame, instruction);
        if (setback != SETBACK_NONE) {
            note_step(solver, frame->call, edge, setback, NULL);
            return;
        }
    }
    record(solver, frame, edge);
}

static void take_step(Solver *solver) {
    ++*solver->steps;
    budget_tick(solver->arena->budget);
}

static void resume(Solver *solver, Node *state, Node *answer) {
    take_step(solver);
    const ArenaMark mark = arena_mark(solver->scratch);
    Thawer values = {&solver->unifier, answer->bindings.glyphs,
                     NEW_ARRAY(solver->scratch, Cell *, answer->bindings.variable_count)};
    Thawer bindings = {&solver->unifier, state->bindings.glyphs,
                       NEW_ARRAY(solver->scratch, Cell *, state->bindings.variable_count)};
    for (uint32_t i = 0; i < state->callee->terms.variable_count; i++)
        bindings.variables[state->links[i]] = thaw(&values);

    const Clause *const clause = chosen_clause(state->call, state->choice);
    Frame frame = {state->call,
                   state->choice,
                   clause,
                   state->counter + 1,
                   state->used,
                   NULL,
                   thaw_many(&bindings, state->call->terms.variable_count),
                   RAW_ARRAY(solver->scratch, Cell *, clause->slot_count)};
    for (uint32_t i = 0; i < clause->slot_count; i++)
        frame.slots[i] = state->counter < clause->needed_before[i]
                             ? thaw(&bindings)
                             : cell_variable(&solver->unifier);
    for (uint32_t i = 0; i < state->callee->hypothesis_count; i++)
        frame.used |= (answer->used >> i & 1) << state->offered[i];
    if (solver->program->is_ordered)
        frame.stack = structure_push(&solver->groupoid, answer->stack->left, state->stack);
    run(solver, &frame, (Edge){.state = state, .answer = answer});
    arena_release(solver->scratch, mark);
}

static Cell **new_slots(Solver *solver, const Clause *clause, const Choice *choice,
                        const CallTerms *terms) {
    Cell **const slots = RAW_ARRAY(solver->scratch, Cell *, clause->slot_count);
    if (choice->resource) {
        const Frozen arguments = choice->resource->arguments;
        Thawer thawer = {&solver->unifier, arguments.glyphs,
                         solver->program->shared_variables
                             ? terms->shared
                             : NEW_ARRAY(solver->scratch, Cell *, arguments.variable_count)};
        for (uint32_t i = 0; i < clause->parameter_count; i++)
            slots[i] = thaw(&thawer);
    } else {
        memcpy(slots, terms->parameters[choice->hypothesis],
               clause->parameter_count * sizeof *slots);
    }
    for (uint32_t i = clause->parameter_count; i < clause->slot_count; i++)
        slots[i] = cell_variable(&solver->unifier);
    return slots;
}

static bool unify_head(Solver *solver, const Frame *frame, Cell *const *arguments) {
    const Literal *const head = &frame->clause->head;
    for (uint32_t i = 0; i < head->arity; i++)
        if (!unify(&solver->unifier, arguments[i],
                   cell_of(&solver->unifier, head->arguments[i], (Scope){.free = frame->slots})))
            return false;
    return true;
}

static const Structure *first_stack(Solver *solver, const Resource *resource) {
    if (!solver->program->is_ordered)
        return NULL;
    const Structure *own = &hypothesis_structure;
    if (resource == &solver->program->query)
        own = &empty_structure;
    else if (resource)
        own = structure_of_words(&solver->groupoid, resource->words);
    return structure_push(&solver->groupoid, own, &empty_structure);
}

static void resolve(Solver *solver, Call *call, Cell **variables, const CallTerms *terms,
                    const Choice *choice) {
    take_step(solver);
    const ArenaMark mark = arena_mark(solver->scratch);
    const Clause *const clause = chosen_clause(call, choice);
    Frame frame = {.call = call,
                   .choice = choice,
                   .clause = clause,
                   .used = choice->resource ? 0 : (uint64_t)1 << choice->hypothesis,
                   .variables = variables,
                   .slots = new_slots(solver, clause, choice, terms)};
    if (unify_head(solver, &frame, terms->arguments)) {
        frame.stack = first_stack(solver, choice->resource);
        run(solver, &frame, (Edge){.choice = choice});
    } else {
        note_step(solver, call, (Edge){.choice = choice}, SETBACK_HEAD, NULL);
    }
    unifier_undo(&solver->unifier, 0);
    arena_release(solver->scratch, mark);
}

/* Copies of one fact stand together, and it makes no difference which is used. */
static bool repeats_fact(const Call *call, const CallTerms *terms, uint32_t index) {
    const Clause *const clause = call->hypotheses[index].clause;
    if (index == 0 || !clause->head.is_fact || call->hypotheses[index - 1].clause != clause)
        return false;
    for (uint32_t i = 0; i < clause->parameter_count; i++)
        if (terms->parameters[index][i]->name != terms->parameters[index - 1][i]->name)
            return false;
    return true;
}

static void resolve_with_each(Solver *solver, Call *call, Cell **variables, const CallTerms *terms,
                              Choices choices) {
    for (size_t i = 0; i < choices.count; i++) {
        budget_tick(solver->arena->budget);
        const Span words = choices.items[i].resource->words;
        if (words.from == words.to ||
            (words.from >= call->window.from && words.to <= call->window.to))
            resolve(solver, call, variables, terms, &choices.items[i]);
    }
}

static void open_call(Solver *solver, Call *call) {
    const ArenaMark mark = arena_mark(solver->scratch);
    Cell **const variables = cell_variables(&solver->unifier, call->terms.variable_count);
    const uint64_t steps_before = *solver->steps;
    CallTerms terms;
    call_thaw(solver, call, variables, &terms);
    for (uint32_t i = 0; i < call->hypothesis_count; i++)
        if (same_predicate(&call->hypotheses[i].clause->head, call->atom) &&
            !repeats_fact(call, &terms, i))
            resolve(solver, call, variables, &terms,
                    COPY_ARRAY(solver->arena, Choice, &(Choice){.hypothesis = i}, 1));
    const Matches matches = index_find(&solver->index, call->atom, terms.arguments);
    resolve_with_each(solver, call, variables, &terms, matches.fixed);
    resolve_with_each(solver, call, variables, &terms, matches.open);
    if (*solver->steps == steps_before)
        note_step(solver, call, (Edge){0}, SETBACK_NO_CLAUSE, NULL);
    arena_release(solver->scratch, mark);
}

/* Each state meets each answer of its callee once: when the later of the two is published. */
static void publish(Solver *solver, Node *node) {
    Node **const list = node->callee ? &node->callee->waiting : &node->call->answers;
    node->next = *list;
    *list = node;
    if (node->callee)
        for (Node *answer = node->callee->answers; answer; answer = answer->next)
            resume(solver, node, answer);
    else
        for (Node *state = node->call->waiting; state; state = state->next)
            resume(solver, state, node);
}

/* False if it gave up at the last step that it was allowed. */
static bool saturate(Solver *solver, uint64_t last_step) {
    const Program *const program = solver->program;
    index_add(&solver->index, solver->arena, &program->query);
    for (size_t i = 0; i < program->clauses.count; i++)
        index_add(&solver->index, solver->arena, &program->clauses.items[i]);
    solver->query = call_of_query(solver);
    while (*solver->steps < last_step) {
        if (solver->new_calls.count > 0)
            open_call(solver, solver->new_calls.items[--solver->new_calls.count]);
        else if (solver->new_nodes.count > 0)
            publish(solver, solver->new_nodes.items[--solver->new_nodes.count]);
        else
            return true;
    }
    return false;
}

Proofs *clauses_solve(Store *store, const Program *program, uint64_t *steps,
                      SolverObserver *observer) {
    Arena *const arena = store->arena, *const scratch = arena_child(arena);
    Proofs *proofs = NULL;
    uint64_t last_step = UINT64_MAX;
    for (uint32_t bound = 1; bound <= LARGEST_BOUND; bound++) {
        Solver solver = {.store = store,
                         .arena = arena,
                         .scratch = scratch,
                         .program = program,
                         .unifier = {.arena = scratch, .trail_arena = arena},
                         .freezer = {.arena = arena},
                         .groupoid = {.arena = arena, .program = program, .is_outline = true},
                         .most_unanchored = bound,
                         .log = {.observer = observer}};
        solver.steps = steps;
        if (observer && bound > 1)
            observer->see_restart(observer, scratch, bound);
        if (!saturate(&solver, last_step))
            break;
        proofs = proofs_of(arena, solver.query ? solver.query->answers : NULL, solver.met);
        if (!solver.met.unanchored)
            break;
        observer = solver.log.observer;
        if (bound == 1)
            last_step = *steps + STEPS_FOR_DEEPENING;
    }
    return proofs;
}
