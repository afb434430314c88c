/* Counting and listing over the packed forest. */
#include "clauses/solver.h"

/* Node.visit is one of these, or FIRST_FINISHED plus the node's place in the postorder. */
enum { UNVISITED, OPEN, FIRST_FINISHED };

#define ANY_SIZE (UINT64_MAX / 4)

typedef struct {
    const Node *node;
    const Edge *edge;
    uint64_t slack; /* what was left before it was taken */
} Decision;

struct Proofs {
    Arena *arena;
    Node *root;
    Bounds met;
    bool are_infinite, has_begun, has_ended;
    VECTOR(Node *) postorder;
    uint32_t linear_facts[MOST_HYPOTHESES]; /* the numbers of the query's hypotheses */

    /* Infinitely many proofs are listed in rounds, by their excess over the least size. */
    uint64_t *least_sizes;
    uint64_t round;
    VECTOR(Decision) decisions; /* of the current proof, in the order in which they are met */
};

Proofs *proofs_of(Arena *arena, Node *root, Bounds met) {
    Proofs proofs = {.arena = arena, .root = root, .met = met};
    for (uint32_t i = 0; i < MOST_HYPOTHESES; i++)
        proofs.linear_facts[i] = i;
    return COPY_ARRAY(arena, Proofs, &proofs, 1);
}

Bounds proofs_bounds(const Proofs *proofs) {
    return proofs->met;
}

bool proofs_exist(const Proofs *proofs) {
    return proofs->root != NULL;
}

static size_t place_of(const Node *node) {
    return node->visit - FIRST_FINISHED;
}

typedef struct {
    Node *node;
    const Edge *edge;
} Visit;

/* The next operand that is still to be visited, or NULL. Every node has a proof, so any cycle makes
 * infinitely many. */
static Node *next_unvisited(Proofs *proofs, Visit *visit) {
    for (; visit->edge; visit->edge = visit->edge->next) {
        const Edge *const edge = visit->edge;
        budget_tick(proofs->arena->budget);
        if (!edge->state)
            continue;
        if (edge->state->visit == UNVISITED)
            return edge->state;
        if (edge->answer->visit == UNVISITED)
            return edge->answer;
        proofs->are_infinite |= edge->state->visit == OPEN || edge->answer->visit == OPEN;
    }
    return NULL;
}

static void order_nodes(Proofs *proofs) {
    if (!proofs->root || proofs->root->visit != UNVISITED)
        return;
    VECTOR(Visit) path = {0};
    Node *next = proofs->root;
    do {
        if (next) {
            next->visit = OPEN;
            PUSH(proofs->arena, path, (Visit){next, next->edges});
        }
        next = next_unvisited(proofs, &path.items[path.count - 1]);
        if (!next) {
            Node *const finished = path.items[--path.count].node;
            finished->visit = FIRST_FINISHED + (uint32_t)proofs->postorder.count;
            PUSH(proofs->arena, proofs->postorder, finished);
        }
    } while (path.count > 0);
}

bool proofs_are_infinite(Proofs *proofs) {
    order_nodes(proofs);
    return proofs->are_infinite;
}

Natural proofs_count(Proofs *proofs) {
    if (!proofs->root)
        return (Natural){0};
    order_nodes(proofs);
    Arena *const arena = proofs->arena;
    const Natural one = natural_of(arena, 1);
    Natural *const counts = NEW_ARRAY(arena, Natural, proofs->postorder.count);
    for (size_t i = 0; i < proofs->postorder.count; i++) {
        for (const Edge *edge = proofs->postorder.items[i]->edges; edge; edge = edge->next) {
            budget_tick(arena->budget);
            if (edge->state)
                natural_add_product(arena, &counts[i], &counts[place_of(edge->state)],
                                    &counts[place_of(edge->answer)]);
            else
                natural_add(arena, &counts[i], &one);
        }
    }
    return counts[place_of(proofs->root)];
}

/* The size of a proof is the number of its resolutions. */
static uint64_t least_size_through(const Proofs *proofs, const Edge *edge) {
    const uint64_t *const sizes = proofs->least_sizes;
    return edge->state ? sizes[place_of(edge->state)] + sizes[place_of(edge->answer)] : 1;
}

static void find_least_sizes(Proofs *proofs) {
    proofs->least_sizes = RAW_ARRAY(proofs->arena, uint64_t, proofs->postorder.count);
    for (size_t i = 0; i < proofs->postorder.count; i++)
        proofs->least_sizes[i] = ANY_SIZE;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < proofs->postorder.count; i++) {
            for (const Edge *edge = proofs->postorder.items[i]->edges; edge; edge = edge->next) {
                budget_tick(proofs->arena->budget);
                if (least_size_through(proofs, edge) < proofs->least_sizes[i]) {
                    proofs->least_sizes[i] = least_size_through(proofs, edge);
                    changed = true;
                }
            }
        }
    }
}

static uint64_t excess(const Proofs *proofs, const Node *node, const Edge *edge) {
    return proofs->are_infinite
               ? least_size_through(proofs, edge) - proofs->least_sizes[place_of(node)]
               : 0;
}

static const Edge *first_affordable(const Proofs *proofs, const Node *node, const Edge *edge,
                                    uint64_t slack) {
    while (edge && excess(proofs, node, edge) > slack)
        edge = edge->next;
    return edge;
}

typedef struct {
    Proofs *proofs;
    Arena *scratch;
    size_t decided;
    uint64_t slack;
    uint32_t hypothesis_count;
} Walk;

/* Repeats the decisions that stand, and takes the first edge that it can after them. */
static const Edge *decide(Walk *walk, const Node *node) {
    Proofs *const proofs = walk->proofs;
    if (walk->decided == proofs->decisions.count)
        PUSH(proofs->arena, proofs->decisions,
             (Decision){node, first_affordable(proofs, node, node->edges, walk->slack),
                        walk->slack});
    const Edge *const edge = proofs->decisions.items[walk->decided++].edge;
    walk->slack -= excess(proofs, node, edge);
    return edge;
}

/* The numbers of the hypotheses that a state offers to its callee. */
static const uint32_t *offered_numbers(const Walk *walk, const Node *state,
                                       const Resolution *resolution, const uint32_t *numbers) {
    const uint32_t inherited = state->call->hypothesis_count;
    uint32_t *const offered = RAW_ARRAY(walk->scratch, uint32_t, state->callee->hypothesis_count);
    for (uint32_t i = 0; i < state->callee->hypothesis_count; i++) {
        const uint32_t place = state->offered[i];
        const Goal *goal = resolution->clause->code.items[state->counter].goal;
        while (place >= inherited && goal->depth > place - inherited)
            goal = goal->enclosing;
        offered[i] = place < inherited ? numbers[place] : resolution->first_assumed + goal->number;
    }
    return offered;
}

static const Resolution *unfold(Walk *walk, const Node *answer, const uint32_t *numbers) {
    budget_enter(walk->scratch->budget);
    const Edge *edge = decide(walk, answer);
    const Choice *const choice = edge->state ? edge->state->choice : edge->choice;
    const Clause *const clause = chosen_clause(answer->call, choice);
    Resolution *const resolution = RAW_ARRAY(walk->scratch, Resolution, 1);
    *resolution = (Resolution){
        clause, choice->resource, choice->resource ? NO_INDEX : numbers[choice->hypothesis],
        walk->hypothesis_count, RAW_ARRAY(walk->scratch, const Resolution *, clause->atom_count)};
    walk->hypothesis_count += clause->implication_count;
    for (uint32_t i = clause->atom_count; edge->state; edge = decide(walk, edge->state))
        resolution->premises[--i] =
            unfold(walk, edge->answer, offered_numbers(walk, edge->state, resolution, numbers));
    return resolution;
}

/* Changes the last decision that can be changed, and drops those after it. */
static bool advance(Proofs *proofs) {
    for (; proofs->decisions.count > 0; proofs->decisions.count--) {
        Decision *const last = &proofs->decisions.items[proofs->decisions.count - 1];
        last->edge = first_affordable(proofs, last->node, last->edge->next, last->slack);
        if (last->edge)
            return true;
    }
    proofs->round++;
    return proofs->are_infinite;
}

const Resolution *proofs_next(Proofs *proofs, Arena *scratch) {
    if (!proofs->has_begun && proofs_are_infinite(proofs))
        find_least_sizes(proofs);
    while (proofs->root && !proofs->has_ended) {
        if (proofs->has_begun && !advance(proofs))
            break;
        proofs->has_begun = true;
        const ArenaMark mark = arena_mark(scratch);
        Walk walk = {.proofs = proofs, .scratch = scratch, .slack = proofs->round};
        const Resolution *const proof = unfold(&walk, proofs->root, proofs->linear_facts);
        if (walk.slack == 0)
            return proof;
        arena_release(scratch, mark); /* an earlier round had it */
    }
    proofs->has_ended = true;
    return NULL;
}
