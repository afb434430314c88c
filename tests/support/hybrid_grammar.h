/* Seeded random hybrid grammars, in a representation that owes nothing to the readers. */
#ifndef TESTS_HYBRID_GRAMMAR_H
#define TESTS_HYBRID_GRAMMAR_H

#include "logic/store.h"
#include "term/term.h"

enum { MOST_HYBRID_WORDS = 5, HYBRID_ALPHABET = 4 };

typedef struct HybridType {
    char symbol;  /* one of / \ | or the atom s or n */
    char feature; /* of n: a, b or X */
    const struct HybridType *result, *argument;
} HybridType;

/* Entry k means the constant ek. Words are the first letters of the alphabet. */
typedef struct {
    const HybridType *type;
    const Term *form;
    char words[3];
} HybridEntry;

/* The goal is s. Each entry once would prove it if order and features did not count, as a rule. */
typedef struct {
    HybridEntry entries[MOST_HYBRID_WORDS];
    uint32_t entry_count;
    char words[MOST_HYBRID_WORDS + 1]; /* of all entries */
    const char *text;                  /* as a lexicon */
} HybridGrammar;

HybridGrammar random_hybrid_grammar(Store *store, uint64_t seed);

#endif
