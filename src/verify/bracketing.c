#include "verify/bracketing.h"

#include "verify/configuration.h"

/* A leaf has no `left`, and the empty tree is NULL. */
typedef struct Grouping {
    struct Grouping *left, *right;
    Mode mode;
    uint32_t label; /* of a leaf */
    Span words;     /* once the tree is whole */
} Grouping;

typedef struct {
    Arena *arena;
    const Problem *problem;
    bool non_associative;
    bool has_regrouped;
} Builder;

static Mode mode_of(const Builder *builder, const Type *connective) {
    for (uint32_t i = 0; i < builder->problem->mode_count; i++)
        if (builder->problem->modes[i].name == connective->name &&
            !builder->problem->modes[i].is_unary)
            return builder->problem->modes[i];
    return (Mode){.name = connective->name,
                  .associative = !connective->name && !builder->non_associative};
}

static bool is_joined_in(const Grouping *tree, Mode mode) {
    return tree->left && tree->mode.name == mode.name;
}

static bool continues_chain(const Grouping *tree, Mode mode) {
    return mode.associative && is_joined_in(tree, mode);
}

static Grouping *leaf(Builder *builder, uint32_t label) {
    return COPY_ARRAY(builder->arena, Grouping, (&(Grouping){.label = label}), 1);
}

static Grouping *join(Builder *builder, Mode mode, Grouping *left, Grouping *right) {
    if (!left || !right)
        return left ? left : right;
    return COPY_ARRAY(builder->arena, Grouping,
                      (&(Grouping){.left = left, .right = right, .mode = mode}), 1);
}

static Grouping *find_leaf(Budget *budget, Grouping *tree, uint32_t label) {
    budget_enter(budget);
    if (!tree || !tree->left)
        return tree && tree->label == label ? tree : NULL;
    Grouping *const found = find_leaf(budget, tree->left, label);
    return found ? found : find_leaf(budget, tree->right, label);
}

/* The flat derivation has shown that the hypothesis is the leaf at that edge. */
static Grouping *without_hypothesis(Builder *builder, Grouping *tree, const Type *slash) {
    const Mode mode = mode_of(builder, slash);
    const bool is_over = slash->kind == TYPE_OVER;
    Grouping *rest = tree, **edge = &rest;
    if (!tree || !tree->left)
        return NULL;
    while (continues_chain(is_over ? (*edge)->right : (*edge)->left, mode) &&
           is_joined_in(*edge, mode))
        edge = is_over ? &(*edge)->right : &(*edge)->left;
    builder->has_regrouped |=
        !is_joined_in(*edge, mode) || (is_over ? (*edge)->right : (*edge)->left)->left;
    *edge = is_over ? (*edge)->left : (*edge)->right;
    return rest;
}

static uint32_t result_label(Arena *arena, const Derivation *step) {
    const Sequent major = step->premises[1]->sequent;
    const ArenaMark mark = arena_mark(arena);
    const uint32_t place =
        places_of_own_labels(arena, antecedent_of(major), antecedent_of(step->sequent)).items[0];
    arena_release(arena, mark);
    return major.items[place].label;
}

static Grouping *tree_of(Builder *builder, const Derivation *step) {
    budget_enter(builder->arena->budget);
    if (step->rule.kind == RULE_IDENTITY)
        return leaf(builder, step->sequent.items[step->principal].label);
    Grouping *const first = tree_of(builder, step->premises[0]);
    if (step->premise_count == 1)
        return without_hypothesis(builder, first, step->sequent.goal);
    Grouping *const second = tree_of(builder, step->premises[1]);
    if (step->rule.kind == RULE_RIGHT)
        return join(builder, mode_of(builder, step->sequent.goal), first, second);
    const Item *const principal = &step->sequent.items[step->principal];
    const Mode mode = mode_of(builder, principal->type);
    Grouping *const functor = leaf(builder, principal->label);
    Grouping *const result =
        find_leaf(builder->arena->budget, second, result_label(builder->arena, step));
    if (result)
        *result = principal->type->kind == TYPE_OVER ? *join(builder, mode, functor, first)
                                                     : *join(builder, mode, first, functor);
    return second;
}

/* Writes the tree as the manual does, and notes the words of each subtree. */
static void spell(Text *text, const Problem *problem, Grouping *tree, bool is_in_chain) {
    budget_enter(text->arena->budget);
    if (!tree->left)
        tree->words = problem->assignments[tree->label].spans[0];
    const bool has_brackets = tree->left ? !is_in_chain : tree->words.to - tree->words.from > 1;
    text_put(text, has_brackets ? "[" : "");
    if (tree->left) {
        spell(text, problem, tree->left, continues_chain(tree->left, tree->mode));
        text_put_char(text, ' ');
        spell(text, problem, tree->right, continues_chain(tree->right, tree->mode));
        tree->words = (Span){tree->left->words.from, tree->right->words.to};
    } else {
        put_words(text, problem->words, tree->words);
    }
    text_put(text, has_brackets ? "]" : "");
    if (has_brackets && tree->mode.name)
        text_format(text, "_%s", tree->mode.name->text);
}

/* Whether regrouping a chain in this mode can put a boundary there. */
static bool can_part_at(const Grouping *tree, Mode mode, uint32_t position) {
    while (position != tree->words.from && position != tree->words.to) {
        if (!continues_chain(tree, mode))
            return false;
        tree = position < tree->left->words.to ? tree->left : tree->right;
    }
    return true;
}

static bool is_constituent(const Grouping *tree, Span words) {
    while (tree->left && (words.to <= tree->left->words.to || words.from >= tree->left->words.to))
        tree = words.to <= tree->left->words.to ? tree->left : tree->right;
    return can_part_at(tree, tree->mode, words.from) && can_part_at(tree, tree->mode, words.to);
}

static bool has_input_brackets(Arena *arena, const Problem *problem, const Grouping *tree) {
    uint32_t *const opened = RAW_ARRAY(arena, uint32_t, problem->length);
    uint32_t depth = 0, position = 0;
    for (const Item *item = problem->items; item < problem->items + problem->length; item++) {
        if (item->kind == ITEM_WORD)
            position++;
        else if (item->kind == ITEM_OPEN_BRACKET)
            opened[depth++] = position;
        else if (depth > 0 && !is_constituent(tree, (Span){opened[--depth], position}))
            return false;
    }
    return true;
}

const char *bracketing_fault(Arena *arena, const Problem *problem, bool non_associative,
                             const Derivation *derivation, const char *shown) {
    Builder builder = {arena, problem, non_associative, false};
    Grouping *const tree = tree_of(&builder, derivation);
    if (builder.has_regrouped)
        return "a right rule regroups what is not associative";
    Text text = {.arena = arena};
    if (tree)
        spell(&text, problem, tree, false);
    if (tree && !has_input_brackets(arena, problem, tree))
        return "a bracketed phrase of the input is no constituent";
    return strcmp(tree ? text_string(&text) : "[]", shown) == 0
               ? NULL
               : "its bracketing is not the one that is shown";
}
