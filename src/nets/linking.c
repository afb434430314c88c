#include "nets/linking.h"

Linking linking_new(Arena *arena, const Lattice *lattice) {
    return (Linking){lattice, RAW_ARRAY(arena, uint32_t, lattice->frame.literals.count),
                     RAW_ARRAY(arena, uint32_t, lattice->last_point + 1)};
}

bool unify_literals(Unifier *unifier, const Net *net, uint32_t a, Cell **a_variables, uint32_t b,
                    Cell **b_variables) {
    const Type *const left = net_leaf(net, a)->type, *const right = net_leaf(net, b)->type;
    if (left->free_limit == 0 && right->free_limit == 0)
        return left == right;
    return unify_types(unifier, left, (Scope){a_variables, NULL}, right,
                       (Scope){b_variables, NULL});
}

typedef VECTOR(uint32_t) Path;

static Path literals_on_path(const Linking *linking, Arena *arena) {
    Path path = {0};
    for (uint32_t point = 0; point != linking->lattice->last_point;) {
        PUSH(arena, path, linking->taken[point]);
        point = linking->lattice->steps[linking->taken[point]].to;
    }
    return path;
}

/* The variables of each tree on the path, bound as the links demand. */
static Cell ***solve_features(const Linking *linking, const Path *path, Arena *arena) {
    const Net *const frame = &linking->lattice->frame;
    Unifier unifier = {.arena = arena, .trail_arena = arena};
    Cell **const shared = cell_variables(&unifier, problem_shared_variables(frame->problem));
    Cell ***const variables = RAW_ARRAY(arena, Cell **, frame->trees.count);
    for (size_t i = 0; i < path->count; i++) {
        const uint32_t literal = path->items[i], partner = linking->partners[literal];
        const uint32_t tree = frame->literals.items[literal].tree;
        const NetNode *const root = net_root(frame, tree);
        if (literal == root->first)
            variables[tree] = frame->problem->is_bare_sequent
                                  ? shared
                                  : cell_variables(&unifier, root->type->free_limit);
        if (partner < literal)
            unify_literals(&unifier, frame, partner, variables[frame->literals.items[partner].tree],
                           literal, variables[tree]);
    }
    return variables;
}

Net *linking_net(const Linking *linking, Store *store) {
    Arena *const arena = store->arena;
    const Net *const frame = &linking->lattice->frame;
    const Path path = literals_on_path(linking, arena);
    Cell ***const variables = solve_features(linking, &path, arena);
    uint32_t *const places = RAW_ARRAY(arena, uint32_t, frame->literals.count);
    Net *const net = NEW(arena, Net);
    net->problem = frame->problem;
    uint32_t free_count = 0;
    for (uint32_t i = 0; i < path.count; i++) {
        const uint32_t literal = path.items[i], partner = linking->partners[literal];
        if (i == net->literals.count) {
            const uint32_t tree = frame->literals.items[literal].tree;
            const Type *const type = type_instantiate(store, net_root(frame, tree)->type,
                                                      (Scope){variables[tree], NULL}, &free_count);
            net_add_tree(net, arena, type, frame->trees.items[tree].assignment);
        }
        places[literal] = i;
        if (partner < literal) {
            net->literals.items[i].partner = places[partner];
            net->literals.items[places[partner]].partner = i;
        }
    }
    return net;
}
