#include "read/term/role.h"

#include "read/script.h"
#include "read/spelling.h"
#include "read/term/brackets.h"
#include "read/term/lookahead.h"
#include "read/term/scope.h"

static bool is_followed_at_once_by(const TermReader *reader, char byte) {
    return reader->token->end < reader->scanner->source.end && *reader->token->end == byte;
}

static bool operand_follows(TermReader *reader) {
    const Token next = scanner_peek(reader->scanner);
    return begins_operand(&next);
}

bool is_closing_mark(TermReader *reader) {
    if (reader->token->operation != TERM_GREATER)
        return reader->enclosure == WITHIN_BARS && token_is_bar(reader->token);
    if (reader->enclosure == WITHIN_ASCII_PAIR || reader->scanner->is_plain)
        return true;
    return reader->enclosure == WITHIN_COMMAS && !is_followed_at_once_by(reader, '=') &&
           !operand_follows(reader);
}

/* >= and || are two tokens each, because of <a, b>=c and ||A||. */
TermKind take_infix(TermReader *reader) {
    const TermKind kind = reader->token->operation;
    const bool is_at_least = kind == TERM_GREATER && is_followed_at_once_by(reader, '=');
    if (is_at_least || (token_is_bar(reader->token) && is_followed_at_once_by(reader, '|')))
        reader->token->end++;
    scanner_advance(reader->scanner);
    return is_at_least ? TERM_AT_LEAST : kind;
}

/* A raised ∧ or ∨ is lowered when it is copied from a page. */
TermKind prefix_kind(const Token *token) {
    if (token->kind != TOKEN_OPERATOR)
        return TERM_VARIABLE;
    if (token->operation == TERM_MINUS)
        return TERM_NOT;
    if (token->glyph == U'∧' || token->glyph == U'∨')
        return token->glyph == U'∧' ? TERM_INTENSION : TERM_EXTENSION;
    return begins_argument(token) ? token->operation : TERM_VARIABLE;
}

bool stands_for_dot(const Token *token, TermKind binder) {
    if (token->kind == TOKEN_DOT || token->kind == TOKEN_COLON)
        return true;
    if (token->glyph == '*')
        return *token->start != '*'; /* a raised dot */
    return binder == TERM_LAMBDA &&
           (token_is_operator(token, TERM_IMPLIES) || token->glyph == U'↦');
}

bool recognise_selector(TermReader *reader) {
    Token *const token = reader->token;
    TermKind kind;
    const size_t length = token->kind == TOKEN_NAME ? selector_prefix(token->name, &kind) : 0;
    if (length == 0)
        return false;
    const Name rest = {token->name.text + length, token->name.length - length};
    TermKind inner;
    if (rest.length > 0) {
        if (!find_binder(reader->scope, rest) && !name_is_variable(rest) &&
            selector_prefix(rest, &inner) == 0)
            return false;
        scanner_cut(reader->scanner, (Name){token->name.text, length});
    } else {
        const Token next = scanner_peek(reader->scanner);
        if (!begins_argument(&next) && !token_is_operator(&next, TERM_LESS))
            return false;
    }
    become_operator(token, kind);
    return true;
}

TermKind connective_named(Name name) {
    static const struct {
        const char *word;
        TermKind kind;
    } words[] = {{"and", TERM_AND}, {"AND", TERM_AND},         {"or", TERM_OR},
                 {"OR", TERM_OR},   {"implies", TERM_IMPLIES}, {"iff", TERM_IFF}};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (*words[i].word == *name.text && name_is(name, words[i].word))
            return words[i].kind;
    return TERM_VARIABLE;
}

/* In `fold and xs` the word is an argument. It is none after f(x) or x = y, which are complete. */
void recognise_connective(TermReader *reader, const Term *left, Level least) {
    const char last = reader->scanner->previous_end[-1];
    if (last != ')' && last != ']' && least != LEVEL_SUM)
        return;
    const TermKind kind = connective_named(reader->token->name);
    if (kind == TERM_VARIABLE || token_binder(reader))
        return;
    const TermKind head = term_head(left)->kind;
    if (head != TERM_COORDINATE && left->kind != TERM_LAMBDA && !reader->scanner->is_plain &&
        operand_follows(reader))
        become_operator(reader->token, kind);
}

bool at_dotted_branch(TermReader *reader) {
    const Token *const token = reader->token;
    if (token->kind != TOKEN_NAME || scanner_next_byte(reader->scanner) == '(')
        return false;
    const bool may_be_binder =
        (unsigned char)*token->start >= 0x80 && !name_is_variable(token->name);
    return !may_be_binder && !is_digit(*token->start) &&
           scanner_peek(reader->scanner).kind == TOKEN_DOT;
}

bool opens_set(TermReader *reader) {
    const Token *const token = reader->token;
    const Bookmark here = scanner_bookmark(reader->scanner);
    scanner_advance(reader->scanner);
    const bool is_set = scanner_accept(reader->scanner, TOKEN_NAME) &&
                        (token->kind == TOKEN_COLON || token_is_bar(token) ||
                         (at_operator(reader, TERM_MEMBER) &&
                          (*here.token.start == '\\' || !reader->scanner->latex.is_evident)));
    scanner_return(reader->scanner, &here);
    return is_set;
}
