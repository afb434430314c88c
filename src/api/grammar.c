#include "api/grammar.h"

#include "api/settings.h"
#include "engine/acg.h"
#include "import/grammar/formats.h"
#include "text/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

/* `bytes` is NULL for a grammar that is to be read from its file. */
typedef struct {
    const char *path, *bytes;
    size_t length;
    const char *const *later_paths; /* of a grammar in several files */
    size_t later_count;
} Origin;

static bool names_acg(const char *path) {
    const char *const ending = strrchr(path, '.');
    return ending && strcasecmp(ending, ".acg") == 0;
}

static bool take_source(CatparseGrammar *grammar, const Origin *origin, Diagnostics *diagnostics,
                        Source *source) {
    Arena *const arena = &grammar->arena;
    const char *const path = COPY_ARRAY(arena, char, origin->path, strlen(origin->path) + 1);
    return origin->bytes
               ? source_of_contents(arena, path, origin->bytes, origin->length, diagnostics, source)
               : source_load_noted(arena, path, diagnostics, &grammar->files, source);
}

static void read_acg(CatparseGrammar *grammar, const Origin *origin, Diagnostics *diagnostics) {
    const size_t count = origin->later_count + 1;
    Source *const sources = NEW_ARRAY(&grammar->arena, Source, count);
    for (size_t i = 0; i < count; i++) {
        const Origin part = i == 0 ? *origin : (Origin){.path = origin->later_paths[i - 1]};
        if (names_acg(part.path))
            take_source(grammar, &part, diagnostics, &sources[i]);
        else
            diagnose(diagnostics, SEVERITY_ERROR, &(Source){.file = part.path}, NULL,
                     "only .acg files can be loaded together");
    }
    if (diagnostics->error_count > 0)
        return;
    Store *const store = &grammar->acg_store;
    store_init(store, &grammar->arena, NULL);
    grammar->acg = acg_load(store, sources, count, diagnostics);
    grammar->store = grammar->acg ? store : NULL;
}

static void read_lexicon(CatparseGrammar *grammar, const Origin *origin, Diagnostics *diagnostics) {
    Source source;
    if (take_source(grammar, origin, diagnostics, &source))
        grammar->lexicon = import_lexicon(&grammar->arena, &source, diagnostics, &grammar->files);
    grammar->store = grammar->lexicon ? &grammar->lexicon->store : NULL;
}

static void read_grammar(CatparseGrammar *grammar, Origin origin) {
    Arena *const arena = &grammar->arena;
    grammar->name = origin.path = COPY_ARRAY(arena, char, origin.path, strlen(origin.path) + 1);
    Diagnostics diagnostics = {.arena = arena};
    if (names_acg(origin.path) || origin.later_count > 0)
        read_acg(grammar, &origin, &diagnostics);
    else
        read_lexicon(grammar, &origin, &diagnostics);
    Text messages = {.arena = arena};
    diagnostics_render(&messages, &diagnostics, false);
    grammar->messages = text_string(&messages);
}

static void read_within_limits(CatparseGrammar *grammar, const Origin *origin,
                               const Limits *limits) {
    jmp_buf escape;
    grammar->budget.escape = &escape;
    budget_start(&grammar->budget, limits);
    if (setjmp(escape) == 0) {
        read_grammar(grammar, *origin);
    } else {
        arena_free(&grammar->arena);
        grammar->files = (FilesRead){0};
        grammar->store = NULL;
        grammar->lexicon = NULL;
        grammar->acg = NULL;
        snprintf(grammar->limit_message, sizeof grammar->limit_message,
                 "error: cannot load the grammar: %s\n", stop_reason_text(grammar->budget.stopped));
        grammar->messages = grammar->limit_message;
    }
    grammar->budget.escape = NULL;
}

/* The limits are meant for one input, so they do not keep a large grammar from loading. */
static CatparseGrammar *load(const Origin *origin, const CatparseSettings *settings) {
    CatparseGrammar *const grammar = calloc(1, sizeof *grammar);
    if (!grammar)
        return NULL;
    arena_init(&grammar->arena, &grammar->budget);
    Limits limits = settings_limits(settings);
    limits.seconds = 0;
    if (limits.memory_bytes > 0 && limits.memory_bytes < DEFAULT_MEMORY_BYTES)
        limits.memory_bytes = DEFAULT_MEMORY_BYTES;
    read_within_limits(grammar, origin, &limits);
    return grammar;
}

CatparseGrammar *catparse_load(const char *path, const CatparseSettings *settings) {
    return load(&(Origin){.path = path}, settings);
}

CatparseGrammar *catparse_load_files(const char *const *paths, size_t count,
                                     const CatparseSettings *settings) {
    if (count == 0)
        return catparse_load("", settings);
    return load(&(Origin){paths[0], .later_paths = paths + 1, .later_count = count - 1}, settings);
}

CatparseGrammar *catparse_load_text(const char *name, const char *bytes, size_t length,
                                    const CatparseSettings *settings) {
    return load(&(Origin){name, bytes ? bytes : "", .length = length}, settings);
}

bool catparse_grammar_is_usable(const CatparseGrammar *grammar) {
    return grammar->store != NULL;
}

const char *catparse_grammar_messages(const CatparseGrammar *grammar) {
    return grammar->messages;
}

const char *catparse_grammar_file(const CatparseGrammar *grammar, size_t index) {
    return index < grammar->files.count ? grammar->files.items[index].file : NULL;
}

/* Without the memory to compare, a file counts as changed. */
static bool differs_within_limits(Arena *arena, const Source *file) {
    jmp_buf escape;
    arena->budget->escape = &escape;
    budget_start(arena->budget, &(Limits){0});
    volatile bool differs = true;
    if (setjmp(escape) == 0)
        differs = file_has_changed(arena, file);
    arena->budget->escape = NULL;
    return differs;
}

bool catparse_grammar_file_has_changed(const CatparseGrammar *grammar, size_t index) {
    if (index >= grammar->files.count)
        return false;
    Budget budget = {0};
    Arena arena;
    arena_init(&arena, &budget);
    const bool has_changed = differs_within_limits(&arena, &grammar->files.items[index]);
    arena_free(&arena);
    return has_changed;
}

void catparse_grammar_free(CatparseGrammar *grammar) {
    if (grammar)
        arena_free(&grammar->arena);
    free(grammar);
}
