#include "read/term/heading.h"

#include "read/limits.h"
#include "read/script.h"
#include "read/spelling.h"
#include "read/term/annotation.h"
#include "read/term/lookahead.h"
#include "read/term/scope.h"

enum { MOST_VARIABLES_OF_WORD = 32 };

/* Names that are signs only before a variable, so that they may still be constants. */
static const struct {
    const char *word;
    TermKind kind;
    bool is_applied;
} sign_words[] = {
    {"lambda", TERM_LAMBDA, false}, {"iota", TERM_IOTA, false},     {"ι", TERM_IOTA, false},
    {"℩", TERM_IOTA, false},        {"ɩ", TERM_IOTA, false},        {"exist", TERM_EXISTS, false},
    {"some", TERM_EXISTS, false},   {"σ", TERM_LAMBDA, true},       {"ε", TERM_LAMBDA, true},
    {"sigma", TERM_LAMBDA, true},   {"epsilon", TERM_LAMBDA, true},
};

static bool occurs_after_this(TermReader *reader, Name name, Reach reach) {
    const Bookmark here = scanner_bookmark(reader->scanner);
    scanner_advance(reader->scanner);
    const bool occurs = occurs_ahead(reader, name, reach);
    scanner_return(reader->scanner, &here);
    return occurs;
}

/* After a sign that may be a constant too: whether a variable follows, and not an argument. */
static bool variable_follows(TermReader *reader, bool needs_dot) {
    const NameRun run = names_ahead(reader, MOST_VARIABLES_OF_WORD);
    if (run.count == 0)
        return false;
    if (run.next.kind == TOKEN_DOT || run.next.kind == TOKEN_COLON)
        return true;
    const Name name = reader->token->name;
    if (needs_dot || reader->scanner->is_plain || name_is_iota(name) ||
        (!scanner_touches(reader->scanner) && find_binder(reader->scope, name)))
        return false;
    return (run.count == 1 && run.next.kind == TOKEN_OPEN_BRACKET) ||
           occurs_after_this(reader, leading_variable(name), REACH_ENCLOSURE);
}

static bool find_sign_word(Name name, Heading *heading) {
    for (size_t i = 0; i < COUNT_OF(sign_words); i++) {
        if (*sign_words[i].word == *name.text && name_is(name, sign_words[i].word)) {
            heading->kind = sign_words[i].kind;
            heading->word = name;
            heading->applies_word = sign_words[i].is_applied;
            return true;
        }
    }
    return false;
}

static bool take_sign_word(TermReader *reader, Heading *heading) {
    Name name = reader->token->name;
    const bool is_symbol = (unsigned char)*reader->token->start >= 0x80;
    if (is_symbol)
        name.length -= name_after_first_character(name).length;
    if (reader->token->end - reader->token->start > LONGEST_RUN_ON ||
        !find_sign_word(name, heading))
        return false;
    if (is_symbol)
        scanner_cut(reader->scanner, name);
    scanner_advance(reader->scanner);
    return heading->closer != TOKEN_OTHER ||
           variable_follows(reader, !is_symbol || heading->kind != TERM_IOTA);
}

static bool take_sign_operator(TermReader *reader, Heading *heading) {
    heading->kind = reader->token->operation;
    heading->is_negated = reader->token->glyph == U'∄';
    heading->is_backslash = reader->token->glyph == '\\';
    scanner_advance(reader->scanner);
    if (heading->kind == TERM_EXISTS && at_operator(reader, TERM_EXTENSION)) {
        heading->kind = TERM_EXISTS_ONE;
        scanner_advance(reader->scanner);
    }
    return heading->kind != TERM_IOTA || heading->closer != TOKEN_OTHER ||
           variable_follows(reader, false);
}

bool take_sign(TermReader *reader, Heading *heading) {
    const Bookmark start = scanner_bookmark(reader->scanner);
    if (reader->token->kind == TOKEN_NAME ? take_sign_word(reader, heading)
                                          : take_sign_operator(reader, heading))
        return true;
    scanner_return(reader->scanner, &start);
    return false;
}

/* The scanner takes the αλβ of λαλβ.M, and the Pιx of λPιx.M, for one word. */
static bool cut_at_sign(TermReader *reader) {
    const Name name = reader->token->name, first = leading_variable(name);
    const Name rest = {name.text + first.length, name.length - first.length};
    const bool has_sign = name_begins_with(rest, "λ") || name_has_iota_prefix(rest);
    if (has_sign)
        scanner_cut(reader->scanner, first);
    return has_sign;
}

static bool ends_variables(const Token *token) {
    return token->kind == TOKEN_DOT || token->kind == TOKEN_OPEN_BRACKET ||
           token->kind == TOKEN_COLON || token_is_binder(token);
}

/* In λAA and ∀xP(x), only the first letter is the variable. */
static bool runs_into_body(TermReader *reader, const Token *next) {
    const Name name = reader->token->name, first = leading_variable(name);
    const Name rest = {name.text + first.length, name.length - first.length};
    if (next->kind == TOKEN_OPEN || next->kind == TOKEN_OPEN_BRACE)
        return !occurs_after_this(reader, name, REACH_NEXT_GROUP) &&
               (find_binder(reader->scope, rest) || same_name(first, rest) ||
                occurs_after_this(reader, first, REACH_ENCLOSURE));
    return !begins_argument(next) && (same_name(first, rest) || find_binder(reader->scope, rest));
}

static _Noreturn void refuse_command(TermReader *reader) {
    const Token *const token = reader->token;
    scanner_fail(reader->scanner, reader->scanner->previous_end - 1,
                 "'\\%s' is not a LaTeX command that is known here%s",
                 quotation(reader->arena, token->start, token->end),
                 reader->scanner->latex.is_evident ? "; write out what it stands for"
                                                   : "; if it binds a variable, put '.' after it");
}

/* A name of several letters may be less than a variable, or more. */
static void delimit_long_name(TermReader *reader, const Heading *heading) {
    const bool may_be_command = heading->is_backslash && heading->taken == 0 &&
                                scanner_touches(reader->scanner) &&
                                is_ascii_letter(*reader->token->start);
    if (may_be_command && reader->scanner->latex.is_evident &&
        !occurs_after_this(reader, reader->token->name, REACH_ENCLOSURE))
        refuse_command(reader);
    if (cut_at_sign(reader) || heading->names_known > 0 ||
        scanner_next_byte(reader->scanner) == '.')
        return;
    const Token next = scanner_peek(reader->scanner);
    if (ends_variables(&next) || next.kind == TOKEN_COMMA)
        return;
    if (!may_be_command) {
        if (runs_into_body(reader, &next))
            scanner_cut(reader->scanner, leading_variable(reader->token->name));
        return;
    }
    const Bookmark here = scanner_bookmark(reader->scanner);
    scanner_advance(reader->scanner);
    const NameRun run = names_ahead(reader, MOST_NESTING);
    const bool is_variable =
        ends_variables(&run.next) || occurs_ahead(reader, here.token.name, REACH_ENCLOSURE);
    scanner_return(reader->scanner, &here);
    if (!is_variable)
        refuse_command(reader);
}

/* In `forall x in A. M`, a variable called `in` would bind nothing. */
static void recognise_membership(TermReader *reader, TermKind binder) {
    Token *const token = reader->token;
    if (!name_is(token->name, "in") || reader->scanner->is_plain)
        return;
    const Token set = scanner_peek(reader->scanner);
    if (set.kind == TOKEN_NAME && (binder != TERM_LAMBDA || name_is_domain(set.name)) &&
        !occurs_after_this(reader, token->name, REACH_ENCLOSURE))
        become_operator(token, TERM_MEMBER);
}

void take_variable(TermReader *reader, Heading *heading, Binder *binder) {
    Scanner *const scanner = reader->scanner;
    const Token *const token = reader->token;
    if (heading->variables_closer == TOKEN_OTHER &&
        (token->kind == TOKEN_OPEN || token->kind == TOKEN_OPEN_BRACE)) {
        heading->variables_closer = token->kind == TOKEN_OPEN ? TOKEN_CLOSE : TOKEN_CLOSE_BRACE;
        scanner_advance(scanner);
    }
    const bool is_enclosed = heading->variables_closer != TOKEN_OTHER;
    if (token->kind != TOKEN_NAME)
        scanner_expected(scanner, "a variable");
    if (token->name.length > 1 && !is_enclosed && !name_is_variable(token->name))
        delimit_long_name(reader, heading);
    scope_open(reader, binder, token->name);
    scanner_advance(scanner);
    scanner->latex.has_binder |= scanner->latex.is_evident && !heading->is_backslash;
    heading->taken++;
    heading->names_known -= heading->names_known > 0;
    if (token->kind == TOKEN_NAME)
        recognise_membership(reader, heading->kind);
    if (token->kind != TOKEN_DOT && token->kind != TOKEN_NAME)
        pass_annotation(reader, heading->kind, is_enclosed || heading->closer != TOKEN_OTHER);
    if (is_enclosed && token->kind != TOKEN_COMMA) {
        scanner_expect(scanner, heading->variables_closer,
                       heading->variables_closer == TOKEN_CLOSE ? "',' or ')'" : "',' or '}'");
        heading->variables_closer = TOKEN_OTHER;
    }
}

/* With no dot to come, a name is the beginning of the body unless it behaves as a variable. */
static bool is_variable_without_dot(TermReader *reader) {
    const Name name = reader->token->name;
    if (!name_is_variable(name) || token_binder(reader))
        return false;
    const TokenKind next = scanner_peek(reader->scanner).kind;
    if (next == TOKEN_OPEN)
        return occurs_after_this(reader, name, REACH_NEXT_GROUP);
    if (*name.text >= 'u' && *name.text <= 'z')
        return true;
    if (next == TOKEN_NAME && occurs_after_this(reader, name, REACH_ENCLOSURE))
        scanner_expected(reader->scanner, "'.' after the bound variables");
    return false;
}

/* As in λ(x:e)(y:e).M. */
static bool at_typed_variable(TermReader *reader) {
    const Bookmark here = scanner_bookmark(reader->scanner);
    scanner_advance(reader->scanner);
    const bool is_typed =
        reader->token->kind == TOKEN_NAME && scanner_next_byte(reader->scanner) == ':';
    scanner_return(reader->scanner, &here);
    return is_typed;
}

bool has_more_variables(TermReader *reader, Heading *heading) {
    const Token *const token = reader->token;
    if (scanner_accept(reader->scanner, TOKEN_COMMA))
        return true;
    if (token->kind != TOKEN_NAME)
        return token->kind == TOKEN_OPEN && at_typed_variable(reader);
    if (same_name(token->name, heading->word)) {
        heading->names_known -= heading->names_known > 0;
        scanner_advance(reader->scanner);
        return true;
    }
    if (heading->names_known > 0)
        return true;
    if (scanner_next_byte(reader->scanner) == '.' || scanner_next_byte(reader->scanner) == ':')
        return !name_has_iota_prefix(token->name);
    if (!heading->is_surveyed) {
        const NameRun run = names_ahead(reader, MOST_NESTING + 1);
        heading->is_surveyed = true;
        if (ends_variables(&run.next) || run.count > MOST_NESTING)
            heading->names_known = run.count;
    }
    return heading->names_known > 0 || is_variable_without_dot(reader);
}
