#include "read/scanner.h"

#include "read/limits.h"
#include "read/spelling.h"

void scanner_fail(Scanner *scanner, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (scanner->diagnostics) /* there are none when an entry's term is read again */
        diagnose_with(scanner->diagnostics, SEVERITY_ERROR, &scanner->source, at, format,
                      arguments);
    va_end(arguments);
    longjmp(scanner->escape, 1);
}

bool begins_with_digit(Name name) {
    const uint32_t code = utf8_decode(name.text, name.text + name.length).code;
    return is_digit(*name.text) || (code >= U'₀' && code <= U'₉');
}

void scanner_warn(Scanner *scanner, const char *at, const char *format, ...) {
    if (!scanner->diagnostics || scanner->warning_count == MOST_WARNINGS)
        return;
    scanner->warning_count++;
    va_list arguments;
    va_start(arguments, format);
    diagnose_with(scanner->diagnostics, SEVERITY_WARNING, &scanner->source, at, format, arguments);
    va_end(arguments);
}

void scanner_expected(Scanner *scanner, const char *what) {
    const Token *const token = &scanner->token;
    if (token->kind == TOKEN_END)
        scanner_fail(scanner, scanner->previous_end, "expected %s", what);
    const bool may_be_constant = token->kind == TOKEN_OTHER && scanner->dialect == DIALECT_TERMS;
    scanner_fail(scanner, token->start, "expected %s, found '%s'%s", what,
                 quotation(scanner->arena, token->start, token->end),
                 may_be_constant ? "; a constant with such a character needs double quotes" : "");
}

void scanner_expect(Scanner *scanner, TokenKind kind, const char *what) {
    if (!scanner_accept(scanner, kind))
        scanner_expected(scanner, what);
}

static bool read_hexadecimal(const char *at, const char *end, int digits, uint32_t *code) {
    if (end - at < digits)
        return false;
    *code = 0;
    for (int i = 0; i < digits; i++) {
        const int letter = (at[i] | 0x20) - 'a';
        if (!is_digit(at[i]) && (letter < 0 || letter > 5))
            return false;
        *code = 16 * *code + (uint32_t)(is_digit(at[i]) ? at[i] - '0' : 10 + letter);
    }
    return *code != 0 && (*code < 0xD800 || *code > 0xDFFF);
}

/* A backslash that begins no escape stands for itself. */
static Character unescape(const char *at, const char *end) {
    uint32_t code;
    if (*at != '\\' || at + 1 == end)
        return utf8_decode(at, end);
    if (at[1] == '"' || at[1] == '\\')
        return (Character){(uint32_t)at[1], 2};
    if (at[1] == 'x' && read_hexadecimal(at + 2, end, 2, &code))
        return (Character){code, 4};
    if (at[1] == 'u' && read_hexadecimal(at + 2, end, 4, &code))
        return (Character){code, 6};
    return (Character){'\\', 1};
}

Name scan_quotation(Scanner *scanner, const char **at) {
    const char *const open = *at, *const end = scanner->source.end;
    const bool is_curly = *open != '"';
    Text text = {.arena = scanner->arena};
    const char *next = open + utf8_decode(open, end).length;
    while (next < end && *next != '\n') {
        if (*next == '"' || (is_curly && plain_character(next, end).code == '"')) {
            *at = next + utf8_decode(next, end).length;
            return (Name){text_string(&text), text.length};
        }
        const Character character = unescape(next, end);
        text_put_code(&text, character.code);
        next += character.length;
    }
    scanner_fail(scanner, open, "this quotation is not closed");
}

/* A name or a symbol, with no LaTeX in it. */
static void scan_plain(Scanner *scanner) {
    Token *const token = &scanner->token;
    const char *const start = token->start, *const end = scanner->source.end;
    bool is_ascii;
    if (spell_word(token, end, scanner->dialect, &is_ascii)) {
        if (!is_ascii)
            token->name = plain_name(scanner->arena, start, token->end);
        if (token->kind == TOKEN_NAME && token->end < end && may_begin_script(*token->end))
            spell_scripts(token, scanner->arena, end, scanner->dialect);
        return;
    }
    spell_symbol(token, end, scanner->dialect);
    if (token->glyph == '"') {
        token->end = start;
        token->name = scan_quotation(scanner, &token->end);
    }
}

/* The next token, which begins at `start` unless LaTeX has a space there. */
static void scan_any(Scanner *scanner, const char *start) {
    Token *const token = &scanner->token;
    const Token previous = *token;
    const LatexContext context = {scanner->arena, &scanner->source, scanner->dialect, &previous,
                                  &scanner->latex};
    for (LatexFind find = FOUND_SPACE; find == FOUND_SPACE;
         start = skip_blanks(token->end, scanner->source.end)) {
        *token = (Token){.kind = TOKEN_END, .start = start, .end = start};
        if (start == scanner->source.end)
            return;
        find = may_begin_latex(*start) && !scanner->is_plain ? spell_latex(token, &context)
                                                             : FOUND_NOTHING;
        if (find == FOUND_NOTHING)
            scan_plain(scanner);
    }
}

/* No command of LaTeX has one letter. */
static bool is_short_binder(const char *at, const char *end) {
    return *at == '\\' && end - at > 2 && is_ascii_letter(at[1]) && !is_ascii_letter(at[2]);
}

void scanner_advance(Scanner *scanner) {
    Token *const token = &scanner->token;
    const char *const end = scanner->source.end;
    const char *const start = skip_blanks(token->end, end);
    scanner->previous_end = token->end;
    if (start < end && may_begin_latex(*start) && !is_short_binder(start, end)) {
        scan_any(scanner, start);
        return;
    }
    *token = (Token){.kind = TOKEN_END, .start = start, .end = start};
    if (start < end && !(scanner->dialect == DIALECT_TERMS && spell_commonest(token, end)))
        scan_plain(scanner);
}

Token scanner_peek(Scanner *scanner) {
    const Bookmark here = scanner_bookmark(scanner);
    scanner_advance(scanner);
    const Token next = scanner->token;
    scanner_return(scanner, &here);
    return next;
}

void scanner_cut(Scanner *scanner, Name beginning) {
    Token *const token = &scanner->token;
    if (may_begin_latex(*token->start))
        return;
    if (token->end - token->start > LONGEST_RUN_ON)
        scanner_fail(
            scanner, token->start,
            "these names run together for more than the limit of %d bytes; put spaces between them",
            LONGEST_RUN_ON);
    const char *at = token->start;
    for (size_t left = utf8_count(beginning.text, beginning.length); left > 0 && at < token->end;
         left--)
        at = next_character(at, token->end);
    token->end = at;
    token->name = beginning;
}

void scanner_start(Scanner *scanner, const Source *source, Dialect dialect) {
    scanner->source = *source;
    scanner->dialect = dialect;
    scanner->token = (Token){.kind = TOKEN_END, .end = source->start};
    scanner->latex = (LatexUse){0};
    if (source->end - source->start > LONGEST_LINE)
        scanner_fail(scanner, source->start, LONG_LINE_MESSAGE);
    scanner_advance(scanner);
}
