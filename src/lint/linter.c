#include "lint/linter.h"

#include "text/glyph.h"

#include <stdlib.h>

enum { MOST_FINDINGS = 200 };

bool lint_is_full(const Linter *linter) {
    return linter->findings.count > MOST_FINDINGS;
}

const Expansion *lint_expansion(const Linter *linter, size_t entry) {
    return entry == NO_ENTRY ? NULL : entry_expansion(linter->entries[entry]);
}

void lint_add(Linter *linter, size_t entry, const char *at, const char *message) {
    const Finding finding = {entry, linter->findings.count, at, NULL, message, NULL};
    if (!lint_is_full(linter))
        PUSH(linter->store.arena, linter->findings, finding);
}

void lint_warn(Linter *linter, size_t entry, const char *at, const char *format, ...) {
    linter->suspicions++;
    if (lint_is_full(linter))
        return;
    Text message = {.arena = linter->store.arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    const Expansion *const expansion = lint_expansion(linter, entry);
    if (expansion && linter->is_thorough &&
        !is_news(&linter->faults, expansion, format, text_string(&message)))
        return;
    lint_add(linter, entry, at, text_string(&message));
    linter->findings.items[linter->findings.count - 1].kind = format;
}

static bool lies_in(const Source *file, const char *at) {
    return (uintptr_t)file->start <= (uintptr_t)at && (uintptr_t)at < (uintptr_t)file->end;
}

static const Source *file_of(const Linter *linter, size_t entry) {
    const Source *file = linter->lexicon->files.items;
    while (linter->lexicon->translated.count == 0 && !lies_in(file, linter->entries[entry]->origin))
        file++;
    return file;
}

/* Where its file has the entry, or what the entry is the translation of. */
static const char *start_in_file(const Linter *linter, size_t entry) {
    const char *const origin = linter->entries[entry]->origin;
    const TranslatedStatements *const translated = &linter->lexicon->translated;
    for (size_t i = 0; i < translated->count; i++)
        if (translated->items[i].text == origin)
            return translated->items[i].at ? translated->items[i].at
                                           : file_of(linter, entry)->start;
    return origin;
}

/* The line that has the entry, or that uses the template which gives it. */
static Source place_of(const Linter *linter, size_t entry) {
    const Expansion *const expansion = lint_expansion(linter, entry);
    if (expansion)
        return *expansion->use->place;
    const Source *const file = file_of(linter, entry);
    const char *const line = start_in_file(linter, entry);
    return (Source){file->file, source_line_at(file, line), line, line, line};
}

const char *lint_place(const Linter *linter, size_t entry, size_t from) {
    if (lint_is_full(linter))
        return "";
    const Source place = place_of(linter, entry);
    Text text = {.arena = linter->store.arena};
    text_format(&text, "line %u", place.line);
    if (from == NO_ENTRY || place.file != place_of(linter, from).file)
        text_format(&text, " of %s", place.file);
    return text_string(&text);
}

static int compare_findings(const void *a, const void *b) {
    const Finding *const first = a, *const second = b;
    if (first->entry != second->entry)
        return first->entry < second->entry ? -1 : 1;
    return first->order < second->order ? -1 : 1;
}

const char *lint_find_name(const Linter *linter, size_t entry, const char *name) {
    if (entry == NO_ENTRY)
        return NULL;
    const char *const start = linter->entries[entry]->origin;
    const char *const end = start + strcspn(start, "\n");
    const size_t length = strlen(name);
    for (const char *at = skip_spaces(start, end) + 1; end - at >= (ptrdiff_t)length; at++)
        if (memcmp(at, name, length) == 0 && !is_ascii_name_byte(at[-1]) &&
            !is_ascii_name_byte(at[length]))
            return at;
    return NULL;
}

static void put_feature(Text *text, const Feature *feature) {
    budget_enter(text->arena->budget);
    text_put(text, feature->name ? feature->name->text : feature->arity ? "" : "_");
    for (uint32_t i = 0; i < feature->arity; i++) {
        text_put(text, i == 0 ? "(" : ", ");
        put_feature(text, feature->arguments[i]);
    }
    text_put(text, feature->arity ? ")" : "");
}

const char *lint_atom_text(const Linter *linter, const Type *atom) {
    Arena *const arena = linter->store.arena;
    Text text = {.arena = arena};
    text_put(&text, atom->atom->name->text);
    if (atom->features)
        put_feature(&text, atom->features);
    return quotation(arena, text.bytes, text.bytes + text.length);
}

static void diagnose_expansion(const Expansion *expansion, const Finding *finding,
                               Diagnostics *diagnostics) {
    const Source text = expansion_source(expansion, strlen(expansion->text));
    Diagnostics held = {.arena = diagnostics->arena};
    diagnose(&held, SEVERITY_WARNING, &text, lies_in(&text, finding->at) ? finding->at : text.start,
             "%s", finding->message);
    blame_use(diagnostics, expansion, held.list.items[0]);
}

/* A quoted cell of a spreadsheet is a copy, and has no place in the file. */
void lint_diagnose(const Linter *linter, const Finding *finding, Diagnostics *diagnostics) {
    if (finding->entry == NO_ENTRY) {
        diagnose(diagnostics, SEVERITY_WARNING, linter->lexicon->files.items, NULL,
                 "in the goal: %s", finding->message);
        return;
    }
    const Expansion *const expansion = lint_expansion(linter, finding->entry);
    if (expansion) {
        diagnose_expansion(expansion, finding, diagnostics);
        return;
    }
    const Source *const file = file_of(linter, finding->entry);
    const char *const start = skip_spaces(start_in_file(linter, finding->entry), file->end);
    diagnose(diagnostics, SEVERITY_WARNING, file, lies_in(file, finding->at) ? finding->at : start,
             "%s", finding->message);
}

void lint_report(Linter *linter, Diagnostics *diagnostics) {
    const Lexicon *const lexicon = linter->lexicon;
    const size_t shown = linter->findings.count - lint_is_full(linter);
    if (shown > 1)
        qsort(linter->findings.items, shown, sizeof(Finding), compare_findings);
    for (size_t i = 0; i < shown; i++)
        lint_diagnose(linter, &linter->findings.items[i], diagnostics);
    note_untold(&linter->faults, diagnostics);
    if (lint_is_full(linter))
        diagnose(diagnostics, SEVERITY_NOTE, lexicon->files.items, NULL,
                 "stopped after %d warnings", MOST_FINDINGS);
}
