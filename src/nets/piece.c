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
} Row;

/* Adds a port, and the logical links that it completes. False on a cycle, and on a subtype that is
 * proved from nothing. */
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
            return false;
        if (nodes[parent].kind == NODE_PAR)
            graph_node = graph_add_par(row->arena, &row->graph, sibling, graph_node);
        else if (graph_connects(&row->graph, sibling, graph_node))
            return false;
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

static bool draft_graph(Draft *draft, Arena *arena, const Net *frame, const Assembly *assembly) {
    const size_t most =
        2 + assembly->inside->graph.groups.count + assembly->rest->graph.groups.count;
    Row row = {.arena = arena,
               .frame = frame,
               .graph.groups = {RAW_ARRAY(arena, uint32_t, 2 * most), 0, 2 * most},
               .ports = RAW_ARRAY(arena, Port, most),
               .graph_nodes = RAW_ARRAY(arena, uint32_t, most)};
    const uint32_t link = graph_add_node(arena, &row.graph);
    const uint32_t cover = cover_of_link(frame, assembly->left, assembly->right);
    if (!add_port(&row, (Port){frame->literals.items[assembly->left].node, cover}, link) ||
        !add_piece(&row, assembly->inside) ||
        !add_port(&row, (Port){frame->literals.items[assembly->right].node, cover}, link) ||
        !add_piece(&row, assembly->rest))
        return false;
    for (uint32_t i = 0; i < row.count; i++)
        row.graph_nodes[i] = row.graph.groups.items[row.graph_nodes[i]];
    row.graph.groups.items = row.graph_nodes;
    row.graph.groups.count = row.graph.groups.capacity = row.count;
    graph_restrict(arena, &row.graph);
    draft->ports = row.ports;
    draft->graph = graph_renumbered(arena, &row.graph);
    return true;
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

bool draft_piece(Draft *draft, Arena *scratch, const Lattice *lattice, uint32_t shared_count,
                 const Assembly *assembly) {
    Solver solver = {.unifier = {.arena = scratch, .trail_arena = scratch},
                     .lattice = lattice,
                     .shared_count = shared_count};
    return draft_bindings(draft, &solver, assembly) &&
           draft_graph(draft, scratch, &lattice->frame, assembly);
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
