/* What an engine knows of one reading. */
#ifndef ENGINE_READING_H
#define ENGINE_READING_H

#include "logic/derivation.h"
#include "logic/labelled.h"
#include "logic/problem.h"
#include "term/term.h"

/* More about a reading: a bracketing, an abstract term, an image under a lexicon. In JSON the notes
 * are the object "notes", with the labels as keys. */
typedef struct {
    const char *label;
    const char *text; /* one line; used where `term` is NULL */
    const Term *term;
} Note;

typedef struct {
    const Term *term;              /* normal */
    const Problem *problem;        /* needed with a derivation or a net */
    const Derivation *derivation;  /* or NULL */
    const LabelledStep *deduction; /* in its place, or NULL */
    const struct Net *net;         /* or NULL */
    const char *bracketing;        /* under NL or modes; it is also a note */
    const Note *notes;
    uint32_t note_count;
    const Weighing *weighing; /* NULL unless the search ranks */
    bool is_best_so_far;      /* a limit struck before it was known to be the next in rank */
} Reading;

#endif
