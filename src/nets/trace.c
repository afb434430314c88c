#include "nets/trace.h"

#include "nets/moves.h"

static void record(Net *net, Arena *arena, const ParserState *state, MoveKind kind,
                   Obstacle obstacle) {
    const uint32_t height = pile_height(state->pile);
    uint32_t *const literals = RAW_ARRAY(arena, uint32_t, state->graph.groups.count);
    for (const Pile *pile = state->pile; pile; pile = pile->below)
        literals[pile->height - 1] = pile->literal;
    for (uint32_t literal = state->next; literal < state->end; literal++)
        literals[height + literal - state->next] = literal;
    const NetEdges edges = graph_edges(arena, &state->graph, literals);
    PUSH(arena, net->trace,
         (NetMove){kind, state->tree, state->next, obstacle, literals, height, edges.items,
                   (uint32_t)edges.count});
}

/* A literal that has a link follows it. Any other takes the first that it can. */
static void move_literal(Net *net, Mover *mover, ParserState *state) {
    const uint32_t literal = state->next, partner = net->literals.items[literal].partner;
    Obstacle obstacle = OBSTACLE_NONE;
    if (tops_are_dual(mover, state)) {
        const size_t trail = mover->unifier.trail.count;
        const uint32_t top = state->pile->literal;
        ParserState reduced = *state;
        obstacle = move_reduce(mover, &reduced);
        if (obstacle == OBSTACLE_NONE && (partner == top || partner == NO_INDEX)) {
            net->literals.items[literal].partner = top;
            net->literals.items[top].partner = literal;
            *state = reduced;
            record(net, mover->arena, state, MOVE_REDUCE, obstacle);
            return;
        }
        unifier_undo(&mover->unifier, trail);
    }
    move_shift(mover, state);
    record(net, mover->arena, state, MOVE_SHIFT, obstacle);
}

void trace_net(Net *net, Arena *arena) {
    Mover mover = mover_new(net, arena, arena);
    ParserState state = {0};
    for (uint32_t tree = 0; tree < net->trees.count; tree++) {
        move_lex(&mover, &state, tree);
        record(net, arena, &state, tree == 0 ? MOVE_START : MOVE_LEX, OBSTACLE_NONE);
        while (state.next < state.end)
            move_literal(net, &mover, &state);
    }
}

/* For each point, the first literal from which the last point can be reached, or NO_INDEX. */
static const uint32_t *ways_onward(const Lattice *lattice, Arena *arena) {
    uint32_t *const onward = RAW_ARRAY(arena, uint32_t, lattice->last_point + 1);
    onward[lattice->last_point] = 0;
    for (uint32_t from = lattice->last_point; from-- > 0;) {
        const Point *const point = &lattice->points[from];
        onward[from] = NO_INDEX;
        for (uint32_t i = point->leaving_count; i-- > 0;)
            if (onward[lattice->steps[point->leaving[i]].to] != NO_INDEX)
                onward[from] = point->leaving[i];
    }
    return onward;
}

Net *trace_attempt(const Lattice *lattice, Arena *arena) {
    const Net *const frame = &lattice->frame;
    const uint32_t *const onward = ways_onward(lattice, arena);
    if (onward[0] == NO_INDEX)
        return NULL;
    Net *const net = NEW(arena, Net);
    net->problem = frame->problem;
    for (uint32_t point = 0; point != lattice->last_point;) {
        const uint32_t tree = frame->literals.items[onward[point]].tree;
        net_add_tree(net, arena, net_root(frame, tree)->type, frame->trees.items[tree].assignment);
        point = lattice->steps[net_root(frame, tree)->last].to;
    }
    trace_net(net, arena);
    return net;
}
