#include "import/prolog/name.h"

#include "base/unicode.h"
#include "logic/connective.h"

static bool is_latin_letter(uint32_t code) {
    return code < 0x80 ? is_ascii_letter((char)code)
                       : code >= 0xC0 && code < 0x180 && code != U'×' && code != U'÷';
}

static bool is_reserved(Name name) {
    for (size_t kind = 0; kind < COUNT_OF(connectives); kind++) {
        const char *const keyword = connectives[kind].spelling[NOTATION_ASCII];
        if (keyword && name_is(name, keyword))
            return true;
    }
    return false;
}

/* Whatever a name cannot have is spelt by its code, between apostrophes. */
static void put_escaped(Text *out, Name name, bool may_begin) {
    text_put(out, may_begin ? "" : "a''");
    for (const char *at = name.text; at < name_end(name); at = next_character(at, name_end(name))) {
        const uint32_t code = utf8_decode(at, name_end(name)).code;
        if (is_latin_letter(code) || is_ascii_name_byte(*at))
            text_put_code(out, code);
        else
            text_format(out, "'%X'", code);
    }
    text_put(out, is_reserved(name) ? "'" : "");
}

static uint32_t initial_of(Name name) {
    return name.length > 0 ? utf8_decode(name.text, name_end(name)).code : 0;
}

void prolog_put_atom_name(Text *out, Name name) {
    put_escaped(out, name, is_latin_letter(initial_of(name)));
}

void prolog_put_feature_name(Text *out, Name name) {
    const uint32_t initial = initial_of(name);
    put_escaped(out, name,
                (is_latin_letter(initial) && !code_is_capital(initial)) ||
                    (initial && past_digits(name.text, name_end(name)) == name_end(name)));
}
