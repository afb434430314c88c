/* Random multimodal grammars, each with a sentence. A random sequent proof is built from its axioms
 * down, and a postulate that makes no tree larger is made up wherever it takes a structural step.
 * Modes that turn out internal, swapped words and brackets then spoil some of the proofs. */
#ifndef TESTS_MODAL_GRAMMAR_H
#define TESTS_MODAL_GRAMMAR_H

#include "base/text.h"

typedef struct {
    const char *lexicon, *sentence, *goal;
    bool non_associative, allows_empty;
} ModalGrammar;

ModalGrammar random_modal_grammar(Arena *arena, uint64_t seed);

#endif
