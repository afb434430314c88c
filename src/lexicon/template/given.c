#include "lexicon/template/given.h"

#include "lexicon/template/template.h"

typedef struct {
    TableLink link;
    const Entry *entry;
} GivenEntry;

static Name term_of(const Entry *entry) {
    return entry->term ? trimmed_name(entry->term, entry->term + entry->term_length)
                       : (Name){"", 0};
}

static uint64_t hash_entry(const Entry *entry) {
    const Name term = term_of(entry);
    const double weight = entry_weight(entry);
    uint64_t hash = hash_mix(entry->type->link.hash, hash_bytes(term.text, term.length));
    for (uint32_t i = 0; i < entry->word_count; i++)
        hash = hash_mix(hash, entry->words[i].link.hash);
    return entry->has_weight ? hash_mix(hash, hash_bytes(&weight, sizeof weight)) : hash;
}

static bool same_form(const Entry *a, const Entry *b) {
    if (a->has_lambda_form || b->has_lambda_form)
        return a->has_lambda_form && b->has_lambda_form &&
               same_name(entry_lambda_form(a)->text, entry_lambda_form(b)->text);
    if (a->word_count != b->word_count || a->ignored_arguments != b->ignored_arguments)
        return false;
    for (uint32_t i = 0; i < a->word_count; i++) {
        const Word *const first = &a->words[i], *const second = &b->words[i];
        if (first->after_gap != second->after_gap ||
            !same_name((Name){first->spelling, first->length},
                       (Name){second->spelling, second->length}))
            return false;
    }
    return true;
}

static bool written_alike(const Entry *a, const Entry *b) {
    return a->type == b->type && same_form(a, b) && entry_weight(a) == entry_weight(b) &&
           (a->term == b->term || same_name(term_of(a), term_of(b)));
}

bool give_entry(GivenEntries *given, Arena *arena, const Entry *entry) {
    const Source *const place = entry_expansion(entry)->use->place;
    if (place != given->place) {
        *given = (GivenEntries){given->scratch ? given->scratch : arena_child(arena), place, {0}};
        arena_reset(given->scratch);
    }
    const uint64_t hash = hash_entry(entry);
    for (TableLink *link = table_first(&given->entries, hash); link; link = table_next(link))
        if (written_alike(((const GivenEntry *)link)->entry, entry))
            return false;
    GivenEntry *const record = NEW(given->scratch, GivenEntry);
    record->entry = entry;
    table_add(&given->entries, given->scratch, &record->link, hash);
    return true;
}
