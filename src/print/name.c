#include "print/name.h"

#include "base/utf8.h"
#include "print/escape.h"

/* A box cannot be broken across lines, so a longer name is set as several. */
enum { LONGEST_LATEX_BOX = 48, MOST_DIGITS = 20 };

bool constant_reads_bare(const Symbol *name) {
    static const char *const keywords[] = {"all", "forall", "exists", "fst", "snd",
                                           "inl", "inr",    "case",   "of",  "Phin"};
    for (const char *at = name->text; *at; at++)
        if (!((*at >= 'a' && *at <= 'z') || (*at >= 'A' && *at <= 'Z') || *at == '_' ||
              (*at >= '0' && *at <= '9')))
            return false;
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (name->text[0] == keywords[i][0] && strcmp(name->text, keywords[i]) == 0)
            return false;
    return name->length > 0;
}

void print_quoted(Text *text, const Symbol *name) {
    text_put_char(text, '"');
    for (const char *byte = name->text; *byte; byte++) {
        if (*byte == '"' || *byte == '\\')
            text_put_char(text, '\\');
        text_put_char(text, *byte);
    }
    text_put_char(text, '"');
}

void print_latex_name(Text *text, const char *font, const char *name) {
    while (*name) {
        char part[LONGEST_LATEX_BOX + UTF8_LONGEST] = {0};
        size_t length = 0;
        while (*name && length + 1 < sizeof part &&
               (length < LONGEST_LATEX_BOX || utf8_is_continuation(*name)))
            part[length++] = *name++;
        text_put(text, font);
        text_put_char(text, '{');
        print_latex_text(text, part);
        text_put_char(text, '}');
    }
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
    uint64_t unit = 1;
    while (places-- > 0)
        unit *= 10;
    const double scaled = value * (double)unit + 0.5;
    const uint64_t number = scaled < 1e19 ? (uint64_t)scaled : UINT64_MAX;
    print_number(text, number / unit);
    text_put_char(text, '.');
    while ((unit /= 10) > 0)
        text_put_char(text, (char)('0' + number / unit % 10));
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
