/* The steps of a search, put in the terms of its observer. That wants only a few hundred, so calls
 * and nodes are numbered by a look through those so far, and carry no numbers themselves. */
#include "clauses/solver.h"

static uint32_t number_of_call(Solver *solver, const Call *call) {
    Log *const log = &solver->log;
    if (call == solver->query)
        return 0;
    for (uint32_t i = 0; i < log->calls.count; i++)
        if (log->calls.items[i] == call)
            return i + 1;
    PUSH(solver->arena, log->calls, call);
    return (uint32_t)log->calls.count;
}

/* The first that came to it, or 0. */
static uint32_t step_to(const Log *log, const Node *node) {
    for (uint32_t i = 0; node && i < log->nodes.count; i++)
        if (log->nodes.items[i] == node)
            return i + 1;
    return 0;
}

static Cell **values_in(Solver *solver, const Call *call, const Node *answer) {
    if (!answer || call == solver->query)
        return cell_variables(&solver->unifier, call->terms.variable_count);
    Thawer thawer = {&solver->unifier, answer->bindings.glyphs,
                     NEW_ARRAY(solver->scratch, Cell *, answer->bindings.variable_count)};
    return thaw_many(&thawer, call->terms.variable_count);
}

/* `answer` may be NULL. */
static Question question_of(Solver *solver, const Call *call, const Node *answer) {
    CallTerms terms;
    call_thaw(solver, call, values_in(solver, call, answer), &terms);
    Instancer instancer = instancer_in(solver->scratch);
    instancer.eigenvariable_count = call->eigenvariable_limit;
    const Instance **const hypotheses =
        RAW_ARRAY(solver->scratch, const Instance *, call->hypothesis_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < call->hypothesis_count; i++)
        if (!answer || (answer->used >> i & 1))
            hypotheses[count++] =
                instance_of(&instancer, call->hypotheses[i].clause, terms.parameters[i]);
    return (Question){
        number_of_call(solver, call), call->atom, terms.arguments, call->window, count, hypotheses};
}

static uint32_t assumed_before(const Node *state, Edge edge) {
    const Clause *const clause = chosen_clause(state->call, state->choice);
    uint32_t count = 0;
    for (uint32_t i = edge.state ? edge.state->counter : 0; i < state->counter; i++)
        count += clause->code.items[i].operation == OP_ASSUME;
    return count;
}

static void add_result(Solver *solver, SolverStep *step, Edge edge, const Node *node) {
    const size_t known_calls = solver->log.calls.count;
    step->is_answer = !node->callee;
    step->result = node->callee ? question_of(solver, node->callee, NULL)
                                : question_of(solver, node->call, node);
    step->is_new_call = solver->log.calls.count > known_calls;
    step->assumed = node->callee ? assumed_before(node, edge) : 0;
    step->repeated = step_to(&solver->log, node);
}

void log_step(Solver *solver, const Call *call, Edge edge, Setback setback, const Node *node) {
    Log *const log = &solver->log;
    SolverStep step = {.number = (uint32_t)log->nodes.count + 1,
                       .call = question_of(solver, call, NULL),
                       .setback = setback};
    if (edge.state) {
        step.resumed = step_to(log, edge.state);
        step.answered = step_to(log, edge.answer);
    } else if (edge.choice && edge.choice->resource) {
        step.resource = edge.choice->resource;
    } else if (edge.choice) {
        step.hypothesis = step.call.hypotheses[edge.choice->hypothesis];
    }
    if (node)
        add_result(solver, &step, edge, node);
    PUSH(solver->arena, log->nodes, node);
    if (!log->observer->see_step(log->observer, solver->scratch, solver->program, &step))
        log->observer = NULL;
}
