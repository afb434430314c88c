#include "support/source.h"

#include "term/term.h"

static void put_feature(Text *text, const Feature *feature, uint32_t binders) {
    if (feature->kind == FEATURE_FREE)
        text_format(text, "V%u", feature->number);
    else if (feature->kind == FEATURE_BOUND)
        text_format(text, "v%u", binders - 1 - feature->number);
    else if (feature->name)
        text_put(text, feature->name->text);
    for (uint32_t i = 0; i < feature->arity; i++) {
        text_put(text, i == 0 ? "(" : ",");
        put_feature(text, feature->arguments[i], binders);
    }
    if (feature->arity > 0)
        text_put_char(text, ')');
}

static void put_type(Text *text, const Type *type, uint32_t binders);

static void put_operand(Text *text, const Type *type, uint32_t binders) {
    const bool is_compound = connectives[type->kind].arity > 0;
    text_put(text, is_compound ? "(" : "");
    put_type(text, type, binders);
    text_put(text, is_compound ? ")" : "");
}

static void put_type(Text *text, const Type *type, uint32_t binders) {
    const char *const name = connectives[type->kind].spelling[NOTATION_ASCII];
    if (type->kind == TYPE_ATOM) {
        text_put(text, type->atom->name->text);
        if (type->features)
            put_feature(text, type->features, binders);
    } else if (type->kind == TYPE_VARIABLE) {
        text_format(text, "v%u", binders - 1 - type->index);
    } else if (type_is(type, QUANTIFIERS)) {
        text_format(text, "%s v%u. ", name, binders);
        put_operand(text, type->left, binders + 1);
    } else if (type->left && type->right) {
        put_operand(text, type->left, binders);
        text_format(text, type->index > 1 ? " %s%u " : " %s ", name, type->index);
        put_operand(text, type->right, binders);
    } else if (type->left) {
        text_format(text, type->index > 1 ? "%s%u " : "%s ", name, type->index);
        put_operand(text, type->left, binders);
    } else {
        text_put(text, name);
    }
}

const char *type_source(Arena *arena, const Type *type) {
    Text text = {.arena = arena};
    put_type(&text, type, 0);
    return text_string(&text);
}

static bool starts_member(ItemKind kind) {
    return kind == ITEM_TYPE || kind == ITEM_SEPARATOR || kind == ITEM_OPEN_BRACKET;
}

static bool ends_member(ItemKind kind) {
    return kind != ITEM_OPEN && kind != ITEM_COLON && kind != ITEM_OPEN_BRACKET;
}

const char *sequent_source(Arena *arena, Sequent sequent) {
    static const char *const marks[] = {
        [ITEM_SEPARATOR] = "1", [ITEM_OPEN] = "{",         [ITEM_COLON] = " : ",
        [ITEM_CLOSE] = "}",     [ITEM_OPEN_BRACKET] = "[", [ITEM_CLOSE_BRACKET] = "]"};
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < sequent.length; i++) {
        const Item *const item = &sequent.items[i];
        if (i > 0 && ends_member(item[-1].kind) && starts_member(item->kind))
            text_put(&text, ", ");
        if (item->kind == ITEM_TYPE)
            put_operand(&text, item->type, 0);
        else
            text_put(&text, marks[item->kind]);
    }
    text_put(&text, " => ");
    put_type(&text, sequent.goal, 0);
    return text_string(&text);
}

Problem *problem_of_sequent(Store *store, Sequent sequent, bool forbids_empty_antecedents) {
    Arena *const arena = store->arena;
    Item *const items = COPY_ARRAY(arena, Item, sequent.items, sequent.length);
    Assignment *const assignments = NEW_ARRAY(arena, Assignment, sequent.length);
    Span *const spans = NEW_ARRAY(arena, Span, sequent.length);
    const char **const words = NEW_ARRAY(arena, const char *, sequent.length);
    uint32_t count = 0;
    for (uint32_t i = 0; i < sequent.length; i++) {
        if (items[i].kind != ITEM_TYPE)
            continue;
        Text name = {.arena = arena};
        text_format(&name, "x%u", count + 1);
        words[count] = text_string(&name);
        spans[count] = (Span){count, count + 1};
        const Term *const meaning =
            term_constant(arena, symbol_named(&store->symbols, words[count]));
        assignments[count] = (Assignment){items[i].type, meaning, &spans[count], .span_count = 1};
        items[i] = (Item){ITEM_WORD, NULL, count++, NO_INDEX};
    }
    Problem *const problem = NEW(arena, Problem);
    *problem = (Problem){.items = items,
                         .length = sequent.length,
                         .goal = sequent.goal,
                         .words = words,
                         .word_count = count,
                         .assignments = assignments,
                         .assignment_count = count,
                         .is_bare_sequent = true,
                         .forbids_empty_antecedents = forbids_empty_antecedents};
    return problem;
}

Sequent sequent_of_problem(Arena *arena, const Problem *problem) {
    Item *const items = COPY_ARRAY(arena, Item, problem->items, problem->length);
    for (uint32_t i = 0; i < problem->length; i++)
        if (items[i].kind == ITEM_WORD) {
            const uint32_t word = items[i].label;
            items[i] = (Item){ITEM_TYPE, problem->assignments[word].type, word, word};
        }
    return (Sequent){items, problem->length, problem->goal};
}
