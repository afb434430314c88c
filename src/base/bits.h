/* Sets of small numbers as arrays of bits. */
#ifndef BASE_BITS_H
#define BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

static inline bool bits_have(const uint64_t *set, uint32_t member) {
    return set[member / 64] >> member % 64 & 1;
}

static inline void bits_add(uint64_t *set, uint32_t member) {
    set[member / 64] |= (uint64_t)1 << member % 64;
}

/* Of a word that is not 0. */
static inline uint32_t lowest_bit(uint64_t word) {
#ifdef __GNUC__
    return (uint32_t)__builtin_ctzll(word);
#else
    uint32_t bit = 0;
    while (!(word >> bit & 1))
        bit++;
    return bit;
#endif
}

#endif
