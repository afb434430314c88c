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
    const Pattern *repeater; /* the line of a template that last gave it again, or NULL */
} SeenEntry;

/* Outermost uses of templates; NULL stands for an entry that has none. */
typedef struct {
    const Source *earlier, *later;
} UsePair;

/* One finding does for a use that repeats another, and for a line that gives the same in each use.
 */
static bool is_told_already(const Linter *linter, UsePair *last, SeenEntry *seen, size_t entry) {
    const Expansion *const earlier = lint_expansion(linter, seen->entry);
    const Expansion *const later = lint_expansion(linter, entry);
    if (!later)
        return false;
    const UsePair pair = {earlier ? earlier->use->place : NULL, later->use->place};
    const bool is_told = seen->repeater == later->pattern ||
                         (earlier && pair.earlier == last->earlier && pair.later == last->later);
    seen->repeater = later->pattern;
    *last = pair;
    return is_told;
}

static void warn_of_duplicate(Linter *linter, const SeenEntry *seen, size_t entry) {
    const bool is_weighted =
        linter->entries[seen->entry]->has_weight || linter->entries[entry]->has_weight;
    Text message = {.arena = linter->store.arena};
    text_format(&message, "duplicate entry: '%s' has this type and meaning on %s too%s", seen->form,
                lint_place(linter, seen->entry, entry),
                is_weighted ? "; weights do not add up, and only the greater counts" : "");
    lint_add(linter, entry, NULL, text_string(&message));
}

void lint_duplicates(Linter *linter) {
    Arena *const arena = linter->store.arena;
    Entry *const *const entries = linter->lexicon->entries.items;
    Table seen = {0};
    UsePair last = {0};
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
            if (!is_told_already(linter, &last, (SeenEntry *)link, i))
                warn_of_duplicate(linter, (SeenEntry *)link, i);
            continue;
        }
        SeenEntry *const record = NEW(arena, SeenEntry);
        *record = (SeenEntry){.entry = i, .form = form};
        table_add(&seen, arena, &record->link, hash);
    }
}
