/* What is kept of the Unicode Character Database. Each table is in the order of its codes. */
#ifndef BASE_UNICODE_TABLES_H
#define BASE_UNICODE_TABLES_H

#include <stddef.h>
#include <stdint.h>

/* Every `step`-th code from `first` to `first + reach` has the value. */
typedef struct {
    uint32_t first;
    unsigned reach : 24, step : 8;
    int32_t value;
} CodeRun;

typedef struct {
    const CodeRun *items;
    size_t count;
} CodeRuns;

/* Sets, in which the value is 1. A changeable code fails the quick check for NFC. */
extern const CodeRuns unicode_marks, unicode_widthless, unicode_wide, unicode_unspaced,
    unicode_stops, unicode_changeable;
/* What simple case folding adds to a code, and its canonical combining class. */
extern const CodeRuns unicode_foldings, unicode_classes;

/* 0 for a code that is in no run. */
static inline int32_t code_value(const CodeRuns *runs, uint32_t code) {
    const CodeRun *run = runs->items;
    for (size_t count = runs->count; count > 1; count -= count / 2)
        if (run[count / 2].first <= code)
            run += count / 2;
    const uint32_t distance = code - run->first;
    return distance <= run->reach && distance % run->step == 0 ? run->value : 0;
}

/* One step of a canonical decomposition. */
typedef struct {
    uint32_t code, base, accent; /* the accent may be 0 */
} Decomposition;

typedef struct {
    const Decomposition *items;
    size_t count;
} Decompositions;

/* The places of the decompositions that NFC undoes, in the order of their bases and accents. */
typedef struct {
    const uint16_t *items;
    size_t count;
} Compositions;

extern const Decompositions unicode_decompositions;
extern const Compositions unicode_compositions;

/* A bit for each 16 codes below U+10000: whether any is changeable or has a class. */
extern const uint8_t unicode_unstable_rows[512];

#endif
