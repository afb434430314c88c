#include "verify/trees.h"

static const Tree empty = {.kind = TREE_EMPTY};

bool tree_is_well_formed(Budget *budget, const Tree *tree) {
    budget_enter(budget);
    if (!tree || tree->kind == TREE_VARIABLE)
        return false;
    if (tree->kind == TREE_BINARY)
        return tree_is_well_formed(budget, tree->left) &&
               tree_is_well_formed(budget, tree->right) && tree->left->kind != TREE_EMPTY &&
               tree->right->kind != TREE_EMPTY;
    return !tree->right &&
           (tree->kind == TREE_UNARY ? tree_is_well_formed(budget, tree->left) : !tree->left);
}

static bool roots_equal(const Tree *a, const Tree *b) {
    if (a->kind != b->kind)
        return false;
    if (a->kind == TREE_ENTRY || a->kind == TREE_HYPOTHESIS)
        return a->number == b->number;
    return a->kind == TREE_EMPTY || a->name == b->name;
}

bool trees_equal(Budget *budget, const Tree *a, const Tree *b) {
    budget_enter(budget);
    return a == b || (a && b && roots_equal(a, b) && trees_equal(budget, a->left, b->left) &&
                      trees_equal(budget, a->right, b->right));
}

bool tree_is_join(Budget *budget, const Tree *tree, const Symbol *mode, const Tree *left,
                  const Tree *right) {
    if (left->kind == TREE_EMPTY || right->kind == TREE_EMPTY)
        return trees_equal(budget, tree, left->kind == TREE_EMPTY ? right : left);
    return trees_equal(budget, tree, &(Tree){TREE_BINARY, 0, mode, left, right});
}

static bool binds(const Tree *pattern, const Tree *tree, const Tree **values) {
    if (pattern->kind == TREE_VARIABLE) {
        values[pattern->number] = tree;
        return true;
    }
    return roots_equal(pattern, tree) &&
           (!pattern->left || binds(pattern->left, tree->left, values)) &&
           (!pattern->right || binds(pattern->right, tree->right, values));
}

static bool comes_to_nothing(const Tree *pattern, const Tree *const *values) {
    if (pattern->kind == TREE_BINARY)
        return comes_to_nothing(pattern->left, values) && comes_to_nothing(pattern->right, values);
    return (pattern->kind == TREE_VARIABLE ? values[pattern->number] : pattern)->kind == TREE_EMPTY;
}

static bool is_instance(Budget *budget, const Tree *pattern, const Tree *const *values,
                        const Tree *tree) {
    if (pattern->kind == TREE_VARIABLE)
        return trees_equal(budget, values[pattern->number], tree);
    if (pattern->kind == TREE_BINARY && comes_to_nothing(pattern->left, values))
        return is_instance(budget, pattern->right, values, tree);
    if (pattern->kind == TREE_BINARY && comes_to_nothing(pattern->right, values))
        return is_instance(budget, pattern->left, values, tree);
    return roots_equal(pattern, tree) &&
           (!pattern->left || is_instance(budget, pattern->left, values, tree->left)) &&
           (!pattern->right || is_instance(budget, pattern->right, values, tree->right));
}

static bool rewrites_root(Budget *budget, const Postulate *rule, const Tree *before,
                          const Tree *after) {
    const Tree *values[MOST_PATTERN_NODES];
    for (size_t i = 0; i < COUNT_OF(values); i++)
        values[i] = &empty;
    return binds(rule->from, before, values) && is_instance(budget, rule->to, values, after);
}

bool tree_rewrites(Budget *budget, const Postulate *rule, const Tree *before, const Tree *after) {
    budget_enter(budget);
    if (rewrites_root(budget, rule, before, after))
        return true;
    const Tree *const left = before->left, *const right = before->right;
    if (!left || !after)
        return false;
    /* A factor that becomes empty takes its node with it. */
    if (right &&
        ((trees_equal(budget, right, after) && tree_rewrites(budget, rule, left, &empty)) ||
         (trees_equal(budget, left, after) && tree_rewrites(budget, rule, right, &empty))))
        return true;
    return roots_equal(before, after) && ((trees_equal(budget, right, after->right) &&
                                           tree_rewrites(budget, rule, left, after->left)) ||
                                          (right && trees_equal(budget, left, after->left) &&
                                           tree_rewrites(budget, rule, right, after->right)));
}

static bool rotates(Budget *budget, const Symbol *mode, const Tree *before, const Tree *after) {
    const Tree a = {.kind = TREE_VARIABLE, .number = 0}, b = {.kind = TREE_VARIABLE, .number = 1},
               c = {.kind = TREE_VARIABLE, .number = 2};
    const Tree ab = {TREE_BINARY, 0, mode, &a, &b}, bc = {TREE_BINARY, 0, mode, &b, &c};
    const Tree left = {TREE_BINARY, 0, mode, &ab, &c}, right = {TREE_BINARY, 0, mode, &a, &bc};
    return tree_rewrites(budget, &(Postulate){NULL, &left, &right, 3}, before, after) ||
           tree_rewrites(budget, &(Postulate){NULL, &right, &left, 3}, before, after);
}

bool tree_regroups(Budget *budget, const Problem *problem, bool non_associative, const Tree *before,
                   const Tree *after) {
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].associative && rotates(budget, problem->modes[i].name, before, after))
            return true;
    return !non_associative && rotates(budget, NULL, before, after);
}

typedef struct {
    Arena *arena;
    const Problem *problem;
    uint32_t next_word;
    VECTOR(Span) subtrees;
} Surface;

/* A ⟨…⟩ with no mode is a bracketed domain, which a sentence has only if they are inferred. */
static bool is_external(const Problem *problem, const Tree *node) {
    const bool is_unary = node->kind == TREE_UNARY;
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].name == node->name && problem->modes[i].is_unary == is_unary)
            return !problem->modes[i].is_internal;
    return !node->name && (!is_unary || problem->infers_brackets);
}

static const char misspelled[] = "the entries do not spell the input";

static const char *surface_fault(Surface *self, const Tree *tree) {
    const Problem *const problem = self->problem;
    const uint32_t first = self->next_word;
    budget_enter(self->arena->budget);
    if (tree->kind == TREE_HYPOTHESIS)
        return "a hypothesis is not discharged";
    if (tree->kind == TREE_CONSTANT)
        return "a constant is left in the tree";
    if (tree->kind == TREE_ENTRY) {
        if (tree->number >= problem->assignment_count ||
            problem->assignments[tree->number].span_count != 1 ||
            problem->assignments[tree->number].spans[0].from != first)
            return misspelled;
        self->next_word = problem->assignments[tree->number].spans[0].to;
    }
    if (tree->left && !is_external(problem, tree))
        return "a mode that is not external is left in the tree";
    const char *fault = tree->left ? surface_fault(self, tree->left) : NULL;
    if (!fault && tree->right)
        fault = surface_fault(self, tree->right);
    PUSH(self->arena, self->subtrees, (Span){first, self->next_word});
    return fault;
}

static bool is_subtree(const Surface *self, Span span) {
    for (size_t i = 0; i < self->subtrees.count; i++)
        if (self->subtrees.items[i].from == span.from && self->subtrees.items[i].to == span.to)
            return true;
    return span.from == span.to;
}

const char *final_tree_fault(Arena *arena, const Problem *problem, const Tree *tree) {
    Surface surface = {.arena = arena, .problem = problem};
    const char *const fault = surface_fault(&surface, tree);
    if (fault || surface.next_word != problem->word_count)
        return fault ? fault : misspelled;
    uint32_t *const opened = RAW_ARRAY(arena, uint32_t, problem->length);
    for (uint32_t i = 0, depth = 0, word = 0; i < problem->length; i++) {
        const ItemKind kind = problem->items[i].kind;
        word += kind == ITEM_WORD;
        if (kind == ITEM_OPEN_BRACKET)
            opened[depth++] = word;
        else if (kind == ITEM_CLOSE_BRACKET && depth > 0 &&
                 !is_subtree(&surface, (Span){opened[--depth], word}))
            return "a pair of brackets of the input is no subtree";
    }
    return NULL;
}
