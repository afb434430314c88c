#include "read/term/doubt.h"

#include "read/script.h"
#include "read/term/scope.h"

static bool extends_applied_variable(TermReader *reader) {
    const Token next = scanner_peek(reader->scanner);
    return next.kind == TOKEN_NAME && next.end < reader->scanner->source.end && *next.end == '(' &&
           find_binder(reader->scope, next.name);
}

void doubt_prefix(TermReader *reader) {
    Scanner *const scanner = reader->scanner;
    const char *const at = reader->token->start;
    if (scanner->latex.is_evident && *at == '~' && scanner_touches(scanner) &&
        scanner->previous_end[-1] == '.')
        scanner_warn(scanner, at,
                     "this '~' is read as negation; write \\neg for that, or \\, for a space");
    if (reader->is_montagovian && !reader->is_dotless && reader->token->glyph == '!' &&
        *at != '!' && extends_applied_variable(reader))
        scanner_warn(scanner, at,
                     "ˇP(x) is read as ˇ(P(x)); write that, or else Montague's P{x} for (ˇP)(x)");
}

static bool has_hat(Name name) {
    static const char *const composed[] = {"ŷ", "ẑ", "û", "ŵ"};
    if (name.length > 3 || (unsigned char)name.text[name.length - 1] < 0x80)
        return false;
    for (size_t i = 0; i < COUNT_OF(composed); i++)
        if (name_is(name, composed[i]))
            return true;
    return name_is(name_after_first_character(name), "\xCC\x82");
}

void doubt_constant(TermReader *reader) {
    const Name name = reader->token->name;
    if (has_hat(name))
        scanner_warn(reader->scanner, reader->token->start,
                     "a hat binds nothing here; for Montague's abstraction write λx, or ˆλx for "
                     "its intension");
    const char *const mark = reader->scope ? memchr(name.text, '_', name.length) : NULL;
    if (!mark || mark == name.text)
        return;
    const Name index = {mark + 1, (size_t)(name.text + name.length - mark - 1)};
    if (index.length > 0 && name_is_variable(index) && find_binder(reader->scope, index))
        scanner_warn(reader->scanner, reader->token->start,
                     "'%s' is one constant; to give it the variable, write %s(%s)",
                     quote_name(reader->arena, name), quotation(reader->arena, name.text, mark),
                     quote_name(reader->arena, index));
}

void doubt_prose(TermReader *reader) {
    const Name name = reader->token->name;
    const char *const end = name.text + name.length;
    for (const char *at = name.text; at < end; at = skip_spaces(end_of_word(at, end), end)) {
        const Name word = {at, (size_t)(end_of_word(at, end) - at)};
        if (*at == '$' ? word.length > 2 && at[word.length - 1] == '$'
                       : word.length < name.length && find_binder(reader->scope, word)) {
            scanner_warn(reader->scanner, reader->token->start,
                         "this text is one constant, and has no variables; write it as a formula, "
                         "such as smoke(x)");
            return;
        }
    }
}
