/* From the text of a sentence to the problem of parsing it, as in read/read.h. */
#ifndef LEXICON_PROBLEM_H
#define LEXICON_PROBLEM_H

#include "lexicon/lexicon.h"

/* A NULL goal stands for the lexicon's %goal, else S. A word that the lexicon has only within a
 * longer form may be left with no Assignment. */
bool read_sentence(const Lexicon *lexicon, const ReadContext *context, const Source *sentence,
                   const Source *goal, Problem *problem);

#define DROPPED_MARK_MESSAGE                                                                       \
    "this '%c' is dropped as punctuation; a judgement such as * or ? goes before the sentence, "   \
    "and each variant on a line of its own"

/* How a format writes sentences and their goals; see lexicon/sentence.h. */
typedef struct SentenceSyntax SentenceSyntax;

bool read_sentence_in(const SentenceSyntax *syntax, const Lexicon *lexicon,
                      const ReadContext *context, const Source *source, const Source *goal,
                      Problem *problem);

#endif
