/* The words and hypotheses that an atom is offered. The fewer, the more calls are the same. */
#include "clauses/solver.h"

typedef struct {
    Hypothesis hypothesis;
    Cell **parameters;
    uint8_t place;
} Offer;

typedef struct {
    const Literal *atom;
    Cell **shared, **arguments;
    Span window;
    bool overflows;
    uint32_t count;
    Offer offers[MOST_HYPOTHESES];
} Request;

void call_thaw(Solver *solver, const Call *call, Cell **variables, CallTerms *terms) {
    Thawer thawer = {&solver->unifier, call->terms.glyphs, variables};
    terms->shared = thaw_many(&thawer, solver->program->shared_variables);
    terms->arguments = thaw_many(&thawer, call->atom->arity);
    for (uint32_t i = 0; i < call->hypothesis_count; i++)
        terms->parameters[i] = thaw_many(&thawer, call->hypotheses[i].clause->parameter_count);
}

static void offer(Request *request, Hypothesis hypothesis, Cell **parameters, size_t place) {
    if (place < MOST_HYPOTHESES)
        request->offers[request->count++] = (Offer){hypothesis, parameters, (uint8_t)place};
    else
        request->overflows = true;
}

static int place_in_string(const Call *call, uint32_t hypothesis) {
    const int distance = (int)hypothesis + 1;
    return call->hypotheses[hypothesis].side == SIDE_LEFT ? -distance : distance;
}

/* An argument is made of what stands on its own side of the functor. The words have place 0. */
static bool is_on_side(const Frame *frame, int place, Side side) {
    const Choice *const choice = frame->choice;
    const int functor = choice->resource ? 0 : place_in_string(frame->call, choice->hypothesis);
    return side == SIDE_NONE || (side == SIDE_LEFT ? place < functor : place > functor);
}

/* In a hybrid program, a hypothesis may stand anywhere among the words. */
static Span words_on_side(const Solver *solver, const Frame *frame, Side side) {
    const Resource *const resource = frame->choice->resource;
    const Span window = frame->call->window;
    if (!resource || side == SIDE_NONE)
        return solver->program->is_hybrid || is_on_side(frame, 0, side) ? window : (Span){0, 0};
    return side == SIDE_LEFT ? (Span){window.from, resource->words.from}
                             : (Span){resource->words.to, window.to};
}

/* The premises after this one that stand on its side and cannot be empty. */
static uint32_t premises_beyond(const Solver *solver, const Clause *clause,
                                const Premise *premise) {
    uint32_t count = 0;
    for (const Premise *later = premise + 1;
         later < clause->premises.items + clause->premises.count; later++)
        count += later->joint.side == premise->joint.side &&
                 (later->goal->kind == GOAL_ATOM || solver->program->forbids_empty_antecedents);
    return count;
}

/* Each of those needs a hypothesis of its own before this premise can reach the rest. Otherwise a
 * run of modifiers such as (N\S)\(N\S) would hand down every subject that it has assumed. */
static uint64_t reserved_hypotheses(const Solver *solver, const Frame *frame,
                                    const Premise *premise) {
    const Side side = premise->joint.side;
    if (side == SIDE_NONE || frame->call->hypothesis_count == 0)
        return 0;
    uint64_t reserved = 0;
    uint32_t wanted = premises_beyond(solver, frame->clause, premise);
    for (uint32_t i = frame->call->hypothesis_count; wanted > 0 && i-- > 0;) {
        if (frame->call->hypotheses[i].side == side) {
            reserved |= (uint64_t)1 << i;
            wanted--;
        }
    }
    return reserved;
}

static void offer_unused(Solver *solver, Request *request, const Frame *frame,
                         const Premise *premise) {
    const Call *const call = frame->call;
    CallTerms terms;
    call_thaw(solver, call, frame->variables, &terms);
    request->shared = terms.shared;
    const bool has_order = solver->program->is_ordered;
    const uint64_t withheld =
        frame->used | (has_order ? reserved_hypotheses(solver, frame, premise) : 0);
    for (uint32_t i = 0; i < call->hypothesis_count; i++)
        if (!(withheld >> i & 1) &&
            (!has_order || is_on_side(frame, place_in_string(call, i), premise->joint.side)) &&
            (!premise->is_reusable || call->hypotheses[i].clause->head.is_fact))
            offer(request, call->hypotheses[i], terms.parameters[i], i);
}

static void offer_assumed(Solver *solver, Request *request, const Frame *frame, const Goal *goal) {
    if (!goal)
        return;
    budget_enter(solver->arena->budget);
    offer_assumed(solver, request, frame, goal->enclosing);
    const Choice *const choice = frame->choice;
    const uint32_t place = frame->call->hypothesis_count + goal->depth;
    if (place < MOST_HYPOTHESES && (frame->used >> place & 1))
        return;
    Cell **const parameters = RAW_ARRAY(solver->scratch, Cell *, goal->hypothesis->parameter_count);
    for (uint32_t i = 0; i < goal->hypothesis->parameter_count; i++)
        parameters[i] = frame->slots[goal->captured[i]];
    const bool is_unanchored = choice->resource
                                   ? choice->resource->is_unanchored
                                   : frame->call->hypotheses[choice->hypothesis].is_unanchored;
    offer(request, (Hypothesis){goal->hypothesis, goal->joint.side, is_unanchored}, parameters,
          place);
}

/* NO_NUMBER for a variable or an eigenvariable. */
static uint32_t word_position(Cell *cell) {
    cell = cell_resolve(cell);
    return !cell->is_variable && cell->number < FIRST_EIGENVARIABLE ? cell->number : NO_NUMBER;
}

static void narrow(Span *window, Side side, Cell *edge) {
    const uint32_t position = word_position(edge);
    if (position != NO_NUMBER && side == SIDE_LEFT && position > window->from)
        window->from = position;
    if (position != NO_NUMBER && side == SIDE_RIGHT && position < window->to)
        window->to = position;
}

static void narrow_window(Request *request) {
    narrow(&request->window, SIDE_LEFT, request->arguments[0]);
    narrow(&request->window, SIDE_RIGHT, request->arguments[1]);
    for (uint32_t i = 0; i < request->count; i++) {
        const Offer *const next = &request->offers[i];
        Cell *const *const ends = next->parameters + next->hypothesis.clause->parameter_count - 2;
        narrow(&request->window, next->hypothesis.side, ends[next->hypothesis.side == SIDE_LEFT]);
    }
}

/* Forms are linear, so all that a proof of an atom uses ends up between the atom's ends. */
static bool lies_within(Span window, const Offer *offer) {
    const Clause *const clause = offer->hypothesis.clause;
    for (uint32_t i = clause->parameter_count - clause->position_count; i < clause->parameter_count;
         i++) {
        const uint32_t position = word_position(offer->parameters[i]);
        if (position != NO_NUMBER && (position < window.from || position > window.to))
            return false;
    }
    return true;
}

/* The outer end of a hypothesis is an eigenvariable, so an atom that ends at a word has none on
 * that side. */
static bool may_serve(const Request *request, const Hypothesis *hypothesis) {
    if (hypothesis->side != SIDE_NONE)
        return word_position(request->arguments[hypothesis->side == SIDE_RIGHT]) == NO_NUMBER;
    return !request->atom->is_fact || same_predicate(request->atom, &hypothesis->clause->head);
}

static void drop_useless_offers(const Program *program, Request *request) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < request->count; i++)
        if (may_serve(request, &request->offers[i].hypothesis) &&
            (!program->is_hybrid || lies_within(request->window, &request->offers[i])))
            request->offers[kept++] = request->offers[i];
    request->count = kept;
}

static bool precedes(const Offer *a, const Offer *b) {
    const Clause *const first = a->hypothesis.clause, *const second = b->hypothesis.clause;
    if (first->head.predicate != second->head.predicate)
        return strcmp(first->head.predicate->text, second->head.predicate->text) < 0;
    if (first->parameter_count != second->parameter_count)
        return first->parameter_count < second->parameter_count;
    for (uint32_t i = 0; i < first->parameter_count; i++)
        if (word_position(a->parameters[i]) != word_position(b->parameters[i]))
            return word_position(a->parameters[i]) < word_position(b->parameters[i]);
    return false;
}

/* Without order, the context is a multiset: k quantifiers make 2^k contexts, and not k!. */
static void sort_offers(Request *request) {
    for (uint32_t i = 1; i < request->count; i++) {
        const Offer moved = request->offers[i];
        uint32_t at = i;
        for (; at > 0 && precedes(&moved, &request->offers[at - 1]); at--)
            request->offers[at] = request->offers[at - 1];
        request->offers[at] = moved;
    }
}

static bool is_within_bounds(Solver *solver, const Request *request) {
    uint32_t unanchored = 0;
    for (uint32_t i = 0; i < request->count; i++)
        unanchored += request->offers[i].hypothesis.is_unanchored;
    if (request->overflows)
        solver->met.hypotheses = MOST_HYPOTHESES;
    else if (unanchored > solver->most_unanchored)
        solver->met.unanchored = solver->most_unanchored;
    return !request->overflows && unanchored <= solver->most_unanchored;
}

static bool is_call_of(const Solver *solver, const Call *call, const Request *request) {
    if (!same_predicate(call->atom, request->atom) || call->hypothesis_count != request->count ||
        call->window.from != request->window.from || call->window.to != request->window.to)
        return false;
    for (uint32_t i = 0; i < request->count; i++) {
        const Hypothesis *const a = &call->hypotheses[i], *const b = &request->offers[i].hypothesis;
        if (a->clause != b->clause || a->side != b->side || a->is_unanchored != b->is_unanchored)
            return false;
    }
    return freezer_equals(&solver->freezer, call->terms);
}

static uint32_t eigenvariable_limit(Frozen terms) {
    uint32_t limit = 0;
    for (uint32_t i = 0; i < terms.length; i++) {
        const uint32_t number = terms.glyphs[i].number;
        if (number != NO_NUMBER && number >= FIRST_EIGENVARIABLE + limit)
            limit = number - FIRST_EIGENVARIABLE + 1;
    }
    return limit;
}

static Call *new_call(Solver *solver, const Request *request, uint64_t hash) {
    Hypothesis *const hypotheses = RAW_ARRAY(solver->arena, Hypothesis, request->count);
    for (uint32_t i = 0; i < request->count; i++)
        hypotheses[i] = request->offers[i].hypothesis;
    Call *const call = RAW_ARRAY(solver->arena, Call, 1);
    *call = (Call){.atom = request->atom,
                   .window = request->window,
                   .hypothesis_count = request->count,
                   .hypotheses = hypotheses,
                   .terms = freezer_copy(&solver->freezer, solver->arena)};
    call->eigenvariable_limit = eigenvariable_limit(call->terms);
    table_add(&solver->calls, solver->arena, &call->link, hash);
    PUSH(solver->arena, solver->new_calls, call);
    return call;
}

/* Leaves the call's terms in the freezer. */
static Call *intern_call(Solver *solver, const Request *request) {
    Freezer *const freezer = &solver->freezer;
    uint64_t hash = hash_mix((uintptr_t)request->atom->predicate,
                             (uint64_t)request->window.from << 32 | request->window.to);
    freezer_add(freezer, request->shared, solver->program->shared_variables);
    freezer_add(freezer, request->arguments, request->atom->arity);
    for (uint32_t i = 0; i < request->count; i++) {
        const Clause *const clause = request->offers[i].hypothesis.clause;
        freezer_add(freezer, request->offers[i].parameters, clause->parameter_count);
        hash = hash_mix(hash, (uintptr_t)clause);
    }
    hash = hash_mix(hash, freezer_hash(freezer));
    for (TableLink *link = table_first(&solver->calls, hash); link; link = table_next(link))
        if (is_call_of(solver, (Call *)link, request))
            return (Call *)link;
    return new_call(solver, request, hash);
}

Call *call_of_query(Solver *solver) {
    const Program *const program = solver->program;
    Request request = {.atom = &program->query.clause->head,
                       .shared = cell_variables(&solver->unifier, program->shared_variables),
                       .window = {0, program->word_count}};
    for (size_t i = 0; i < program->linear.count; i++) {
        const Resource *const fact = &program->linear.items[i];
        Thawer thawer = {&solver->unifier, fact->arguments.glyphs, NULL};
        offer(&request, (Hypothesis){.clause = fact->clause},
              thaw_many(&thawer, fact->arguments.length), i);
    }
    Call *const call = is_within_bounds(solver, &request) ? intern_call(solver, &request) : NULL;
    freezer_clear(&solver->freezer);
    return call;
}

static void gather_request(Solver *solver, const Frame *frame, Request *request) {
    const Instruction *const instruction = &frame->clause->code.items[frame->counter];
    request->atom = &instruction->goal->atom;
    request->arguments = RAW_ARRAY(solver->scratch, Cell *, request->atom->arity);
    for (uint32_t i = 0; i < request->atom->arity; i++)
        request->arguments[i] =
            cell_of(&solver->unifier, request->atom->arguments[i], (Scope){.free = frame->slots});
    request->window = words_on_side(solver, frame, instruction->premise->joint.side);
    request->overflows = false;
    request->count = 0;
    offer_unused(solver, request, frame, instruction->premise);
    offer_assumed(solver, request, frame, instruction->goal->enclosing);
    if (solver->program->is_ordered || solver->program->is_hybrid)
        narrow_window(request);
    if (solver->program->is_ordered && request->window.from >= request->window.to)
        request->window = (Span){0, 0};
    drop_useless_offers(solver->program, request);
    if (!solver->program->is_ordered)
        sort_offers(request);
}

Setback call_from(Solver *solver, const Frame *frame, Node *state) {
    Freezer *const freezer = &solver->freezer;
    const uint32_t variable_count = (uint32_t)freezer->variables.count;
    Cell **const variables =
        COPY_ARRAY(solver->scratch, Cell *, freezer->variables.items, variable_count);
    freezer_clear(freezer);

    Request request;
    gather_request(solver, frame, &request);
    if (solver->program->is_hybrid && request.window.from > request.window.to)
        return SETBACK_NO_WORDS;
    if (!is_within_bounds(solver, &request))
        return SETBACK_BOUND;
    state->callee = intern_call(solver, &request);

    uint32_t *const links = RAW_ARRAY(solver->arena, uint32_t, freezer->variables.count);
    for (uint32_t i = 0; i < variable_count; i++)
        if (variables[i]->number != NO_NUMBER)
            links[variables[i]->number] = i;
    uint8_t *const offered = RAW_ARRAY(solver->arena, uint8_t, request.count);
    for (uint32_t i = 0; i < request.count; i++)
        offered[i] = request.offers[i].place;
    state->links = links;
    state->offered = offered;
    return SETBACK_NONE;
}
