/* The forms that the word of a Grail entry has in a sentence. Errors unwind through the program's
 * scanner. */
#ifndef IMPORT_GRAIL_WORDS_H
#define IMPORT_GRAIL_WORDS_H

#include "import/prolog/program.h"

typedef struct {
    const PrologTerm *word;
    const char *form; /* as in a .lex file */
} GrailSpelling;

typedef VECTOR(GrailSpelling) GrailSpellings;

/* Empty when zeroed. */
typedef struct {
    Table by_form, by_functor;
} GrailWords;

/* Of special_string("'s", s). */
void grail_note_special_string(PrologProgram *program, GrailWords *words, const PrologTerm *fact);
/* Of each word such as he(x) in an example's sentence. */
void grail_note_indexed_words(PrologProgram *program, GrailWords *words, const PrologTerm *example);
/* Those that have been noted for words with this functor. */
GrailSpellings grail_spellings(const GrailWords *words, const PrologTerm *word);

#endif
