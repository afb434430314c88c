/* Reading the files of a lexicon, a statement at a time. */
#include "lexicon/loader.h"
#include "lexicon/spreadsheet.h"
#include "lexicon/word.h"
#include "read/atom.h"
#include "read/limits.h"

static bool has_given_up(const Loader *loader) {
    return loader->reader.scanner.diagnostics->error_count >= loader->error_limit ||
           loader->untold_errors == MOST_UNTOLD || loader->reader.expanded > MOST_EXPANDED ||
           expansion_is_exhausted(&loader->templates);
}

static void note_open_file(Loader *loader, FileIdentity identity) {
    PUSH(loader->reader.scanner.arena, loader->files, (LoadedFile){identity, true});
}

/* The count of the files if it is not among them. */
static size_t find_file(const Loader *loader, const FileIdentity *identity) {
    size_t index = 0;
    while (index < loader->files.count &&
           !same_file(&loader->files.items[index].identity, identity))
        index++;
    return index;
}

static const char *path_beside(Arena *arena, const char *file, Name name) {
    Text path = {.arena = arena};
    const char *const slash = strrchr(file, '/');
    if (slash && name.text[0] != '/')
        text_append(&path, file, (size_t)(slash + 1 - file));
    text_append(&path, name.text, name.length);
    return text_string(&path);
}

static void load_source(Loader *loader, const Source *source);

/* The files come in the order in which they were first read, so any other is a repetition. */
static void load_included_again(Loader *loader, const char *path) {
    const size_t next = loader->lexicon->files.count;
    const Source *const files = loader->transcribed->files.items;
    if (next == loader->transcribed->files.count || strcmp(files[next].file, path) != 0)
        return;
    loader->include_depth++;
    load_source(loader, &files[next]);
    loader->include_depth--;
}

/* How far the loading had come at an %include. */
typedef struct {
    Source directive;
    size_t messages, errors, entries;
} Progress;

/* Our own format is tried first. A file in another gets one error, for that of each of its lines.
 */
static void refuse_foreign_file(Loader *loader, const Progress *before, const char *at,
                                const Source *source) {
    Scanner *const scanner = &loader->reader.scanner;
    Diagnostics *const diagnostics = scanner->diagnostics;
    size_t errors = 0;
    for (size_t i = before->messages; i < diagnostics->list.count; i++) {
        const Diagnostic *const message = &diagnostics->list.items[i];
        errors += message->severity == SEVERITY_ERROR && message->file &&
                  strcmp(message->file, source->file) == 0;
    }
    if (errors == 0 || !loader->foreign_format)
        return;
    const char *const reason = loader->foreign_format(
        scanner->arena, source, errors > loader->lexicon->entries.count - before->entries);
    if (!reason)
        return;
    diagnostics->list.count = before->messages;
    diagnostics->error_count = before->errors;
    diagnose(diagnostics, SEVERITY_ERROR, &before->directive, at,
             "cannot include '%s': %%include takes .lex files and spreadsheets, and %s",
             source->file, reason);
}

/* Reads the file unless it has been read. Its statements take over the scanner's escape, so nothing
 * may fail after them. */
static void load_included(Loader *loader, Name name, const char *at) {
    Scanner *const scanner = &loader->reader.scanner;
    const char *const path = path_beside(scanner->arena, scanner->source.file, name);
    if (loader->transcribed) {
        load_included_again(loader, path);
        return;
    }
    FileIdentity identity;
    const int error = identify_file(path, &identity);
    if (error != 0 || !identity.is_regular)
        PUSH(scanner->arena, *loader->included, (Source){.file = path});
    if (error != 0)
        scanner_fail(scanner, at, "cannot include '%s': %s", path,
                     system_error_text(scanner->arena, error));
    if (!identity.is_regular)
        scanner_fail(scanner, at, "cannot include '%s': it is not a regular file", path);
    const size_t index = find_file(loader, &identity);
    const bool is_known = index < loader->files.count;
    if (is_known && loader->files.items[index].is_open)
        scanner_fail(scanner, at, "include cycle: '%s' is already being read", path);
    if (loader->include_depth == MOST_INCLUDE_DEPTH)
        scanner_fail(scanner, at, "includes are nested deeper than the limit of %d",
                     MOST_INCLUDE_DEPTH);
    Source source;
    if (is_known ||
        !source_load_noted(scanner->arena, path, scanner->diagnostics, loader->included, &source))
        return;
    note_open_file(loader, identity);
    budget_enter(scanner->arena->budget);
    const Progress before = {scanner->source, scanner->diagnostics->list.count,
                             scanner->diagnostics->error_count, loader->lexicon->entries.count};
    loader->include_depth++;
    load_source(loader, &source);
    loader->include_depth--;
    refuse_foreign_file(loader, &before, at, &source);
    loader->files.items[index].is_open = false;
}

/* An entry that was indented by mistake, or is in another order, fails in ways that do not show
 * why. */
static void explain_failure(const Loader *loader, const Statement *statement) {
    if (!statement->is_row &&
        name_is(directive_name(statement->whole.start, statement->whole.end), "template"))
        return;
    Diagnostics *const diagnostics = loader->reader.scanner.diagnostics;
    Diagnostic *const error = &diagnostics->list.items[diagnostics->list.count - 1];
    Text message = {.arena = diagnostics->arena};
    text_put(&message, error->message);
    if (!statement->is_row && error->line > statement->whole.line)
        text_format(&message, " (this line is indented, so it continues line %u)",
                    statement->whole.line);
    else if (looks_swapped(loader))
        text_format(&message, " (the type and the term look swapped; %s)",
                    statement->is_row ? "a header such as 'form, term, type' gives their order"
                                      : "an entry is 'form : type : term'");
    error->message = text_string(&message);
}

static void load_unguarded(Loader *loader, const Statement *statement) {
    Scanner *const scanner = &loader->reader.scanner;
    const Source *const whole = &statement->whole;
    budget_tick(scanner->arena->budget);
    reader_reset(&loader->reader);
    loader->term_text.start = NULL;
    if (whole->end - whole->start > LONGEST_LINE) {
        scanner->source = *whole;
        scanner_fail(scanner, whole->start, LONG_LINE_MESSAGE);
    }
    if (statement->is_row || *whole->start != '%') {
        const size_t entries = loader->lexicon->entries.count;
        load_entry(loader, statement);
        if (loader->transcript && loader->lexicon->entries.count > entries)
            transcribe_entry(loader, statement);
        return;
    }
    loader->inclusion = (Inclusion){0};
    load_directive(loader, whole);
    if (loader->transcript)
        transcribe_directive(loader, whole);
    if (loader->inclusion.at)
        load_included(loader, loader->inclusion.name, loader->inclusion.at);
}

/* Reports what is wrong with a statement, and returns all the same. */
static void load_guarded(Loader *loader, const Statement *statement) {
    if (setjmp(loader->reader.scanner.escape) == 0)
        load_unguarded(loader, statement);
    else
        explain_failure(loader, statement);
}

/* Its messages are held back, and those that are news are passed on as messages about the use. */
static void load_expansion(Loader *loader, const Expansion *expansion, const Statement *statement) {
    Scanner *const scanner = &loader->reader.scanner;
    Diagnostics *const diagnostics = scanner->diagnostics;
    Diagnostics held = {.arena = diagnostics->arena};
    scanner->diagnostics = &held;
    loader->expansion = expansion;
    load_guarded(loader, statement);
    loader->expansion = NULL;
    scanner->diagnostics = diagnostics;
    for (size_t i = 0; i < held.list.count; i++) {
        const Diagnostic *const message = &held.list.items[i];
        const bool is_last = has_given_up(loader) && message->severity == SEVERITY_ERROR;
        if (is_last ||
            is_news(&loader->faults, expansion, severity_name(message->severity), message->message))
            blame_use(diagnostics, expansion, *message);
        else if (message->severity == SEVERITY_ERROR)
            loader->untold_errors++;
        else if (loader->untold_warnings++ < MOST_UNTOLD)
            scanner->warning_count--;
    }
}

/* Those of the use that the last statement was. */
static void load_expansions(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    Expander expander = loader->expander;
    loader->expander.use = NULL;
    Statement statement = {0};
    budget_enter(scanner->arena->budget);
    for (const Expansion *expansion;
         !has_given_up(loader) &&
         (expansion = next_expansion(&loader->templates, scanner, &expander, &statement.whole));) {
        load_expansion(loader, expansion, &statement);
        if (loader->expander.use)
            load_expansions(loader);
    }
}

static void load_statement(Loader *loader, const Statement *statement, bool is_in_sheet) {
    loader->is_in_sheet = is_in_sheet;
    load_guarded(loader, statement);
    if (loader->expander.use)
        load_expansions(loader);
}

static void load_source(Loader *loader, const Source *source) {
    const Scanner *const scanner = &loader->reader.scanner;
    PUSH(scanner->arena, loader->lexicon->files, *source);
    Statement statement;
    Sheet sheet;
    if (sheet_open(&sheet, scanner->arena, source, scanner->diagnostics)) {
        while (!has_given_up(loader) && next_row(&sheet.rows))
            if (statement_of_row(&sheet, &statement))
                load_statement(loader, &statement, true);
    } else {
        for (Source rest = *source; !has_given_up(loader) && next_statement(&rest, &statement);)
            load_statement(loader, &statement, false);
    }
}

/* A message keeps the place in the original, and a note shows what that was translated to. */
static void blame_original(Diagnostics *diagnostics, const Source *original, const char *at,
                           Diagnostic message) {
    diagnose(diagnostics, message.severity, original, at, "%s", message.message);
    if (message.excerpt)
        PUSH(diagnostics->arena, diagnostics->list,
             (Diagnostic){.severity = SEVERITY_NOTE,
                          .excerpt = message.excerpt,
                          .caret = message.caret,
                          .message = "in the notation of a .lex file, that is"});
}

static void load_translated(Loader *loader, const Source *original) {
    Scanner *const scanner = &loader->reader.scanner;
    Diagnostics *const diagnostics = scanner->diagnostics;
    const TranslatedStatements *const statements = &loader->lexicon->translated;
    PUSH(scanner->arena, loader->lexicon->files, *original);
    for (size_t i = 0; i < statements->count && !has_given_up(loader); i++) {
        Translated *const translated = &statements->items[i];
        const Statement statement = {
            .whole = source_of_string(scanner->arena, original->file, translated->text)};
        if (!loader->transcribed)
            translated->text = statement.whole.start;
        Diagnostics held = {.arena = diagnostics->arena};
        scanner->diagnostics = &held;
        if (!source_is_blank(&statement.whole))
            load_guarded(loader, &statement);
        scanner->diagnostics = diagnostics;
        for (size_t j = 0; j < held.list.count; j++)
            blame_original(diagnostics, original, translated->at, held.list.items[j]);
    }
}

/* Makes room for an entry a line, so that the list leaves no outgrown copies behind. */
static void reserve_entries(Lexicon *lexicon, const Source *source) {
    size_t lines = 0;
    for (const char *at = source->start; at < source->end; at = end_of_line(at, source->end) + 1)
        lines++;
    lexicon->entries.items = RAW_ARRAY(lexicon->store.arena, Entry *, lines);
    lexicon->entries.capacity = lines;
}

typedef struct {
    TableLink link;
    const Type *stale, *complete;
} Completion;

/* Many entries share a type, which is completed once. */
static const Type *completed(Reader *reader, Table *completions, const Type *type) {
    for (TableLink *link = table_first(completions, type->link.hash); link; link = table_next(link))
        if (((Completion *)link)->stale == type)
            return ((Completion *)link)->complete;
    Completion *const completion = NEW(reader->store->arena, Completion);
    *completion = (Completion){.stale = type, .complete = complete_atoms_apart(reader, type)};
    table_add(completions, reader->store->arena, &completion->link, type->link.hash);
    return completion->complete;
}

/* For atoms that were read bare before they were first seen with features. */
static void complete_lexicon(Reader *reader, Lexicon *lexicon) {
    Table completions = {0};
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        Entry *const entry = lexicon->entries.items[i];
        entry->type = completed(reader, &completions, entry->type);
    }
    for (size_t i = 0; i < lexicon->declared.type_names.count; i++) {
        TypeName *const named = &lexicon->declared.type_names.items[i];
        named->type = complete_atoms_apart(reader, named->type);
        find_abbreviation(&lexicon->declared, named->name)->type = named->type;
    }
    if (lexicon->goal)
        lexicon->goal = complete_atoms_apart(reader, lexicon->goal);
}

static bool has_category(const Lexicon *lexicon, const char *name) {
    const Symbol *const symbol = symbol_find(&lexicon->store.symbols, name, strlen(name));
    return names_category(&lexicon->store, &lexicon->declared, symbol);
}

/* Many schools write their atoms in small letters. */
static void choose_small_goal(Lexicon *lexicon, Arena *arena) {
    if (lexicon->goal || has_category(lexicon, "S") || !has_category(lexicon, "s"))
        return;
    Diagnostics unshown = {.arena = arena};
    const ReadContext context = lexicon_context(lexicon, &lexicon->store, &unshown);
    const Source name = source_of_string(arena, "<goal>", "s");
    const Type *const goal = read_type(&context, &name);
    lexicon->goal = goal && goal->sort == 0 ? goal : NULL;
}

static void begin_loading(Loader *loader, Arena *arena, Diagnostics *diagnostics) {
    Lexicon *const lexicon = NEW(arena, Lexicon);
    store_init(&lexicon->store, arena, NULL);
    lexicon->declared.store = &lexicon->store;
    *loader = (Loader){.lexicon = lexicon,
                       .included = NEW(arena, FilesRead),
                       .faults = {.arena = arena},
                       .error_limit = diagnostics->error_count + MOST_ERRORS};
    reader_init(&loader->reader, &(ReadContext){&lexicon->store, &lexicon->declared, diagnostics});
    loader->reader.discards_terms = true;
}

static Lexicon *finish_loading(Loader *loader, const Source *source) {
    Lexicon *const lexicon = loader->lexicon;
    Arena *const arena = lexicon->store.arena;
    Diagnostics *const diagnostics = loader->reader.scanner.diagnostics;
    note_untold(&loader->faults, diagnostics);
    if (diagnostics->error_count >= loader->error_limit)
        diagnose(diagnostics, SEVERITY_NOTE, source, NULL, "stopped after %d errors", MOST_ERRORS);
    else if (loader->untold_errors == MOST_UNTOLD)
        diagnose(diagnostics, SEVERITY_NOTE, source, NULL,
                 "stopped after %d errors that repeat others", MOST_UNTOLD);
    if (diagnostics->error_count + MOST_ERRORS > loader->error_limit)
        return NULL;
    if (loader->reader.has_stale_atoms)
        complete_lexicon(&loader->reader, lexicon);
    lexicon->declared.arities = loader->reader.arities;
    choose_small_goal(lexicon, arena);
    index_words(lexicon, loader->word_count);
    return lexicon;
}

const Lexicon *lexicon_try(Arena *arena, const Source *source, Diagnostics *diagnostics,
                           FilesRead *included, ForeignFormat *foreign_format,
                           size_t *sound_entries) {
    Loader loader;
    begin_loading(&loader, arena, diagnostics);
    loader.included = included;
    loader.foreign_format = foreign_format;
    FileIdentity identity;
    if (identify_file(source->file, &identity) == 0)
        note_open_file(&loader, identity);
    reserve_entries(loader.lexicon, source);
    load_source(&loader, source);
    *sound_entries = loader.lexicon->entries.count;
    return finish_loading(&loader, source);
}

const Lexicon *lexicon_read(Arena *arena, const Source *source, Diagnostics *diagnostics) {
    size_t sound_entries;
    return lexicon_try(arena, source, diagnostics, &(FilesRead){0}, NULL, &sound_entries);
}

Lexicon *lexicon_read_translated(Arena *arena, const Source *source,
                                 TranslatedStatements statements, Diagnostics *diagnostics) {
    Loader loader;
    begin_loading(&loader, arena, diagnostics);
    loader.lexicon->translated = statements;
    load_translated(&loader, source);
    return finish_loading(&loader, source);
}

Transcript lexicon_transcribe(Arena *arena, const Lexicon *lexicon) {
    Transcript transcript = {0};
    Diagnostics unshown = {.arena = arena};
    Loader loader;
    begin_loading(&loader, arena, &unshown);
    loader.transcript = &transcript;
    loader.transcribed = lexicon;
    loader.lexicon->translated = lexicon->translated;
    if (lexicon->translated.count > 0)
        load_translated(&loader, lexicon->files.items);
    else
        load_source(&loader, lexicon->files.items);
    return transcript;
}

const Lexicon *lexicon_load(Arena *arena, const char *path, Diagnostics *diagnostics) {
    Source source;
    if (!source_load(arena, path, diagnostics, &source))
        return NULL;
    return lexicon_read(arena, &source, diagnostics);
}
