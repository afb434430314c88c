/* The words of a grammar, as far as they decide what is a label, a judgement or a header. */
#ifndef CORPUS_VOCABULARY_H
#define CORPUS_VOCABULARY_H

#include "lexicon/lexicon.h"

/* Without a lexicon, the words are the names of an abstract categorial grammar, if there is one. */
typedef struct {
    const Lexicon *lexicon;
    const Symbols *names;
} Vocabulary;

static inline Vocabulary vocabulary_of(const Lexicon *lexicon, const Store *store) {
    return (Vocabulary){lexicon, store ? &store->symbols : NULL};
}

static inline bool is_word(const Vocabulary *words, const char *start, const char *end) {
    const size_t length = (size_t)(end - start);
    if (words->lexicon)
        return lexicon_word(words->lexicon, start, length) != NULL;
    return words->names && symbol_find(words->names, start, length);
}

#endif
