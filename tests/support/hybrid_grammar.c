#include "support/hybrid_grammar.h"

#include "support/harness.h"
#include "term/form.h"

#include <assert.h>

typedef struct {
    Store *store;
    uint64_t seed;
    bool has_features;
    uint32_t variable_count;
    Text text;
} Maker;

/* A word, or a variable of a form. */
typedef struct {
    const HybridType *type; /* NULL for a word */
    uint32_t name;
} Piece;

typedef VECTOR(Piece) Pieces;

static const HybridType sentence = {.symbol = 's'};

static uint32_t below(Maker *maker, size_t bound) {
    return random_below(&maker->seed, (uint32_t)bound);
}

static const HybridType *implication(Maker *maker, char symbol, const HybridType *result,
                                     const HybridType *argument) {
    HybridType type = {symbol, 0, result, argument};
    if (result->symbol == '|' || argument->symbol == '|')
        type.symbol = '|';
    return COPY_ARRAY(maker->store->arena, HybridType, &type, 1);
}

static const HybridType *any_implication(Maker *maker, const HybridType *result,
                                         const HybridType *argument) {
    return implication(maker, "//\\\\|"[below(maker, 5)], result, argument);
}

static const HybridType *any_type(Maker *maker, uint32_t depth) {
    if (depth > 0 && below(maker, 2) == 0) {
        const HybridType *const result = any_type(maker, depth - 1);
        return any_implication(maker, result, any_type(maker, depth - 1));
    }
    const HybridType noun = {.symbol = 'n',
                             .feature = "abXX"[maker->has_features ? below(maker, 4) : 0]};
    return below(maker, 2) ? &sentence : COPY_ARRAY(maker->store->arena, HybridType, &noun, 1);
}

/* Its features may no longer agree with those that it was made to meet. */
static const HybridType *shaken(Maker *maker, const HybridType *type) {
    HybridType copy = *type;
    if (type->result) {
        copy.result = shaken(maker, type->result);
        copy.argument = shaken(maker, type->argument);
    } else if (type->symbol == 'n' && maker->has_features && below(maker, 3) == 0) {
        copy.feature = "abX"[below(maker, 3)];
    }
    return COPY_ARRAY(maker->store->arena, HybridType, &copy, 1);
}

/* Splits an entry in two by application or composition, or raises it. */
static void grow(Maker *maker, HybridGrammar *grammar) {
    const HybridType **const type = &grammar->entries[below(maker, grammar->entry_count)].type;
    assert(*type);
    const HybridType *const old = *type, *const other = any_type(maker, 2);
    const uint32_t move = below(maker, 4);
    if (move == 0 && !old->result) {
        *type = any_implication(maker, &sentence, any_implication(maker, &sentence, old));
    } else if (move == 1 && old->result) {
        *type = implication(maker, old->symbol, old->result, other);
        grammar->entries[grammar->entry_count++].type =
            implication(maker, old->symbol, shaken(maker, other), old->argument);
    } else {
        *type = any_implication(maker, old, other);
        grammar->entries[grammar->entry_count++].type = shaken(maker, other);
    }
}

static const Term *word_form(Maker *maker, char word) {
    text_put_char(&maker->text, word);
    return term_constant(maker->store->arena, symbol_intern(&maker->store->symbols, &word, 1));
}

/* Takes each piece out with one chance in two. */
static Pieces some_of(Maker *maker, Pieces *pieces) {
    Pieces taken = {0};
    for (size_t i = pieces->count; i-- > 0;) {
        if (below(maker, 2)) {
            PUSH(maker->store->arena, taken, pieces->items[i]);
            pieces->items[i] = pieces->items[--pieces->count];
        }
    }
    return taken;
}

/* It has each piece once, and is written out as it is made. */
static const Term *any_form(Maker *maker, const HybridType *type, Pieces pieces) {
    Arena *const arena = maker->store->arena;
    if (type->symbol == '|') {
        const uint32_t variable = maker->variable_count++;
        text_format(&maker->text, "λv%u.", variable);
        PUSH(arena, pieces, (Piece){type->argument, variable});
        return term_bind(arena, TERM_LAMBDA, variable, any_form(maker, type->result, pieces));
    }
    if (pieces.count == 0) {
        text_put(&maker->text, "\"\"");
        return empty_form(maker->store);
    }
    Piece *const chosen = &pieces.items[below(maker, pieces.count)];
    const Piece head = *chosen;
    *chosen = pieces.items[--pieces.count];
    if (head.type)
        text_format(&maker->text, "v%u", head.name);
    const Term *form =
        head.type ? term_variable(arena, head.name) : word_form(maker, (char)head.name);
    for (const HybridType *rest = head.type; rest && rest->symbol == '|'; rest = rest->result) {
        text_put(&maker->text, "(");
        form = term_apply(arena, form, any_form(maker, rest->argument, some_of(maker, &pieces)));
        text_put(&maker->text, ")");
    }
    if (pieces.count == 0)
        return form;
    text_put(&maker->text, " + ");
    return term_make(arena, TERM_PLUS, form, any_form(maker, type, pieces));
}

static void put_type(Text *text, const HybridType *type) {
    if (!type->result) {
        text_put_char(text, type->symbol);
        if (type->feature)
            text_format(text, "(%c)", type->feature);
        return;
    }
    text_put(text, "(");
    put_type(text, type->symbol == '\\' ? type->argument : type->result);
    text_put(text, type->symbol == '|' ? "↾" : type->symbol == '/' ? "/" : "\\");
    put_type(text, type->symbol == '\\' ? type->result : type->argument);
    text_put(text, ")");
}

HybridGrammar random_hybrid_grammar(Store *store, uint64_t seed) {
    Maker maker = {store, seed, seed % 2, 0, {.arena = store->arena}};
    HybridGrammar grammar = {.entries = {{.type = &sentence}}, .entry_count = 1};
    for (const uint32_t wanted = 2 + below(&maker, 3); grammar.entry_count < wanted;)
        grow(&maker, &grammar);
    text_put(&maker.text, "%goal s\n");
    for (uint32_t i = 0, count = 0; i < grammar.entry_count; i++) {
        HybridEntry *const entry = &grammar.entries[i];
        const bool has_room = count + grammar.entry_count - i < MOST_HYBRID_WORDS;
        Pieces words = {0};
        for (const size_t wanted = has_room && below(&maker, 4) == 0 ? 2 : 1;
             words.count < wanted;) {
            const uint32_t word = 'a' + below(&maker, HYBRID_ALPHABET);
            PUSH(store->arena, words, (Piece){NULL, word});
        }
        for (size_t j = 0; j < words.count; j++)
            grammar.words[count++] = entry->words[j] = (char)words.items[j].name;
        entry->form = any_form(&maker, entry->type, words);
        text_put(&maker.text, " : ");
        put_type(&maker.text, entry->type);
        text_format(&maker.text, " : e%u\n", i);
    }
    grammar.text = text_string(&maker.text);
    return grammar;
}
