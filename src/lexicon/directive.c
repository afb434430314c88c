/* The lines of a lexicon that begin with %. */
#include "base/suggest.h"
#include "lexicon/loader.h"
#include "read/limits.h"
#include "read/mode.h"

enum { MOST_MODES = 1000, MOST_POSTULATES = 10000 };
enum { MOST_CONJOINED_ARGUMENTS = 100, MOST_SHOWN_FEATURES = 1000 };

static Source rest_of(const Scanner *scanner) {
    return source_between(&scanner->source, scanner->token.start, scanner->source.end);
}

static void expect_end(Scanner *scanner) {
    scanner_expect(scanner, TOKEN_END, "the end of the line");
}

static const Symbol *take_type_name(Reader *reader, const char *what) {
    Scanner *const scanner = &reader->scanner;
    const Token token = scanner->token;
    if (token.kind != TOKEN_NAME || begins_with_digit(token.name) || *token.start == '_')
        scanner_expected(scanner, what);
    scanner_advance(scanner);
    return reader_symbol(reader, token.name);
}

static const Symbol *take_atom_name(Loader *loader) {
    const char *const at = loader->reader.scanner.token.start;
    const Symbol *const name = take_type_name(&loader->reader, "the name of an atom");
    if (find_abbreviation(&loader->lexicon->declared, name))
        scanner_fail(&loader->reader.scanner, at, "'%s' is an abbreviation, not an atom",
                     name->text);
    return name;
}

static uint32_t take_number(Scanner *scanner, const char *what, uint32_t limit) {
    const Token token = scanner->token;
    if (token.kind != TOKEN_NAME)
        scanner_expected(scanner, what);
    uint32_t number = 0;
    for (const char *at = token.start; at < token.end; at++) {
        if (!is_digit(*at))
            scanner_expected(scanner, what);
        number = 10 * number + (uint32_t)(*at - '0');
        if (number > limit)
            scanner_fail(scanner, token.start, "this is above the limit of %u for %s", limit, what);
    }
    scanner_advance(scanner);
    return number;
}

/* The last word of the line, as its place in a list that NULL ends. */
static uint32_t take_choice(Scanner *scanner, const char *const *choices, const char *what) {
    for (uint32_t i = 0; choices[i]; i++) {
        if (scanner->token.kind == TOKEN_NAME && name_is(scanner->token.name, choices[i])) {
            scanner_advance(scanner);
            expect_end(scanner);
            return i;
        }
    }
    scanner_expected(scanner, what);
}

static void load_goal(Loader *loader) {
    Reader *const reader = &loader->reader;
    const Source text = rest_of(&reader->scanner);
    const Type *const goal = take_whole_type(reader, &text);
    require_goal(reader, goal, text.start);
    if (loader->include_depth == 0 || !loader->has_own_goal)
        loader->lexicon->goal = goal;
    loader->has_own_goal |= loader->include_depth == 0;
}

static void load_sort(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    const char *const at = scanner->token.start;
    const Symbol *const name = take_atom_name(loader);
    const uint32_t sort = take_number(scanner, "a sort", LARGEST_SORT);
    expect_end(scanner);
    const Atom *const atom = atom_intern(&loader->lexicon->store, name, sort);
    if (atom->sort != sort)
        scanner_fail(scanner, at,
                     "'%s' already has sort %u; %%sort must come once, before the atom is used",
                     name->text, atom->sort);
}

static void load_abbreviation(Loader *loader) {
    Reader *const reader = &loader->reader;
    Scanner *const scanner = &reader->scanner;
    const char *const at = scanner->token.start;
    const Symbol *const name = take_type_name(reader, "a name for the type");
    scanner_expect(scanner, TOKEN_EQUALS, "'='");
    const Source text = rest_of(scanner);
    const Type *const type = take_whole_type(reader, &text);
    if (atom_find(reader->store, name))
        scanner_fail(scanner, at,
                     "'%s' is already in use as an atom; %%type must come before the name is used, "
                     "and cannot be recursive",
                     name->text);
    const Abbreviation *const known = find_abbreviation(&loader->lexicon->declared, name);
    if (known && known->type != type)
        scanner_fail(scanner, at, "'%s' is already defined otherwise, at %s:%u", name->text,
                     known->text.file, known->text.line);
    if (known)
        return;
    Abbreviation *const abbreviation = NEW(scanner->arena, Abbreviation);
    *abbreviation = (Abbreviation){.name = name, .type = type, .text = text};
    if (loader->expansion) {
        abbreviation->text.file = loader->expansion->use->place->file;
        abbreviation->text.line = loader->expansion->use->place->line;
    }
    table_add(&loader->lexicon->declared.abbreviations, scanner->arena, &abbreviation->link,
              name->link.hash);
    PUSH(scanner->arena, loader->lexicon->declared.type_names, (TypeName){name, type});
}

static void load_include(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    const Token token = scanner->token;
    if (loader->expansion)
        scanner_fail(scanner, scanner->source.origin, "%%include cannot stand in a template");
    if (token.kind != TOKEN_QUOTED || token.name.length == 0)
        scanner_expected(scanner, "the name of a file, in double quotes");
    scanner_advance(scanner);
    expect_end(scanner);
    loader->inclusion = (Inclusion){token.name, token.start};
}

static bool accept_word(Scanner *scanner, const char *word) {
    return scanner->token.kind == TOKEN_NAME && name_is(scanner->token.name, word) &&
           scanner_accept(scanner, TOKEN_NAME);
}

static void load_mode(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    Lexicon *const lexicon = loader->lexicon;
    const Token token = scanner->token;
    if (!token.name.text || token.kind == TOKEN_QUOTED)
        scanner_expected(scanner, "the name of a mode");
    scanner_advance(scanner);
    Mode mode = {.name = reader_symbol(&loader->reader, token.name)};
    mode.is_unary = accept_word(scanner, "unary");
    mode.associative = !mode.is_unary && accept_word(scanner, "associative");
    if (!mode.is_unary && !mode.associative && !accept_word(scanner, "nonassociative"))
        scanner_expected(scanner, "'associative', 'nonassociative' or 'unary'");
    mode.is_internal = accept_word(scanner, "internal");
    expect_end(scanner);
    const Mode *const known = find_mode(&lexicon->declared, mode.name, mode.is_unary);
    if (known && known->associative != mode.associative)
        scanner_fail(scanner, token.start, "the mode '%s' is already declared %sassociative",
                     mode.name->text, known->associative ? "" : "non");
    if (known && known->is_internal != mode.is_internal)
        scanner_fail(scanner, token.start, "the mode '%s' is already declared %s 'internal'",
                     mode.name->text, known->is_internal ? "with" : "without");
    if (lexicon->declared.modes.count == MOST_MODES)
        scanner_fail(scanner, token.start, "there are more modes than the limit of %d", MOST_MODES);
    if (!known)
        PUSH(scanner->arena, lexicon->declared.modes, mode);
}

static void load_postulate(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    Declarations *const declared = &loader->lexicon->declared;
    const Token token = scanner->token;
    if (token.name.length == 0)
        scanner_expected(scanner, "the name of a postulate");
    if (declared->postulates.count == MOST_POSTULATES)
        scanner_fail(scanner, token.start, "there are more postulates than the limit of %d",
                     MOST_POSTULATES);
    scanner_advance(scanner);
    scanner_expect(scanner, TOKEN_COLON, "':' after the name of the postulate");
    const Postulate postulate =
        take_postulate(&loader->reader, reader_symbol(&loader->reader, token.name));
    PUSH(scanner->arena, declared->postulates, postulate);
}

static void load_calculus(Loader *loader) {
    static const char *const choices[] = {
        [CALCULUS_DA] = "DA", [CALCULUS_L] = "L", [CALCULUS_NL] = "NL", NULL};
    const uint32_t calculus = take_choice(&loader->reader.scanner, choices, "'DA', 'L' or 'NL'");
    if (loader->include_depth == 0 || !loader->has_own_calculus)
        loader->lexicon->declared.calculus = (Calculus)calculus;
    loader->has_own_calculus |= loader->include_depth == 0;
}

static void load_brackets(Loader *loader) {
    static const char *const choices[] = {"typed", "infer", NULL};
    const bool infers = take_choice(&loader->reader.scanner, choices, "'infer' or 'typed'");
    if (loader->include_depth == 0 || !loader->has_own_brackets)
        loader->lexicon->declared.infers_brackets = infers;
    loader->has_own_brackets |= loader->include_depth == 0;
}

static void load_conjoinable(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    const Symbol *const name = take_atom_name(loader);
    const uint32_t arguments =
        scanner->token.kind == TOKEN_END
            ? 0
            : take_number(scanner, "a number of arguments", MOST_CONJOINED_ARGUMENTS);
    expect_end(scanner);
    PUSH(scanner->arena, loader->lexicon->declared.conjoinables,
         (Conjoinable){atom_intern(&loader->lexicon->store, name, 0), arguments});
}

static void load_show(Loader *loader) {
    Scanner *const scanner = &loader->reader.scanner;
    const Symbol *const name = take_atom_name(loader);
    const uint32_t count = take_number(scanner, "a number of features", MOST_SHOWN_FEATURES);
    expect_end(scanner);
    atom_show_features(&loader->lexicon->store, name, count);
}

static void load_curried(Loader *loader) {
    expect_end(&loader->reader.scanner);
    loader->lexicon->asks_for_currying = true;
}

static const struct {
    const char *name;
    void (*load)(Loader *loader);
} directives[] = {
    {"%goal", load_goal},         {"%sort", load_sort},
    {"%type", load_abbreviation}, {"%include", load_include},
    {"%mode", load_mode},         {"%postulate", load_postulate},
    {"%calculus", load_calculus}, {"%conjoinable", load_conjoinable},
    {"%curried", load_curried},   {"%show", load_show},
    {"%brackets", load_brackets},
};

static bool is_built_in(Name name) {
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (name_is(name, directives[i].name + 1))
            return true;
    return name_is(name, "template") || name_is(name, "end");
}

static void load_template(Loader *loader, const char *at) {
    Scanner *const scanner = &loader->reader.scanner;
    const Source *const source = &scanner->source;
    if (loader->expansion)
        scanner_fail(scanner, source->start, "%%template cannot stand in a template");
    if (loader->is_in_sheet)
        scanner_fail(scanner, source->start,
                     "a spreadsheet can use templates, but not define them; do that in a file of "
                     "'form : type' lines, and %%include it");
    const char *const end = end_of_line(at, source->end);
    const Name name = template_name_at(skip_spaces(at, end), end);
    if (name.length == 0)
        scanner_fail(scanner, name.text, "expected a name for the template");
    if (is_built_in(name))
        scanner_fail(scanner, name.text, "'%%%s' is a directive; give the template another name",
                     quote_name(scanner->arena, name));
    define_template(&loader->templates, scanner, name);
}

/* False if the statement neither defines nor uses one. Their text is not made of tokens. */
static bool load_template_or_use(Loader *loader, const Source *source) {
    Scanner *const scanner = &loader->reader.scanner;
    const Name name = directive_name(source->start, source->end);
    scanner->source = *source;
    if (name_is(name, "end"))
        scanner_fail(scanner, source->start, "this %%end has no %%template before it");
    if (name_is(name, "template"))
        load_template(loader, name.text + name.length);
    else if (find_template(&loader->templates, name))
        loader->expander = take_use(&loader->templates, scanner, name,
                                    loader->expansion ? loader->expansion->use : NULL);
    else
        return false;
    return true;
}

static _Noreturn void refuse_unknown(Loader *loader, const Source *source) {
    Scanner *const scanner = &loader->reader.scanner;
    const Name bare = directive_name(source->start, source->end);
    const Name name = {source->start, bare.length + 1};
    Suggestions suggestions;
    suggestions_start(&suggestions, name.text, name.length);
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        suggestions_offer(&suggestions, directives[i].name, strlen(directives[i].name));
    suggestions_offer(&suggestions, "%template", strlen("%template"));
    for (size_t i = 0; i < loader->templates.all.count; i++) {
        const char *const known = loader->templates.all.items[i]->mark;
        suggestions_offer(&suggestions, known, strlen(known));
    }
    const bool is_use = bare.length > 0 && past_text(name.text + name.length, source->end, "(");
    scanner_fail(scanner, source->start, "unknown %s '%s'%s", is_use ? "template" : "directive",
                 quote_name(scanner->arena, name),
                 suggestions.count > 0 ? suggestions_text(&suggestions, scanner->arena)
                 : is_use              ? "; a template is defined before its use"
                          : "; a comment begins with '#', and a word with '%' needs double quotes");
}

void load_directive(Loader *loader, const Source *source) {
    if (load_template_or_use(loader, source))
        return;
    Scanner *const scanner = &loader->reader.scanner;
    const Source after_mark = source_between(source, source->start + 1, source->end);
    scanner_start(scanner, &after_mark, DIALECT_TYPES);
    const bool has_name = scanner->token.name.text && scanner->token.start == after_mark.start;
    const Name name = {source->start, has_name ? (size_t)(scanner->token.end - source->start) : 1};
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (name_is(name, directives[i].name)) {
            scanner_advance(scanner);
            directives[i].load(loader);
            return;
        }
    }
    refuse_unknown(loader, source);
}
