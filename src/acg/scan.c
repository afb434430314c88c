/* The tokens of ACGtk's syntax. */
#include "acg/reader.h"

#include "base/unicode.h"
#include "text/glyph.h"

typedef struct {
    const char *text;
    AcgTokenKind kind;
} Lexeme;

/* A longer one comes before any that it begins with. */
static const Lexeme marks[] = {
    {"(", ACG_OPEN},      {")", ACG_CLOSE},    {".", ACG_DOT},           {",", ACG_COMMA},
    {";", ACG_SEMICOLON}, {":=", ACG_ASSIGN},  {":", ACG_COLON},         {"=>", ACG_ARROW},
    {"=", ACG_EQUALS},    {"<<", ACG_COMPOSE}, {"->", ACG_LINEAR_ARROW},
};

static const Lexeme keywords[] = {
    {"lambda", ACG_LINEAR_LAMBDA}, {"Lambda", ACG_LAMBDA},    {"type", ACG_WORD_TYPE},
    {"prefix", ACG_WORD_PREFIX},   {"infix", ACG_WORD_INFIX}, {"binder", ACG_WORD_BINDER},
    {"end", ACG_WORD_END},
};

static AcgTokenKind kind_of_word(const Symbol *word) {
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (*word->text == *keywords[i].text && strcmp(word->text, keywords[i].text) == 0)
            return keywords[i].kind;
    return ACG_NAME;
}

void acg_put_name(Text *text, const Symbol *name) {
    text_put(text, kind_of_word(name) == ACG_NAME ? "" : "\\");
    text_put(text, name->text);
}

static bool begins(const char *at, const char *end, const char *text) {
    return *at == *text && strlen(text) <= (size_t)(end - at) &&
           memcmp(at, text, strlen(text)) == 0;
}

static bool is_in_name(uint32_t glyph) {
    if (glyph >= 0x80)
        return is_letter(glyph);
    return ((glyph | 0x20) >= 'a' && (glyph | 0x20) <= 'z') || is_digit((char)glyph) ||
           glyph == '_';
}

static const char *skip_comment(AcgReader *reader, const char *start) {
    const char *const end = reader->source->end;
    size_t depth = 1;
    for (const char *at = start + 2; at < end; at++) {
        if (begins(at, end, "(*")) {
            depth++;
            at++;
        } else if (begins(at, end, "*)")) {
            if (--depth == 0)
                return at + 2;
            at++;
        }
    }
    acg_error(reader, start, "this comment is never closed");
    return end;
}

static const char *skip_layout(AcgReader *reader, const char *at) {
    const char *const end = reader->source->end;
    while (at < end) {
        const Character character = utf8_decode(at, end);
        if (*at == ' ' || (*at >= '\t' && *at <= '\r')) {
            at++;
        } else if (begins(at, end, "(*")) {
            at = skip_comment(reader, at);
        } else if (code_is_control(character.code)) {
            acg_error(reader, at, "unexpected character U+%04X", (unsigned)character.code);
            at += character.length;
        } else {
            break;
        }
    }
    return at;
}

/* A word processor may have made the primes into apostrophes. */
static AcgToken scan_name(AcgReader *reader, const char *start) {
    const char *const end = reader->source->end, *at = start;
    while (at < end && is_in_name(plain_character(at, end).code))
        at += utf8_decode(at, end).length;
    const size_t letters = (size_t)(at - start);
    Text primed = {.arena = reader->scratch};
    for (const char *past; (past = past_glyphs(at, end, "'")) != NULL; at = past) {
        text_append(&primed, start, primed.length ? 0 : letters);
        text_put_char(&primed, '\'');
    }
    const Symbol *const name =
        symbol_intern(&reader->store->symbols, primed.length ? primed.bytes : start,
                      primed.length ? primed.length : letters);
    const AcgTokenKind kind = kind_of_word(name);
    return (AcgToken){kind, (uint32_t)(at - start), start, kind == ACG_NAME ? name : NULL};
}

/* A backslash makes a name of a keyword. Before anything else it is a symbol. */
static AcgToken scan_backslash(AcgReader *reader, const char *at) {
    Symbols *const symbols = &reader->store->symbols;
    const AcgToken word = scan_name(reader, at + 1);
    if (word.kind == ACG_NAME)
        return (AcgToken){ACG_SYMBOL, 1, at, symbol_intern(symbols, at, 1)};
    return (AcgToken){ACG_NAME, word.length + 1, at, symbol_intern(symbols, word.at, word.length)};
}

/* λ⁰ is linear, λ is not, and λ before a Greek letter begins a word. */
static AcgToken scan_lambda(AcgReader *reader, const char *at, uint32_t length) {
    const char *const end = reader->source->end;
    const Character next = at + length < end ? utf8_decode(at + length, end) : (Character){0};
    if (next.code >= U'Ά' && next.code <= U'ώ')
        return scan_name(reader, at);
    if (next.code == U'⁰' || next.code == U'°')
        return (AcgToken){ACG_LINEAR_LAMBDA, length + next.length, at, NULL};
    return (AcgToken){ACG_LAMBDA, length, at, NULL};
}

static AcgToken scan_token(AcgReader *reader, const char *at) {
    const char *const end = reader->source->end;
    const Character glyph = plain_character(at, end);
    if (glyph.code == U'λ')
        return scan_lambda(reader, at, glyph.length);
    if (is_in_name(glyph.code))
        return scan_name(reader, at);
    if (*at == '\\')
        return scan_backslash(reader, at);
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        const char *const past = past_glyphs(at, end, marks[i].text);
        if (past)
            return (AcgToken){marks[i].kind, (uint32_t)(past - at), at, NULL};
    }
    return (AcgToken){ACG_SYMBOL, glyph.length, at,
                      symbol_intern(&reader->store->symbols, at, glyph.length)};
}

AcgReader acg_reader(Store *store, Arena *scratch, const Source *source, Diagnostics *diagnostics) {
    AcgReader reader = {
        .store = store, .scratch = scratch, .source = source, .diagnostics = diagnostics};
    VECTOR(AcgToken) tokens = {0};
    const char *last_end = source->start;
    for (const char *at; (at = skip_layout(&reader, last_end)) < source->end;) {
        budget_tick(scratch->budget);
        const AcgToken token = scan_token(&reader, at);
        PUSH(scratch, tokens, token);
        last_end = at + token.length;
    }
    PUSH(scratch, tokens, (AcgToken){.kind = ACG_FINISH, .at = last_end});
    reader.next = tokens.items;
    return reader;
}
