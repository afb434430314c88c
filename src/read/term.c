/* Reading terms. A bound variable is numbered by how many binders enclose its own. */
#include "read/reader.h"

/* What a binder's body has, to tell when λxy was meant as λx y. */
typedef struct {
    bool has_variable;
    uint64_t letters; /* the constants of one letter, as by letter_bit */
} Usage;

typedef struct Binder {
    const struct Binder *outer;
    Name name;
    uint32_t variable;
    Usage *usage;
} Binder;

/* From the loosest to the tightest. */
typedef enum { LEVEL_NONE, LEVEL_IMPLIES, LEVEL_OR, LEVEL_AND, LEVEL_EQUALS, LEVEL_OPERAND } Level;

static const Term *take_level(Reader *reader, const Binder *scope, Level least);
static const Term *take_operand(Reader *reader, const Binder *scope);
static const Term *take_operation(Reader *reader, const Binder *scope);

static const Term *take_term(Reader *reader, const Binder *scope) {
    return take_level(reader, scope, LEVEL_IMPLIES);
}

static bool at_operator(const Reader *reader, TermKind first, TermKind last) {
    const Token *const token = &reader->scanner.token;
    return token->kind == TOKEN_OPERATOR && token->operation >= first && token->operation <= last;
}

static void expect_operator(Reader *reader, TermKind kind, const char *what) {
    if (!at_operator(reader, kind, kind))
        scanner_expected(&reader->scanner, what);
    scanner_advance(&reader->scanner);
}

/* The scanner takes the αλβ of λαλβ.M for one Greek word. */
static void cut_at_lambda(Scanner *scanner) {
    Token *const token = &scanner->token;
    const size_t length = utf8_decode(token->start, token->end).length;
    const char *const second = token->start + length;
    if (second < token->end && utf8_decode(second, token->end).code == U'λ') {
        token->end = second;
        token->name = (Name){token->start, length};
    }
}

static Binder take_variable(Reader *reader, const Binder *scope, Usage *usage) {
    Scanner *const scanner = &reader->scanner;
    if (scanner->token.kind != TOKEN_NAME)
        scanner_expected(scanner, "a variable");
    cut_at_lambda(scanner);
    const Binder binder = {scope, scanner->token.name, scope ? scope->variable + 1 : 0, usage};
    note_name(reader, NAME_BINDS, binder.name);
    scanner_advance(scanner);
    return binder;
}

/* 0 for anything but an ASCII letter. */
static uint64_t letter_bit(char byte) {
    return (unsigned)((byte | 0x20) - 'a') < 26 ? (uint64_t)1 << (byte - 'A') : 0;
}

static void doubt_run_together(Reader *reader, const Binder *binder, const char *at) {
    const Name name = binder->name;
    if (binder->usage->has_variable || name.length == 1)
        return;
    for (size_t i = 0; i < name.length; i++)
        if (!(binder->usage->letters & letter_bit(name.text[i])))
            return;
    scanner_warn(&reader->scanner, at,
                 "'%s' is one variable, so its letters are constants here; put spaces between "
                 "variables",
                 quotation(reader->scanner.arena, name.text, name.text + name.length));
}

static const Term *take_bound(Reader *reader, const Binder *scope, TermKind kind);

/* More variables may come before the dot. Another binder needs none, and nor does Montague's
 * λx[M]. */
static const Term *take_body(Reader *reader, const Binder *scope, TermKind kind) {
    Scanner *const scanner = &reader->scanner;
    if (scanner_accept(scanner, TOKEN_COMMA) || scanner->token.kind == TOKEN_NAME) {
        scanner_descend(scanner);
        return take_bound(reader, scope, kind);
    }
    if (scanner_accept(scanner, TOKEN_OPEN_BRACKET)) {
        const Term *const body = take_term(reader, scope);
        scanner_expect(scanner, TOKEN_CLOSE_BRACKET, "']'");
        return body;
    }
    if (!at_operator(reader, TERM_LAMBDA, TERM_EXISTS)) {
        scanner_expect(scanner, TOKEN_DOT, "'.' after the bound variables");
        return take_term(reader, scope);
    }
    scanner_descend(scanner);
    return take_operation(reader, scope);
}

/* From a variable on. */
static const Term *take_bound(Reader *reader, const Binder *scope, TermKind kind) {
    const char *const at = reader->scanner.token.start;
    Usage usage = {0};
    const Binder binder = take_variable(reader, scope, &usage);
    const Term *const body = take_body(reader, &binder, kind);
    doubt_run_together(reader, &binder, at);
    if (scope)
        scope->usage->letters |= usage.letters;
    return term_bind(reader->scanner.arena, kind, binder.variable, body);
}

static const Term *take_branch(Reader *reader, const Binder *scope, TermKind injection) {
    Scanner *const scanner = &reader->scanner;
    expect_operator(reader, injection, injection == TERM_INL ? "'inl'" : "'inr'");
    const bool is_enclosed = scanner_accept(scanner, TOKEN_OPEN);
    Usage usage = {0};
    const Binder binder = take_variable(reader, scope, &usage);
    if (is_enclosed)
        scanner_expect(scanner, TOKEN_CLOSE, "')'");
    expect_operator(reader, TERM_IMPLIES, "'->'");
    return term_bind(scanner->arena, TERM_LAMBDA, binder.variable, take_term(reader, &binder));
}

static const Term *take_case(Reader *reader, const Binder *scope) {
    const Term *const subject = take_term(reader, scope);
    scanner_expect(&reader->scanner, TOKEN_OF, "'of'");
    const Term *const on_inl = take_branch(reader, scope, TERM_INL);
    scanner_expect(&reader->scanner, TOKEN_SEMICOLON, "';' and the branch for 'inr'");
    return term_case(reader->scanner.arena, subject, on_inl, take_branch(reader, scope, TERM_INR));
}

/* <a, b, c> is <a, <b, c>>. */
static const Term *take_components(Reader *reader, const Binder *scope, TermKind kind) {
    Scanner *const scanner = &reader->scanner;
    const Term *const first = take_term(reader, scope);
    if (!scanner_accept(scanner, TOKEN_COMMA))
        return kind == TERM_CONS ? term_make(scanner->arena, TERM_LAST, first, NULL) : first;
    scanner_descend(scanner);
    return term_make(scanner->arena, kind, first, take_components(reader, scope, kind));
}

static const Term *take_pair(Reader *reader, const Binder *scope) {
    const Term *const first = take_term(reader, scope);
    scanner_expect(&reader->scanner, TOKEN_COMMA, "',' in a pair");
    const Term *const second = take_components(reader, scope, TERM_PAIR);
    scanner_expect(&reader->scanner, TOKEN_CLOSE_ANGLE, "'>' to close the pair");
    return term_make(reader->scanner.arena, TERM_PAIR, first, second);
}

/* After an opening parenthesis: the first thing within, which may be nothing. */
static const Term *take_enclosed(Reader *reader, const Binder *scope) {
    if (reader->scanner.token.kind == TOKEN_CLOSE)
        return term_make(reader->scanner.arena, TERM_UNIT, NULL, NULL);
    return take_term(reader, scope);
}

/* The rest of a list of arguments, after its first. */
static const Term *take_further_arguments(Reader *reader, const Binder *scope, const Term *term) {
    Scanner *const scanner = &reader->scanner;
    while (scanner_accept(scanner, TOKEN_COMMA)) {
        scanner_descend(scanner);
        term = term_apply(scanner->arena, term, take_term(reader, scope));
    }
    scanner_expect(scanner, TOKEN_CLOSE, "',' or ')'");
    return term;
}

static const Term *take_call(Reader *reader, const Binder *scope, const Term *function) {
    scanner_advance(&reader->scanner);
    const Term *const first = take_enclosed(reader, scope);
    return take_further_arguments(reader, scope,
                                  term_apply(reader->scanner.arena, function, first));
}

/* Arguments that touch a name belong to it: f g(x) is f (g x). */
static const Term *take_touching_calls(Reader *reader, const Binder *scope, const Term *term) {
    Scanner *const scanner = &reader->scanner;
    while (scanner->token.kind == TOKEN_OPEN && scanner->token.start == scanner->previous_end) {
        term = take_call(reader, scope, term);
        scanner_descend(scanner);
    }
    return term;
}

static const Term *take_name(Reader *reader, const Binder *scope) {
    Scanner *const scanner = &reader->scanner;
    const Name name = scanner->token.name;
    const bool is_quoted = scanner->token.kind == TOKEN_QUOTED;
    const Binder *binder = is_quoted ? NULL : scope;
    while (binder && (binder->name.length != name.length || *binder->name.text != *name.text ||
                      memcmp(binder->name.text, name.text, name.length) != 0))
        binder = binder->outer;
    note_name(reader, binder ? NAME_BOUND : NAME_FREE, name);
    scanner_advance(scanner);
    if (binder) {
        binder->usage->has_variable = true;
        return term_variable(scanner->arena, binder->variable);
    }
    if (scope && !is_quoted && name.length == 1)
        scope->usage->letters |= letter_bit(*name.text);
    return term_constant(scanner->arena,
                         reader->discards_terms ? NULL : reader_symbol(reader, name));
}

static bool at_argument(const Reader *reader) {
    const TokenKind kind = reader->scanner.token.kind;
    return kind == TOKEN_NAME || kind == TOKEN_QUOTED || kind == TOKEN_OPEN ||
           kind == TOKEN_OPEN_ANGLE || kind == TOKEN_OPEN_BRACKET ||
           at_operator(reader, TERM_COORDINATE, TERM_EXTENSION) ||
           at_operator(reader, TERM_CASE, TERM_CASE);
}

static const Term *take_argument(Reader *reader, const Binder *scope);

/* fst, snd, inl and inr take one argument, as a function would. */
static const Term *take_selection(Reader *reader, const Binder *scope, TermKind kind) {
    Arena *const arena = reader->scanner.arena;
    if (!scanner_accept(&reader->scanner, TOKEN_OPEN))
        return term_make(arena, kind, take_argument(reader, scope), NULL);
    const Term *const term = term_make(arena, kind, take_enclosed(reader, scope), NULL);
    return take_touching_calls(reader, scope, take_further_arguments(reader, scope, term));
}

static const Term *take_operation(Reader *reader, const Binder *scope) {
    Scanner *const scanner = &reader->scanner;
    const Token keyword = scanner->token;
    const TermKind kind = keyword.operation;
    scanner_advance(scanner);
    if (kind == TERM_COORDINATE)
        return take_touching_calls(reader, scope, term_make(scanner->arena, kind, NULL, NULL));
    if (keyword.name.text && !at_argument(reader))
        scanner_fail(scanner, keyword.start, "'%.*s' is a keyword; for a constant, write \"%.*s\"",
                     (int)keyword.name.length, keyword.name.text, (int)keyword.name.length,
                     keyword.name.text);
    if (kind <= TERM_EXISTS)
        return take_bound(reader, scope, kind);
    if (kind == TERM_CASE)
        return take_case(reader, scope);
    scanner_descend(scanner);
    if (kind <= TERM_INR)
        return take_selection(reader, scope, kind);
    return term_make(scanner->arena, kind, take_operand(reader, scope), NULL);
}

static const Term *take_argument(Reader *reader, const Binder *scope) {
    Scanner *const scanner = &reader->scanner;
    const TokenKind kind = scanner->token.kind;
    if (kind == TOKEN_NAME || kind == TOKEN_QUOTED)
        return take_touching_calls(reader, scope, take_name(reader, scope));
    if (!at_argument(reader))
        scanner_expected(scanner,
                         kind == TOKEN_OF ? "a term (for the constant, write \"of\")" : "a term");
    if (kind == TOKEN_OPERATOR)
        return take_operation(reader, scope);
    scanner_advance(scanner);
    if (kind == TOKEN_OPEN_ANGLE)
        return take_pair(reader, scope);
    if (kind == TOKEN_OPEN_BRACKET) {
        const Term *const list = take_components(reader, scope, TERM_CONS);
        scanner_expect(scanner, TOKEN_CLOSE_BRACKET, "',' or ']'");
        return list;
    }
    const Term *const term = take_enclosed(reader, scope);
    scanner_expect(scanner, TOKEN_CLOSE,
                   scanner->token.kind == TOKEN_COMMA ? "')' (a pair is written <M, N>)" : "')'");
    return term;
}

static const Term *take_operand(Reader *reader, const Binder *scope) {
    Scanner *const scanner = &reader->scanner;
    const uint32_t nesting = scanner->nesting;
    const Term *term = take_argument(reader, scope);
    while (at_argument(reader)) {
        term = scanner->token.kind == TOKEN_OPEN
                   ? take_call(reader, scope, term)
                   : term_apply(scanner->arena, term, take_argument(reader, scope));
        scanner_descend(scanner);
    }
    scanner->nesting = nesting;
    return term;
}

static Level infix_level(const Token *token) {
    switch (token->kind == TOKEN_OPERATOR ? token->operation : TERM_APPLY) {
    case TERM_IMPLIES:
        return LEVEL_IMPLIES;
    case TERM_OR:
        return LEVEL_OR;
    case TERM_AND:
        return LEVEL_AND;
    case TERM_EQUALS:
        return LEVEL_EQUALS;
    default:
        return LEVEL_NONE;
    }
}

static const Term *take_level(Reader *reader, const Binder *scope, Level least) {
    Scanner *const scanner = &reader->scanner;
    const uint32_t nesting = scanner->nesting;
    scanner_descend(scanner);
    const Term *term = take_operand(reader, scope);
    for (Level level; (level = infix_level(&scanner->token)) >= least;) {
        const TermKind kind = scanner->token.operation;
        scanner_advance(scanner);
        const Term *const right =
            take_level(reader, scope, level == LEVEL_IMPLIES ? level : (Level)(level + 1));
        term = term_make(scanner->arena, kind, term, right);
        if (kind == TERM_EQUALS && at_operator(reader, kind, kind))
            scanner_fail(scanner, scanner->token.start, "a chain of '=' needs parentheses");
        scanner_descend(scanner);
    }
    scanner->nesting = nesting;
    return term;
}

const Term *take_whole_term(Reader *reader, const Source *source) {
    scanner_start(&reader->scanner, source, DIALECT_TERMS);
    const Term *const term = take_term(reader, NULL);
    if (reader->scanner.token.kind != TOKEN_END)
        scanner_expected(&reader->scanner, "the end of the term");
    return term;
}

const Term *read_term(const ReadContext *context, const Source *source) {
    Reader reader;
    reader_init(&reader, context);
    if (setjmp(reader.scanner.escape))
        return NULL;
    return take_whole_term(&reader, source);
}
