#include "read/term/grammar.h"

#include "read/term/brackets.h"
#include "read/term/doubt.h"
#include "read/term/heading.h"
#include "read/term/lookahead.h"
#include "read/term/name.h"
#include "read/term/role.h"
#include "read/term/scope.h"

/* What [M] would be if it were a list. */
typedef struct {
    const Term *list;
    const char *at;
    bool is_parenthesised;
} Singleton;

/* A term that may be all within brackets, which it is left to its place to read. */
typedef struct {
    const Term *term;
    Singleton *singleton; /* or NULL */
} Phrase;

static Phrase take_level(TermReader *reader, Level least);
static Phrase take_operand(TermReader *reader, Level least);
static Phrase take_argument(TermReader *reader);
static Phrase extend_level(TermReader *reader, Phrase left, Level least);
static Phrase extend_operand(TermReader *reader, Phrase function, Level least);

static Phrase settled(const Term *term) {
    return (Phrase){term, NULL};
}

static void doubt_list(TermReader *reader, const Singleton *singleton) {
    scanner_warn(reader->scanner, singleton->at,
                 "these brackets make a list of one member; leave them out if they only group, or "
                 "write [M,] for the list");
}

static const Term *settle(TermReader *reader, Phrase phrase, Stance stance) {
    const Singleton *const singleton = phrase.singleton;
    if (!singleton ||
        !brackets_make_list(stance, singleton->list->left, singleton->is_parenthesised))
        return phrase.term;
    if (stance == STANCE_BODY && !singleton->is_parenthesised)
        doubt_list(reader, singleton);
    return singleton->list;
}

static Phrase take_phrase(TermReader *reader) {
    return take_level(reader, LEVEL_IFF);
}

static Phrase take_within(TermReader *reader, Enclosure enclosure) {
    const Enclosure outer = reader->enclosure;
    reader->enclosure = enclosure;
    const Phrase phrase = take_phrase(reader);
    reader->enclosure = outer;
    return phrase;
}

static void expect_operator(TermReader *reader, TermKind kind, const char *what) {
    if (!at_operator(reader, kind))
        scanner_expected(reader->scanner, what);
    scanner_advance(reader->scanner);
}

/* Calls */

static const Term *as_listed_argument(TermReader *reader, const Term *function, Phrase argument) {
    if (!argument.singleton)
        return argument.term;
    const Stance stance = stance_in_call(function);
    if (stance == STANCE_MEMBER && term_head(function)->kind == TERM_CONSTANT &&
        !brackets_make_list(STANCE_OPEN, argument.singleton->list->left,
                            argument.singleton->is_parenthesised))
        doubt_list(reader, argument.singleton);
    return settle(reader, argument, stance);
}

/* After an opening parenthesis: the first thing within, which may be nothing. */
static Phrase take_first_member(TermReader *reader) {
    if (reader->token->kind == TOKEN_CLOSE)
        return settled(term_make(reader->arena, TERM_UNIT, NULL, NULL));
    return take_within(reader, WITHIN_COMMAS);
}

static const Term *apply_in_call(TermReader *reader, const Term *function, Phrase argument) {
    return term_apply(reader->arena, function, as_listed_argument(reader, function, argument));
}

/* The rest of a list of arguments, after its first. */
static const Term *take_further_arguments(TermReader *reader, const Term *term, TokenKind closer) {
    while (scanner_accept(reader->scanner, TOKEN_COMMA)) {
        scanner_descend(reader->scanner);
        term = apply_in_call(reader, term, take_within(reader, WITHIN_COMMAS));
    }
    scanner_expect(reader->scanner, closer, closer == TOKEN_CLOSE ? "',' or ')'" : "',' or '}'");
    return term;
}

/* Montague's P{x} is (ˇP)(x). */
static const Term *take_call(TermReader *reader, const Term *function) {
    const bool is_braced = reader->token->kind == TOKEN_OPEN_BRACE;
    if (is_braced)
        function = term_make(reader->arena, TERM_EXTENSION, function, NULL);
    scanner_advance(reader->scanner);
    return take_further_arguments(reader,
                                  apply_in_call(reader, function, take_first_member(reader)),
                                  is_braced ? TOKEN_CLOSE_BRACE : TOKEN_CLOSE);
}

/* In LaTeX a brace with no backslash is not seen. */
static bool at_visible_brace(const TermReader *reader) {
    return reader->token->kind == TOKEN_OPEN_BRACE &&
           (*reader->token->start == '\\' || !reader->scanner->latex.is_evident);
}

/* Arguments that touch a name belong to it: f g(x) is f (g x). */
static const Term *take_touching_calls(TermReader *reader, const Term *term) {
    while (
        (reader->token->kind == TOKEN_OPEN || (at_visible_brace(reader) && !opens_set(reader))) &&
        scanner_touches(reader->scanner)) {
        term = take_call(reader, term);
        scanner_descend(reader->scanner);
    }
    return term;
}

/* Binders */

static const Term *take_bound(TermReader *reader, Heading *heading);

static Phrase take_group(TermReader *reader, TokenKind closer, const char *what) {
    scanner_advance(reader->scanner);
    const Phrase body = take_within(reader, WITHIN_GROUP);
    scanner_expect(reader->scanner, closer, what);
    return body;
}

/* A body without a dot is one operand, unless what follows needs the variable too. */
static Phrase widen_if_needed(TermReader *reader, TermKind kind, Phrase body) {
    const Binder *const binder = reader->scope;
    const Level level = infix_level(reader);
    if (!reader->is_dotless || (level == LEVEL_BINDER && !begins_argument(reader->token)))
        return body;
    const bool is_needed = (kind == TERM_LAMBDA && level > LEVEL_BINDER && level <= LEVEL_AND) ||
                           (!find_binder(binder->outer, binder->name) &&
                            occurs_ahead(reader, binder->name, REACH_ENCLOSURE));
    return is_needed ? extend_level(reader, extend_operand(reader, body, LEVEL_IFF), LEVEL_IFF)
                     : body;
}

static Phrase take_dotless_body(TermReader *reader, TermKind kind) {
    const Token *const token = reader->token;
    if (token->kind == TOKEN_OPEN_BRACKET && !opens_enclosed_binder(reader)) {
        reader->is_montagovian = true;
        return take_group(reader, TOKEN_CLOSE_BRACKET, "']'");
    }
    if (!begins_operand(token) && prefix_kind(token) == TERM_VARIABLE)
        scanner_expected(reader->scanner, "'.' after the bound variables");
    reader->is_dotless |= !token_is_binder(token);
    if (token->kind == TOKEN_OPEN_BRACE && !opens_set(reader))
        return take_group(reader, TOKEN_CLOSE_BRACE, "'}'");
    if (token->kind != TOKEN_OPEN && !token_is_binder(token))
        return kind == TERM_LAMBDA
                   ? take_phrase(reader)
                   : widen_if_needed(reader, kind, take_level(reader, LEVEL_RELATION));
    if (token_is_binder(token))
        scanner_descend(reader->scanner);
    Phrase body = take_argument(reader);
    if (reader->is_dotless && kind != TERM_LAMBDA && token->kind == TOKEN_OPEN)
        body = settled(take_touching_calls(reader, body.term));
    return widen_if_needed(reader, kind, body);
}

static Phrase take_body(TermReader *reader, const Heading *heading) {
    if (heading->closer != TOKEN_OTHER) {
        scanner_expect(reader->scanner, heading->closer,
                       heading->closer == TOKEN_CLOSE ? "')'" : "']'");
        reader->is_dotless = true;
    }
    if (!stands_for_dot(reader->token, heading->kind))
        return take_dotless_body(reader, heading->kind);
    scanner_advance(reader->scanner);
    return take_phrase(reader);
}

/* As in ∀x ∈ A and ∃t < now. The set ends with its name, so that the body may follow it. */
static const Term *take_bounds(TermReader *reader) {
    const TermKind relation = take_infix(reader);
    const Term *const variable = bound_variable(reader, reader->scope);
    return term_make(reader->arena, relation, variable,
                     settle(reader, take_argument(reader), STANCE_OPEN));
}

static const Term *take_restricted_body(TermReader *reader, const Heading *heading,
                                        const Term *restriction, const char *at) {
    if (heading->kind == TERM_LAMBDA)
        scanner_fail(reader->scanner, at,
                     "a function cannot be partial here; leave this condition out, or put it in "
                     "the body");
    const Term *const body = settle(reader, take_body(reader, heading), STANCE_FORMULA);
    return term_make(reader->arena, heading->kind == TERM_FORALL ? TERM_IMPLIES : TERM_AND,
                     restriction, body);
}

/* After the last variable. What follows a colon is the body, unless a body follows that. */
static const Term *take_scope(TermReader *reader, const Heading *heading) {
    const char *const at = reader->token->start;
    if (token_is_relation(reader->token)) {
        if (heading->taken > 1)
            scanner_fail(reader->scanner, at, "a variable with a bound needs a binder of its own");
        return take_restricted_body(reader, heading, take_bounds(reader), at);
    }
    if (!scanner_accept(reader->scanner, TOKEN_COLON))
        return settle(reader, take_body(reader, heading), stance_under(heading->kind));
    const Phrase phrase = take_phrase(reader);
    if (reader->token->kind == TOKEN_DOT || heading->closer != TOKEN_OTHER)
        return take_restricted_body(reader, heading, phrase.term, at);
    return settle(reader, phrase, stance_under(heading->kind));
}

/* From a variable on. */
static const Term *take_bound(TermReader *reader, Heading *heading) {
    Binder binder;
    take_variable(reader, heading, &binder);
    const Term *body;
    if (scanner_accept(reader->scanner, TOKEN_DOT)) {
        body = settle(reader, take_phrase(reader), stance_under(heading->kind));
    } else if (has_more_variables(reader, heading)) {
        scanner_descend(reader->scanner);
        body = take_bound(reader, heading);
    } else {
        body = take_scope(reader, heading);
    }
    return scope_close(reader, heading->kind, body);
}

/* NULL if no binder begins here. */
static const Term *take_binder(TermReader *reader, TokenKind closer) {
    Heading heading = {.closer = closer};
    if (!take_sign(reader, &heading))
        return NULL;
    const Term *const term = take_bound(reader, &heading);
    if (heading.is_negated)
        return term_make(reader->arena, TERM_NOT, term, NULL);
    return heading.applies_word
               ? term_apply(reader->arena, named_constant(reader, heading.word), term)
               : term;
}

/* A set {x | M} is its characteristic function. */
static const Term *take_set(TermReader *reader) {
    scanner_advance(reader->scanner);
    Binder binder;
    scope_open(reader, &binder, reader->token->name);
    scanner_advance(reader->scanner);
    const Term *const bounds = at_operator(reader, TERM_MEMBER) ? take_bounds(reader) : NULL;
    if (reader->token->kind != TOKEN_COLON && !token_is_bar(reader->token))
        scanner_expected(reader->scanner, "'|' or ':' in a set");
    const Term *const body = take_group(reader, TOKEN_CLOSE_BRACE, "'}'").term;
    return scope_close(reader, TERM_LAMBDA,
                       bounds ? term_make(reader->arena, TERM_AND, bounds, body) : body);
}

/* Cases */

/* x -> M after inl or inr, or the x.M of Morrill. */
static const Term *take_branch(TermReader *reader, bool is_dotted) {
    Binder binder;
    const bool is_parenthesised = scanner_accept(reader->scanner, TOKEN_OPEN);
    if (reader->token->kind != TOKEN_NAME)
        scanner_expected(reader->scanner, "a variable");
    scope_open(reader, &binder, reader->token->name);
    scanner_advance(reader->scanner);
    if (is_parenthesised)
        scanner_expect(reader->scanner, TOKEN_CLOSE, "')'");
    if (is_dotted)
        scanner_expect(reader->scanner, TOKEN_DOT, "'.' after the variable of a branch");
    else
        expect_operator(reader, TERM_IMPLIES, "'->'");
    return scope_close(reader, TERM_LAMBDA, settle(reader, take_phrase(reader), STANCE_BODY));
}

static const Term *take_case(TermReader *reader) {
    const Term *const subject = settle(reader, take_phrase(reader), STANCE_OPEN);
    scanner_expect(reader->scanner, TOKEN_OF, "'of'");
    recognise_selector(reader);
    expect_operator(reader, TERM_INL, "'inl'");
    const Term *const on_inl = take_branch(reader, false);
    scanner_expect(reader->scanner, TOKEN_SEMICOLON, "';' and the branch for 'inr'");
    recognise_selector(reader);
    expect_operator(reader, TERM_INR, "'inr'");
    return term_case(reader->arena, subject, on_inl, take_branch(reader, false));
}

/* After the arrow of M → x.P; y.Q. */
static const Term *take_dotted_case(TermReader *reader, const Term *subject) {
    scanner_descend(reader->scanner);
    const Term *const on_inl = take_branch(reader, true);
    scanner_expect(reader->scanner, TOKEN_SEMICOLON, "';' and the second branch of this case");
    return term_case(reader->arena, subject, on_inl, take_branch(reader, true));
}

/* Pairs, lists and groups */

/* After a member of a pair or a list. <a, b, c> is <a, <b, c>>, and a list may end in a comma. */
static const Term *take_members(TermReader *reader, TermKind kind, Phrase first,
                                Enclosure enclosure) {
    const Term *const member = settle(reader, first, STANCE_MEMBER);
    if (!scanner_accept(reader->scanner, TOKEN_COMMA) ||
        (kind == TERM_CONS && reader->token->kind == TOKEN_CLOSE_BRACKET))
        return kind == TERM_CONS ? term_make(reader->arena, TERM_LAST, member, NULL) : member;
    scanner_descend(reader->scanner);
    const Phrase next = take_within(reader, enclosure);
    return term_make(reader->arena, kind, member, take_members(reader, kind, next, enclosure));
}

static const Term *take_pair(TermReader *reader) {
    const Enclosure enclosure =
        reader->token->kind == TOKEN_OPEN_ANGLE ? WITHIN_COMMAS : WITHIN_ASCII_PAIR;
    scanner_advance(reader->scanner);
    const Phrase first = take_within(reader, enclosure);
    scanner_expect(reader->scanner, TOKEN_COMMA, "',' in a pair");
    const Term *const second =
        take_members(reader, TERM_PAIR, take_within(reader, enclosure), enclosure);
    if (!scanner_accept(reader->scanner, TOKEN_CLOSE_ANGLE))
        expect_operator(reader, TERM_GREATER, "'>' to close the pair");
    return term_make(reader->arena, TERM_PAIR, settle(reader, first, STANCE_MEMBER), second);
}

static Phrase take_bracketed(TermReader *reader) {
    const char *const at = reader->token->start;
    scanner_advance(reader->scanner);
    Phrase phrase = take_within(reader, WITHIN_COMMAS);
    if (reader->token->kind == TOKEN_COMMA) {
        phrase = settled(take_members(reader, TERM_CONS, phrase, WITHIN_COMMAS));
    } else {
        const Term *const list =
            term_make(reader->arena, TERM_LAST, settle(reader, phrase, STANCE_OPEN), NULL);
        phrase.singleton = NEW(reader->arena, Singleton);
        *phrase.singleton = (Singleton){list, at, false};
    }
    scanner_expect(reader->scanner, TOKEN_CLOSE_BRACKET, "',' or ']'");
    return phrase;
}

/* Morrill writes a pair as (M, N). */
static Phrase take_parenthesised(TermReader *reader) {
    scanner_advance(reader->scanner);
    Phrase phrase = reader->token->kind == TOKEN_CLOSE ? take_first_member(reader)
                                                       : take_within(reader, WITHIN_GROUP);
    if (reader->token->kind == TOKEN_COMMA)
        phrase = settled(take_members(reader, TERM_PAIR, phrase, WITHIN_COMMAS));
    else if (phrase.singleton)
        phrase.singleton->is_parenthesised = true;
    scanner_expect(reader->scanner, TOKEN_CLOSE, "')'");
    return phrase;
}

static Phrase take_enclosed(TermReader *reader) {
    const bool is_round = reader->token->kind == TOKEN_OPEN;
    if (!opens_enclosed_binder(reader))
        return is_round ? take_parenthesised(reader) : take_bracketed(reader);
    scanner_descend(reader->scanner);
    scanner_advance(reader->scanner);
    return settled(take_binder(reader, is_round ? TOKEN_CLOSE : TOKEN_CLOSE_BRACKET));
}

static Phrase take_braced(TermReader *reader) {
    if (opens_set(reader))
        return settled(take_set(reader));
    if (at_visible_brace(reader))
        scanner_fail(reader->scanner, reader->token->start,
                     "a set is written {x | M}; to group, use parentheses");
    return take_group(reader, TOKEN_CLOSE_BRACE, "'}'");
}

static const Term *take_cardinality(TermReader *reader) {
    scanner_advance(reader->scanner);
    const Term *const set = settle(reader, take_within(reader, WITHIN_BARS), STANCE_OPEN);
    if (!token_is_bar(reader->token))
        scanner_expected(reader->scanner, "'|' to close the cardinality");
    scanner_advance(reader->scanner);
    return term_make(reader->arena, TERM_CARDINALITY, set, NULL);
}

/* Prefixes */

/* fst, snd, inl and inr take one argument, as a function would. */
static const Term *take_selection(TermReader *reader, TermKind kind) {
    if (!scanner_accept(reader->scanner, TOKEN_OPEN))
        return term_make(reader->arena, kind, settle(reader, take_argument(reader), STANCE_OPEN),
                         NULL);
    const Term *const term = term_make(
        reader->arena, kind, settle(reader, take_first_member(reader), STANCE_MEMBER), NULL);
    return take_touching_calls(reader, take_further_arguments(reader, term, TOKEN_CLOSE));
}

static const Term *take_next_name_alone(TermReader *reader) {
    return reader->token->kind == TOKEN_NAME ? take_name(reader) : take_argument(reader).term;
}

/* The ˇ of the literature: ˇP(x) is (ˇP)(x). */
static const Term *take_tight_extension(TermReader *reader) {
    const Term *const operand = take_next_name_alone(reader);
    return take_touching_calls(reader, term_make(reader->arena, TERM_EXTENSION, operand, NULL));
}

/* Link's *P(x) applies the constant * to P, and that to x. */
static const Term *take_starred(TermReader *reader) {
    const Term *const star = named_constant(reader, (Name){"*", 1});
    scanner_descend(reader->scanner);
    scanner_advance(reader->scanner);
    return take_touching_calls(reader,
                               term_apply(reader->arena, star, take_next_name_alone(reader)));
}

/* A prefix reaches over an application, and one that takes a formula over a relation. */
static const Term *take_prefixed(TermReader *reader, TermKind kind) {
    Phrase operand = take_operand(reader, LEVEL_PREFIX);
    if (term_operators[kind].takes_formulas && infix_level(reader) >= LEVEL_RELATION &&
        !(kind == TERM_NOT && at_operator(reader, TERM_EQUALS)))
        operand = extend_level(reader, operand, LEVEL_RELATION);
    return term_make(reader->arena, kind, settle(reader, operand, stance_under(kind)), NULL);
}

static void require_operand_of_keyword(TermReader *reader) {
    const Name name = reader->token->name;
    const char byte = scanner_next_byte(reader->scanner);
    if (!name.text || (is_ascii_letter(byte) && byte != 'o'))
        return;
    const Token next = scanner_peek(reader->scanner);
    if (!begins_operand(&next))
        scanner_fail(reader->scanner, reader->token->start,
                     "'%.*s' is a keyword; for a constant, write \"%.*s\"", (int)name.length,
                     name.text, (int)name.length, name.text);
}

static const Term *take_operation(TermReader *reader) {
    const TermKind kind = prefix_kind(reader->token);
    if (kind == TERM_VARIABLE)
        scanner_expected(reader->scanner, "a term");
    if (kind != TERM_COORDINATE)
        require_operand_of_keyword(reader);
    const Term *const binder =
        token_is_binder(reader->token) ? take_binder(reader, TOKEN_OTHER) : NULL;
    if (binder)
        return binder;
    doubt_prefix(reader);
    const bool is_tight =
        kind == TERM_EXTENSION && (reader->is_dotless || (reader->token->glyph != '!'));
    scanner_advance(reader->scanner);
    if (kind == TERM_IOTA)
        return take_touching_calls(reader, named_constant(reader, (Name){"ι", strlen("ι")}));
    if (kind == TERM_COORDINATE)
        return take_touching_calls(reader, term_make(reader->arena, kind, NULL, NULL));
    if (kind == TERM_CASE)
        return take_case(reader);
    scanner_descend(reader->scanner);
    if (kind <= TERM_INR)
        return take_selection(reader, kind);
    return is_tight ? take_tight_extension(reader) : take_prefixed(reader, kind);
}

/* Operands */

static const Term *take_named(TermReader *reader) {
    if (may_be_operator(reader->token->name) && !token_binder(reader)) {
        if (recognise_selector(reader))
            return take_operation(reader);
        const Term *const binder = take_binder(reader, TOKEN_OTHER);
        if (binder)
            return binder;
    }
    return take_touching_calls(reader, take_name(reader));
}

static Phrase take_argument(TermReader *reader) {
    const Token *const token = reader->token;
    switch (token->kind) {
    case TOKEN_NAME:
        return settled(take_named(reader));
    case TOKEN_QUOTED:
        return settled(take_touching_calls(reader, take_name(reader)));
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACKET:
        return take_enclosed(reader);
    case TOKEN_OPEN_BRACE:
        return take_braced(reader);
    case TOKEN_OPEN_ANGLE:
        return settled(take_pair(reader));
    case TOKEN_OPERATOR:
        return settled(token->operation == TERM_LESS ? take_pair(reader)
                       : token_is_bar(token)         ? take_cardinality(reader)
                       : at_negative_number(reader)  ? take_name(reader)
                                                     : take_operation(reader));
    default:
        if (token->glyph == '*')
            return settled(take_starred(reader));
        scanner_expected(reader->scanner, token->kind == TOKEN_OF
                                              ? "a term (for the constant, write \"of\")"
                                              : "a term");
    }
}

/* Brackets that touch a function hold its argument, as in BECOME[dead(x)]. */
static const Term *take_juxtaposed(TermReader *reader, const Term *function) {
    const Stance stance = scanner_touches(reader->scanner) ? STANCE_TOUCHING : STANCE_OPEN;
    const Phrase argument = take_argument(reader);
    const bool needs_list = argument.singleton && term_head(function)->kind == TERM_COORDINATE;
    return term_apply(reader->arena, function,
                      settle(reader, argument, needs_list ? STANCE_MEMBER : stance));
}

static bool at_argument(TermReader *reader) {
    return begins_argument(reader->token) || (at_operator(reader, TERM_LESS) && opens_pair(reader));
}

static Phrase extend_operand(TermReader *reader, Phrase function, Level least) {
    if (reader->token->kind == TOKEN_NAME)
        recognise_connective(reader, function.term, least);
    while (at_argument(reader)) {
        function =
            settled(reader->token->kind == TOKEN_OPEN ? take_call(reader, function.term)
                                                      : take_juxtaposed(reader, function.term));
        scanner_descend(reader->scanner);
    }
    return function;
}

static bool ends_any_phrase(const Token *token) {
    return token->kind == TOKEN_END || token->kind == TOKEN_CLOSE || token->kind == TOKEN_COMMA;
}

static Phrase take_operand(TermReader *reader, Level least) {
    const uint32_t nesting = reader->scanner->nesting;
    Phrase operand = take_argument(reader);
    if (!ends_any_phrase(reader->token))
        operand = extend_operand(reader, operand, least);
    reader->scanner->nesting = nesting;
    return operand;
}

/* Infixes */

static const Term *take_right_side(TermReader *reader, Phrase left, Level level) {
    const TermKind kind = take_infix(reader);
    if (kind == TERM_IMPLIES && at_dotted_branch(reader))
        return take_dotted_case(reader, settle(reader, left, STANCE_OPEN));
    const Phrase right = take_level(reader, level <= LEVEL_IMPLIES ? level : (Level)(level + 1));
    if (level == LEVEL_RELATION && infix_level(reader) == level)
        scanner_fail(reader->scanner, reader->token->start, "a chain of '%s' needs %s",
                     quotation(reader->arena, reader->token->start, reader->token->end),
                     kind == TERM_EQUALS ? "parentheses" : "'&' between its links");
    return term_make(reader->arena, kind, settle(reader, left, stance_under(kind)),
                     settle(reader, right, stance_under(kind)));
}

static Phrase extend_level(TermReader *reader, Phrase left, Level least) {
    for (Level level; (level = infix_level(reader)) >= least;) {
        left = settled(take_right_side(reader, left, level));
        scanner_descend(reader->scanner);
    }
    return left;
}

static Phrase take_level(TermReader *reader, Level least) {
    const uint32_t nesting = reader->scanner->nesting;
    scanner_descend(reader->scanner);
    Phrase phrase = take_operand(reader, least);
    if (reader->token->kind == TOKEN_OPERATOR)
        phrase = extend_level(reader, phrase, least);
    reader->scanner->nesting = nesting;
    return phrase;
}

const Term *take_term(Reader *reader, const Source *source) {
    Scanner *const scanner = &reader->scanner;
    scanner_start(scanner, source, DIALECT_TERMS);
    TermReader term_reader = {
        .reader = reader, .scanner = scanner, .token = &scanner->token, .arena = scanner->arena};
    const Term *const term = settle(&term_reader, take_phrase(&term_reader), STANCE_OPEN);
    if (scanner->token.kind != TOKEN_END)
        scanner_expected(scanner, "the end of the term");
    return term;
}
