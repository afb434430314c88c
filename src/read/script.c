#include "read/script.h"

#include "read/latex.h"
#include "read/limits.h"
#include "text/decode.h"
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

/* A Greek letter, which may stand for any type. */
static bool is_type_variable(Name name) {
    const char *const end = name.text + name.length;
    const LatexCommand *const command = latex_command(name.text, end);
    if (command || name.length == 0)
        return command && command->role == LATEX_LETTER;
    const Character first = utf8_decode(name.text, end);
    return first.length == name.length && first.code >= U'α' && first.code <= U'ω';
}

static bool is_subscript_letter(uint32_t code) {
    return (code >= U'ₐ' && code <= U'ₜ') || (code >= U'ᵢ' && code <= U'ᵥ');
}

Name plain_name(Arena *arena, const char *start, const char *end) {
    char *const text = RAW_ARRAY(arena, char, (size_t)(end - start));
    size_t length = 0;
    while (start < end) {
        const Character character = utf8_decode(start, end);
        const uint32_t glyph = plain_glyph(character.code);
        length +=
            utf8_encode(text + length, glyph == '\'' || glyph == '-' ? glyph : character.code);
        start += character.length;
    }
    return (Name){text, length};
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
    if (!mark)
        return (Name){name.text, 0};
    const Name subscript = {mark + 1, (size_t)(end - mark - 1)};
    const bool has_type = is_semantic_type(subscript) || is_type_variable(subscript);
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
        else if (is_type_letter(glyph) || (glyph >= U'α' && glyph <= U'ω') ||
                 (command && command->role == LATEX_LETTER))
            letters++;
        else if (glyph != ' ' && !(command && command->role == LATEX_SPACE))
            return NULL;
        marks += glyph == '<';
        at = arrow ? arrow : command ? past : next_character(at, end);
    } while (depth > 0);
    return letters > 1 && marks > 0 ? at : NULL;
}

/* Whether it could have been typed with no braces. */
static bool is_plain_word(const Text *name) {
    const char *const end = name->bytes + name->length;
    for (const char *at = name->bytes; at < end; at = next_character(at, end)) {
        const uint32_t code = utf8_decode(at, end).code;
        if (code < 0x80 ? !is_ascii_name_byte(*at) && *at != '\''
                        : plain_glyph(code) != code || !is_letter(code))
            return false;
    }
    return is_tidy(name->bytes, name->length);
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
    if (past && !is_plain_word(name))
        past = NULL;
    if (!past)
        name->length = before;
    return past;
}

/* Past \alpha or {\alpha}, whose name is appended; else NULL. */
static const char *past_greek_index(Text *name, const char *at, const char *end) {
    const bool is_braced = at < end && *at == '{';
    const char *past;
    const LatexCommand *const command = latex_command_at(at + is_braced, end, &past);
    if (!command || command->role != LATEX_LETTER ||
        (is_braced && !(past = past_glyphs(past, end, "}"))))
        return NULL;
    text_put(name, command->name);
    return past;
}

/* After the underscore with which the name ends so far. Returns where the name ends, or NULL. */
static const char *past_subscript(Text *name, const char *at, const char *end, Dialect dialect) {
    end = end - at > LONGEST_RUN_ON ? at + LONGEST_RUN_ON : end;
    const bool may_be_typed = dialect == DIALECT_TERMS && name->length > 1;
    const char *past = may_be_typed ? past_complex_type(at, end) : NULL;
    if (past) {
        name->length--;
        return past;
    }
    if (may_be_typed && (past = past_greek_index(name, at, end)))
        return past;
    return at < end && *at == '{' ? past_index(name, at, end) : at;
}

static const char *past_prime(const char *at, const char *end) {
    const char *past = past_glyphs(at, end, "'");
    past = past ? past : past_glyphs(at, end, "^\\prime");
    return past ? past : past_glyphs(at, end, "^{\\prime}");
}

void spell_scripts(Token *token, Arena *arena, const char *end, Dialect dialect) {
    const bool awaits_subscript = token->name.text[token->name.length - 1] == '_';
    if (!awaits_subscript && !past_prime(token->end, end))
        return;
    Text name = {.arena = arena};
    text_append(&name, token->name.text, token->name.length);
    const char *past = awaits_subscript ? past_subscript(&name, token->end, end, dialect) : NULL;
    token->end = past ? past : token->end;
    for (; (past = past_prime(token->end, end)); token->end = past)
        text_put_char(&name, '\'');
    token->name = (Name){name.bytes, name.length};
}
