#include "print/escape.h"

#include "base/unicode.h"
#include "read/latex.h"

static void put_hex(Text *text, uint32_t number, int digits) {
    while (digits-- > 0)
        text_put_char(text, "0123456789ABCDEF"[(number >> (4 * digits)) & 15]);
}

static bool is_printable_ascii(char byte) {
    return byte >= ' ' && byte <= '~';
}

/* Writes one character that is not a control, but may stand for a malformed byte. */
typedef void Encoder(Text *text, uint32_t code);

static void spell_control(Text *text, uint32_t code, Encoder *encode) {
    encode(text, '\\');
    text_put_char(text, code < 0x100 ? 'x' : 'u');
    put_hex(text, code, code < 0x100 ? 2 : 4);
}

static void encode_all(Text *text, const char *at, const char *end, Encoder *encode) {
    while (at < end) {
        const Character character = utf8_decode(at, end);
        if (character.code == '\t')
            text_put_char(text, ' ');
        else if (!is_printable_ascii(*at) && code_is_control(character.code))
            spell_control(text, character.code, encode);
        else
            encode(text, character.code);
        at += character.length;
    }
}

void print_plain(Text *text, const char *string) {
    const char *at = string;
    while (is_printable_ascii(*at))
        at++;
    text_append(text, string, (size_t)(at - string));
    encode_all(text, at, at + strlen(at), text_put_code);
}

static const char *write_json_escape(Text *text, const char *at, const char *end) {
    const Character character = utf8_decode(at, end);
    if (*at == '"' || *at == '\\' || *at == '\n') {
        text_append(text, (char[]){'\\', (char)(*at == '\n' ? 'n' : *at)}, 2);
    } else if (*at == '\t' || (code_is_control(character.code) && character.code <= 0xFFFF)) {
        text_put(text, "\\u");
        put_hex(text, character.code, 4);
    } else {
        text_put_code(text, character.code);
    }
    return at + character.length;
}

void print_json_string(Text *text, const char *string) {
    const char *const end = string + strlen(string);
    text_put_char(text, '"');
    while (string < end) {
        const char *at = string;
        while (is_printable_ascii(*at) && *at != '"' && *at != '\\')
            at++;
        text_append(text, string, (size_t)(at - string));
        string = at < end ? write_json_escape(text, at, end) : end;
    }
    text_put_char(text, '"');
}

static void encode_html(Text *text, uint32_t code) {
    static const char *const entities[] = {
        ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;", ['\''] = "&#39;"};
    if (code < COUNT_OF(entities) && entities[code])
        text_put(text, entities[code]);
    else
        text_put_code(text, code);
}

void print_html_text(Text *text, const char *string) {
    encode_all(text, string, string + strlen(string), encode_html);
}

static void encode_latex(Text *text, uint32_t code) {
    if (latex_escape(code))
        text_put(text, latex_escape(code));
    else if (latex_symbol_name(code))
        text_format(text, "\\ensuremath{{\\%s}}", latex_symbol_name(code));
    else
        text_put_code(text, code);
}

/* The font encoding that pdflatex needs for a character, or NULL for the document's own. */
static const char *latex_encoding(const char *at, const char *end) {
    const uint32_t code = utf8_decode(at, end).code;
    if ((code >= 0x370 && code < 0x400) || (code >= 0x1F00 && code < 0x2000))
        return "LGR";
    return code >= 0x400 && code < 0x530 ? "T2A" : NULL;
}

/* TeX can neither read a line, nor break a word, of any length. */
enum { LONGEST_LATEX_RUN = 40 };

/* A whole run lies before `at`. */
static bool is_in_short_word(const char *at, const char *end) {
    enum { HALF = LONGEST_LATEX_RUN / 2 };
    return memchr(at - HALF, ' ', HALF) && (end - at < HALF || memchr(at, ' ', HALF));
}

void print_latex_text(Text *text, const char *string) {
    const char *const end = string + strlen(string);
    while (string < end) {
        const char *const encoding = latex_encoding(string, end);
        const char *at = string;
        while (at < end && at - string < LONGEST_LATEX_RUN && latex_encoding(at, end) == encoding)
            at += utf8_decode(at, end).length;
        if (encoding)
            text_format(text, "\\cpscript{%s}{", encoding);
        encode_all(text, string, at, encode_latex);
        if (encoding)
            text_put_char(text, '}');
        if (at < end && at - string >= LONGEST_LATEX_RUN)
            text_put(text, *at == ' '                  ? "\n"
                           : is_in_short_word(at, end) ? "%\n"
                                                       : "\\allowbreak%\n");
        string = at;
    }
}

size_t display_width(const char *bytes, size_t length) {
    const char *const end = bytes + length;
    size_t width = 0;
    for (const char *escape; (escape = memchr(bytes, '\033', (size_t)(end - bytes)));) {
        width += string_width(bytes, (size_t)(escape - bytes));
        const char *const last = memchr(escape, 'm', (size_t)(end - escape));
        bytes = last ? last + 1 : end;
    }
    return width + string_width(bytes, (size_t)(end - bytes));
}

void print_latex_cells(Text *text, const char *string) {
    for (const char *const end = string + strlen(string); string < end;) {
        const Character character = utf8_decode(string, end);
        char alone[UTF8_LONGEST + 1] = {0};
        memcpy(alone, string, character.length);
        const bool is_symbol = character.code >= 0x80 &&
                               (latex_escape(character.code) || latex_symbol_name(character.code));
        text_put(text, is_symbol ? "\\makebox[\\fontcharwd\\font48]{" : "");
        if (character.code == ' ')
            text_put_char(text, '~');
        else
            print_latex_text(text, alone);
        text_put(text, is_symbol ? "}" : "");
        string += character.length;
    }
}
