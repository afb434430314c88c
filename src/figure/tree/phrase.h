/* The strings of natural deduction: words, hypotheses, brackets, and separators to wrap at. */
#ifndef FIGURE_TREE_PHRASE_H
#define FIGURE_TREE_PHRASE_H

#include "logic/problem.h"
#include "print/markup.h"

typedef enum { PIECE_WORD, PIECE_VARIABLE, PIECE_SEPARATOR, PIECE_OPEN, PIECE_CLOSE } PieceKind;

typedef struct {
    PieceKind kind;
    const char *text; /* of a word or variable */
} Piece;

typedef VECTOR(Piece) Phrase;

Phrase phrase_of_words(Arena *arena, const Problem *problem, const Assignment *assignment);
/* `x` at sort 0, and `x.1 1 x.2` at sort 1. */
Phrase phrase_of_variable(Arena *arena, const char *name, uint32_t sort);
Phrase phrase_of_separator(Arena *arena);
Phrase phrase_concatenate(Arena *arena, Phrase left, Phrase right);
/* With `infix` in place of the k-th separator, from 1. */
Phrase phrase_wrap(Arena *arena, Phrase circumfix, uint32_t k, Phrase infix);
Phrase phrase_bracket(Arena *arena, Phrase inside);
/* The string of an antecedent, given that of each type at the index of its item. A stoup
 * adds nothing to it. */
Phrase phrase_of_antecedent(Arena *arena, const Sequent *sequent, const Phrase *phrases);

void write_phrase(const Pen *pen, Phrase phrase, Role of_variables);

#endif
