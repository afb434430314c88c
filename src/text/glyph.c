#include "text/glyph.h"

#include "base/unicode.h"

static bool is_between(uint32_t code, uint32_t first, uint32_t last) {
    return first <= code && code <= last;
}

/* What a keyboard for Chinese or Japanese gives for a mark of ASCII. */
static bool is_wide_symbol(uint32_t code) {
    return is_between(code, U'！', U'／') || is_between(code, U'：', U'＠') ||
           is_between(code, U'［', U'＾') || is_between(code, U'｛', U'～');
}

uint32_t plain_glyph_beyond_ascii(uint32_t code) {
    switch (code) {
    case U'∖':
    case U'⧵':
        return '\\';
    case U'∕':
    case U'⁄':
        return '/';
    case U'•':
    case U'·':
    case U'∙':
    case U'⋅':
    case U'⊗':
    case U'×':
    case U'∗':
    case U'●':
        return '*';
    case U'⟨':
    case 0x2329:
    case 0x3008:
    case U'‹':
        return '<';
    case U'⟩':
    case 0x232A:
    case 0x3009:
    case U'›':
        return '>';
    case U'−':
    case U'‐':
    case U'‑':
    case U'‒':
    case U'–':
    case U'—':
    case U'⁻':
    case U'⁃':
    case U'﹣':
        return '-';
    case U'‘':
    case U'’':
    case U'ʼ':
    case U'′':
    case U'´':
        return '\'';
    case U'“':
    case U'”':
    case U'„':
        return '"';
    case U'∣':
    case U'│':
        return '|';
    case U'⊕':
        return '+';
    case U'¬':
    case U'∼':
        return '~';
    case U'ˆ':
        return '^';
    case U'ˇ':
        return '!';
    case U'⟹':
    case U'⇨':
    case U'⊢':
    case U'⊦':
    case U'├':
        return U'⇒';
    case U'⟶':
        return U'→';
    case U'◻':
    case U'☐':
        return U'□';
    case U'◼':
        return U'■';
    case U'▹':
    case U'⊳':
        return U'▷';
    case U'◃':
    case U'⊲':
        return U'◁';
    case U'⨀':
        return U'⊙';
    default:
        return is_wide_symbol(code) ? code - U'！' + '!' : code;
    }
}

const char *past_glyphs(const char *at, const char *end, const char *ascii) {
    for (; *ascii; ascii++) {
        if (at == end)
            return NULL;
        const Character character = plain_character(at, end);
        if ((character.code == U'¹' ? '1' : character.code) != (uint32_t)*ascii)
            return NULL;
        at += character.length;
    }
    return at;
}

bool is_letter(uint32_t glyph) {
    if (glyph < 0x2000)
        return (glyph >= U'À' && glyph != U'÷') || glyph == U'µ';
    /* The blocks of punctuation, arrows and mathematical symbols. */
    return !is_between(glyph, 0x200E, 0x206F) && !is_between(glyph, 0x2190, 0x2BFF) &&
           !is_between(glyph, 0x3000, 0x3004) && !is_between(glyph, 0xFF00, 0xFF20) &&
           glyph != UTF8_REPLACEMENT;
}

bool is_punctuation(uint32_t code) {
    if (code < 0x80)
        return code != 0 && strchr(".,;:!?\"'(){}-*", (int)code);
    static const uint_least32_t others[] = U"¡¿«»‹›·´・（）་";
    for (const uint_least32_t *other = others; *other; other++)
        if (*other == code)
            return true;
    return code_is_stop(code) || is_between(code, U'‐', U'…') || is_between(code, 0x3008, U'】');
}
