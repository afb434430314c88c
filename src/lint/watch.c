/* Slips in the entries that inputs use, each told once. */
#include "lint/lint.h"
#include "lint/linter.h"

typedef struct {
    const char *kind, *text;
    bool is_told;
} Warning;

/* What is said when a line of a template has a finding, in whichever use. */
typedef struct {
    TableLink link;
    const Pattern *pattern;
    const char *message;
    Warning *warning;
} SharedWarning;

typedef struct Slip {
    struct Slip *next;
    const Atom *excuse;
    Warning *warning;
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
    Table used, shared;
};

SlipWatch *slip_watch_new(const Lexicon *lexicon, Calculus calculus, Arena *arena) {
    SlipWatch *const watch = NEW(arena, SlipWatch);
    *watch =
        (SlipWatch){arena, arena_child(arena), survey_begin(lexicon, arena), .calculus = calculus};
    return watch;
}

/* The findings last until the next entry is inspected. */
static void inspect(SlipWatch *watch, const Entry *const *entry, Linter *linter) {
    arena_reset(watch->scratch);
    *linter = linter_for(watch->survey, watch->calculus, watch->scratch);
    lint_take_entries(linter, entry, 1);
    lint_entry(linter, 0);
}

static Warning *new_warning(SlipWatch *watch, const Linter *linter, const Finding *finding) {
    Diagnostics one = {.arena = watch->scratch};
    lint_diagnose(linter, finding, &one);
    Text text = {.arena = watch->arena};
    diagnostics_render(&text, &one, false);
    Warning *const warning = NEW(watch->arena, Warning);
    *warning = (Warning){finding->kind, text_string(&text), false};
    return warning;
}

static uint64_t hash_warning(const Pattern *pattern, const char *message) {
    return hash_mix(hash_bytes(message, strlen(message)), (uintptr_t)pattern);
}

static Warning *find_shared(const SlipWatch *watch, const Pattern *pattern, const char *message) {
    for (TableLink *link = table_first(&watch->shared, hash_warning(pattern, message)); link;
         link = table_next(link)) {
        const SharedWarning *const shared = (const SharedWarning *)link;
        if (shared->pattern == pattern && strcmp(shared->message, message) == 0)
            return shared->warning;
    }
    return NULL;
}

typedef VECTOR(Warning *) Warnings;

/* Once there are enough of its kind, the last stands for the rest. */
static void share_finding(SlipWatch *watch, const Linter *linter, const Finding *finding,
                          Warnings *made) {
    const Pattern *const pattern = lint_expansion(linter, 0)->pattern;
    const char *const message = finding->message;
    if (find_shared(watch, pattern, message))
        return;
    SharedWarning *const shared = NEW(watch->arena, SharedWarning);
    shared->pattern = pattern;
    shared->message = COPY_ARRAY(watch->arena, char, message, strlen(message) + 1);
    for (size_t i = 0, alike = 0; i < made->count; i++)
        if (made->items[i]->kind == finding->kind && ++alike == MOST_TOLD)
            shared->warning = made->items[i];
    if (!shared->warning) {
        shared->warning = new_warning(watch, linter, finding);
        PUSH(watch->arena, *made, shared->warning);
    }
    table_add(&watch->shared, watch->arena, &shared->link, hash_warning(pattern, message));
}

/* A shared warning names the first use that earns it, and so is the same whichever input, in
 * whichever thread, comes to it first. */
static void share_warnings(SlipWatch *watch, const Pattern *pattern) {
    const Lexicon *const lexicon = watch->survey->lexicon;
    Warnings made = {0};
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        const Entry *const entry = lexicon->entries.items[i];
        if (!entry->is_expanded || entry_expansion(entry)->pattern != pattern)
            continue;
        Linter linter;
        inspect(watch, &entry, &linter);
        for (size_t j = 0; j < linter.findings.count; j++)
            share_finding(watch, &linter, &linter.findings.items[j], &made);
    }
}

static Slip *slips_in(SlipWatch *watch, const Entry *entry) {
    const Pattern *const pattern = entry->is_expanded ? entry_expansion(entry)->pattern : NULL;
    Linter linter;
    inspect(watch, &entry, &linter);
    if (pattern && linter.findings.count > 0 &&
        !find_shared(watch, pattern, linter.findings.items[0].message)) {
        share_warnings(watch, pattern);
        inspect(watch, &entry, &linter);
    }
    Slip *slips = NULL;
    for (size_t i = linter.findings.count; i-- > 0;) {
        const Finding *const finding = &linter.findings.items[i];
        Warning *const shared = pattern ? find_shared(watch, pattern, finding->message) : NULL;
        const Slip slip = {slips, finding->excuse,
                           shared ? shared : new_warning(watch, &linter, finding)};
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
        if (!slip->warning->is_told &&
            (!slip->excuse || !(goal->targets & atom_bit(slip->excuse)))) {
            *at = slip->next;
            slip->warning->is_told = true;
            return slip->warning->text;
        }
    }
    return NULL;
}
