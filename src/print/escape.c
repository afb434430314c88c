#include "print/escape.h"

#include "base/unicode.h"
#include "print/script.h"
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

void print_html_cells(Text *text, const char *string) {
    enum { FIRST_SYMBOL = 0x2190, LAST_SYMBOL = 0x2AFF };
    for (const char *const end = string + strlen(string); string < end;) {
        const Character character = utf8_decode(string, end);
        const bool is_symbol = character.code >= FIRST_SYMBOL && character.code <= LAST_SYMBOL &&
                               code_width(character.code) == 1;
        text_put(text, is_symbol ? "<span class=\"cell\">" : "");
        encode_all(text, string, string + character.length, encode_html);
        text_put(text, is_symbol ? "</span>" : "");
        string += character.length;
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

/* In columns, of a stretch without a space: TeX cannot break a word, nor read a line of any length.
 */
enum { LONGEST_LATEX_WORD = 28, LONGEST_SOURCE_LINE = 100 };

typedef struct {
    Text *text;
    bool has_greek_words; /* if not, a Greek letter is a symbol, and needs no Greek font */
    bool has_cells;       /* each character takes its columns in a typewriter font */
} LatexWriter;

static uint32_t code_at(const char *at, const char *end) {
    return utf8_decode(at, end).code;
}

static const char *past_character(const char *at, const char *end) {
    return at + utf8_decode(at, end).length;
}

static bool has_encoding(uint32_t code, const char *encoding) {
    return latex_encoding(code) && strcmp(latex_encoding(code), encoding) == 0;
}

static bool has_greek_words(const char *at, const char *end) {
    for (bool follows_greek = false; at < end; at = past_character(at, end)) {
        const bool is_greek = has_encoding(code_at(at, end), "LGR");
        if (is_greek && follows_greek)
            return true;
        follows_greek = is_greek;
    }
    return false;
}

/* Whether it is written as itself, and not as a command. */
static bool is_literal(uint32_t code) {
    return code != ' ' && code != '\t' && !code_is_control(code) && !latex_escape(code) &&
           !latex_symbol_name(code);
}

static void encode_latex(Text *text, uint32_t code) {
    if (latex_escape(code))
        text_put(text, latex_escape(code));
    else if (latex_symbol_name(code))
        text_format(text, "\\ensuremath{{\\%s}}", latex_symbol_name(code));
    else
        text_put_code(text, code);
}

static const char *substitute_for(const LatexWriter *writer, uint32_t code) {
    return writer->has_greek_words && latex_encoding(code) ? NULL : latex_substitute(code);
}

/* NULL if pdflatex can set the letters. */
static const char *unicode_script(const char *at, const char *end) {
    const char *script = NULL;
    for (; at < end; at = past_character(at, end)) {
        const uint32_t code = code_at(at, end);
        if (latex_encoding(code) || latex_substitute(code))
            continue;
        if (fontspec_script(code))
            return fontspec_script(code);
        script = "Unicode";
    }
    return script;
}

static void write_in_script(Text *text, const char *script, const char *at, const char *end) {
    if (*script)
        text_format(text, "\\cpscript{%s}{", script);
    encode_all(text, at, end, text_put_code);
    text_put(text, *script ? "}" : "");
}

/* Letters that need a Unicode engine go with their neighbours, to be shaped in one font. */
static void write_letters(const LatexWriter *writer, const char *at, const char *end) {
    const char *const script = unicode_script(at, end);
    if (script) {
        write_in_script(writer->text, script, at, end);
        return;
    }
    while (at < end) {
        const char *const start = at;
        const uint32_t first = code_at(at, end);
        at = past_character(at, end);
        if (substitute_for(writer, first)) {
            text_put(writer->text, substitute_for(writer, first));
            continue;
        }
        while (at < end && has_encoding(code_at(at, end), latex_encoding(first)))
            at = past_character(at, end);
        write_in_script(writer->text, latex_encoding(first), start, at);
    }
}

/* In the encoding OT1, a few of ASCII's signs come from the fonts of mathematics. */
static bool may_differ_in_width(const char *at, const char *end) {
    if (code_is_control(code_at(at, end)))
        return false;
    while (at < end && (unsigned char)*at < 0x80 && !strchr("\\<>{}|_", *at))
        at++;
    return at < end;
}

static void write_word(const LatexWriter *writer, const char *at, const char *end) {
    while (at < end) {
        const char *const start = at;
        const bool are_letters = is_literal(code_at(at, end));
        do
            at = past_character(at, end);
        while (are_letters && at < end && is_literal(code_at(at, end)));
        const bool is_boxed = writer->has_cells && may_differ_in_width(start, at);
        if (is_boxed)
            text_format(writer->text, "\\makebox[%zu\\fontcharwd\\font48]{",
                        string_width(start, (size_t)(at - start)));
        if (are_letters)
            write_letters(writer, start, at);
        else
            encode_all(writer->text, start, at, encode_latex);
        text_put(writer->text, is_boxed ? "}" : "");
    }
}

const char *past_columns(const char *at, const char *end, size_t columns) {
    enum { SPELT_CONTROL = 6, MOST_BYTES_A_COLUMN = 12 };
    const char *const start = at;
    for (size_t width = 0; at < end && (size_t)(at - start) < MOST_BYTES_A_COLUMN * columns;
         at = past_character(at, end)) {
        const uint32_t code = code_at(at, end);
        width += code_is_control(code) ? SPELT_CONTROL : code_width(code);
        if (width > columns && !code_is_mark(code))
            break;
    }
    return at;
}

static void write_latex(Text *text, const char *at, bool has_cells) {
    const char *const end = at + strlen(at);
    const LatexWriter writer = {text, has_greek_words(at, end), has_cells};
    for (size_t line_start = text->length; at < end;) {
        const char *const longest = past_columns(at, end, LONGEST_LATEX_WORD);
        const char *const space = memchr(at, ' ', (size_t)(longest - at));
        const char *const past = space ? space : longest;
        write_word(&writer, at, past);
        const bool ends_line = past > at && text->length - line_start > LONGEST_SOURCE_LINE;
        if (*past == ' ')
            text_put(text, has_cells ? (ends_line ? "%\n\\ " : "\\ ") : ends_line ? "\n" : " ");
        else if (past < end)
            text_put(text, "\\allowbreak%\n");
        line_start = ends_line ? text->length : line_start;
        at = past + (*past == ' ');
    }
}

void print_latex_text(Text *text, const char *string) {
    write_latex(text, string, false);
}

void print_latex_cells(Text *text, const char *string) {
    write_latex(text, string, true);
}
