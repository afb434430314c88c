#include "read/term/lookahead.h"

#include "read/limits.h"
#include "read/script.h"
#include "read/spelling.h"

bool begins_operand(const Token *token) {
    return begins_argument(token) || token_is_operator(token, TERM_LESS) ||
           token_is_operator(token, TERM_MINUS) || token_is_bar(token);
}

static int change_of_depth(const Token *token) {
    switch (token->kind) {
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_OPEN_BRACE:
    case TOKEN_OPEN_ANGLE:
        return 1;
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_BRACKET:
    case TOKEN_CLOSE_BRACE:
    case TOKEN_CLOSE_ANGLE:
        return -1;
    default:
        return 0;
    }
}

/* A walk over the tokens of one enclosure. */
typedef struct {
    Scanner *scanner;
    Bookmark start;
    uint32_t steps;
    int depth; /* after the current token */
} Walk;

static Walk walk_from_here(TermReader *reader) {
    return (Walk){reader->scanner, scanner_bookmark(reader->scanner), 0,
                  change_of_depth(reader->token)};
}

static bool walk_is_on(const Walk *walk) {
    return walk->depth >= 0 && walk->steps < MOST_LOOKAHEAD &&
           walk->scanner->token.kind != TOKEN_END;
}

static void walk_on(Walk *walk) {
    scanner_advance(walk->scanner);
    walk->steps++;
    walk->depth += change_of_depth(&walk->scanner->token);
}

static bool walk_back(Walk *walk, bool answer) {
    scanner_return(walk->scanner, &walk->start);
    return answer;
}

static bool names_variable(Name written, Name variable) {
    const Name stem = name_without_type(variable);
    return same_name(written, variable) || same_name(written, stem);
}

static bool binds_anew(Name written, bool follows_binder, Name variable) {
    if (name_has_iota_prefix(written))
        written = name_after_first_character(written);
    else if (!follows_binder)
        return false;
    return names_variable(written, variable) || same_name(leading_variable(written), variable);
}

bool occurs_ahead(TermReader *reader, Name name, Reach reach) {
    const Token *const token = reader->token;
    Walk walk = walk_from_here(reader);
    for (bool follows_binder = false; walk_is_on(&walk); walk_on(&walk)) {
        if (token->kind == TOKEN_NAME && binds_anew(token->name, follows_binder, name))
            return walk_back(&walk, false);
        if (token->kind == TOKEN_NAME && names_variable(token->name, name))
            return walk_back(&walk, true);
        if (walk.depth == 0 && (reach == REACH_NEXT_GROUP || token->kind == TOKEN_COMMA ||
                                token->kind == TOKEN_SEMICOLON))
            break;
        follows_binder =
            token_is_binder(token) || (follows_binder && token_is_operator(token, TERM_EXTENSION));
    }
    if (walk.steps == MOST_LOOKAHEAD)
        scanner_fail(reader->scanner, walk.start.token.start,
                     "the scope of '%s' is not clear within the limit of %d symbols; give its "
                     "binder a dot",
                     quote_name(reader->arena, name), MOST_LOOKAHEAD);
    return walk_back(&walk, false);
}

NameRun names_ahead(TermReader *reader, uint32_t most) {
    const Token *const token = reader->token;
    const Bookmark start = scanner_bookmark(reader->scanner);
    NameRun run = {0};
    while (token->kind == TOKEN_NAME && run.count < most && !name_has_iota_prefix(token->name)) {
        run.count++;
        scanner_advance(reader->scanner);
        run.next = *token;
        if (token->kind == TOKEN_COMMA)
            scanner_advance(reader->scanner);
    }
    scanner_return(reader->scanner, &start);
    return run;
}

static bool has_space_after(const TermReader *reader) {
    return reader->token->end < reader->scanner->source.end && is_space(*reader->token->end);
}

/* At the > that would close a pair. In f(a < b, c > d) it does not. */
static bool may_be_greater(TermReader *reader) {
    if (scanner_touches(reader->scanner))
        return false;
    const Token next = scanner_peek(reader->scanner);
    return begins_operand(&next) ||
           (token_is_operator(&next, TERM_EQUALS) && next.start == reader->token->end);
}

bool opens_pair(TermReader *reader) {
    const Token *const token = reader->token;
    if (reader->scanner->is_plain)
        return true;
    const bool is_spaced = has_space_after(reader);
    const bool may_be_member = is_spaced && reader->enclosure == WITHIN_COMMAS;
    bool has_comma = false;
    uint32_t open = 0;
    Walk walk = walk_from_here(reader);
    for (; walk_is_on(&walk); walk_on(&walk)) {
        if (walk.depth > 0)
            continue;
        has_comma |= token->kind == TOKEN_COMMA && open == 1;
        open += token_is_operator(token, TERM_LESS);
        if (token_is_operator(token, TERM_GREATER) && --open == 0)
            return walk_back(&walk, has_comma && !(may_be_member && may_be_greater(reader)));
    }
    if (walk.steps == MOST_LOOKAHEAD)
        return walk_back(&walk, !is_spaced || (has_comma && !may_be_member));
    return walk_back(&walk, has_comma && !is_spaced && token->kind == TOKEN_CLOSE_ANGLE);
}

/* From the token after the variable. */
static bool closes_before_body(Walk *walk, bool may_be_restricted) {
    const Token *const token = &walk->scanner->token;
    if (walk->depth > 0 &&
        !(may_be_restricted && (token->kind == TOKEN_COLON || token_is_relation(token))))
        return false;
    for (; walk->depth > 0; walk_on(walk))
        if (!walk_is_on(walk) || (walk->depth == 1 && token->kind == TOKEN_DOT))
            return false;
    walk_on(walk);
    return begins_argument(token) || token->kind == TOKEN_DOT;
}

bool opens_enclosed_binder(TermReader *reader) {
    const Token *const token = reader->token;
    if (is_ascii_letter(scanner_next_byte(reader->scanner)) &&
        !strchr("aef", scanner_next_byte(reader->scanner)))
        return false;
    Walk walk = walk_from_here(reader);
    walk_on(&walk);
    const bool is_iota = token->kind == TOKEN_NAME && name_has_iota_prefix(token->name);
    if (!is_iota && !token_is_binder(token))
        return walk_back(&walk, false);
    const bool is_quantifier = !is_iota && !token_is_operator(token, TERM_LAMBDA);
    if (!is_iota)
        walk_on(&walk);
    if (token_is_operator(token, TERM_EXTENSION))
        walk_on(&walk);
    if (token->kind != TOKEN_NAME ||
        !name_is_variable(is_iota ? name_after_first_character(token->name) : token->name))
        return walk_back(&walk, false);
    walk_on(&walk);
    return walk_back(&walk, closes_before_body(&walk, is_quantifier));
}
