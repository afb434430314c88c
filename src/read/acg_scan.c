/* The tokens of ACGtk's syntax, and errors at them. */
#include "read/acg_syntax.h"

#include "base/suggest.h"
#include "base/utf8.h"
#include "read/limits.h"

typedef struct {
    const char *text;
    AcgTokenKind kind;
} Spelling;

/* A longer one comes before any that it begins with. */
static const Spelling marks[] = {
    {"(", ACG_OPEN},           {")", ACG_CLOSE},         {".", ACG_DOT},
    {",", ACG_COMMA},          {";", ACG_SEMICOLON},     {":=", ACG_ASSIGN},
    {":", ACG_COLON},          {"=>", ACG_ARROW},        {"=", ACG_EQUALS},
    {"<<", ACG_COMPOSE},       {"->", ACG_LINEAR_ARROW}, {"→", ACG_LINEAR_ARROW},
    {"⊸", ACG_LINEAR_ARROW},   {"⇒", ACG_ARROW},         {"λ⁰", ACG_LINEAR_LAMBDA},
    {"λ°", ACG_LINEAR_LAMBDA}, {"λ", ACG_LAMBDA},
};

static const Spelling keywords[] = {
    {"lambda", ACG_LINEAR_LAMBDA}, {"Lambda", ACG_LAMBDA},
    {"type", ACG_WORD_TYPE},       {"prefix", ACG_WORD_PREFIX},
    {"infix", ACG_WORD_INFIX},     {"binder", ACG_WORD_BINDER},
    {"end", ACG_WORD_END},         {"signature", ACG_WORD_SIGNATURE},
    {"lexicon", ACG_WORD_LEXICON}, {"nl_lexicon", ACG_WORD_NL_LEXICON},
};

void *acg_error(AcgParser *parser, const char *at, const char *format, ...) {
    if (++parser->errors <= MOST_ERRORS) {
        va_list arguments;
        va_start(arguments, format);
        diagnose_with(parser->diagnostics, SEVERITY_ERROR, parser->source, at, format, arguments);
        va_end(arguments);
    } else if (parser->errors == MOST_ERRORS + 1) {
        diagnose(parser->diagnostics, SEVERITY_NOTE, parser->source, NULL,
                 "there are more errors; only the first %d are shown", MOST_ERRORS);
    }
    return NULL;
}

void *acg_expected(AcgParser *parser, const char *what) {
    const AcgToken *const token = parser->next;
    if (token->kind == ACG_FINISH)
        return acg_error(parser, token->at, "expected %s, but the text ends", what);
    return acg_error(parser, token->at, "expected %s, but found '%s'", what,
                     quotation(parser->scratch, token->at, token->at + token->length));
}

void *acg_unknown(AcgParser *parser, const AcgSignature *signature, AcgSpace space,
                  const AcgToken *token) {
    Suggestions suggestions;
    suggestions_start(&suggestions, token->at, token->length);
    for (size_t i = 0; i < signature->names.count && parser->errors < MOST_ERRORS; i++) {
        const AcgName *const name = signature->names.items[i];
        if (name->space == space)
            suggestions_offer(&suggestions, name->name->text, name->name->length);
    }
    return acg_error(parser, token->at, "unknown %s '%s' in signature %s%s",
                     space == ACG_TYPE ? "type" : "constant",
                     quotation(parser->scratch, token->at, token->at + token->length),
                     signature->name->text, suggestions_text(&suggestions, parser->scratch));
}

bool acg_accept(AcgParser *parser, AcgTokenKind kind) {
    const bool is_next = parser->next->kind == kind;
    parser->next += is_next && kind != ACG_FINISH;
    return is_next;
}

bool acg_expect(AcgParser *parser, AcgTokenKind kind, const char *what) {
    return acg_accept(parser, kind) || acg_expected(parser, what);
}

bool acg_descend(AcgParser *parser) {
    budget_enter(parser->scratch->budget);
    if (parser->depth == MOST_NESTING)
        return acg_error(parser, parser->next->at, "this is nested more than %d deep",
                         MOST_NESTING);
    parser->depth++;
    return true;
}

static bool begins(const char *at, const char *end, const char *text) {
    return *at == *text && strlen(text) <= (size_t)(end - at) &&
           memcmp(at, text, strlen(text)) == 0;
}

/* Beyond ASCII, all is a letter but Latin-1 signs and the blocks of punctuation and symbols. */
static bool is_letter(uint32_t code) {
    if (code < 0x80)
        return ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') || (code >= '0' && code <= '9') ||
               code == '_';
    const bool is_subscript = code >= 0x2080 && code <= 0x209C;
    return code >= 0xC0 && code != 0xD7 && code != 0xF7 && !code_is_control(code) &&
           (code < 0x2000 || code >= 0x2C00 || is_subscript);
}

static const char *skip_comment(AcgParser *parser, const char *start) {
    const char *const end = parser->source->end;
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
    acg_error(parser, start, "this comment is never closed");
    return end;
}

static const char *skip_blanks(AcgParser *parser, const char *at) {
    const char *const end = parser->source->end;
    while (at < end) {
        const Character character = utf8_decode(at, end);
        if (*at == ' ' || (*at >= '\t' && *at <= '\r')) {
            at++;
        } else if (begins(at, end, "(*")) {
            at = skip_comment(parser, at);
        } else if (code_is_control(character.code)) {
            acg_error(parser, at, "unexpected character U+%04X", (unsigned)character.code);
            at += character.length;
        } else {
            break;
        }
    }
    return at;
}

/* A word processor makes a prime into an apostrophe or a true prime. */
static size_t prime_length(const char *at, const char *end) {
    if (at == end)
        return 0;
    return *at == '\'' ? 1 : begins(at, end, "’") || begins(at, end, "′") ? strlen("’") : 0;
}

static AcgToken scan_name(AcgParser *parser, const char *start) {
    const char *const end = parser->source->end, *at = start;
    while (at < end && is_letter(utf8_decode(at, end).code))
        at += utf8_decode(at, end).length;
    Text name = {.arena = parser->scratch};
    const size_t letters = (size_t)(at - start);
    for (; prime_length(at, end) > 0; at += prime_length(at, end)) {
        text_append(&name, start, name.length ? 0 : letters);
        text_put_char(&name, '\'');
    }
    const AcgToken token = {ACG_NAME, (uint32_t)(at - start), start,
                            name.length
                                ? symbol_intern(&parser->store->symbols, name.bytes, name.length)
                                : symbol_intern(&parser->store->symbols, start, letters)};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (*start == *keywords[i].text && strcmp(token.name->text, keywords[i].text) == 0)
            return (AcgToken){keywords[i].kind, token.length, start, NULL};
    return token;
}

/* λ before a Greek letter begins a word. */
static bool begins_greek_word(const char *at, const char *end) {
    if (!begins(at, end, "λ") || at + strlen("λ") == end)
        return false;
    const uint32_t next = utf8_decode(at + strlen("λ"), end).code;
    return next >= 0x370 && next < 0x400;
}

static AcgToken scan_token(AcgParser *parser, const char *at) {
    const char *const end = parser->source->end;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (begins(at, end, marks[i].text) && !begins_greek_word(at, end))
            return (AcgToken){marks[i].kind, (uint32_t)strlen(marks[i].text), at, NULL};
    const Character character = utf8_decode(at, end);
    if (is_letter(character.code))
        return scan_name(parser, at);
    return (AcgToken){ACG_SYMBOL, character.length, at,
                      symbol_intern(&parser->store->symbols, at, character.length)};
}

AcgParser acg_parser(Store *store, Arena *scratch, const Source *source, Diagnostics *diagnostics) {
    AcgParser parser = {
        .store = store, .scratch = scratch, .source = source, .diagnostics = diagnostics};
    VECTOR(AcgToken) tokens = {0};
    const char *last_end = source->start;
    for (const char *at; (at = skip_blanks(&parser, last_end)) < source->end;) {
        budget_tick(scratch->budget);
        const AcgToken token = scan_token(&parser, at);
        PUSH(scratch, tokens, token);
        last_end = at + token.length;
    }
    PUSH(scratch, tokens, (AcgToken){.kind = ACG_FINISH, .at = last_end});
    parser.next = tokens.items;
    return parser;
}
