#include "base/unicode.h"

#include "base/unicode_tables.h"

#include <stdio.h>

enum { FIRST_MARK = 0x300, FIRST_UNSPACED = 0xE00, FIRST_WIDE = 0x1100 };

typedef struct {
    uint32_t first, last;
} Range;

static bool is_within(uint32_t code, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count && ranges[i].first <= code; i++)
        if (code <= ranges[i].last)
            return true;
    return false;
}

uint32_t code_width(uint32_t code) {
    /* Arrows, operators and rules, which figures are full of, need no look in the tables. */
    static const Range narrow[] = {{0x2190, 0x22FF}, {0x2500, 0x257F}};
    if (is_within(code, narrow, COUNT_OF(narrow)))
        return 1;
    if (code >= FIRST_MARK && code_value(&unicode_widthless, code))
        return 0;
    return code >= FIRST_WIDE && code_value(&unicode_wide, code) ? 2 : 1;
}

size_t string_width(const char *bytes, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length;) {
        const Character character = utf8_decode(bytes + i, bytes + length);
        width += character.length == 1 ? 1 : code_width(character.code);
        i += character.length;
    }
    return width;
}

bool code_is_control(uint32_t code) {
    static const Range controls[] = {
        {0x00, 0x1F}, {0x7F, 0x9F}, {0x2028, 0x202E}, {0x2066, 0x2069}};
    return is_within(code, controls, COUNT_OF(controls));
}

size_t show_character(const char *at, const char *end, char shown[SHOWN_CHARACTER_SIZE]) {
    const Character character = utf8_decode(at, end);
    const uint32_t code = character.code == '\t' ? ' ' : character.code;
    if (character_is_invalid(character))
        snprintf(shown, SHOWN_CHARACTER_SIZE, "\\x%02X", (unsigned char)*at);
    else if (code_is_control(code))
        snprintf(shown, SHOWN_CHARACTER_SIZE, code > 0xFF ? "\\u%04X" : "\\x%02X", code & 0xFFFF);
    else
        shown[utf8_encode(shown, code)] = '\0';
    return character.length;
}

bool code_is_mark(uint32_t code) {
    return code >= FIRST_MARK && code_value(&unicode_marks, code);
}

bool code_is_unspaced(uint32_t code) {
    return code >= FIRST_UNSPACED && code_value(&unicode_unspaced, code);
}

bool code_is_stop(uint32_t code) {
    return code_value(&unicode_stops, code);
}

uint32_t code_fold(uint32_t code) {
    if (code < 0x80)
        return code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code;
    if (code == U'İ' || code == U'ı')
        return 'i';
    return (uint32_t)((int32_t)code + code_value(&unicode_foldings, code));
}

bool same_but_for_case(uint32_t a, uint32_t b) {
    if (a == U'ı' || b == U'ı')
        return a == b || a == 'I' || b == 'I';
    return code_fold(a) == code_fold(b);
}

bool code_is_capital(uint32_t code) {
    static const Range scripts[] = {{0x0041, 0x052F}, {0x1E00, 0x1FFF}};
    /* Variant forms of small letters, such as the final sigma, fold too. */
    static const Range variants[] = {
        {0x00B5, 0x00B5}, {0x0131, 0x0131}, {0x017F, 0x017F}, {0x0345, 0x0345}, {0x03C2, 0x03C2},
        {0x03D0, 0x03D6}, {0x03F0, 0x03F1}, {0x03F5, 0x03F5}, {0x1E9B, 0x1E9B}, {0x1FBE, 0x1FBE}};
    return code_fold(code) != code && is_within(code, scripts, COUNT_OF(scripts)) &&
           !is_within(code, variants, COUNT_OF(variants));
}
