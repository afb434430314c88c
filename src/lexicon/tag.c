#include "lexicon/tag.h"

#include "lexicon/meaning.h"
#include "lexicon/units.h"
#include "lexicon/word.h"

/* For each free variable of either type, one more than the number of its partner, or 0. */
typedef struct {
    Budget *budget;
    uint32_t *in_second, *in_first;
} Renaming;

static bool pair_variables(const Renaming *renaming, uint32_t first, uint32_t second) {
    if (renaming->in_second[first] == 0 && renaming->in_first[second] == 0) {
        renaming->in_second[first] = second + 1;
        renaming->in_first[second] = first + 1;
    }
    return renaming->in_second[first] == second + 1;
}

static bool features_match(const Renaming *renaming, const Feature *a, const Feature *b) {
    if (!a || !b || a->free_limit == 0 || a->kind != b->kind)
        return a == b;
    if (a->kind == FEATURE_FREE)
        return pair_variables(renaming, a->number, b->number);
    budget_enter(renaming->budget);
    bool match = a->name == b->name && a->arity == b->arity;
    for (uint32_t i = 0; match && i < a->arity; i++)
        match = features_match(renaming, a->arguments[i], b->arguments[i]);
    return match;
}

static bool types_match(const Renaming *renaming, const Type *a, const Type *b) {
    if (!a || !b)
        return a == b;
    budget_enter(renaming->budget);
    return a->kind == b->kind && a->index == b->index && a->atom == b->atom &&
           (a->name == b->name || type_is(a, QUANTIFIERS)) &&
           features_match(renaming, a->features, b->features) &&
           types_match(renaming, a->left, b->left) && types_match(renaming, a->right, b->right);
}

static bool same_but_for_variables(Arena *arena, const Type *a, const Type *b) {
    if (a == b || a->size != b->size)
        return a == b;
    const ArenaMark mark = arena_mark(arena);
    uint32_t *const partners = NEW_ARRAY(arena, uint32_t, (size_t)a->free_limit + b->free_limit);
    const bool match =
        types_match(&(Renaming){arena->budget, partners, partners + a->free_limit}, a, b);
    arena_release(arena, mark);
    return match;
}

static void assign(Sentence *sentence, const Tag *tag, const Term *meaning, const Entry *entry) {
    Arena *const arena = sentence->reader.store->arena;
    Span *const span = RAW_ARRAY(arena, Span, 1);
    span->to = (uint32_t)sentence->positions.count;
    span->from = span->to - 1;
    PUSH(arena, sentence->tags, (Assignment){tag->type, meaning, span, 1, entry, tag->weight});
}

/* The last comes first. As in a plain sentence, an entry that differs in case gives way to
 * one that is spelt as typed. */
static Entries entries_at_type(const Sentence *sentence, Name typed, const Type *type) {
    Arena *const arena = sentence->reader.store->arena;
    Entries as_typed = {0}, others = {0};
    for (const Word *word = lexicon_word(sentence->lexicon, typed.text, typed.length); word;
         word = earlier_word(word, typed)) {
        const Entry *const entry = word->is_first ? entry_beginning_with(word) : NULL;
        if (!entry || entry->word_count > 1 || !same_but_for_variables(arena, entry->type, type))
            continue;
        Entries *const kind =
            same_name(typed, (Name){word->spelling, word->length}) ? &as_typed : &others;
        PUSH(arena, *kind, entry);
    }
    return as_typed.count > 0 ? as_typed : others;
}

void sentence_add_tag(Sentence *sentence, const Tag *tag) {
    if (tag->meaning) {
        assign(sentence, tag, tag->meaning, NULL);
        return;
    }
    Store *const store = sentence->reader.store;
    const Name word = sentence->positions.items[sentence->positions.count - 1].typed;
    const Entries entries = sentence->lexicon->entries.count > 0
                                ? entries_at_type(sentence, word, tag->type)
                                : (Entries){0};
    if (entries.count == 0)
        assign(sentence, tag,
               meaning_with_units(store->arena, tag->type, constant_for_word(store, word)), NULL);
    for (size_t i = entries.count; i-- > 0;) {
        const Entry *const entry = entries.items[i];
        const Term *const meaning = entry_meaning(store, entry);
        const bool is_constant = !entry->term && entry->ignored_arguments == 0;
        assign(sentence, tag,
               is_constant ? meaning_with_units(store->arena, tag->type, meaning) : meaning, entry);
    }
}
