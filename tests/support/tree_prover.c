#include "support/tree_prover.h"

#include "term/normal.h"

struct ProverTree {
    const Type *type; /* of a leaf */
    const Term *term;
    const Symbol *mode;
    const ProverTree *left, *right;
};

typedef VECTOR(const ProverTree *) Trees;

typedef struct {
    Arena *arena;
    const Problem *problem;
    uint32_t variables;
} Prover;

/* The way from a subtree up to the root. */
typedef struct Path {
    const ProverTree *parent;
    bool is_left;
    const struct Path *up;
} Path;

static Terms prove(Prover *prover, const ProverTree *tree, const Type *goal);

static const ProverTree *leaf(Arena *arena, const Type *type, const Term *term) {
    const ProverTree tree = {.type = type, .term = term};
    return COPY_ARRAY(arena, ProverTree, &tree, 1);
}

const ProverTree *tree_leaf(Arena *arena, const Assignment *word) {
    return leaf(arena, word->type, word->meaning);
}

const ProverTree *tree_node(Arena *arena, const Symbol *mode, const ProverTree *left,
                            const ProverTree *right) {
    const ProverTree tree = {.mode = mode, .left = left, .right = right};
    return COPY_ARRAY(arena, ProverTree, &tree, 1);
}

bool terms_have(Arena *arena, Terms terms, const Term *normal) {
    for (size_t i = 0; i < terms.count; i++)
        if (term_compare(arena->budget, terms.items[i], normal) == 0)
            return true;
    return false;
}

static void add(Arena *arena, Terms *terms, const Term *term) {
    term = term_normalise(arena, term);
    if (!terms_have(arena, *terms, term))
        PUSH(arena, *terms, term);
}

static void add_all(Arena *arena, Terms *terms, Terms more) {
    for (size_t i = 0; i < more.count; i++)
        add(arena, terms, more.items[i]);
}

static const ProverTree *plug(Arena *arena, const Path *path, const ProverTree *tree) {
    for (; path; path = path->up)
        tree = path->is_left ? tree_node(arena, path->parent->mode, tree, path->parent->right)
                             : tree_node(arena, path->parent->mode, path->parent->left, tree);
    return tree;
}

static void use_left_rule(Prover *prover, const Path *path, const ProverTree *functor,
                          const ProverTree *argument, const Type *goal, Terms *terms) {
    Arena *const arena = prover->arena;
    const Terms minors = prove(prover, argument, type_argument(functor->type));
    for (size_t i = 0; i < minors.count; i++) {
        const ProverTree *const result = leaf(arena, type_result(functor->type),
                                              term_apply(arena, functor->term, minors.items[i]));
        add_all(arena, terms, prove(prover, plug(arena, path, result), goal));
    }
}

static bool is_functor(const ProverTree *tree, TypeKind kind, const Symbol *mode) {
    return tree->type && tree->type->kind == kind && tree->type->name == mode;
}

static void try_left_rules(Prover *prover, const Path *path, const ProverTree *tree,
                           const Type *goal, Terms *terms) {
    if (tree->type)
        return;
    if (is_functor(tree->left, TYPE_OVER, tree->mode))
        use_left_rule(prover, path, tree->left, tree->right, goal, terms);
    if (is_functor(tree->right, TYPE_UNDER, tree->mode))
        use_left_rule(prover, path, tree->right, tree->left, goal, terms);
    try_left_rules(prover, &(Path){tree, true, path}, tree->left, goal, terms);
    try_left_rules(prover, &(Path){tree, false, path}, tree->right, goal, terms);
}

static void try_product_rule(Prover *prover, const ProverTree *tree, const Type *goal,
                             Terms *terms) {
    if (goal->kind != TYPE_PRODUCT || tree->type || tree->mode != goal->name)
        return;
    const Terms left = prove(prover, tree->left, goal->left);
    const Terms right = prove(prover, tree->right, goal->right);
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++)
            add(prover->arena, terms,
                term_make(prover->arena, TERM_PAIR, left.items[i], right.items[j]));
}

static void try_slash_rule(Prover *prover, const ProverTree *tree, const Type *goal, Terms *terms) {
    if (goal->kind != TYPE_OVER && goal->kind != TYPE_UNDER)
        return;
    Arena *const arena = prover->arena;
    const uint32_t variable = prover->variables++;
    const ProverTree *const assumed =
        leaf(arena, type_argument(goal), term_variable(arena, variable));
    const Terms bodies =
        prove(prover,
              goal->kind == TYPE_OVER ? tree_node(arena, goal->name, tree, assumed)
                                      : tree_node(arena, goal->name, assumed, tree),
              type_result(goal));
    for (size_t i = 0; i < bodies.count; i++)
        add(arena, terms, term_bind(arena, TERM_LAMBDA, variable, bodies.items[i]));
}

static bool is_associative(const Problem *problem, const Symbol *mode) {
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].name == mode)
            return problem->modes[i].associative;
    return false;
}

static void join_all(Arena *arena, Trees *trees, const Symbol *mode, Trees left, Trees right) {
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++)
            PUSH(arena, *trees, tree_node(arena, mode, left.items[i], right.items[j]));
}

static void flatten(Arena *arena, const ProverTree *tree, const Symbol *mode, Trees *chain) {
    if (tree->type || tree->mode != mode) {
        PUSH(arena, *chain, tree);
        return;
    }
    flatten(arena, tree->left, mode, chain);
    flatten(arena, tree->right, mode, chain);
}

static Trees regroupings(Prover *prover, const ProverTree *tree);

static Trees groupings(Prover *prover, const Symbol *mode, const ProverTree *const *chain,
                       size_t count) {
    if (count == 1)
        return regroupings(prover, *chain);
    Trees trees = {0};
    for (size_t cut = 1; cut < count; cut++)
        join_all(prover->arena, &trees, mode, groupings(prover, mode, chain, cut),
                 groupings(prover, mode, chain + cut, count - cut));
    return trees;
}

/* All that the associative modes make of a tree. */
static Trees regroupings(Prover *prover, const ProverTree *tree) {
    Trees trees = {0};
    if (tree->type) {
        PUSH(prover->arena, trees, tree);
        return trees;
    }
    if (!is_associative(prover->problem, tree->mode))
        return groupings(prover, tree->mode, (const ProverTree *[]){tree->left, tree->right}, 2);
    flatten(prover->arena, tree, tree->mode, &trees);
    return groupings(prover, tree->mode, trees.items, trees.count);
}

static void add_counts(Count *sum, const ProverTree *tree) {
    if (tree->type) {
        count_add(sum, &tree->type->count);
    } else {
        add_counts(sum, tree->left);
        add_counts(sum, tree->right);
    }
}

static Terms prove(Prover *prover, const ProverTree *tree, const Type *goal) {
    Terms terms = {0};
    Count balance = {0};
    add_counts(&balance, tree);
    count_subtract(&balance, &goal->count);
    if (!count_admits_zero(&balance))
        return terms;
    if (goal->kind == TYPE_ATOM && tree->type == goal)
        add(prover->arena, &terms, tree->term);
    try_slash_rule(prover, tree, goal, &terms);
    const Trees trees = regroupings(prover, tree);
    for (size_t i = 0; i < trees.count; i++) {
        try_product_rule(prover, trees.items[i], goal, &terms);
        try_left_rules(prover, NULL, trees.items[i], goal, &terms);
    }
    return terms;
}

Terms prove_tree(Arena *arena, const Problem *problem, const ProverTree *tree) {
    return prove(&(Prover){arena, problem, 0}, tree, problem->goal);
}

static Trees all_trees(Arena *arena, const Problem *problem, Span words, Span constituent) {
    Trees trees = {0};
    if (words.to - words.from == 1)
        PUSH(arena, trees, tree_leaf(arena, &problem->assignments[words.from]));
    const bool is_within = constituent.from <= words.from && words.to <= constituent.to;
    for (uint32_t cut = words.from + 1; cut < words.to; cut++) {
        if (!is_within && constituent.from < cut && cut < constituent.to)
            continue;
        const Trees left = all_trees(arena, problem, (Span){words.from, cut}, constituent);
        const Trees right = all_trees(arena, problem, (Span){cut, words.to}, constituent);
        if (problem->mode_count == 0)
            join_all(arena, &trees, NULL, left, right);
        for (uint32_t i = 0; i < problem->mode_count; i++)
            join_all(arena, &trees, problem->modes[i].name, left, right);
    }
    return trees;
}

Terms prove_all_trees(Arena *arena, const Problem *problem, Span constituent) {
    const Trees trees = all_trees(arena, problem, (Span){0, problem->word_count}, constituent);
    Terms terms = {0};
    for (size_t i = 0; i < trees.count; i++)
        add_all(arena, &terms, prove_tree(arena, problem, trees.items[i]));
    return terms;
}
