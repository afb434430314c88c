#include "clauses/modal/system.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    bool non_associative;
    System *system;
} Builder;

static uint32_t find_active(const System *system, const Symbol *name, bool is_unary) {
    for (uint32_t i = 0; i < system->mode_count; i++)
        if (system->modes[i].mode.name == name && system->modes[i].mode.is_unary == is_unary)
            return i;
    return NO_INDEX;
}

uint32_t mode_of_type(const System *system, const Type *type) {
    return find_active(system, type->name, !type->right);
}

static uint32_t activate(const Builder *self, const Symbol *name, bool is_unary) {
    System *const system = self->system;
    const uint32_t known = find_active(system, name, is_unary);
    system->has_too_many_modes |= known == NO_INDEX && system->mode_count == MOST_ACTIVE_MODES;
    if (known != NO_INDEX || system->has_too_many_modes)
        return known == NO_INDEX ? 0 : known;
    Mode mode = {.name = name,
                 .associative = !name && !is_unary && !self->non_associative,
                 .is_unary = is_unary,
                 /* A plain ⟨⟩ is a bracketed domain, which no one has typed. */
                 .is_internal = is_unary && !self->problem->infers_brackets};
    for (uint32_t i = 0; i < self->problem->mode_count; i++)
        if (self->problem->modes[i].name == name && self->problem->modes[i].is_unary == is_unary)
            mode = self->problem->modes[i];
    system->modes[system->mode_count].mode = mode;
    return system->mode_count++;
}

static void activate_within(const Builder *self, const Type *type) {
    if (!type || !type->left)
        return;
    budget_enter(self->arena->budget);
    self->system->modes[activate(self, type->name, !type->right)].uses++;
    activate_within(self, type->left);
    activate_within(self, type->right);
}

static bool may_match(const System *system, const Tree *tree) {
    return !tree || !tree->left ||
           (find_active(system, tree->name, !tree->right) != NO_INDEX &&
            may_match(system, tree->left) && may_match(system, tree->right));
}

static const Pattern *pattern_of(const Builder *self, const Tree *tree) {
    if (!tree)
        return NULL;
    const uint32_t number = tree->left ? activate(self, tree->name, !tree->right) : tree->number;
    const Pattern pattern = {tree->kind, number, tree->name, pattern_of(self, tree->left),
                             pattern_of(self, tree->right)};
    return COPY_ARRAY(self->arena, Pattern, &pattern, 1);
}

static uint32_t size_of(const Pattern *pattern) {
    return pattern ? 1 + size_of(pattern->left) + size_of(pattern->right) : 0;
}

static void add_rewrite(const Builder *self, const Postulate *postulate, const Tree *from,
                        const Tree *to, uint32_t variable_count) {
    Rewrite rewrite = {postulate, pattern_of(self, from), pattern_of(self, to), variable_count,
                       false};
    rewrite.grows = size_of(rewrite.to) > size_of(rewrite.from);
    if (from->left)
        PUSH(self->arena, self->system->modes[rewrite.from->number].rewrites, rewrite);
    else
        PUSH(self->arena, self->system->anywhere, rewrite);
}

/* A postulate counts once all the modes of its first side can arise. */
static void add_postulates(const Builder *self) {
    const Problem *const problem = self->problem;
    bool *const is_added = NEW_ARRAY(self->arena, bool, problem->postulate_count);
    for (uint32_t known = NO_INDEX; known != self->system->mode_count;) {
        known = self->system->mode_count;
        for (uint32_t i = 0; i < problem->postulate_count; i++) {
            const Postulate *const postulate = &problem->postulates[i];
            if (is_added[i] || !may_match(self->system, postulate->from))
                continue;
            is_added[i] = true;
            add_rewrite(self, postulate, postulate->from, postulate->to, postulate->variable_count);
        }
    }
}

static bool is_pair_of_variables(const Pattern *pattern, uint32_t mode) {
    return pattern->kind == TREE_BINARY && pattern->number == mode &&
           pattern->left->kind == TREE_VARIABLE && pattern->right->kind == TREE_VARIABLE;
}

/* Whether they are (A∘B)∘C and A∘(B∘C). */
static bool are_rotations(const Pattern *left, const Pattern *right, uint32_t mode) {
    return left->kind == TREE_BINARY && right->kind == TREE_BINARY && left->number == mode &&
           right->number == mode && is_pair_of_variables(left->left, mode) &&
           is_pair_of_variables(right->right, mode) && left->right->kind == TREE_VARIABLE &&
           right->left->kind == TREE_VARIABLE && left->left->left->number == right->left->number &&
           left->right->number == right->right->right->number;
}

static void add_rotations(const Builder *self, const Symbol *mode) {
    const Tree a = {.kind = TREE_VARIABLE, .number = 0}, b = {.kind = TREE_VARIABLE, .number = 1},
               c = {.kind = TREE_VARIABLE, .number = 2};
    const Tree ab = {TREE_BINARY, 0, mode, &a, &b}, bc = {TREE_BINARY, 0, mode, &b, &c};
    const Tree left = {TREE_BINARY, 0, mode, &ab, &c}, right = {TREE_BINARY, 0, mode, &a, &bc};
    add_rewrite(self, NULL, &left, &right, 3);
    add_rewrite(self, NULL, &right, &left, 3);
}

static void settle_associativity(const Builder *self, uint32_t number) {
    ActiveMode *const mode = &self->system->modes[number];
    if (mode->mode.associative) {
        add_rotations(self, mode->mode.name);
        return;
    }
    bool goes_left = false;
    for (size_t i = 0; i < mode->rewrites.count; i++) {
        const Rewrite *const rewrite = &mode->rewrites.items[i];
        goes_left |= are_rotations(rewrite->to, rewrite->from, number);
        if (are_rotations(rewrite->from, rewrite->to, number))
            mode->to_right = rewrite->postulate;
    }
    mode->mode.associative = goes_left && mode->to_right;
}

const System *system_of(Arena *arena, const Problem *problem, bool non_associative) {
    const Builder self = {arena, problem, non_associative, NEW(arena, System)};
    activate_within(&self, problem->goal);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        activate_within(&self, problem->assignments[i].type);
    add_postulates(&self);
    if (self.system->has_too_many_modes)
        return self.system;
    for (uint32_t i = 0; i < self.system->mode_count; i++)
        settle_associativity(&self, i);
    self.system->rigid_edges = find_rigid_edges(arena, self.system);
    return self.system;
}
