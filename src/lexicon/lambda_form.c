/* The forms of hybrid entries, such as λp q.(q("") + and + p("")). Their types, which are strings
 * and functions, are inferred as they are read, so that a clash has a place. */
#include "lexicon/loader.h"
#include "logic/unify.h"
#include "read/limits.h"
#include "term/form.h"

typedef struct Binder {
    Name name;
    uint32_t number;
    Cell *type;
    bool is_used;
    struct Binder *outer;
} Binder;

typedef struct {
    Loader *loader;
    Scanner *scanner;
    Store *store;
    const char *at, *end;
    Unifier unifier;
    Cell *string;
    Binder *binders;
    uint32_t binder_count, run_count, size;
} FormReader;

static const Term *take_form_term(FormReader *reader, Cell *type);

static const char *past_lambda(const char *at, const char *end) {
    if (at == end)
        return NULL;
    const char *const word = past_text(at, end, "lambda ");
    const char *const command = past_text(at, end, "\\lambda ");
    if (word || command)
        return word ? word : command;
    return *at == '\\' ? at + 1 : past_text(at, end, "λ");
}

static const char *past_name(const char *at, const char *end, bool is_bound) {
    while (at < end && !is_space(*at) && !strchr("()+,.:", *at) &&
           plain_character(at, end).code != '"' && !(is_bound && past_lambda(at, end)))
        at = next_character(at, end);
    return at;
}

/* Whether λ, names and a full stop stand here. */
static bool begins_abstraction(const char *at, const char *end) {
    if (!past_lambda(at, end))
        return false;
    for (int i = 0; i < LARGEST_FORM; i++) {
        const char *const lambda = past_lambda(at, end);
        const char *const name = skip_spaces(lambda ? lambda : at, end);
        const char *const past = past_name(name, end, true);
        at = skip_blanks(past, end);
        if (past == name || at == end)
            return false;
        if (*at == '.')
            return true;
    }
    return true;
}

const char *end_of_lambda_form(const Source *source) {
    const char *at = skip_spaces(source->start, source->end);
    while (at < source->end && *at == '(')
        at++;
    if (!begins_abstraction(at, source->end))
        return NULL;
    for (bool is_quoted = false; at < source->end; at = next_character(at, source->end)) {
        if (!is_quoted && is_space(*at) && (at = skip_blanks(at, source->end)) == source->end)
            break;
        if (!is_quoted && (*at == ':' || past_wide_colon(at, source->end)))
            break;
        if (is_quoted && *at == '\\' && at + 1 < source->end)
            at++;
        else
            is_quoted ^= plain_character(at, source->end).code == '"';
    }
    return at;
}

static void move_to(FormReader *reader, const char *at) {
    reader->at = skip_blanks(at, reader->end);
}

static bool accept(FormReader *reader, char mark) {
    if (reader->at == reader->end || *reader->at != mark)
        return false;
    move_to(reader, reader->at + 1);
    return true;
}

static void count_symbol(FormReader *reader) {
    if (++reader->size > LARGEST_FORM)
        scanner_fail(reader->scanner, reader->at, "the form has more symbols than the limit of %d",
                     LARGEST_FORM);
}

static Cell *function_type(FormReader *reader, Cell *argument, Cell *result) {
    return cell_tuple(&reader->unifier, NULL, (Cell *[]){argument, result}, 2);
}

static Cell *type_of_forms(FormReader *reader, const Type *type) {
    if (type->kind != TYPE_UNDIRECTED)
        return reader->string;
    count_symbol(reader);
    Cell *const argument = type_of_forms(reader, type->right);
    return function_type(reader, argument, type_of_forms(reader, type->left));
}

static void put_form_type(Text *text, Cell *type, bool is_argument) {
    type = cell_resolve(type);
    if (type->arity == 0 || text->length > LARGEST_FORM) {
        text_put(text, type->is_variable || type->arity > 0 ? "..." : "string");
        return;
    }
    text_put(text, is_argument ? "(" : "");
    put_form_type(text, type->arguments[0], true);
    text_put(text, " -> ");
    put_form_type(text, type->arguments[1], false);
    text_put(text, is_argument ? ")" : "");
}

static const char *type_text(const FormReader *reader, Cell *type) {
    Text text = {.arena = reader->scanner->arena};
    text_put(&text, cell_resolve(type)->arity > 0 ? "a function " : "a ");
    put_form_type(&text, type, true);
    return text_string(&text);
}

static void require_type(FormReader *reader, const char *at, Cell *found, Cell *wanted) {
    const size_t trail = reader->unifier.trail.count;
    if (unify(&reader->unifier, found, wanted))
        return;
    unifier_undo(&reader->unifier, trail);
    scanner_fail(reader->scanner, at, "ill-typed form: this is %s, where %s is needed",
                 type_text(reader, found), type_text(reader, wanted));
}

static const Term *take_abstraction(FormReader *reader, Cell *type) {
    count_symbol(reader);
    const char *const lambda = past_lambda(reader->at, reader->end);
    const char *const start = skip_spaces(lambda ? lambda : reader->at, reader->end);
    Binder binder = {name_between(start, past_name(start, reader->end, true)),
                     reader->binder_count++, cell_variable(&reader->unifier), false,
                     reader->binders};
    Cell *const result = cell_variable(&reader->unifier);
    require_type(reader, start, function_type(reader, binder.type, result), type);
    move_to(reader, name_end(binder.name));
    reader->binders = &binder;
    const Term *const body =
        accept(reader, '.') ? take_form_term(reader, result) : take_abstraction(reader, result);
    reader->binders = binder.outer;
    if (!binder.is_used)
        scanner_fail(reader->scanner, start,
                     "the form is not linear: '%s' is never used, and must be used once",
                     quote_name(reader->scanner->arena, binder.name));
    return term_bind(reader->store->arena, TERM_LAMBDA, binder.number, body);
}

static const Term *run_of_words(FormReader *reader, const char *at, Name words) {
    const char *const end = name_end(words), *word = skip_spaces(words.text, end);
    if (word == end)
        return empty_form(reader->store);
    if (reader->run_count == LARGEST_SORT)
        scanner_fail(reader->scanner, at, "the form has more strings than the limit of %d",
                     LARGEST_SORT);
    if (reader->run_count > 0)
        PUSH(reader->scanner->arena, reader->loader->form, (FormPart){.is_separator = true});
    const Symbol *const name =
        symbol_intern(&reader->store->symbols, word, (size_t)(trim_spaces(word, end) - word));
    for (; word < end; word = skip_spaces(end_of_word(word, end), end))
        PUSH(reader->scanner->arena, reader->loader->form,
             (FormPart){name_between(word, end_of_word(word, end)), false});
    return term_copy_node(
        reader->store->arena,
        (Term){.kind = TERM_CONSTANT, .variable = reader->run_count++, .name = name});
}

static const Term *take_name(FormReader *reader, Cell **type) {
    const Name name = name_between(reader->at, past_name(reader->at, reader->end, false));
    if (name.length == 0)
        scanner_fail(reader->scanner, reader->at,
                     "expected a word, a variable or \"\"; punctuation needs double quotes");
    move_to(reader, name_end(name));
    Binder *binder = reader->binders;
    while (binder && !same_name(binder->name, name))
        binder = binder->outer;
    if (!binder)
        return name_is(name, "ε") || name_is(name, "ϵ") ? empty_form(reader->store)
                                                        : run_of_words(reader, name.text, name);
    if (binder->is_used)
        scanner_fail(reader->scanner, name.text,
                     "the form is not linear: '%s' is used twice, and must be used once",
                     quote_name(reader->scanner->arena, name));
    binder->is_used = true;
    *type = binder->type;
    return term_variable(reader->store->arena, binder->number);
}

static void close_parenthesis(FormReader *reader) {
    if (!accept(reader, ')'))
        scanner_fail(reader->scanner, reader->at, "expected '+' or ')' in the form");
}

static const Term *take_head(FormReader *reader, Cell **type) {
    const char *const start = reader->at;
    *type = reader->string;
    count_symbol(reader);
    if (accept(reader, '(')) {
        *type = cell_variable(&reader->unifier);
        const Term *const term = take_form_term(reader, *type);
        close_parenthesis(reader);
        return term;
    }
    if (start == reader->end || plain_character(start, reader->end).code != '"')
        return take_name(reader, type);
    const Name words = scan_quotation(reader->scanner, &reader->at);
    move_to(reader, reader->at);
    return run_of_words(reader, start, words);
}

static const Term *take_application(FormReader *reader, Cell **type) {
    const char *const start = reader->at;
    const Term *term = take_head(reader, type);
    while (accept(reader, '(')) {
        do {
            Cell *const argument = cell_variable(&reader->unifier);
            Cell *const result = cell_variable(&reader->unifier);
            require_type(reader, start, *type, function_type(reader, argument, result));
            term = term_apply(reader->store->arena, term, take_form_term(reader, argument));
            *type = result;
        } while (accept(reader, ','));
        close_parenthesis(reader);
    }
    if (reader->at < reader->end && !strchr("+),", *reader->at))
        scanner_fail(
            reader->scanner, reader->at,
            "expected '+' or '('; a form joins strings as p + q, and applies a function as p(q)");
    return term;
}

static bool is_run(const Term *term) {
    return term->kind == TERM_CONSTANT && !form_is_empty(term);
}

/* Words side by side are one run, so that they are not sought apart. `gap` is the part before the
 * right one. */
static const Term *concatenation(FormReader *reader, const Term *left, const Term *right,
                                 size_t gap) {
    if (!is_run(left->kind == TERM_PLUS ? left->right : left) || !is_run(right))
        return term_make(reader->store->arena, TERM_PLUS, left, right);
    FormPart *const parts = reader->loader->form.items;
    memmove(parts + gap, parts + gap + 1, (--reader->loader->form.count - gap) * sizeof *parts);
    reader->run_count--;
    return left;
}

static const Term *take_form_term(FormReader *reader, Cell *type) {
    if (begins_abstraction(reader->at, reader->end))
        return take_abstraction(reader, type);
    const char *const start = reader->at;
    Cell *found = NULL;
    const Term *term = take_application(reader, &found);
    while (accept(reader, '+')) {
        require_type(reader, start, found, reader->string);
        const char *const next = reader->at;
        const size_t gap = reader->loader->form.count;
        term = concatenation(reader, term, take_application(reader, &found), gap);
        require_type(reader, next, found, reader->string);
    }
    require_type(reader, start, found, type);
    return term;
}

const LambdaForm *take_lambda_form(Loader *loader, const Source *source, const Type *type) {
    Scanner *const scanner = &loader->reader.scanner;
    FormReader reader = {.loader = loader,
                         .scanner = scanner,
                         .store = &loader->lexicon->store,
                         .at = skip_spaces(source->start, source->end),
                         .end = source->end,
                         .unifier = {.arena = scanner->arena, .trail_arena = scanner->arena}};
    scanner->source = *source;
    loader->form.count = 0;
    loader->listing_comma = NULL;
    reader.string = cell_functor(&reader.unifier, NULL, 0);
    LambdaForm *const form = NEW(reader.store->arena, LambdaForm);
    form->text = trimmed_name(source->start, source->end);
    form->term = take_form_term(&reader, type_of_forms(&reader, type));
    if (reader.at < reader.end)
        scanner_fail(scanner, reader.at, "expected '+' or the end of the form");
    return form;
}
