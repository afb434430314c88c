#include "sequent/flat/flatten.h"

const uint32_t *unflatten_choices(Arena *arena, const Flat *flat, const uint32_t *choices) {
    if (!flat->parts)
        return choices;
    uint32_t *const original = COPY_ARRAY(arena, uint32_t, flat->skips, flat->original->word_count);
    for (uint32_t word = 0; word < flat->problem->word_count; word++) {
        const uint32_t entry = flat_entry(flat, choices[word]);
        note_choice(original, flat->original, entry);
    }
    return original;
}

/* An item of the sequent, with what its left rule will leave of it. */
typedef struct FlatTree {
    Item item;
    const struct FlatTree *left, *right; /* of a product that was cut */
    bool is_skipped;
} FlatTree;

typedef struct {
    Store *store;
    const Item *next, *end; /* of the flat derivation's conclusion */
    uint32_t next_label;
    VECTOR(const FlatTree *) row;
} Restorer;

static FlatTree *leaf(const Restorer *self, Item item) {
    return COPY_ARRAY(self->store->arena, FlatTree, &(FlatTree){.item = item}, 1);
}

/* The next types of the flat conclusion, put together as in the entry's type. */
static FlatTree *take_factors(Restorer *self, const Type *type, bool is_cut) {
    budget_enter(self->store->arena->budget);
    if (!is_cut || type->kind != TYPE_PRODUCT) {
        while (self->next->kind != ITEM_TYPE)
            self->next++;
        return leaf(self, *self->next++);
    }
    const FlatTree *const left = take_factors(self, type->left, true);
    const FlatTree *const right = take_factors(self, type->right, true);
    FlatTree *const product =
        leaf(self, (Item){ITEM_TYPE,
                          type_with_operands(self->store, type, left->item.type, right->item.type),
                          self->next_label++, left->item.origin});
    product->left = left;
    product->right = right;
    return product;
}

static const FlatTree *take_entry(Restorer *self, uint32_t entry, const Type *type) {
    const Item *next = self->next;
    while (next < self->end && next->kind != ITEM_TYPE)
        next++;
    const bool is_skipped = next == self->end || next->origin != entry;
    FlatTree *const tree = is_skipped ? leaf(self, (Item){ITEM_TYPE, type, entry, entry})
                                      : take_factors(self, type, next->label != entry);
    tree->is_skipped = is_skipped;
    tree->item.label = entry;
    return tree;
}

static void add_punctuation(Restorer *self, ItemKind kind) {
    PUSH(self->store->arena, self->row, leaf(self, (Item){kind, NULL, NO_INDEX, NO_INDEX}));
}

static void lay_out(Restorer *self, const Problem *problem, const uint32_t *choices) {
    for (const Item *item = problem->items; item < problem->items + problem->length; item++) {
        if (item->kind != ITEM_WORD) {
            add_punctuation(self, item->kind);
            continue;
        }
        const Assignment *const entry = &problem->assignments[choices[item->label]];
        if (entry->spans[0].from == item->label)
            PUSH(self->store->arena, self->row,
                 take_entry(self, choices[item->label], entry->type));
        const ItemKind mark = punctuation_at(entry, item->label);
        if (mark != ITEM_WORD)
            add_punctuation(self, mark);
    }
}

/* IL or •L on the tree at `at`, which then gives way to its factors. */
static Derivation *apply_rule(Restorer *self, uint32_t at, const Type *goal) {
    Arena *const arena = self->store->arena;
    const uint32_t length = (uint32_t)self->row.count;
    Item *const items = RAW_ARRAY(arena, Item, length);
    for (uint32_t i = 0; i < length; i++)
        items[i] = self->row.items[i]->item;
    const FlatTree *const tree = self->row.items[at];
    const uint32_t factors = tree->is_skipped ? 0 : 2;
    PUSH(arena, self->row, NULL);
    const FlatTree **const row = self->row.items;
    memmove(row + at + factors, row + at + 1, (length - at - 1) * sizeof(const FlatTree *));
    if (factors) {
        row[at] = tree->left;
        row[at + 1] = tree->right;
    }
    self->row.count = length - 1 + factors;
    const Derivation step = {.rule = {RULE_LEFT, tree->item.type->kind, 0},
                             .sequent = {items, length, goal},
                             .principal = at,
                             .focus = NO_INDEX,
                             .premise_count = 1};
    return COPY_ARRAY(arena, Derivation, &step, 1);
}

const Derivation *unflatten_derivation(Store *store, const Flat *flat, const uint32_t *choices,
                                       const Derivation *derivation, uint32_t next_label) {
    if (!flat->parts)
        return derivation;
    const Sequent *const sequent = &derivation->sequent;
    Restorer self = {store, sequent->items, sequent->items + sequent->length, next_label, {0}};
    lay_out(&self, flat->original, unflatten_choices(store->arena, flat, choices));
    const Derivation *root = NULL, **hole = &root;
    for (uint32_t at = 0; at < self.row.count;) {
        budget_tick(store->arena->budget);
        if (!self.row.items[at]->is_skipped && !self.row.items[at]->left) {
            at++;
            continue;
        }
        Derivation *const step = apply_rule(&self, at, sequent->goal);
        *hole = step;
        hole = &step->premises[0];
    }
    *hole = derivation;
    return root;
}
