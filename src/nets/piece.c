#include "nets/piece.h"

#include "nets/linking.h"

/* The ports from left to right, each with its node in the graph. */
typedef struct {
    Arena *arena;
    const Net *frame;
    SwitchGraph graph;
    Port *ports;
    uint32_t *graph_nodes;
    uint32_t count;
    Obstacle obstacle;
} Row;

static Row row_for(Arena *arena, const Net *frame, size_t most_ports) {
    return (Row){.arena = arena,
                 .frame = frame,
                 .graph.groups = {RAW_ARRAY(arena, uint32_t, 2 * most_ports), 0, 2 * most_ports},
                 .ports = RAW_ARRAY(arena, Port, most_ports),
                 .graph_nodes = RAW_ARRAY(arena, uint32_t, most_ports)};
}

static bool stop_at(Row *row, Obstacle obstacle) {
    row->obstacle = obstacle;
    return false;
}

/* Adds a port, and the logical links that it completes. False if it meets an obstacle. */
static bool add_port(Row *row, Port port, uint32_t graph_node) {
    const NetNode *const nodes = row->frame->nodes.items;
    for (uint32_t parent = nodes[port.node].parent; parent != NO_INDEX;
         parent = nodes[parent].parent) {
        if (row->count == 0 || row->ports[row->count - 1].node != nodes[parent].children[0]) {
            row->ports[row->count] = port;
            row->graph_nodes[row->count++] = graph_node;
            break;
        }
        const uint32_t sibling = row->graph_nodes[--row->count];
        const uint32_t cover = row->ports[row->count].cover;
        port = (Port){parent, cover < port.cover ? cover : port.cover};
        if (port.cover >= nodes[parent].depth)
            return stop_at(row, OBSTACLE_EMPTY_ANTECEDENT);
        if (nodes[parent].kind == NODE_PAR)
            graph_node = graph_add_par(row->arena, &row->graph, sibling, graph_node);
        else if (graph_connects(&row->graph, sibling, graph_node))
            return stop_at(row, OBSTACLE_CYCLE);
        else
            graph_join(row->arena, &row->graph, sibling, graph_node);
    }
    return true;
}

static bool add_piece(Row *row, const Piece *piece) {
    const uint32_t first = (uint32_t)row->graph.groups.count;
    graph_append(row->arena, &row->graph, &piece->graph);
    for (uint32_t i = 0; i < piece->graph.groups.count; i++)
        if (!add_port(row, piece->ports[i], first + i))
            return false;
    return true;
}

static uint32_t cover_of_link(const Net *frame, uint32_t left, uint32_t right) {
    if (!frame->problem->forbids_empty_antecedents ||
        frame->literals.items[left].tree != frame->literals.items[right].tree)
        return 0;
    const NetNode *node = net_leaf(frame, left);
    while (node->last < right)
        node = &frame->nodes.items[node->parent];
    return node->depth;
}

/* The normal graph over some of a row's nodes, whose array it takes over. */
static SwitchGraph graph_over(Row *row, uint32_t *nodes, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        nodes[i] = row->graph.groups.items[nodes[i]];
    row->graph.groups.items = nodes;
    row->graph.groups.count = row->graph.groups.capacity = count;
    graph_restrict(row->arena, &row->graph);
    return graph_renumbered(row->arena, &row->graph);
}

static Obstacle draft_graph(Draft *draft, Arena *arena, const Net *frame,
                            const Assembly *assembly) {
    Row row =
        row_for(arena, frame,
                2 + assembly->inside->graph.groups.count + assembly->rest->graph.groups.count);
    const uint32_t link = graph_add_node(arena, &row.graph);
    const uint32_t cover = cover_of_link(frame, assembly->left, assembly->right);
    if (!add_port(&row, (Port){frame->literals.items[assembly->left].node, cover}, link) ||
        !add_piece(&row, assembly->inside) ||
        !add_port(&row, (Port){frame->literals.items[assembly->right].node, cover}, link) ||
        !add_piece(&row, assembly->rest))
        return row.obstacle;
    draft->ports = row.ports;
    draft->graph = graph_over(&row, row.graph_nodes, row.count);
    return OBSTACLE_NONE;
}

/* The variables of one tree, or of a whole bare sequent. */
typedef struct {
    uint32_t tree, count;
    Cell **cells;
} Variables;

/* An assembly cuts at most three trees: those of the link, and the one at its far end. */
typedef struct {
    Unifier unifier;
    const Lattice *lattice;
    uint32_t shared_count;
    Variables known[3];
    uint32_t known_count;
} Solver;

static Solver solver_in(Arena *scratch, const Lattice *lattice, uint32_t shared_count) {
    return (Solver){.unifier = {.arena = scratch, .trail_arena = scratch},
                    .lattice = lattice,
                    .shared_count = shared_count};
}

static Variables variables_of(Solver *solver, uint32_t tree) {
    const Net *const frame = &solver->lattice->frame;
    uint32_t count = solver->shared_count;
    if (frame->problem->is_bare_sequent)
        tree = 0;
    else
        count = tree == NO_INDEX ? 0 : net_root(frame, tree)->type->free_limit;
    if (count == 0)
        return (Variables){tree, 0, NULL};
    for (uint32_t i = 0; i < solver->known_count; i++)
        if (solver->known[i].tree == tree)
            return solver->known[i];
    return solver->known[solver->known_count++] =
               (Variables){tree, count, cell_variables(&solver->unifier, count)};
}

/* The variables that a stretch shares with what lies outside, as one term; or NULL. */
static Cell *border_variables(Solver *solver, uint32_t from, uint32_t to) {
    const Variables left = variables_of(solver, solver->lattice->points[from].tree);
    Variables right = variables_of(solver, solver->lattice->points[to].tree);
    if (right.tree == left.tree)
        right.count = 0;
    if (left.count + right.count == 0)
        return NULL;
    Cell *const border = cell_functor(&solver->unifier, NULL, left.count + right.count);
    for (uint32_t i = 0; i < left.count; i++)
        border->arguments[i] = left.cells[i];
    for (uint32_t i = 0; i < right.count; i++)
        border->arguments[left.count + i] = right.cells[i];
    return border;
}

static bool take_bindings(Solver *solver, const Piece *piece, uint32_t from, uint32_t to) {
    if (!piece->bindings)
        return true;
    Unifier *const unifier = &solver->unifier;
    const Scope scope = {cell_variables(unifier, piece->bindings->free_limit), NULL};
    Cell *const values = cell_of(unifier, piece->bindings, scope);
    return unify(unifier, border_variables(solver, from, to), values);
}

static bool draft_bindings(Draft *draft, Solver *solver, const Assembly *assembly) {
    const Lattice *const lattice = solver->lattice;
    const NetLiteral *const literals = lattice->frame.literals.items;
    const Step left = lattice->steps[assembly->left], right = lattice->steps[assembly->right];
    Cell **const left_cells = variables_of(solver, literals[assembly->left].tree).cells;
    Cell **const right_cells = variables_of(solver, literals[assembly->right].tree).cells;
    if (!unify_literals(&solver->unifier, &lattice->frame, assembly->left, left_cells,
                        assembly->right, right_cells) ||
        !take_bindings(solver, assembly->inside, left.to, right.from) ||
        !take_bindings(solver, assembly->rest, right.to, assembly->to))
        return false;
    const bool is_whole = left.from == 0 && assembly->to == lattice->last_point;
    draft->bindings = is_whole ? NULL : border_variables(solver, left.from, assembly->to);
    return true;
}

Obstacle draft_piece(Draft *draft, Arena *scratch, const Lattice *lattice, uint32_t shared_count,
                     const Assembly *assembly) {
    Solver solver = solver_in(scratch, lattice, shared_count);
    if (!draft_bindings(draft, &solver, assembly))
        return OBSTACLE_FEATURES;
    return draft_graph(draft, scratch, &lattice->frame, assembly);
}

void key_add_draft(Key *key, const Draft *draft) {
    key_add_graph(key, &draft->graph);
    for (size_t i = 0; i < draft->graph.groups.count; i++)
        key_add_pair(key, draft->ports[i].node, draft->ports[i].cover);
    if (draft->bindings)
        key_add_cell(key, draft->bindings);
}

Piece piece_of_draft(Store *store, const Draft *draft) {
    uint32_t free_count = 0;
    return (Piece){COPY_ARRAY(store->arena, Port, draft->ports, draft->graph.groups.count),
                   graph_renumbered(store->arena, &draft->graph),
                   draft->bindings ? cell_feature(store, draft->bindings, &free_count) : NULL};
}

/* The literals from `first` to just below `end` join the fringe, each with a node of its own. */
static bool add_unlinked(Row *row, Fringe *fringe, uint32_t *nodes, uint32_t first, uint32_t end) {
    for (uint32_t literal = first; literal < end; literal++) {
        const uint32_t node = nodes[fringe->count] = graph_add_node(row->arena, &row->graph);
        fringe->literals[fringe->count++] = literal;
        if (row->obstacle == OBSTACLE_NONE)
            add_port(row, (Port){row->frame->literals.items[literal].node, 0}, node);
    }
    return row->obstacle == OBSTACLE_NONE;
}

static void find_atoms(Fringe *fringe, Store *scratch, Solver *solver) {
    const Net *const frame = &solver->lattice->frame;
    uint32_t free_count = 0;
    for (uint32_t i = 0; i < fringe->count; i++) {
        const uint32_t literal = fringe->literals[i];
        const Scope scope = {variables_of(solver, frame->literals.items[literal].tree).cells, NULL};
        fringe->atoms[i] =
            type_instantiate(scratch, net_leaf(frame, literal)->type, scope, &free_count);
    }
}

/* Of the literals that stand before a piece, and those after it. */
static Fringe fringe_around(Arena *arena, const Net *frame, Span before, const Piece *piece,
                            Span after) {
    const uint32_t count = (before.to - before.from) + (after.to - after.from);
    Fringe fringe = {.literals = RAW_ARRAY(arena, uint32_t, count),
                     .atoms = RAW_ARRAY(arena, const Type *, count)};
    uint32_t *const nodes = RAW_ARRAY(arena, uint32_t, count);
    Row row = row_for(arena, frame, count + piece->graph.groups.count);
    if (add_unlinked(&row, &fringe, nodes, before.from, before.to))
        add_piece(&row, piece);
    fringe.is_cyclic = !add_unlinked(&row, &fringe, nodes, after.from, after.to);
    if (!fringe.is_cyclic) {
        const SwitchGraph graph = graph_over(&row, nodes, count);
        fringe.edges = graph_edges(arena, &graph, fringe.literals);
    }
    return fringe;
}

Fringe fringe_of_tree(Arena *arena, const Net *frame, uint32_t tree) {
    const NetNode *const root = net_root(frame, tree);
    const Fringe fringe =
        fringe_around(arena, frame, (Span){root->first, root->last + 1}, &(Piece){0}, (Span){0, 0});
    for (uint32_t i = 0; i < fringe.count; i++)
        fringe.atoms[i] = net_leaf(frame, root->first + i)->type;
    return fringe;
}

Fringe fringe_of_piece(Store *scratch, const Lattice *lattice, uint32_t shared_count,
                       const Piece *piece, uint32_t first, uint32_t last) {
    const Net *const frame = &lattice->frame;
    const NetLiteral *const literals = frame->literals.items;
    Fringe fringe = fringe_around(
        scratch->arena, frame, (Span){net_root(frame, literals[first].tree)->first, first}, piece,
        (Span){last + 1, net_root(frame, literals[last].tree)->last + 1});
    Solver solver = solver_in(scratch->arena, lattice, shared_count);
    take_bindings(&solver, piece, lattice->steps[first].from, lattice->steps[last].to);
    find_atoms(&fringe, scratch, &solver);
    return fringe;
}
