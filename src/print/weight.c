#include "print/weight.h"

#include "print/name.h"
#include "read/weight.h"
#include "text/glyph.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SAFE_DIGITS = 15, /* which any decimal keeps as a double */
    ALL_DIGITS = 17,  /* which tell any two doubles apart */
    SHOWN_DIGITS = 6,
    LEAST_PLAIN_EXPONENT = -4,
    SCORE_PLACES = 9
};

/* As 1.25 × 10^exponent, where the digits are 125. */
typedef struct {
    char digits[ALL_DIGITS];
    long count, exponent;
} Scientific;

/* The point, which the locale chooses, is left out. */
static Scientific rounded(double value, int digits) {
    char text[64];
    snprintf(text, sizeof text, "%.*e", digits - 1, value);
    Scientific number = {.count = 0};
    const char *at = text;
    for (; *at != 'e'; at++)
        if (is_digit(*at))
            number.digits[number.count++] = *at;
    number.exponent = strtol(at + 1, NULL, 10);
    while (number.count > 1 && number.digits[number.count - 1] == '0')
        number.count--;
    return number;
}

static void put_scientific(Text *text, const Scientific *number) {
    const bool is_plain =
        number->exponent >= LEAST_PLAIN_EXPONENT && number->exponent < SAFE_DIGITS;
    const long units = is_plain ? number->exponent : 0; /* the place of that digit */
    for (long i = units < 0 ? units : 0; i < number->count || i <= units; i++) {
        if (i == units + 1)
            text_put_char(text, '.');
        text_put_char(text, (char)(i >= 0 && i < number->count ? number->digits[i] : '0'));
    }
    if (!is_plain)
        text_format(text, "e%ld", number->exponent);
}

void print_weight(Text *text, double weight) {
    if (weight == 1) {
        text_put_char(text, '1');
        return;
    }
    const size_t start = text->length;
    double read = 0;
    for (int digits = SAFE_DIGITS; digits <= ALL_DIGITS && read != weight; digits++) {
        const Scientific number = rounded(weight, digits);
        text->length = start;
        put_scientific(text, &number);
        read_weight(text->bytes + start, text->bytes + text->length, &read);
    }
}

/* Brings a positive number between 1 and 10. */
static double scaled(double value, long *exponent) {
    for (; value >= 10; ++*exponent)
        value /= 10;
    for (; value < 1; --*exponent)
        value *= 10;
    return value;
}

void print_total_weight(Text *text, const Problem *problem, const Weighing *weighing) {
    double product = 1;
    long exponent = 0;
    for (uint32_t i = 0; i < weighing->count; i++) {
        const double weight = assignment_weight(&problem->assignments[weighing->assignments[i]]);
        product = scaled(product * scaled(weight, &exponent), &exponent);
    }
    Scientific number = rounded(product, SHOWN_DIGITS);
    number.exponent += exponent;
    put_scientific(text, &number);
}

void print_score(Text *text, double score) {
    const double least_shown = 0.5e-9;
    if (score < -least_shown)
        text_put_char(text, '-');
    print_decimal(text, score < 0 ? -score : score, SCORE_PLACES);
    while (text->bytes[text->length - 1] == '0')
        text->length--;
    text->length -= text->bytes[text->length - 1] == '.';
}
