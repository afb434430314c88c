/* Reading a use of a template, and giving its statements one at a time. */
#ifndef LEXICON_TEMPLATE_USE_H
#define LEXICON_TEMPLATE_USE_H

#include "lexicon/template/template.h"

typedef struct {
    const Use *use;
    Name *arguments; /* for each parameter; that of a variadic one is each of `rest` in turn */
    Names rest;
    size_t pattern, repetition; /* that come next */
} Expander;

/* The scanner's source is the use, in which the name stands. `outer` may be NULL. */
Expander take_use(Templates *templates, Scanner *scanner, Name name, const Use *outer);
/* NULL after the last, or after an error for a limit, which does not unwind. */
const Expansion *next_expansion(Templates *templates, Scanner *scanner, Expander *expander,
                                Source *text);
bool expansion_is_exhausted(const Templates *templates);

#endif
