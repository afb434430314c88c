#include "lint/lint.h"

#include "lint/linter.h"

static Linter linter_for(Survey *survey, Calculus calculus, Arena *arena) {
    Linter linter = {survey->lexicon, survey, calculus, .scratch = arena_child(arena)};
    store_init(&linter.store, arena, &survey->lexicon->store);
    return linter;
}

static void take_entries(Linter *linter, const Entry *const *entries, size_t count) {
    linter->entries = entries;
    linter->meanings = RAW_ARRAY(linter->store.arena, const Term *, count);
    for (size_t i = 0; i < count; i++)
        linter->meanings[i] = entry_meaning(&linter->store, entries[i]);
}

static void lint_entry(Linter *linter, size_t entry) {
    lint_type(linter, entry);
    if (linter->entries[entry]->term)
        lint_spelling(linter, entry, lint_fit(linter, entry));
}

void lexicon_lint(const Lexicon *lexicon, Calculus calculus, Arena *arena,
                  Diagnostics *diagnostics) {
    Linter linter = linter_for(survey_begin(lexicon, arena), calculus, arena);
    linter.is_thorough = true;
    take_entries(&linter, (const Entry *const *)lexicon->entries.items, lexicon->entries.count);
    lint_duplicates(&linter);
    for (size_t i = 0; i < lexicon->entries.count && !lint_is_full(&linter); i++)
        lint_entry(&linter, i);
    /* A lexicon with no entries is for words that bring their own types. */
    if (lexicon->entries.count > 0)
        lint_atoms(&linter);
    lint_report(&linter, diagnostics);
}

typedef struct Slip {
    struct Slip *next;
    const Atom *excuse;
    const char *text;
} Slip;

typedef struct {
    TableLink link;
    const Entry *entry;
    Slip *untold;
} UsedEntry;

struct SlipWatch {
    Arena *arena, *scratch;
    Survey *survey;
    Calculus calculus;
    Table used;
};

SlipWatch *slip_watch_new(const Lexicon *lexicon, Calculus calculus, Arena *arena) {
    SlipWatch *const watch = NEW(arena, SlipWatch);
    *watch = (SlipWatch){arena, arena_child(arena), survey_begin(lexicon, arena), calculus, {0}};
    return watch;
}

static Slip *slips_in(SlipWatch *watch, const Entry *entry) {
    arena_reset(watch->scratch);
    Linter linter = linter_for(watch->survey, watch->calculus, watch->scratch);
    take_entries(&linter, &entry, 1);
    lint_entry(&linter, 0);
    Slip *slips = NULL;
    for (size_t i = linter.findings.count; i-- > 0;) {
        Diagnostics one = {.arena = watch->scratch};
        lint_diagnose(&linter, &linter.findings.items[i], &one);
        Text text = {.arena = watch->arena};
        diagnostics_render(&text, &one, false);
        const Slip slip = {slips, linter.findings.items[i].excuse, text_string(&text)};
        slips = COPY_ARRAY(watch->arena, Slip, &slip, 1);
    }
    return slips;
}

static UsedEntry *use_of(SlipWatch *watch, const Entry *entry) {
    const uint64_t hash = hash_mix(0, (uintptr_t)entry);
    for (TableLink *link = table_first(&watch->used, hash); link; link = table_next(link))
        if (((UsedEntry *)link)->entry == entry)
            return (UsedEntry *)link;
    UsedEntry *const used = NEW(watch->arena, UsedEntry);
    *used = (UsedEntry){.entry = entry, .untold = slips_in(watch, entry)};
    table_add(&watch->used, watch->arena, &used->link, hash);
    return used;
}

const char *next_slip(SlipWatch *watch, const Entry *entry, const Type *goal) {
    for (Slip **at = &use_of(watch, entry)->untold; *at; at = &(*at)->next) {
        const Slip *const slip = *at;
        if (!slip->excuse || !(goal->targets & atom_bit(slip->excuse))) {
            *at = slip->next;
            return slip->text;
        }
    }
    return NULL;
}
