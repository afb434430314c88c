#include "import/prolog/token.h"

#include "base/unicode.h"
#include "import/prolog/quote.h"

static const char *past_block_comment(const char *at, const char *end) {
    for (at += 2; at + 1 < end; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return NULL;
}

const char *prolog_skip_layout(const char *at, const char *end) {
    while (at < end) {
        const char *const past = (unsigned char)*at <= ' '  ? at + 1
                                 : *at == '%'               ? end_of_line(at, end)
                                 : past_text(at, end, "/*") ? past_block_comment(at, end)
                                                            : NULL;
        if (!past)
            break;
        at = past;
    }
    return at;
}

static bool is_among(char byte, const char *set) {
    return byte && strchr(set, byte);
}

static bool is_symbol(char byte) {
    return is_among(byte, "+-*/\\^<>=~:.?@#&$");
}

static const char *past_letters(const char *at, const char *end) {
    while (at < end && (is_ascii_name_byte(*at) || (unsigned char)*at >= 0x80))
        at++;
    return at;
}

/* From after the 0' of a character's code. */
static const char *past_character(const char *at, const char *end) {
    if (past_text(at, end, "''"))
        return at + 2;
    if (*at != '\\' || at + 1 == end)
        return next_character(at, end);
    if (!is_digit(at[1]) && at[1] != 'x')
        return next_character(at + 1, end);
    at = past_letters(at + 1, end);
    return at + (at < end && *at == '\\');
}

static const char *past_number(const char *start, const char *end) {
    if (end - start > 2 && past_text(start, end, "0'"))
        return past_character(start + 2, end);
    const char *const at = past_letters(start, end);
    return at + 1 < end && *at == '.' && is_digit(at[1]) ? past_letters(at + 1, end) : at;
}

static PrologToken quotation_token(const char *at, const char *end) {
    const char *const closing =
        *at == '`' ? memchr(at + 1, '`', (size_t)(end - at - 1)) : prolog_closing_quote(at, end);
    if (!closing)
        return (PrologToken){PROLOG_TOKEN_UNCLOSED, at, end};
    return (PrologToken){*at == '\'' ? PROLOG_TOKEN_QUOTED : PROLOG_TOKEN_STRING, at, closing + 1};
}

PrologToken prolog_token(const char *at, const char *end) {
    at = prolog_skip_layout(at, end);
    if (at == end)
        return (PrologToken){PROLOG_TOKEN_END, at, at};
    if (is_digit(*at))
        return (PrologToken){PROLOG_TOKEN_NUMBER, at, past_number(at, end)};
    const char *past = past_letters(at, end);
    if (past > at) {
        const bool is_variable = *at == '_' || code_is_capital(utf8_decode(at, end).code);
        return (PrologToken){is_variable ? PROLOG_TOKEN_VARIABLE : PROLOG_TOKEN_NAME, at, past};
    }
    if (is_among(*at, "'\"`"))
        return quotation_token(at, end);
    if (past_text(at, end, "/*"))
        return (PrologToken){PROLOG_TOKEN_UNCLOSED, at, end};
    if (*at == '.' && (at + 1 == end || (unsigned char)at[1] <= ' ' || at[1] == '%'))
        return (PrologToken){PROLOG_TOKEN_STOP, at, at + 1};
    while (past < end && is_symbol(*past))
        past++;
    if (past > at || is_among(*at, "!;"))
        return (PrologToken){PROLOG_TOKEN_NAME, at, past > at ? past : at + 1};
    return (PrologToken){is_among(*at, "()[]{},|") ? PROLOG_TOKEN_MARK : PROLOG_TOKEN_OTHER, at,
                         at + 1};
}

const char *prolog_past_clause(const char *at, const char *end) {
    PrologToken token = prolog_token(at, end);
    while (token.kind != PROLOG_TOKEN_STOP && token.kind != PROLOG_TOKEN_END)
        token = prolog_token(token.end, end);
    return token.end;
}

bool prolog_begins_clause(const char *at, const char *end) {
    const PrologToken token = prolog_token(at, end);
    return token.kind == PROLOG_TOKEN_NAME &&
           (past_text(token.start, end, ":-") ||
            (is_ascii_letter(*token.start) && past_text(token.end, end, "(")));
}
