/* Reading terms. A bound variable is numbered by how many binders enclose its own. */
#include "read/parser.h"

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

static const Term *parse_level(Parser *parser, const Binder *scope, Level least);
static const Term *parse_operand(Parser *parser, const Binder *scope);
static const Term *parse_operation(Parser *parser, const Binder *scope);

static const Term *parse_term(Parser *parser, const Binder *scope) {
    return parse_level(parser, scope, LEVEL_IMPLIES);
}

static bool at_operator(const Parser *parser, TermKind first, TermKind last) {
    const Token *const token = &parser->scanner.token;
    return token->kind == TOKEN_OPERATOR && token->operation >= first && token->operation <= last;
}

static void expect_operator(Parser *parser, TermKind kind, const char *what) {
    if (!at_operator(parser, kind, kind))
        scanner_expected(&parser->scanner, what);
    scanner_advance(&parser->scanner);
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

static Binder parse_variable(Parser *parser, const Binder *scope, Usage *usage) {
    Scanner *const scanner = &parser->scanner;
    if (scanner->token.kind != TOKEN_NAME)
        scanner_expected(scanner, "a variable");
    cut_at_lambda(scanner);
    const Binder binder = {scope, scanner->token.name, scope ? scope->variable + 1 : 0, usage};
    scanner_advance(scanner);
    return binder;
}

/* 0 for anything but an ASCII letter. */
static uint64_t letter_bit(char byte) {
    return (unsigned)((byte | 0x20) - 'a') < 26 ? (uint64_t)1 << (byte - 'A') : 0;
}

static void doubt_run_together(Parser *parser, const Binder *binder, const char *at) {
    const Name name = binder->name;
    if (binder->usage->has_variable || name.length == 1)
        return;
    for (size_t i = 0; i < name.length; i++)
        if (!(binder->usage->letters & letter_bit(name.text[i])))
            return;
    scanner_warn(&parser->scanner, at,
                 "'%s' is one variable, so its letters are constants here; put spaces between "
                 "variables",
                 quotation(parser->scanner.arena, name.text, name.text + name.length));
}

static const Term *parse_bound(Parser *parser, const Binder *scope, TermKind kind);

/* More variables may come before the dot. Another binder needs none, and nor does Montague's
 * λx[M]. */
static const Term *parse_body(Parser *parser, const Binder *scope, TermKind kind) {
    Scanner *const scanner = &parser->scanner;
    if (scanner_accept(scanner, TOKEN_COMMA) || scanner->token.kind == TOKEN_NAME) {
        scanner_descend(scanner);
        return parse_bound(parser, scope, kind);
    }
    if (scanner_accept(scanner, TOKEN_OPEN_BRACKET)) {
        const Term *const body = parse_term(parser, scope);
        scanner_expect(scanner, TOKEN_CLOSE_BRACKET, "']'");
        return body;
    }
    if (!at_operator(parser, TERM_LAMBDA, TERM_EXISTS)) {
        scanner_expect(scanner, TOKEN_DOT, "'.' after the bound variables");
        return parse_term(parser, scope);
    }
    scanner_descend(scanner);
    return parse_operation(parser, scope);
}

/* From a variable on. */
static const Term *parse_bound(Parser *parser, const Binder *scope, TermKind kind) {
    const char *const at = parser->scanner.token.start;
    Usage usage = {0};
    const Binder binder = parse_variable(parser, scope, &usage);
    const Term *const body = parse_body(parser, &binder, kind);
    doubt_run_together(parser, &binder, at);
    if (scope)
        scope->usage->letters |= usage.letters;
    return term_bind(parser->scanner.arena, kind, binder.variable, body);
}

static const Term *parse_branch(Parser *parser, const Binder *scope, TermKind injection) {
    Scanner *const scanner = &parser->scanner;
    expect_operator(parser, injection, injection == TERM_INL ? "'inl'" : "'inr'");
    const bool is_enclosed = scanner_accept(scanner, TOKEN_OPEN);
    Usage usage = {0};
    const Binder binder = parse_variable(parser, scope, &usage);
    if (is_enclosed)
        scanner_expect(scanner, TOKEN_CLOSE, "')'");
    expect_operator(parser, TERM_IMPLIES, "'->'");
    return term_bind(scanner->arena, TERM_LAMBDA, binder.variable, parse_term(parser, &binder));
}

static const Term *parse_case(Parser *parser, const Binder *scope) {
    const Term *const subject = parse_term(parser, scope);
    scanner_expect(&parser->scanner, TOKEN_OF, "'of'");
    const Term *const on_inl = parse_branch(parser, scope, TERM_INL);
    scanner_expect(&parser->scanner, TOKEN_SEMICOLON, "';' and the branch for 'inr'");
    return term_case(parser->scanner.arena, subject, on_inl, parse_branch(parser, scope, TERM_INR));
}

/* <a, b, c> is <a, <b, c>>. */
static const Term *parse_components(Parser *parser, const Binder *scope, TermKind kind) {
    Scanner *const scanner = &parser->scanner;
    const Term *const first = parse_term(parser, scope);
    if (!scanner_accept(scanner, TOKEN_COMMA))
        return kind == TERM_CONS ? term_make(scanner->arena, TERM_LAST, first, NULL) : first;
    scanner_descend(scanner);
    return term_make(scanner->arena, kind, first, parse_components(parser, scope, kind));
}

static const Term *parse_pair(Parser *parser, const Binder *scope) {
    const Term *const first = parse_term(parser, scope);
    scanner_expect(&parser->scanner, TOKEN_COMMA, "',' in a pair");
    const Term *const second = parse_components(parser, scope, TERM_PAIR);
    scanner_expect(&parser->scanner, TOKEN_CLOSE_ANGLE, "'>' to close the pair");
    return term_make(parser->scanner.arena, TERM_PAIR, first, second);
}

/* After an opening parenthesis: the first thing within, which may be nothing. */
static const Term *parse_enclosed(Parser *parser, const Binder *scope) {
    if (parser->scanner.token.kind == TOKEN_CLOSE)
        return term_make(parser->scanner.arena, TERM_UNIT, NULL, NULL);
    return parse_term(parser, scope);
}

/* The rest of a list of arguments, after its first. */
static const Term *parse_further_arguments(Parser *parser, const Binder *scope, const Term *term) {
    Scanner *const scanner = &parser->scanner;
    while (scanner_accept(scanner, TOKEN_COMMA)) {
        scanner_descend(scanner);
        term = term_apply(scanner->arena, term, parse_term(parser, scope));
    }
    scanner_expect(scanner, TOKEN_CLOSE, "',' or ')'");
    return term;
}

static const Term *parse_call(Parser *parser, const Binder *scope, const Term *function) {
    scanner_advance(&parser->scanner);
    const Term *const first = parse_enclosed(parser, scope);
    return parse_further_arguments(parser, scope,
                                   term_apply(parser->scanner.arena, function, first));
}

/* Arguments that touch a name belong to it: f g(x) is f (g x). */
static const Term *parse_touching_calls(Parser *parser, const Binder *scope, const Term *term) {
    Scanner *const scanner = &parser->scanner;
    while (scanner->token.kind == TOKEN_OPEN && scanner->token.start == scanner->previous_end) {
        term = parse_call(parser, scope, term);
        scanner_descend(scanner);
    }
    return term;
}

static const Term *parse_name(Parser *parser, const Binder *scope) {
    Scanner *const scanner = &parser->scanner;
    const Name name = scanner->token.name;
    const bool is_quoted = scanner->token.kind == TOKEN_QUOTED;
    const Binder *binder = is_quoted ? NULL : scope;
    while (binder && (binder->name.length != name.length || *binder->name.text != *name.text ||
                      memcmp(binder->name.text, name.text, name.length) != 0))
        binder = binder->outer;
    scanner_advance(scanner);
    if (binder) {
        binder->usage->has_variable = true;
        return term_variable(scanner->arena, binder->variable);
    }
    if (scope && !is_quoted && name.length == 1)
        scope->usage->letters |= letter_bit(*name.text);
    return term_constant(scanner->arena,
                         parser->discards_terms ? NULL : parser_symbol(parser, name));
}

static bool at_argument(const Parser *parser) {
    const TokenKind kind = parser->scanner.token.kind;
    return kind == TOKEN_NAME || kind == TOKEN_QUOTED || kind == TOKEN_OPEN ||
           kind == TOKEN_OPEN_ANGLE || kind == TOKEN_OPEN_BRACKET ||
           at_operator(parser, TERM_COORDINATE, TERM_EXTENSION) ||
           at_operator(parser, TERM_CASE, TERM_CASE);
}

static const Term *parse_argument(Parser *parser, const Binder *scope);

/* fst, snd, inl and inr take one argument, as a function would. */
static const Term *parse_selection(Parser *parser, const Binder *scope, TermKind kind) {
    Arena *const arena = parser->scanner.arena;
    if (!scanner_accept(&parser->scanner, TOKEN_OPEN))
        return term_make(arena, kind, parse_argument(parser, scope), NULL);
    const Term *const term = term_make(arena, kind, parse_enclosed(parser, scope), NULL);
    return parse_touching_calls(parser, scope, parse_further_arguments(parser, scope, term));
}

static const Term *parse_operation(Parser *parser, const Binder *scope) {
    Scanner *const scanner = &parser->scanner;
    const Token keyword = scanner->token;
    const TermKind kind = keyword.operation;
    scanner_advance(scanner);
    if (kind == TERM_COORDINATE)
        return parse_touching_calls(parser, scope, term_make(scanner->arena, kind, NULL, NULL));
    if (keyword.name.text && !at_argument(parser))
        scanner_fail(scanner, keyword.start, "'%.*s' is a keyword; for a constant, write \"%.*s\"",
                     (int)keyword.name.length, keyword.name.text, (int)keyword.name.length,
                     keyword.name.text);
    if (kind <= TERM_EXISTS)
        return parse_bound(parser, scope, kind);
    if (kind == TERM_CASE)
        return parse_case(parser, scope);
    scanner_descend(scanner);
    if (kind <= TERM_INR)
        return parse_selection(parser, scope, kind);
    return term_make(scanner->arena, kind, parse_operand(parser, scope), NULL);
}

static const Term *parse_argument(Parser *parser, const Binder *scope) {
    Scanner *const scanner = &parser->scanner;
    const TokenKind kind = scanner->token.kind;
    if (kind == TOKEN_NAME || kind == TOKEN_QUOTED)
        return parse_touching_calls(parser, scope, parse_name(parser, scope));
    if (!at_argument(parser))
        scanner_expected(scanner,
                         kind == TOKEN_OF ? "a term (for the constant, write \"of\")" : "a term");
    if (kind == TOKEN_OPERATOR)
        return parse_operation(parser, scope);
    scanner_advance(scanner);
    if (kind == TOKEN_OPEN_ANGLE)
        return parse_pair(parser, scope);
    if (kind == TOKEN_OPEN_BRACKET) {
        const Term *const list = parse_components(parser, scope, TERM_CONS);
        scanner_expect(scanner, TOKEN_CLOSE_BRACKET, "',' or ']'");
        return list;
    }
    const Term *const term = parse_enclosed(parser, scope);
    scanner_expect(scanner, TOKEN_CLOSE,
                   scanner->token.kind == TOKEN_COMMA ? "')' (a pair is written <M, N>)" : "')'");
    return term;
}

static const Term *parse_operand(Parser *parser, const Binder *scope) {
    Scanner *const scanner = &parser->scanner;
    const uint32_t nesting = scanner->nesting;
    const Term *term = parse_argument(parser, scope);
    while (at_argument(parser)) {
        term = scanner->token.kind == TOKEN_OPEN
                   ? parse_call(parser, scope, term)
                   : term_apply(scanner->arena, term, parse_argument(parser, scope));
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

static const Term *parse_level(Parser *parser, const Binder *scope, Level least) {
    Scanner *const scanner = &parser->scanner;
    const uint32_t nesting = scanner->nesting;
    scanner_descend(scanner);
    const Term *term = parse_operand(parser, scope);
    for (Level level; (level = infix_level(&scanner->token)) >= least;) {
        const TermKind kind = scanner->token.operation;
        scanner_advance(scanner);
        const Term *const right =
            parse_level(parser, scope, level == LEVEL_IMPLIES ? level : (Level)(level + 1));
        term = term_make(scanner->arena, kind, term, right);
        if (kind == TERM_EQUALS && at_operator(parser, kind, kind))
            scanner_fail(scanner, scanner->token.start, "a chain of '=' needs parentheses");
        scanner_descend(scanner);
    }
    scanner->nesting = nesting;
    return term;
}

const Term *parse_whole_term(Parser *parser, const Source *source) {
    scanner_start(&parser->scanner, source, DIALECT_TERMS);
    const Term *const term = parse_term(parser, NULL);
    if (parser->scanner.token.kind != TOKEN_END)
        scanner_expected(&parser->scanner, "the end of the term");
    return term;
}

const Term *read_term(const Reader *reader, const Source *source) {
    Parser parser;
    parser_init(&parser, reader);
    if (setjmp(parser.scanner.escape))
        return NULL;
    return parse_whole_term(&parser, source);
}
