/* Entries that say what an earlier one does. */
#include "lint/linter.h"

#include "term/normal.h"

static uint64_t hash_term(Budget *budget, const Term *term) {
    budget_enter(budget);
    uint64_t hash = hash_mix(term->kind, term->kind == TERM_CONSTANT ? term->name->link.hash : 0);
    if (term_has_left(term))
        hash = hash_mix(hash, hash_term(budget, term->left));
    return term_has_right(term) ? hash_mix(hash, hash_term(budget, term->right)) : hash;
}

typedef struct {
    TableLink link;
    size_t entry;
    const char *form;
} SeenEntry;

void lint_duplicates(Linter *linter) {
    Arena *const arena = linter->store.arena;
    Entry *const *const entries = linter->lexicon->entries.items;
    Table seen = {0};
    for (size_t i = 0; i < linter->lexicon->entries.count; i++) {
        const char *const form = entry_form(arena, entries[i]);
        const uint64_t hash = hash_mix(hash_bytes(form, strlen(form)) ^ entries[i]->type->link.hash,
                                       hash_term(arena->budget, linter->meanings[i]));
        TableLink *link = table_first(&seen, hash);
        for (; link; link = table_next(link)) {
            const size_t earlier = ((SeenEntry *)link)->entry;
            if (entries[earlier]->type == entries[i]->type &&
                strcmp(((SeenEntry *)link)->form, form) == 0 &&
                term_compare(arena->budget, linter->meanings[earlier], linter->meanings[i]) == 0)
                break;
        }
        if (link) {
            const size_t earlier = ((SeenEntry *)link)->entry;
            const bool is_weighted = entries[earlier]->has_weight || entries[i]->has_weight;
            lint_warn(linter, i, NULL,
                      "duplicate entry: '%s' has this type and meaning on %s too%s", form,
                      lint_place(linter, earlier, i),
                      is_weighted ? "; weights do not add up, and only the greater counts" : "");
            continue;
        }
        SeenEntry *const record = NEW(arena, SeenEntry);
        *record = (SeenEntry){.entry = i, .form = form};
        table_add(&seen, arena, &record->link, hash);
    }
}
