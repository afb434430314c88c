/* Counting with many quantifiers. A proof is a lowered proof together with a scope for each of
 * them: a host below it, and a place among those that take scope there. So a node need not know
 * which of its quantifiers are still to take scope, but only how many, as with Cooper's (1983)
 * storage. */
#include "sequent/lowered/lowering.h"
#include "sequent/lowered/start.h"

/* For each number of quantifiers in store, the number of proofs. */
typedef struct Scopings {
    Natural *counts;
    uint32_t length;
} Scopings;

typedef struct {
    Arena *arena;
    const Lowering *lowering;
    bool has_failed;
} Counter;

static Scopings scopings_new(Arena *arena, uint32_t length) {
    return (Scopings){NEW_ARRAY(arena, Natural, length), length};
}

static void add_product(Arena *arena, Scopings *sum, Scopings a, Scopings b, uint32_t more) {
    const uint32_t length = a.length + b.length - 1 + more;
    if (length > sum->length) {
        const Scopings longer = scopings_new(arena, length);
        for (uint32_t k = 0; k < sum->length; k++)
            longer.counts[k] = sum->counts[k];
        *sum = longer;
    }
    for (uint32_t i = 0; i < a.length; i++) {
        budget_tick(arena->budget);
        for (uint32_t j = 0; a.counts[i].length > 0 && j < b.length; j++)
            if (b.counts[j].length > 0)
                natural_add_product(arena, &sum->counts[i + j + more], &a.counts[i], &b.counts[j]);
    }
}

/* With k in store, any of them may be the next to take scope here. */
static void take_scopes(Arena *arena, Scopings scopings) {
    for (uint32_t k = scopings.length; k-- > 1;) {
        const Natural choices = natural_of(arena, k);
        natural_add_product(arena, &scopings.counts[k - 1], &scopings.counts[k], &choices);
    }
}

static Scopings scopings_of(Counter *self, Node *node);

/* A quantifier with a hypothesis or another quantifier in its argument is not free to take any
 * scope.
 */
static void count_edge(Counter *self, const Node *node, const Edge *edge, Scopings *sum) {
    const uint32_t entry = edge->wiring->inference.assignment;
    const bool is_infix = entry != NO_INDEX && (self->lowering->roles[entry] & ROLE_INFIX);
    Limb limb = 1;
    const Scopings one = {&(Natural){&limb, 1, 1}, 1};
    const uint32_t count = edge->wiring->premise_count;
    const Scopings first = count > 0 ? scopings_of(self, edge->premises[0]) : one;
    const Scopings second = count > 1 ? scopings_of(self, edge->premises[1]) : one;
    self->has_failed |=
        is_infix && (node->hypothesis_count > 0 || first.length + second.length > 2);
    if (!self->has_failed)
        add_product(self->arena, sum, first, second, is_infix);
}

static Scopings scopings_of(Counter *self, Node *node) {
    Annotations *const annotations = annotations_of(self->arena, node);
    if (annotations->scopings)
        return *annotations->scopings;
    budget_enter(self->arena->budget);
    Scopings sum = scopings_new(self->arena, 1);
    for (uint32_t i = 0; i < node->edge_count && !self->has_failed; i++)
        count_edge(self, node, &node->edges[i], &sum);
    if (host_bit(self->lowering, node->state.goal) && focused_token(&node->state) == NO_INDEX)
        take_scopes(self->arena, sum);
    annotations->scopings = COPY_ARRAY(self->arena, Scopings, &sum, 1);
    return sum;
}

/* (B↑A)↓B for atoms, behind any slashes, with one B for all and no features on it. */
static bool is_plain_quantifier(const Type *type, const Type **scope) {
    for (; type_is(type, SLASHES); type = type_result(type))
        if ((type_argument(type)->same | type_argument(type)->opposite) & KIND(TYPE_DOWN))
            return false;
    if (type->kind != TYPE_DOWN || type->left->kind != TYPE_UP)
        return false;
    *scope = *scope ? *scope : type->right;
    return type->right == *scope && type->left->left == *scope && (*scope)->kind == TYPE_ATOM &&
           !(*scope)->features && type->left->sort == 1 && type->left->right->kind == TYPE_ATOM &&
           type->left->right->sort == 0 && (*scope)->sort == 0;
}

/* Each focus ends in the goal, and no premises share words. */
static bool proofs_correspond(const Search *search) {
    const KindSet either = KIND(TYPE_ATOM) | SLASHES | KIND(TYPE_UP);
    const Problem *const problem = search->problem;
    bool holds =
        !(search->kinds.left & ~(either | KIND(TYPE_DOWN) | CONJUNCTIONS | KIND(TYPE_FORALL))) &&
        !(search->kinds.right &
          ~(either | PRODUCTS | KIND(TYPE_I) | DISJUNCTIONS | KIND(TYPE_EXISTS))) &&
        !(problem->goal->opposite & KIND(TYPE_DOWN)) && !problem->is_bare_sequent &&
        search->positive_atoms == 0 && !search->options.ignore_features &&
        (search->options.discipline == DISCIPLINE_FOCUSED ||
         search->options.discipline == DISCIPLINE_STRONG);
    const Type *scope = NULL;
    for (uint32_t i = 0; holds && i < problem->assignment_count; i++) {
        const Type *const type = problem->assignments[i].type;
        holds = !(type->same & KIND(TYPE_DOWN)) || is_plain_quantifier(type, &scope);
    }
    return holds;
}

const Natural *count_by_lowering(const Search *original) {
    const Forest *const forest = proofs_correspond(original) ? lowered_forest(original) : NULL;
    if (!forest || !forest->root)
        return forest ? NEW(original->arena, Natural) : NULL;
    Counter counter = {original->arena, forest->search->lowering, false};
    const Scopings scopings = scopings_of(&counter, forest->root);
    return counter.has_failed ? NULL : &scopings.counts[0];
}
