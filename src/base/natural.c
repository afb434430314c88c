#include "base/natural.h"

enum { LIMB_BITS = 8 * sizeof(Limb), GROUP = 1000000000, GROUP_DIGITS = 9 };

static void trim(Natural *number) {
    while (number->length > 0 && number->limbs[number->length - 1] == 0)
        number->length--;
}

/* Limbs between the length and the capacity are always zero. */
static void reserve(Arena *arena, Natural *number, uint32_t length) {
    if (length <= number->capacity)
        return;
    Limb *const limbs = NEW_ARRAY(arena, Limb, length + 1);
    if (number->length)
        memcpy(limbs, number->limbs, number->length * sizeof *limbs);
    number->limbs = limbs;
    number->capacity = length + 1;
}

Natural natural_of(Arena *arena, uint64_t value) {
    Natural number = {RAW_ARRAY(arena, Limb, 2), 2, 2};
    number.limbs[0] = (Limb)value;
    number.limbs[1] = (Limb)((TwoLimbs)value >> LIMB_BITS);
    trim(&number);
    return number;
}

void natural_add_product(Arena *arena, Natural *sum, const Natural *a, const Natural *b) {
    if (a->length > b->length) {
        const Natural *const longer = a;
        a = b;
        b = longer;
    }
    const uint32_t product_length = a->length + b->length;
    const uint32_t length = (product_length > sum->length ? product_length : sum->length) + 1;
    reserve(arena, sum, length);
    const Limb *const long_limbs = b->limbs;
    const uint32_t long_length = b->length;
    for (uint32_t i = 0; i < a->length; i++) {
        Limb *limb = sum->limbs + i;
        const TwoLimbs factor = a->limbs[i];
        TwoLimbs carry = 0;
        for (uint32_t j = 0; j < long_length; j++, carry >>= LIMB_BITS) {
            carry += factor * long_limbs[j] + *limb;
            *limb++ = (Limb)carry;
        }
        for (; carry; carry >>= LIMB_BITS) {
            carry += *limb;
            *limb++ = (Limb)carry;
        }
    }
    sum->length = length;
    trim(sum);
}

void natural_add(Arena *arena, Natural *sum, const Natural *addend) {
    Limb limb = 1;
    const Natural one = {&limb, 1, 1};
    natural_add_product(arena, sum, &one, addend);
}

double natural_approximately(const Natural *number) {
    double value = 0;
    for (uint32_t i = number->length; i-- > 0;)
        value = value * (double)((TwoLimbs)1 << LIMB_BITS) + (double)number->limbs[i];
    return value;
}

static uint32_t divide_by_group(Natural *number) {
    TwoLimbs remainder = 0;
    for (uint32_t i = number->length; i-- > 0;) {
        remainder = remainder << LIMB_BITS | number->limbs[i];
        number->limbs[i] = (Limb)(remainder / GROUP);
        remainder %= GROUP;
    }
    trim(number);
    return (uint32_t)remainder;
}

const char *natural_decimal(Arena *arena, const Natural *number) {
    if (number->length == 0)
        return "0";
    Natural rest = *number;
    rest.limbs = COPY_ARRAY(arena, Limb, number->limbs, number->length);
    const size_t room = (size_t)number->length * (LIMB_BITS / 3) + GROUP_DIGITS;
    char *digits = NEW_ARRAY(arena, char, room + 1) + room;
    while (rest.length > 0) {
        budget_tick(arena->budget);
        uint32_t group = divide_by_group(&rest);
        for (int i = 0; i < GROUP_DIGITS; i++, group /= 10)
            *--digits = (char)('0' + group % 10);
    }
    return digits + strspn(digits, "0");
}
