/* What numbers an example: (12), 12., (12) a., b) or (any text). Nothing here allocates. */
#ifndef CORPUS_LABEL_H
#define CORPUS_LABEL_H

#include "base/text.h"
#include "corpus/vocabulary.h"
#include "read/token.h"

enum { MOST_SUBLABELS = 2 };

typedef struct {
    Name number; /* or whatever is in the parentheses; its text is NULL if there is none */
    Name sublabels[MOST_SUBLABELS];
    size_t sublabel_count;
    const char *past; /* where the rest of the line starts */
    bool is_unclosed;
    bool is_word; /* a number was left to the sentence, as the grammar has it */
} Label;

Label scan_label(const Vocabulary *words, const char *at, const char *end);

static inline bool label_is_empty(const Label *label) {
    return !label->number.text && label->sublabel_count == 0;
}

/* The 12 of (12a), which the lines below it share; its length is 0 if there is none. */
Name example_number(const Label *label);
/* As 12a. `above`, which may be NULL, is the number for a label that has only a letter. */
const char *label_text(Arena *arena, const Label *label, const char *above);

#endif
