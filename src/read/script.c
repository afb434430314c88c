#include "read/script.h"

#include "read/latex.h"
#include "text/glyph.h"

enum { LONGEST_SEMANTIC_TYPE = 8 };

/* Entities, truth values, worlds, events, times, degrees, locations, kinds and numbers. */
static bool is_type_letter(uint32_t code) {
    return code > 0 && code < 0x80 && strchr("etswvidlkn", (int)code);
}

bool is_semantic_type(Name name) {
    for (size_t i = 0; i < name.length; i++)
        if (!is_type_letter((unsigned char)name.text[i]))
            return false;
    return name.length <= LONGEST_SEMANTIC_TYPE;
}

static bool is_subscript_letter(uint32_t code) {
    return (code >= U'ₐ' && code <= U'ₜ') || (code >= U'ᵢ' && code <= U'ᵥ');
}

Name name_after_first_character(Name name) {
    const size_t first = utf8_decode(name.text, name.text + name.length).length;
    return (Name){name.text + first, name.length - first};
}

Name leading_variable(Name name) {
    const char *const end = name.text + name.length;
    const char *at = name_after_first_character(name).text;
    for (; at < end; at = next_character(at, end)) {
        const uint32_t code = utf8_decode(at, end).code;
        if (code == '_')
            return name;
        if (!is_digit(*at) && code != '\'' && !(code >= U'₀' && code <= U'₉') &&
            !is_subscript_letter(code))
            break;
    }
    return (Name){name.text, (size_t)(at - name.text)};
}

Name name_without_type(Name name) {
    const char *const end = name.text + name.length;
    const char *at = end;
    while (at > name.text &&
           is_subscript_letter(utf8_decode(utf8_previous(name.text, at), end).code))
        at = utf8_previous(name.text, at);
    if (at < end)
        return (Name){name.text, (size_t)(at - name.text)};
    const char *const mark = memchr(name.text, '_', name.length);
    const bool has_type = mark && is_semantic_type((Name){mark + 1, (size_t)(end - mark - 1)});
    return (Name){name.text, has_type ? (size_t)(mark - name.text) : 0};
}

/* Past a type with two letters or more and some punctuation, in braces or angles; else NULL. */
static const char *past_complex_type(const char *at, const char *end) {
    size_t depth = 0, letters = 0, marks = 0;
    do {
        if (at == end)
            return NULL;
        const char *past;
        const LatexCommand *const command = latex_command_at(at, end, &past);
        const uint32_t glyph = plain_glyph(command ? command->glyph : utf8_decode(at, end).code);
        const char *const arrow = past_glyphs(at, end, "->");
        if (arrow || glyph == U'→' || glyph == ',')
            marks++;
        else if (glyph == '<' || glyph == '{' || glyph == '(')
            depth++;
        else if (depth > 0 && (glyph == '>' || glyph == '}' || glyph == ')'))
            depth--;
        else if (is_type_letter(glyph))
            letters++;
        else if (glyph != ' ')
            return NULL;
        marks += glyph == '<';
        at = arrow ? arrow : command ? past : next_character(at, end);
    } while (depth > 0);
    return letters > 1 && marks > 0 ? at : NULL;
}

/* Past a group that holds a name, which is appended; else NULL. */
static const char *past_index(Text *name, const char *at, const char *end) {
    const char *past;
    const LatexCommand *const command = latex_command_at(at + 1, end, &past);
    const bool has_font = command && command->role >= LATEX_FONT && past < end && *past == '{';
    const size_t before = name->length;
    past = latex_decode_group(name, has_font ? past + 1 : at + 1, end);
    if (past && has_font)
        past = past_glyphs(past, end, "}");
    for (size_t i = before; past && i < name->length; i++)
        if (!is_ascii_name_byte(name->bytes[i]) && (unsigned char)name->bytes[i] < 0x80)
            past = NULL;
    if (!past)
        name->length = before;
    return past;
}

static const char *past_prime(const char *at, const char *end) {
    const char *past = past_glyphs(at, end, "'");
    past = past ? past : past_glyphs(at, end, "^\\prime");
    return past ? past : past_glyphs(at, end, "^{\\prime}");
}

void spell_scripts(Token *token, Arena *arena, const char *end, Dialect dialect) {
    Text name = {.arena = arena};
    text_append(&name, token->name.text, token->name.length);
    const bool awaits_subscript = name.length > 0 && name.bytes[name.length - 1] == '_';
    const char *past = NULL;
    if (awaits_subscript && dialect == DIALECT_TERMS && name.length > 1 &&
        (past = past_complex_type(token->end, end)))
        name.length--;
    else if (awaits_subscript && token->end < end && *token->end == '{' &&
             !(past = past_index(&name, token->end, end)) && name.length > 1)
        token->kind = TOKEN_OTHER;
    token->end = past ? past : token->end;
    for (; (past = past_prime(token->end, end)); token->end = past)
        text_put_char(&name, '\'');
    token->name = (Name){name.bytes, name.length};
}
