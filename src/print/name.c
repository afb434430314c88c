#include "print/name.h"

#include "base/unicode.h"
#include "print/escape.h"
#include "text/decode.h"

/* A box cannot be broken across lines, so a longer name is set as several. */
enum { LONGEST_LATEX_BOX = 28, MOST_DIGITS = 20, LARGEST_FIXED_POINT = 1000000000 };

/* A reader tidies its input, but leaves alone what is spelt as an escape. */
void print_quoted(Text *text, const Symbol *name) {
    const char *const end = name->text + name->length;
    const bool is_left_alone = is_tidy(name->text, name->length);
    text_put_char(text, '"');
    for (const char *at = name->text; at < end; at += utf8_decode(at, end).length) {
        const uint32_t code = utf8_decode(at, end).code;
        if (code == '"' || code == '\\')
            text_put_char(text, '\\');
        if (code_is_control(code) || (!is_left_alone && code >= 0x80 && code <= 0xFFFF))
            text_format(text, code > 0xFF ? "\\u%04X" : "\\x%02X", code);
        else
            text_put_code(text, code);
    }
    text_put_char(text, '"');
}

void print_latex_name(Text *text, const char *font, const char *name) {
    const char *const end = name + strlen(name);
    do {
        const size_t length = (size_t)(past_columns(name, end, LONGEST_LATEX_BOX) - name);
        char *const part = COPY_ARRAY(text->arena, char, name, length + 1);
        part[length] = '\0';
        name += length;
        text_put(text, font);
        text_put_char(text, '{');
        print_latex_text(text, part);
        /* \textbf{f(a)} would be read as a formula. */
        text_put(text, *name ? "}\\allowbreak" : length > 0 && name[-1] == ')' ? "{}}" : "}");
    } while (*name);
}

void print_number(Text *text, uint64_t number) {
    char digits[MOST_DIGITS];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    text_append(text, digits + first, sizeof digits - first);
}

void print_decimal(Text *text, double value, unsigned places) {
    uint64_t unit = 1, exponent = 0;
    while (places-- > 0)
        unit *= 10;
    if (value >= (double)LARGEST_FIXED_POINT)
        for (; value >= 10; exponent++)
            value /= 10;
    const uint64_t number = (uint64_t)(value * (double)unit + 0.5);
    print_number(text, number / unit);
    text_put_char(text, '.');
    while ((unit /= 10) > 0)
        text_put_char(text, (char)('0' + number / unit % 10));
    if (exponent > 0) {
        text_put_char(text, 'e');
        print_number(text, exponent);
    }
}

void print_subscript(Text *text, uint64_t number, Notation notation) {
    if (notation == NOTATION_ASCII) {
        print_number(text, number);
    } else if (notation == NOTATION_LATEX) {
        text_put(text, "_{");
        print_number(text, number);
        text_put_char(text, '}');
    } else {
        static const char *const digits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
        if (number >= 10)
            print_subscript(text, number / 10, notation);
        text_put(text, digits[number % 10]);
    }
}
