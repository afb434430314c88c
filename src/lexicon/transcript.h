/* The statements of a lexicon as one file would have them: with no %include, template or row. */
#ifndef LEXICON_TRANSCRIPT_H
#define LEXICON_TRANSCRIPT_H

#include "lexicon/lexicon.h"

/* Its parts are joined by colons. One that stands in a .lex file as it is has only the first. */
typedef struct {
    Name parts[3];
    double weight; /* or 0 */
} Transcribed;

typedef VECTOR(Transcribed) Transcript;

/* A lexicon keeps too little of its text, so this reads it again, from the files as they were. */
Transcript lexicon_transcribe(Arena *arena, const Lexicon *lexicon);

#endif
