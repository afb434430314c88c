#include "clauses/modal/label.h"

static Label *intern(Labels *self, Label key) {
    const uint64_t hash =
        hash_mix(hash_mix((uint64_t)key.kind << 56 | (uint64_t)key.mode << 40 | key.number,
                          (uintptr_t)key.left + (uintptr_t)key.constant),
                 (uintptr_t)key.right);
    for (TableLink *link = table_first(&self->labels, hash); link; link = table_next(link)) {
        Label *const label = (Label *)link;
        if (label->kind == key.kind && label->mode == key.mode && label->number == key.number &&
            label->constant == key.constant && label->left == key.left && label->right == key.right)
            return label;
    }
    Label *const label = COPY_ARRAY(self->arena, Label, &key, 1);
    table_add(&self->labels, self->arena, &label->link, hash);
    return label;
}

Label *label_leaf(Labels *self, LabelKind kind, uint32_t number, uint64_t words) {
    return intern(self, (Label){.kind = kind,
                                .number = number,
                                .words = words,
                                .rigid_words = words,
                                .size = 1,
                                .leaves = 1,
                                .has_empty = kind == LABEL_EMPTY});
}

Label *label_part(Labels *self, uint32_t mode, uint32_t number, Label *whole) {
    return intern(self, (Label){.kind = LABEL_PART,
                                .mode = mode,
                                .number = number,
                                .left = whole,
                                .words = whole->words,
                                .size = 1,
                                .leaves = 1,
                                .has_part = true});
}

/* Whether each word of one set is before each of the other. */
static bool precede(uint64_t first, uint64_t second) {
    return second == 0 || first < (second & (~second + 1));
}

bool labels_may_join(const Labels *self, uint32_t mode, const Label *left, const Label *right) {
    const uint64_t edges = edge_bit(mode, 0) | edge_bit(mode, 1);
    return (edges & ~self->system->rigid_edges) || precede(left->rigid_words, right->rigid_words);
}

Label *label_node(Labels *self, uint32_t mode, Label *left, Label *right) {
    const Label none = {0}, *const second = right ? right : &none;
    const uint64_t rigid = self->system->rigid_edges;
    const uint64_t before = rigid & edge_bit(mode, 0) ? left->rigid_words : 0,
                   after = rigid & edge_bit(mode, 1) ? second->rigid_words : 0;
    if (left->is_disordered || second->is_disordered || !precede(before, after))
        return self->disordered;
    return intern(self, (Label){.kind = right ? LABEL_BINARY : LABEL_UNARY,
                                .mode = mode,
                                .left = left,
                                .right = right,
                                .words = left->words | second->words,
                                .rigid_words = before | after,
                                .size = 1 + left->size + second->size,
                                .leaves = left->leaves + second->leaves,
                                .has_part = left->has_part || second->has_part,
                                .has_empty = left->has_empty || second->has_empty});
}

Label *label_join(Labels *self, uint32_t mode, Label *left, Label *right) {
    if (right && (left == self->empty || right == self->empty))
        return left == self->empty ? right : left;
    if (left->kind != LABEL_BINARY || left->mode != mode ||
        !self->system->modes[mode].mode.associative)
        return label_node(self, mode, left, right);
    budget_enter(self->arena->budget);
    return label_node(self, mode, left->left, label_join(self, mode, left->right, right));
}

Label *label_instance(Labels *self, const Pattern *pattern, Label *const *values, bool is_normal) {
    if (pattern->kind == TREE_VARIABLE)
        return values[pattern->number];
    if (pattern->kind == TREE_CONSTANT)
        return intern(self,
                      (Label){.kind = LABEL_CONSTANT, .constant = pattern->constant, .size = 1});
    Label *const left = label_instance(self, pattern->left, values, is_normal);
    Label *const right =
        pattern->right ? label_instance(self, pattern->right, values, is_normal) : NULL;
    if (right && (left == self->empty || right == self->empty))
        return left == self->empty ? right : left;
    return (is_normal ? label_join : label_node)(self, pattern->number, left, right);
}

Label *label_of_head(Labels *self, const Pattern *pattern, Label *const *values) {
    if (!pattern->right)
        return label_instance(self, pattern, values, true);
    Label *const left = label_instance(self, pattern->left, values, true);
    Label *const right = label_instance(self, pattern->right, values, true);
    return (left == self->empty || right == self->empty ? label_join : label_node)(
        self, pattern->number, left, right);
}

bool may_be_final_node(const Labels *self, const Label *label) {
    if (label->kind != LABEL_UNARY && label->kind != LABEL_BINARY)
        return label->kind == LABEL_ENTRY || label->kind == LABEL_EMPTY;
    if (self->system->modes[label->mode].mode.is_internal ||
        (label->right && !precede(label->left->words, label->right->words)))
        return false;
    for (size_t i = 0; label->right && i < self->constituents.count; i++) {
        const uint64_t words = self->constituents.items[i];
        if ((words & label->left->words) && (words & label->right->words) &&
            (label->words & ~words))
            return false;
    }
    return true;
}
