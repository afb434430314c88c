#include "lint/lint.h"

#include "lint/linter.h"

Linter linter_for(Survey *survey, Calculus calculus, Arena *arena) {
    Linter linter = {survey->lexicon, survey, calculus, .scratch = arena_child(arena)};
    store_init(&linter.store, arena, &survey->lexicon->store);
    return linter;
}

void lint_take_entries(Linter *linter, const Entry *const *entries, size_t count) {
    linter->entries = entries;
    linter->meanings = RAW_ARRAY(linter->store.arena, const Term *, count);
    for (size_t i = 0; i < count; i++)
        linter->meanings[i] = entry_meaning(&linter->store, entries[i]);
}

void lint_entry(Linter *linter, size_t entry) {
    lint_type(linter, entry);
    if (linter->entries[entry]->term)
        lint_spelling(linter, entry, lint_fit(linter, entry));
}

void lexicon_lint(const Lexicon *lexicon, Calculus calculus, Arena *arena,
                  Diagnostics *diagnostics) {
    Linter linter = linter_for(survey_begin(lexicon, arena), calculus, arena);
    linter.is_thorough = true;
    linter.faults.arena = arena;
    lint_take_entries(&linter, (const Entry *const *)lexicon->entries.items,
                      lexicon->entries.count);
    lint_duplicates(&linter);
    for (size_t i = 0; i < lexicon->entries.count && !lint_is_full(&linter); i++)
        lint_entry(&linter, i);
    /* A lexicon with no entries is for words that bring their own types. */
    if (lexicon->entries.count > 0)
        lint_atoms(&linter);
    lint_report(&linter, diagnostics);
}
