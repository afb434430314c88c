#include "read/term/annotation.h"

#include "read/limits.h"
#include "read/script.h"
#include "read/term/scope.h"

static bool opens_type(const Token *token) {
    return token->kind == TOKEN_OPEN || token->kind == TOKEN_OPEN_BRACE ||
           token->kind == TOKEN_OPEN_ANGLE || token_is_operator(token, TERM_LESS);
}

static bool closes_type(const Token *token) {
    return token->kind == TOKEN_CLOSE || token->kind == TOKEN_CLOSE_BRACE ||
           token->kind == TOKEN_CLOSE_ANGLE || token_is_operator(token, TERM_GREATER);
}

static bool joins_types(const Token *token) {
    return token_is_operator(token, TERM_IMPLIES) ||
           (token->kind == TOKEN_OTHER && token->glyph == '*');
}

/* A name that is bound is a term, unless it is such as e. */
static bool at_basic_type(const TermReader *reader) {
    const Token *const token = reader->token;
    return token->kind == TOKEN_NAME && (is_semantic_type(token->name) || !token_binder(reader));
}

/* As in e, ⟨e,t⟩, (e → t) → t and (et)t. */
static bool pass_type(TermReader *reader) {
    const Token *const token = reader->token;
    enum { AFTER_JOINT, AFTER_NAME, AFTER_GROUP } place = AFTER_JOINT;
    for (uint32_t depth = 0, steps = 0; steps < MOST_LOOKAHEAD; steps++) {
        const bool is_run_on = scanner_touches(reader->scanner) && place == AFTER_GROUP;
        if (at_basic_type(reader) && (place == AFTER_JOINT || is_run_on)) {
            place = AFTER_NAME;
        } else if (opens_type(token) && (place == AFTER_JOINT || depth > 0)) {
            place = AFTER_JOINT;
            depth++;
        } else if (place != AFTER_JOINT && depth > 0 && closes_type(token)) {
            place = AFTER_GROUP;
            depth--;
        } else if (place != AFTER_JOINT &&
                   (joins_types(token) || (depth > 0 && token->kind == TOKEN_COMMA))) {
            place = AFTER_JOINT;
        } else {
            return depth == 0 && place != AFTER_JOINT;
        }
        scanner_advance(reader->scanner);
    }
    return false;
}

bool name_is_domain(Name name) {
    const Name stem = name_without_type(name), rest = name_after_first_character(name);
    return *name.text == 'D' && (stem.length == 1 || is_semantic_type(rest));
}

/* From ∈ on. A function may have any domain, but a quantifier's says something unless it is D. */
static bool pass_domain(TermReader *reader, TermKind binder) {
    const Token *const token = reader->token;
    if (!at_operator(reader, TERM_MEMBER))
        return false;
    scanner_advance(reader->scanner);
    if (token->kind != TOKEN_NAME || token_binder(reader) ||
        (binder != TERM_LAMBDA && !name_is_domain(token->name)))
        return false;
    scanner_advance(reader->scanner);
    const bool has_angle = token->kind == TOKEN_OPEN_ANGLE || at_operator(reader, TERM_LESS);
    return !has_angle || pass_type(reader);
}

/* What follows a colon may be a body, so it is a type only if a body can follow it. */
static bool at_end_of_type(TermReader *reader, bool is_enclosed) {
    const Token *const token = reader->token;
    if (token->kind == TOKEN_NAME)
        return scanner_next_byte(reader->scanner) == ':';
    if (token->kind == TOKEN_OPEN)
        return !scanner_touches(reader->scanner) && scanner_next_byte(reader->scanner) != ')';
    return token->kind == TOKEN_DOT || token->kind == TOKEN_COMMA ||
           (is_enclosed && token->kind == TOKEN_CLOSE) || token->kind == TOKEN_OPEN_BRACKET ||
           token_is_binder(token);
}

static bool pass_after_colon(TermReader *reader, TermKind binder, bool is_enclosed) {
    const Token *const token = reader->token;
    const Bookmark start = scanner_bookmark(reader->scanner);
    if (pass_type(reader) && at_end_of_type(reader, is_enclosed) &&
        (token->kind != TOKEN_OPEN || !start.token.name.text || is_semantic_type(start.token.name)))
        return true;
    scanner_return(reader->scanner, &start);
    if (token->kind != TOKEN_NAME || token_binder(reader) != reader->scope)
        return false;
    scanner_advance(reader->scanner);
    return pass_domain(reader, binder) && token->kind == TOKEN_DOT;
}

static bool try_annotation(TermReader *reader, TermKind binder, bool is_enclosed) {
    const Token *const token = reader->token;
    if (scanner_accept(reader->scanner, TOKEN_COLON))
        return pass_after_colon(reader, binder, is_enclosed);
    if (at_operator(reader, TERM_MEMBER))
        return pass_domain(reader, binder);
    const bool is_script = at_operator(reader, TERM_INTENSION) || token->kind == TOKEN_OPEN;
    if (is_script && !scanner_touches(reader->scanner))
        return false;
    if (at_operator(reader, TERM_INTENSION)) {
        scanner_advance(reader->scanner);
        return (opens_type(token) ||
                (token->kind == TOKEN_NAME && is_semantic_type(token->name))) &&
               pass_type(reader) && (token->kind != TOKEN_END);
    }
    if (token->kind == TOKEN_OPEN && reader->scanner->previous_end[-1] != '_')
        return false;
    return opens_type(token) && token->kind != TOKEN_OPEN_BRACE && pass_type(reader);
}

void pass_annotation(TermReader *reader, TermKind binder, bool is_enclosed) {
    const Bookmark start = scanner_bookmark(reader->scanner);
    if (!try_annotation(reader, binder, is_enclosed))
        scanner_return(reader->scanner, &start);
}
