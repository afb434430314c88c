#include "nets/moves.h"

Mover mover_new(const Net *frame, Arena *arena, Arena *states) {
    Mover mover = {.frame = frame,
                   .arena = arena,
                   .unifier = {.arena = states, .trail_arena = arena},
                   .opener = RAW_ARRAY(arena, uint32_t, frame->literals.count),
                   .graphs = NEW_ARRAY(arena, const SwitchGraph *, frame->trees.count)};
    mover.shared_count = problem_shared_variables(frame->problem);
    mover.shared = cell_variables(&mover.unifier, mover.shared_count);
    return mover;
}

/* Returns a node of the graph that stands for the conclusion. */
static uint32_t add_links(Arena *arena, SwitchGraph *graph, const Net *frame, const NetNode *node,
                          uint32_t first) {
    budget_enter(arena->budget);
    if (node->kind == NODE_LITERAL)
        return node->first - first;
    const NetNode *const nodes = frame->nodes.items;
    const uint32_t left = add_links(arena, graph, frame, &nodes[node->children[0]], first);
    const uint32_t right = add_links(arena, graph, frame, &nodes[node->children[1]], first);
    if (node->kind == NODE_PAR)
        return graph_add_par(arena, graph, left, right);
    graph_join(arena, graph, left, right);
    return left;
}

static const SwitchGraph *lexical_graph(Mover *mover, uint32_t tree) {
    if (mover->graphs[tree])
        return mover->graphs[tree];
    const NetNode *const root = net_root(mover->frame, tree);
    SwitchGraph *const graph = NEW(mover->arena, SwitchGraph);
    for (uint32_t literal = root->first; literal <= root->last; literal++)
        graph_add_node(mover->arena, graph);
    add_links(mover->arena, graph, mover->frame, root, root->first);
    graph->groups.count = root->last - root->first + 1;
    graph_restrict(mover->arena, graph);
    return mover->graphs[tree] = graph;
}

static SwitchGraph copy_with_room(Arena *arena, SwitchGraph graph, size_t extra_nodes) {
    const uint32_t *const groups = graph.groups.items;
    graph.groups.capacity = graph.groups.count + extra_nodes;
    graph.groups.items = RAW_ARRAY(arena, uint32_t, graph.groups.capacity);
    if (graph.groups.count > 0)
        memcpy(graph.groups.items, groups, graph.groups.count * sizeof *groups);
    graph.edges.capacity = graph.edges.count;
    graph.edges.items = COPY_ARRAY(arena, NetEdge, graph.edges.items, graph.edges.count);
    return graph;
}

void move_lex(Mover *mover, ParserState *state, uint32_t tree) {
    const NetNode *const root = net_root(mover->frame, tree);
    const SwitchGraph *const graph = lexical_graph(mover, tree);
    state->tree = tree;
    state->next = root->first;
    state->end = root->last + 1;
    state->variables = mover->frame->problem->is_bare_sequent
                           ? mover->shared
                           : cell_variables(&mover->unifier, root->type->free_limit);
    state->graph = copy_with_room(mover->unifier.arena, state->graph, graph->groups.count);
    graph_append(mover->unifier.arena, &state->graph, graph);
}

Pile *move_shift(Mover *mover, ParserState *state) {
    Pile *const top = RAW_ARRAY(mover->unifier.arena, Pile, 1);
    *top = (Pile){.below = state->pile,
                  .literal = state->next,
                  .height = pile_height(state->pile) + 1,
                  .variables = state->variables};
    mover->opener[state->next++] = NO_INDEX;
    state->pile = top;
    return top;
}

bool tops_are_dual(const Mover *mover, const ParserState *state) {
    return state->pile && literals_are_dual(mover->frame, state->pile->literal, state->next);
}

static bool is_linked_to_itself(const Mover *mover, const NetNode *node) {
    for (uint32_t end = node->last + 1; end > node->first; end = mover->opener[end - 1])
        if (mover->opener[end - 1] == NO_INDEX || mover->opener[end - 1] < node->first)
            return false;
    return true;
}

/* A subtype whose literals are all linked to one another is proved from nothing. */
static bool completes_empty_proof(const Mover *mover, uint32_t literal) {
    const NetNode *const nodes = mover->frame->nodes.items;
    for (uint32_t index = net_leaf(mover->frame, literal)->parent;
         index != NO_INDEX && nodes[index].last == literal; index = nodes[index].parent)
        if (is_linked_to_itself(mover, &nodes[index]))
            return true;
    return false;
}

Obstacle move_reduce(Mover *mover, ParserState *state) {
    const Pile *const top = state->pile;
    if (graph_connects(&state->graph, top->height - 1, top->height))
        return OBSTACLE_CYCLE;
    mover->opener[state->next] = top->literal;
    if (mover->frame->problem->forbids_empty_antecedents &&
        completes_empty_proof(mover, state->next))
        return OBSTACLE_EMPTY_ANTECEDENT;
    if (!unify_literals(&mover->unifier, mover->frame, top->literal, top->variables, state->next,
                        state->variables))
        return OBSTACLE_FEATURES;

    Arena *const arena = mover->unifier.arena;
    SwitchGraph *const graph = &state->graph;
    *graph = copy_with_room(arena, *graph, 0);
    graph_join(arena, graph, top->height - 1, top->height);
    graph->groups.count -= 2;
    for (size_t i = top->height - 1; i < graph->groups.count; i++)
        graph->groups.items[i] = graph->groups.items[i + 2];
    graph_restrict(arena, graph);
    state->pile = top->below;
    state->next++;
    return OBSTACLE_NONE;
}
