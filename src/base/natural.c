#include "base/natural.h"

enum { LIMB_BITS = 32, GROUP = 1000000000, GROUP_DIGITS = 9 };

static void trim(Natural *number) {
    while (number->length > 0 && number->limbs[number->length - 1] == 0)
        number->length--;
}

/* Limbs between the length and the capacity are always zero. */
static void reserve(Arena *arena, Natural *number, uint32_t length) {
    if (length <= number->capacity)
        return;
    uint32_t *const limbs = NEW_ARRAY(arena, uint32_t, length + 1);
    if (number->length)
        memcpy(limbs, number->limbs, number->length * sizeof *limbs);
    number->limbs = limbs;
    number->capacity = length + 1;
}

Natural natural_of(Arena *arena, uint64_t value) {
    Natural number = {RAW_ARRAY(arena, uint32_t, 2), 2, 2};
    number.limbs[0] = (uint32_t)value;
    number.limbs[1] = (uint32_t)(value >> LIMB_BITS);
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
    const uint32_t *const long_limbs = b->limbs;
    const uint32_t long_length = b->length;
    for (uint32_t i = 0; i < a->length; i++) {
        uint32_t *limb = sum->limbs + i;
        const uint64_t factor = a->limbs[i];
        uint64_t carry = 0;
        for (uint32_t j = 0; j < long_length; j++, carry >>= LIMB_BITS) {
            carry += factor * long_limbs[j] + *limb;
            *limb++ = (uint32_t)carry;
        }
        for (; carry; carry >>= LIMB_BITS) {
            carry += *limb;
            *limb++ = (uint32_t)carry;
        }
    }
    sum->length = length;
    trim(sum);
}

void natural_add(Arena *arena, Natural *sum, const Natural *addend) {
    uint32_t limb = 1;
    const Natural one = {&limb, 1, 1};
    natural_add_product(arena, sum, &one, addend);
}

static uint32_t divide_by_group(Natural *number) {
    uint64_t remainder = 0;
    for (uint32_t i = number->length; i-- > 0;) {
        remainder = remainder << LIMB_BITS | number->limbs[i];
        number->limbs[i] = (uint32_t)(remainder / GROUP);
        remainder %= GROUP;
    }
    trim(number);
    return (uint32_t)remainder;
}

const char *natural_decimal(Arena *arena, const Natural *number) {
    if (number->length == 0)
        return "0";
    Natural rest = *number;
    rest.limbs = COPY_ARRAY(arena, uint32_t, number->limbs, number->length);
    const size_t room = (size_t)number->length * 10 + GROUP_DIGITS;
    char *digits = NEW_ARRAY(arena, char, room + 1) + room;
    while (rest.length > 0) {
        budget_tick(arena->budget);
        uint32_t group = divide_by_group(&rest);
        for (int i = 0; i < GROUP_DIGITS; i++, group /= 10)
            *--digits = (char)('0' + group % 10);
    }
    return digits + strspn(digits, "0");
}
