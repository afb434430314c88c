#include "logic/brackets.h"

/* The depth is within the readers' limit. */
static bool has_plain_modality(const Type *type) {
    const KindSet kinds = type ? type->same | type->opposite : 0;
    if (!(kinds & BRACKET_MODALITIES))
        return false;
    return !(kinds & KIND_WITH_MODE) || (type_is(type, BRACKET_MODALITIES) && !type->name) ||
           has_plain_modality(type->left) || has_plain_modality(type->right);
}

bool has_bracket_modalities(const Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (has_plain_modality(problem->assignments[i].type))
            return true;
    return has_plain_modality(problem->goal);
}

const Type *type_without_brackets(Store *store, const Type *type, KindSet kinds) {
    if (!type || !((type->same | type->opposite) & kinds))
        return type;
    budget_enter(store->arena->budget);
    const Type *const left = type_without_brackets(store, type->left, kinds);
    if (type_is(type, kinds))
        return left;
    return type_with_operands(store, type, left, type_without_brackets(store, type->right, kinds));
}

static const Type *erase(Store *store, const Type *type) {
    return type_without_brackets(store, type, BRACKET_MODALITIES);
}

void problem_erase_typed_brackets(Store *store, Problem *problem) {
    Item *const items = RAW_ARRAY(store->arena, Item, problem->length);
    uint32_t length = 0;
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind != ITEM_OPEN_BRACKET &&
            problem->items[i].kind != ITEM_CLOSE_BRACKET)
            items[length++] = problem->items[i];
    problem->items = items;
    problem->length = length;
}

void problem_erase_brackets(Store *store, Problem *problem) {
    problem_erase_typed_brackets(store, problem);
    problem->infers_brackets = false;
    *problem = problem_mapped(store, problem, erase);
}

typedef struct {
    Text *text;
    const Problem *problem;
    const Item *next, *end;
    const char *last; /* the word or mark before, unless that opens something */
} Speller;

static void put_mark(Speller *self, const char *mark, bool joins_left, bool joins_right) {
    text_put(self->text,
             self->last && !joins_left && !are_written_together(self->last, mark) ? " " : "");
    text_put(self->text, mark);
    self->last = joins_right ? NULL : mark;
}

static void put_span(Speller *self, Span span) {
    for (uint32_t word = span.from; word < span.to; word++)
        put_mark(self, self->problem->words[word], false, false);
}

static void put_level(Speller *self);

/* The parts of an entry stand around its fillers; a type of a bare sequent has braces. */
static void put_entry(Speller *self, const Item *item) {
    const Assignment *const entry = &self->problem->assignments[item->label];
    put_span(self, entry->spans[0]);
    for (uint32_t n = 1; n <= item->type->sort; n++) {
        self->next++;
        if (entry->span_count == 1)
            put_mark(self, n == 1 ? "{" : ":", n == 1, n == 1);
        put_level(self);
        if (n < entry->span_count)
            put_span(self, entry->spans[n]);
    }
    self->next += item->type->sort > 0;
    if (item->type->sort > 0 && entry->span_count == 1)
        put_mark(self, "}", true, false);
}

static void put_level(Speller *self) {
    budget_enter(self->text->arena->budget);
    while (self->next < self->end && self->next->kind != ITEM_COLON &&
           self->next->kind != ITEM_CLOSE) {
        const Item *const item = self->next++;
        const bool opens = item->kind == ITEM_OPEN_BRACKET,
                   closes = item->kind == ITEM_CLOSE_BRACKET;
        if (item->kind == ITEM_TYPE)
            put_entry(self, item);
        else
            put_mark(self, opens ? "[" : closes ? "]" : "1", closes, opens);
    }
}

void put_bracketed_words(Text *text, const Problem *problem, const Sequent *root) {
    if (root->length > 0)
        put_level(&(Speller){text, problem, root->items, root->items + root->length, NULL});
}
