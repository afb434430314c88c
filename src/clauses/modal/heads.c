#include "clauses/modal/label.h"

enum { FEW_HEADS = 16 };

typedef struct Heads {
    VECTOR(Head) list;
    uint32_t expanded;
    bool is_busy;
} Heads;

typedef struct {
    TableLink link;
    const Heads *heads;
    const Label *label;
} Membership;

static bool is_new_head(Labels *self, const Heads *heads, const Label *label) {
    for (size_t i = 0; i < heads->list.count && i < FEW_HEADS; i++)
        if (heads->list.items[i].label == label)
            return false;
    if (heads->list.count < FEW_HEADS)
        return true;
    const uint64_t hash = hash_mix((uintptr_t)heads, label->link.hash);
    for (TableLink *link = table_first(&self->memberships, hash); link; link = table_next(link))
        if (((Membership *)link)->heads == heads && ((Membership *)link)->label == label)
            return false;
    const Membership membership = {.heads = heads, label};
    table_add(&self->memberships, self->arena,
              &COPY_ARRAY(self->arena, Membership, &membership, 1)->link, hash);
    return true;
}

static void add_head(Labels *self, Heads *heads, Head head) {
    take_step(self);
    if (!head.label->is_disordered && is_new_head(self, heads, head.label))
        PUSH(self->arena, heads->list, head);
}

typedef struct Pending {
    const Pattern *pattern;
    Label *label;
    const struct Pending *next;
} Pending;

static bool match_rest(Match *match, const Pending *pending, uint32_t chosen);

static bool match_node(Match *match, const Pattern *pattern, Label *head, const Pending *rest,
                       uint32_t chosen) {
    if (pattern->kind == TREE_CONSTANT)
        return head->constant == pattern->constant && match_rest(match, rest, chosen);
    if ((head->kind != LABEL_UNARY && head->kind != LABEL_BINARY) || head->mode != pattern->number)
        return false;
    const Pending right = {pattern->right, head->right, rest};
    return match_rest(match, &(Pending){pattern->left, head->left, pattern->right ? &right : rest},
                      chosen);
}

static bool match_rest(Match *match, const Pending *pending, uint32_t chosen) {
    for (; pending && pending->pattern->kind == TREE_VARIABLE; pending = pending->next)
        match->values[pending->pattern->number] = pending->label;
    if (!pending)
        return match->found(match);
    const Head *head;
    for (uint32_t n = 0; (head = head_of(match->labels, pending->label, n)); n++) {
        match->heads[chosen] = n;
        if (match_node(match, pending->pattern, head->label, pending->next, chosen + 1))
            return true;
    }
    return false;
}

bool find_matches(Match *match, const Pattern *pattern, Label *head) {
    if (pattern->kind != TREE_VARIABLE)
        return match_node(match, pattern, head, NULL, 0);
    match->values[pattern->number] = label_normal(match->labels, head);
    return match->found(match);
}

typedef struct {
    Match match;
    Heads *heads;
    const Rewrite *rewrite;
} Expansion;

static bool add_rewritten(Match *match) {
    const Expansion *const self = (Expansion *)match;
    Label *const label = label_of_head(match->labels, self->rewrite->to, match->values);
    if (self->rewrite->grows && label->size > match->labels->nodes_for_leaf * (label->leaves + 1))
        match->labels->has_met_bound = true;
    else
        add_head(match->labels, self->heads, (Head){label, self->heads->expanded, self->rewrite});
    return false;
}

static void apply_rewrites(Labels *self, Heads *heads, Label *head, const Rewrite *rewrites,
                           size_t count) {
    Expansion expansion;
    expansion.match.found = add_rewritten;
    expansion.match.labels = self;
    expansion.heads = heads;
    for (size_t i = 0; i < count; i++) {
        expansion.rewrite = &rewrites[i];
        find_matches(&expansion.match, rewrites[i].from, head);
    }
}

/* ◇E and •E. */
static void make_parts_whole(Labels *self, Heads *heads, const Label *head) {
    const Head *first;
    for (uint32_t n = 0; (first = head_of(self, head->left, n)); n++) {
        const Label *const part = first->label;
        if (part->kind == LABEL_PART && part->mode == head->mode &&
            (!head->right ||
             head_that_is(self, head->right, LABEL_HYPOTHESIS, part->number) != NO_INDEX))
            add_head(self, heads, (Head){part->left, heads->expanded, NULL});
    }
}

/* A factor that postulates can make empty takes its node with it. */
static void drop_empty_factors(Labels *self, Heads *heads, const Label *head) {
    if (empty_head(self, head->left) != NO_INDEX)
        add_head(self, heads, (Head){head->right, heads->expanded, NULL});
    if (empty_head(self, head->right) != NO_INDEX)
        add_head(self, heads, (Head){head->left, heads->expanded, NULL});
}

static void expand(Labels *self, Heads *heads) {
    Label *const head = heads->list.items[heads->expanded].label;
    budget_enter(self->arena->budget);
    heads->is_busy = true;
    if (head->kind == LABEL_UNARY || head->kind == LABEL_BINARY) {
        const ActiveMode *const mode = &self->system->modes[head->mode];
        if (head->left->has_part)
            make_parts_whole(self, heads, head);
        if (head->has_empty && head->right)
            drop_empty_factors(self, heads, head);
        apply_rewrites(self, heads, head, mode->rewrites.items, mode->rewrites.count);
    }
    /* A subtree that has become empty may be gone. */
    if (head != self->empty || heads->expanded == 0)
        apply_rewrites(self, heads, head, self->system->anywhere.items,
                       self->system->anywhere.count);
    heads->is_busy = false;
    heads->expanded++;
}

/* Only a tree that has grown can be asked for its heads while they are being found. */
const Head *head_of(Labels *self, Label *label, uint32_t n) {
    if (!label->heads) {
        label->heads = NEW(self->arena, Heads);
        label->heads->list.items =
            COPY_ARRAY(self->arena, Head, (&(Head){label, NO_INDEX, NULL}), 1);
        label->heads->list.count = label->heads->list.capacity = 1;
    }
    Heads *const heads = label->heads;
    self->has_met_bound |= heads->is_busy;
    while (n >= heads->list.count && heads->expanded < heads->list.count && !heads->is_busy)
        expand(self, heads);
    return n < heads->list.count ? &heads->list.items[n] : NULL;
}

uint32_t head_that_is(Labels *self, Label *label, LabelKind kind, uint32_t number) {
    const Head *head;
    for (uint32_t n = 0; label->words == 0 && (head = head_of(self, label, n)); n++)
        if (head->label->kind == kind && head->label->number == number)
            return n;
    return NO_INDEX;
}

uint32_t empty_head(Labels *self, Label *label) {
    return label->has_empty ? head_that_is(self, label, LABEL_EMPTY, 0) : NO_INDEX;
}

bool is_final(Labels *self, Label *label) {
    if (label->final_head)
        return label->final_head != NO_INDEX;
    budget_enter(self->arena->budget);
    label->final_head = NO_INDEX;
    const Head *head;
    for (uint32_t n = 0; (head = head_of(self, label, n)); n++) {
        Label *const node = head->label;
        if (node->right && node->has_empty &&
            (empty_head(self, node->left) != NO_INDEX || empty_head(self, node->right) != NO_INDEX))
            continue; /* a later head is without that factor */
        if (may_be_final_node(self, node) && (!node->left || is_final(self, node->left)) &&
            (!node->right || is_final(self, node->right))) {
            label->final_head = n + 1;
            return true;
        }
    }
    return false;
}
