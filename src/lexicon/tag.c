#include "lexicon/tag.h"

#include "lexicon/meaning.h"
#include "lexicon/units.h"
#include "lexicon/word.h"
#include "read/atom.h"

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

void sentence_add_tag(Sentence *sentence, Tag tag) {
    tag.position = (uint32_t)sentence->positions.count - 1;
    PUSH(sentence->reader.store->arena, sentence->tags, tag);
}

/* An atom may have been given features since the type was read. */
static const Type *completed(Sentence *sentence, const Type *type) {
    Reader *const reader = &sentence->reader;
    return reader->has_stale_atoms ? complete_atoms_apart(reader, type) : type;
}

/* The last comes first. As in a plain sentence, an entry that differs in case gives way to one that
 * is spelt as typed. */
static Entries entries_at_type(Sentence *sentence, Name typed, const Type *type) {
    Arena *const arena = sentence->reader.store->arena;
    Entries as_typed = {0}, others = {0};
    if (sentence->lexicon->entries.count == 0)
        return others;
    for (const Word *word = lexicon_word(sentence->lexicon, typed.text, typed.length); word;
         word = earlier_word(word, typed)) {
        const Entry *const entry = word->is_first ? entry_beginning_with(word) : NULL;
        if (!entry || entry->word_count > 1 ||
            !same_but_for_variables(arena, completed(sentence, entry->type), type))
            continue;
        Entries *const kind =
            same_name(typed, (Name){word->spelling, word->length}) ? &as_typed : &others;
        PUSH(arena, *kind, entry);
    }
    return as_typed.count > 0 ? as_typed : others;
}

static const Term *lent_meaning(Store *store, const Entry *entry) {
    const Term *const meaning = entry_meaning(store, entry);
    const bool is_constant = !entry->term && entry->ignored_arguments == 0;
    return is_constant ? meaning_with_units(store->arena, entry->type, meaning) : meaning;
}

static void assign_tag(Sentence *sentence, const Tag *tag) {
    Store *const store = sentence->reader.store;
    const Name word = sentence->positions.items[tag->position].typed;
    Span *const span = RAW_ARRAY(store->arena, Span, 1);
    *span = (Span){tag->position, tag->position + 1};
    Assignment assignment = {completed(sentence, tag->type), tag->meaning, span, 1,
                             .weight = tag->weight};
    const Entries entries =
        tag->meaning ? (Entries){0} : entries_at_type(sentence, word, assignment.type);
    for (size_t i = entries.count; i-- > 0;) {
        assignment.entry = entries.items[i];
        assignment.meaning = lent_meaning(store, assignment.entry);
        PUSH(store->arena, sentence->assignments, assignment);
    }
    if (entries.count > 0)
        return;
    if (!assignment.meaning)
        assignment.meaning =
            meaning_with_units(store->arena, assignment.type, constant_for_word(store, word));
    PUSH(store->arena, sentence->assignments, assignment);
}

/* The tags and the lexicon's assignments are each in the order of their first words. */
void assign_tags(Sentence *sentence) {
    if (sentence->tags.count == 0)
        return;
    Arena *const arena = sentence->reader.store->arena;
    const Assignment *const matches = sentence->assignments.items;
    const size_t match_count = sentence->assignments.count, tag_count = sentence->tags.count;
    sentence->assignments.count = 0;
    sentence->assignments.capacity = match_count + tag_count;
    sentence->assignments.items = RAW_ARRAY(arena, Assignment, match_count + tag_count);
    for (size_t match = 0, tag = 0; match < match_count || tag < tag_count;) {
        if (match == match_count ||
            (tag < tag_count && sentence->tags.items[tag].position < matches[match].spans->from))
            assign_tag(sentence, &sentence->tags.items[tag++]);
        else
            PUSH(arena, sentence->assignments, matches[match++]);
    }
}
