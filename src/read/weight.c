#include "read/weight.h"

#include "text/glyph.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    EXACT_DIGITS = 15, /* a double holds every whole number of so many digits */
    EXACT_POWER = 22,  /* and the powers of ten up to this */
    KEPT_DIGITS = 40,
    LARGEST_EXPONENT = 100000000
};

/* The digits, as a whole number, times a power of ten. */
typedef struct {
    char digits[KEPT_DIGITS]; /* the first is not 0 */
    int count;
    long long power;
} Decimal;

static const char *take_digits(const char *at, const char *end, bool is_fraction,
                               Decimal *decimal) {
    for (; at < end && is_digit(*at); at++) {
        decimal->power -= is_fraction;
        if (decimal->count == KEPT_DIGITS)
            decimal->power++;
        else if (decimal->count > 0 || *at != '0')
            decimal->digits[decimal->count++] = *at;
    }
    return at;
}

/* From after the e. False unless it fills the text. */
static bool take_exponent(const char *at, const char *end, Decimal *decimal) {
    const bool is_negative = at < end && *at == '-';
    at += is_negative || (at < end && *at == '+');
    const char *const first = at;
    long long exponent = 0;
    for (; at < end && is_digit(*at); at++)
        if (exponent < LARGEST_EXPONENT)
            exponent = exponent * 10 + (*at - '0');
    decimal->power += is_negative ? -exponent : exponent;
    return at > first && at == end;
}

/* One operation on two exact numbers is rounded rightly. */
static double short_value(const Decimal *decimal) {
    double whole = 0, scale = 1;
    for (int i = 0; i < decimal->count; i++)
        whole = whole * 10 + (decimal->digits[i] - '0');
    for (long long i = llabs(decimal->power); i > 0; i--)
        scale *= 10;
    return decimal->power < 0 ? whole / scale : whole * scale;
}

/* The point is all that strtod takes from the locale, and this text has none. */
static double long_value(const Decimal *decimal) {
    char text[KEPT_DIGITS + sizeof "e-9223372036854775808"];
    snprintf(text, sizeof text, "%.*se%lld", decimal->count, decimal->digits, decimal->power);
    return strtod(text, NULL);
}

bool read_weight(const char *start, const char *end, double *weight) {
    Decimal decimal = {.count = 0};
    const char *at = take_digits(start, end, false, &decimal);
    if (at < end && *at == '.')
        at = take_digits(at + 1, end, true, &decimal);
    if (decimal.count == 0 ||
        (at < end && !((*at == 'e' || *at == 'E') && take_exponent(at + 1, end, &decimal))))
        return false;
    const bool is_short = FLT_EVAL_METHOD == 0 && decimal.count <= EXACT_DIGITS &&
                          llabs(decimal.power) <= EXACT_POWER;
    const double value = is_short ? short_value(&decimal) : long_value(&decimal);
    if (value <= 0 || value > DBL_MAX)
        return false;
    *weight = value;
    return true;
}
