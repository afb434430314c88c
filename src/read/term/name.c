#include "read/term/name.h"

#include "read/term/doubt.h"
#include "read/term/scope.h"

bool at_negative_number(const TermReader *reader) {
    const char *const next = reader->token->end;
    return at_operator(reader, TERM_MINUS) && past_digits(next, reader->scanner->source.end) > next;
}

/* Extends the token over the rest of -1 or 0.5. */
static void complete_number(TermReader *reader) {
    Token *const token = reader->token;
    const char *const end = reader->scanner->source.end;
    const char *at = past_digits(token->kind == TOKEN_NAME ? token->start : token->end, end);
    if (at < token->end)
        return;
    if (at < end && *at == '.' && past_digits(at + 1, end) > at + 1)
        at = past_digits(at + 1, end);
    token->end = at;
    token->name = plain_name(reader->arena, token->start, at);
}

/* Montague's j* and love′∗. */
static void take_any_star(TermReader *reader) {
    Token *const token = reader->token;
    const char *const end = reader->scanner->source.end;
    static const char *const stars[] = {"*", "^*", "^{*}", "{*}", "{\\ast}", "\\ast"};
    for (size_t i = 0; i < COUNT_OF(stars); i++) {
        const char *const past = past_glyphs(token->end, end, stars[i]);
        if (past && (past == end || strchr("(),]", *past))) {
            Text name = {.arena = reader->arena};
            const Name stem = token->name;
            text_append(&name, stem.text, stem.length - (stem.text[stem.length - 1] == '_'));
            text_put_char(&name, '*');
            token->name = (Name){name.bytes, name.length};
            token->end = past;
            return;
        }
    }
}

static bool may_begin_star(char byte) {
    return byte == '*' || byte == '^' || byte == '{' || byte == '\\' || byte == *"∗";
}

const Term *take_name(TermReader *reader) {
    const Token *const token = reader->token;
    const bool is_name = token->kind == TOKEN_NAME;
    Binder *const binder = is_name ? token_binder(reader) : NULL;
    if (!binder && token->kind != TOKEN_QUOTED) {
        if (!is_name || is_digit(*token->start))
            complete_number(reader);
        else if (token->end < reader->scanner->source.end && may_begin_star(*token->end))
            take_any_star(reader);
        note_unbound(reader, token->name);
        doubt_constant(reader);
    } else if (!binder && may_begin_latex(*token->start)) {
        doubt_prose(reader);
    }
    const Term *const term =
        binder ? bound_variable(reader, binder) : named_constant(reader, token->name);
    scanner_advance(reader->scanner);
    return term;
}
