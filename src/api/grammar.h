/* A loaded grammar of either kind. */
#ifndef API_GRAMMAR_H
#define API_GRAMMAR_H

#include "catparse.h"
#include "lexicon/lexicon.h"

struct CatparseGrammar {
    Budget budget;
    Arena arena;
    const char *name;
    FilesRead files;
    const Store *store; /* NULL if the grammar cannot be used */
    const Lexicon *lexicon;
    const struct Acg *acg; /* in place of the lexicon, or NULL */
    Store acg_store;       /* a lexicon has its own */
    const char *messages;
    char limit_message[160]; /* needs no memory that may have run out */
};

#endif
