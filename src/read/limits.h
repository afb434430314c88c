/* What the readers refuse to go beyond. See also MOST_WORDS, and docs/limits.md. */
#ifndef READ_LIMITS_H
#define READ_LIMITS_H

#include "text/limits.h"

enum {
    MOST_NESTING = 2000,        /* of a type, a feature, a term or a configuration */
    MOST_PROLOG_NESTING = 5000, /* CatLog's b([...]) takes two levels for one of ours */
    LARGEST_TYPE = 100000,      /* atoms and connectives, with abbreviations written out */
    MOST_VARIABLES = 1000,      /* named feature variables of one entry, goal or sequent */
    LARGEST_SORT = 100,
    LARGEST_FORM = 1000,   /* symbols of a λ-term over strings, and each ↾ of its type */
    MOST_LOOKAHEAD = 256,  /* tokens of a term that may decide how an earlier one is read */
    LONGEST_RUN_ON = 1000, /* bytes of a subscript, or of names with no space, as in λαλβ */
    MOST_INCLUDE_DEPTH = 64,
    MOST_TEMPLATE_NESTING = 32, /* uses within the expansions of others */
    MOST_PARAMETERS = 64,
    MOST_TEMPLATES = 10000,
    MOST_MODE_ROUNDS = 16,   /* in which Grail's postulates make modes from others */
    MOST_CCG_FEATURES = 100, /* of one of NLTK's primitives */
    LONGEST_CCG_NAME = 200,
    MOST_ERRORS = 50, /* reported for one lexicon */
    MOST_WARNINGS = 50,

    /* No clock runs while input is read, so these bound the work that is not linear in it. */
    MOST_EXPANDED = 30000000, /* symbols that abbreviations add to a lexicon or an input */
    MOST_TEMPLATE_STATEMENTS = 1000000, /* that the templates of a lexicon give, defaults too */
    MOST_TEMPLATE_BYTES = 100000000,    /* of those, as written and as expanded */
    MOST_CCG_SYMBOLS = 5000000,         /* of NLTK's entries, with their families written out */
    MOST_CCG_BYTES = 100000000,         /* of the same, as statements */
    MOST_UNTOLD = 20000,                /* errors, or warnings, that repeat others of a template */
    MOST_PROLOG_STEPS = 10000000, /* symbols of a Prolog grammar, with its macros written out */
    MOST_PLACEMENTS = 10000000    /* places tried for the later parts of discontinuous entries */
};

#define DEEP_NESTING_MESSAGE "this is nested deeper than the limit of %d levels"

#endif
