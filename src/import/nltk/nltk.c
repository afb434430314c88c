#include "import/nltk/nltk.h"

#include "import/nltk/pointwise.h"
#include "read/limits.h"
#include "text/glyph.h"

enum { MOST_HIDDEN_ARGUMENTS = 100 };

typedef struct {
    Name word;
    const CcgCategory *category;
    Expression *meaning; /* or NULL */
} CcgEntry;

typedef struct {
    Translation *translation;
    CcgReader reader;
    Source line; /* without its comment */
    CcgNames names;
    VECTOR(CcgEntry) entries;
    size_t symbols, errors, warnings;
} Import;

/* Takes the next line that says anything off the front of the text. */
static bool next_line(Source *rest, Source *line) {
    while (rest->start < rest->end) {
        const char *const end = end_of_line(rest->start, rest->end);
        const char *const start = skip_spaces(rest->start, end);
        const char *comment = start;
        while (comment < end && *comment != '#')
            comment++;
        *line = source_between(rest, start, trim_spaces(start, comment));
        rest->origin = rest->start = end + (end < rest->end);
        rest->line++;
        if (line->start < line->end)
            return true;
    }
    return false;
}

static const char *past_dashes(const char *at, const char *end) {
    while (at < end && (*at == '-' || *at == '='))
        at++;
    return at;
}

/* Past a :: or an arrow, such as => or -->; or NULL. */
static const char *past_separator(const char *at, const char *end) {
    const char *const tip = past_dashes(at, end);
    return tip > at ? past_text(tip, end, ">") : past_text(at, end, "::");
}

/* That which follows the line's first word, or else lies within it; or NULL. */
static const char *find_separator(const Source *line) {
    const char *const word_end = end_of_word(line->start, line->end);
    const char *at = skip_spaces(word_end, line->end);
    if (past_separator(at, line->end))
        return at;
    for (at = line->start + 1; at < word_end;) {
        if (past_separator(at, line->end))
            return at;
        const char *const past = past_dashes(at, word_end);
        at = past > at ? past : at + 1;
    }
    return NULL;
}

/* A directive of Prolog has parentheses or a full stop. */
static bool lists_primitives(const Source *line) {
    const char *at = past_text(line->start, line->end, ":-");
    while (at && at < line->end && *at != '(' && *at != '.')
        at++;
    return at == line->end;
}

/* A lexicon that has lost its primitives is still told from a CFG, whose arrow is ->. */
static bool recognises(Arena *scratch, const Source *source) {
    Source rest = *source, line;
    size_t lines = 0, definitions = 0;
    bool has_primitives = false;
    for (; next_line(&rest, &line); lines++) {
        budget_tick(scratch->budget);
        const char *const separator = find_separator(&line);
        has_primitives |= lists_primitives(&line);
        definitions +=
            lists_primitives(&line) || (separator && line.end[-1] != '.' && line.end[-1] != ';' &&
                                        (has_primitives || past_text(separator, line.end, "=>")));
    }
    return 2 * definitions > lines;
}

static void warn(Import *import, const char *at, const char *message, const char *detail) {
    if (import->warnings++ < MOST_WARNINGS)
        diagnose(import->translation->diagnostics, SEVERITY_WARNING, &import->line, at, "%s%s",
                 message, detail);
}

static void take_primitives(Import *import) {
    CcgReader *const reader = &import->reader;
    do {
        const Name name = ccg_take_name(reader);
        if (reader->at == reader->end && name.length == 0)
            return;
        if (name.length == 0 || is_digit(*name.text))
            ccg_fail(reader, name.text, "expected a primitive category, of the letters A to Z");
        CcgName *const primitive = ccg_name(&import->names, reader->arena, name);
        if (!primitive->is_primitive)
            PUSH(reader->arena, import->names.primitives, primitive);
        primitive->is_primitive = true;
    } while (ccg_accept(reader, ","));
    if (reader->at < reader->end)
        ccg_fail(reader, reader->at, "expected ',' between primitive categories");
}

/* NULL after a warning. NLTK too loads such a lexicon, unless it is asked for meanings. */
static Expression *read_meaning(Import *import, CcgReader *reader) {
    if (setjmp(reader->escape) != 0) {
        warn(import, reader->fault_at, reader->fault, "; the word is left to mean itself");
        return NULL;
    }
    const char *stray;
    Expression *const meaning = ccg_take_expression(reader, &stray);
    if (stray)
        warn(import, stray, "this variable is free, as it is in NLTK",
             "; put the body of its binder in parentheses");
    return meaning;
}

/* What stands between the braces. Its text is NULL if there are none. */
static Name take_braces(Import *import) {
    CcgReader *const reader = &import->reader;
    if (!ccg_accept(reader, "{")) {
        if (reader->at < reader->end)
            ccg_fail(reader, reader->at, "expected a slash, or a meaning in braces");
        return (Name){0};
    }
    const char *const close = memchr(reader->at, '}', (size_t)(reader->end - reader->at));
    if (!close)
        ccg_fail(reader, reader->at - 1, "this '{' is not closed");
    if (close + 1 < reader->end)
        warn(import, skip_spaces(close + 1, reader->end), "what follows the meaning is ignored",
             "");
    return name_between(reader->at, close);
}

static void fit_meaning(Import *import, const CcgEntry *entry, const char *at) {
    uint32_t arguments;
    CcgName *const result = ccg_final_result(entry->category, &arguments)->primitive;
    const uint32_t surplus = ccg_surplus_binders(entry->meaning, arguments);
    if (result && surplus > result->hidden_arguments && surplus <= MOST_HIDDEN_ARGUMENTS)
        result->hidden_arguments = surplus;
    if (!result && !ccg_unlift(import->reader.arena, entry->category, entry->meaning))
        warn(import, at, "this meaning will differ from NLTK's",
             ": it is lifted over the arguments of the category that var stands for");
}

static void add_entry(Import *import, CcgEntry entry, Name meaning) {
    CcgReader *const reader = &import->reader;
    import->symbols += entry.category->size;
    if (import->symbols > MOST_CCG_SYMBOLS)
        ccg_fail(reader, entry.word.text,
                 "with their families written out, the entries are larger than the limit of %d "
                 "symbols",
                 MOST_CCG_SYMBOLS);
    ccg_make_slots(reader, entry.category);
    if (meaning.text)
        entry.meaning = read_meaning(
            import,
            &(CcgReader){.arena = reader->arena, .at = meaning.text, .end = name_end(meaning)});
    if (entry.meaning)
        fit_meaning(import, &entry, meaning.text);
    import->names.has_var |= entry.category->has_var;
    PUSH(reader->arena, import->entries, entry);
}

static void take_line(Import *import) {
    CcgReader *const reader = &import->reader;
    const Source *const line = &import->line;
    if (line->end - line->start > LONGEST_LINE)
        ccg_fail(reader, line->start, LONG_LINE_MESSAGE);
    if (ccg_accept(reader, ":-")) {
        take_primitives(import);
        return;
    }
    const char *const separator = find_separator(line);
    if (!separator)
        ccg_fail(reader, line->start,
                 "expected 'word => category', 'Family :: category' or ':- primitives'");
    if (import->names.primitives.count == 0) {
        import->errors = MOST_ERRORS;
        ccg_fail(reader, line->start, "the primitive categories must come first, as in ':- S, NP'");
    }
    const Name name = trimmed_name(line->start, separator);
    reader->at = past_separator(separator, line->end);
    const CcgCategory *const category = ccg_take_category(reader, &import->names);
    const Name meaning = take_braces(import);
    if (*separator == ':')
        ccg_name(&import->names, reader->arena, name)->family = category;
    else
        add_entry(import, (CcgEntry){name, category, NULL}, meaning);
}

static void take_guarded(Import *import) {
    CcgReader *const reader = &import->reader;
    budget_tick(reader->arena->budget);
    reader->at = import->line.start;
    reader->end = import->line.end;
    reader->nesting = 0;
    if (setjmp(reader->escape) == 0) {
        take_line(import);
        return;
    }
    const bool is_in_line = reader->fault_at >= import->line.start;
    diagnose(import->translation->diagnostics, SEVERITY_ERROR,
             is_in_line ? &import->line : import->translation->source, reader->fault_at, "%s",
             reader->fault);
    if (++import->errors == MOST_ERRORS)
        diagnose(import->translation->diagnostics, SEVERITY_NOTE, &import->line, NULL,
                 "stopped after %d errors", MOST_ERRORS);
}

static void give(Translation *translation, Text *text, const char *at) {
    PUSH(translation->arena, translation->statements, (Translated){text_string(text), at});
    *text = (Text){.arena = translation->arena};
}

/* A var may be any category. */
static void give_directives(const Import *import) {
    Translation *const translation = import->translation;
    CcgName *const *const primitives = import->names.primitives.items;
    Text text = {.arena = translation->arena};
    text_put(&text, "%calculus L");
    give(translation, &text, NULL);
    text_put(&text, "%goal ");
    ccg_put_goal(&text, &import->names);
    give(translation, &text, primitives[0]->name.text);
    for (size_t i = 0; import->names.has_var && i < import->names.primitives.count; i++) {
        if (!primitives[i]->is_used)
            continue;
        text_put(&text, "%conjoinable ");
        ccg_put_atom_name(&text, primitives[i]->name);
        if (primitives[i]->hidden_arguments > 0)
            text_format(&text, " %u", primitives[i]->hidden_arguments);
        give(translation, &text, primitives[i]->name.text);
    }
}

/* Returns the length of the statement. */
static size_t give_entry(const Import *import, const CcgEntry *entry, size_t variant) {
    Text text = {.arena = import->translation->arena};
    text_put_quoted(&text, entry->word.text, entry->word.length);
    text_put(&text, " : ");
    ccg_put_type(&text, &import->names, entry->category, variant);
    if (entry->meaning) {
        text_put(&text, " : ");
        ccg_put_expression(&text, entry->meaning);
    }
    const size_t length = text.length;
    give(import->translation, &text, entry->word.text);
    return length;
}

static void give_entries(const Import *import) {
    size_t bytes = 0;
    for (size_t i = 0; i < import->entries.count; i++) {
        const CcgEntry *const entry = &import->entries.items[i];
        const size_t variants = ccg_count_variants(entry->category);
        for (size_t variant = 0; variant < variants && bytes <= MOST_CCG_BYTES; variant++)
            bytes += give_entry(import, entry, variant);
        if (bytes > MOST_CCG_BYTES) {
            diagnose(import->translation->diagnostics, SEVERITY_ERROR, import->translation->source,
                     entry->word.text,
                     "with their features written out, the entries are longer than the limit of %d "
                     "bytes",
                     MOST_CCG_BYTES);
            return;
        }
    }
}

static void warn_of_differences(const Import *import) {
    const Translation *const translation = import->translation;
    const CcgNames *const names = &import->names;
    if (names->family_features)
        diagnose(translation->diagnostics, SEVERITY_WARNING, translation->source,
                 names->family_features,
                 "features after a family are ignored, as they are in NLTK");
    diagnose(translation->diagnostics, SEVERITY_WARNING, translation->source, NULL,
             "this CCG lexicon of NLTK is parsed in the Lambek calculus, which has no crossed "
             "composition or substitution%s",
             names->restriction ? ", and ignores the restrictions '.' and ',' on slashes" : "");
}

static void translate(Translation *translation) {
    Import import = {.translation = translation, .reader = {.arena = translation->arena}};
    for (Source rest = *translation->source; import.errors < MOST_ERRORS &&
                                             import.symbols <= MOST_CCG_SYMBOLS &&
                                             next_line(&rest, &import.line);)
        take_guarded(&import);
    if (import.errors > 0)
        return;
    if (import.names.primitives.count == 0) {
        diagnose(translation->diagnostics, SEVERITY_ERROR, translation->source, NULL,
                 "there are no primitive categories, as in ':- S, NP'");
        return;
    }
    warn_of_differences(&import);
    give_directives(&import);
    give_entries(&import);
}

const GrammarFormat nltk_format = {"NLTK", recognises, translate};
