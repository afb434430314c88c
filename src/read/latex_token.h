/* Tokens that are spelt in LaTeX. A backslash is also λ in a term, and a connective in a type, so
 * \to is a command only where it cannot be those: \to from. M binds two variables. */
#ifndef READ_LATEX_TOKEN_H
#define READ_LATEX_TOKEN_H

#include "base/diagnostic.h"
#include "read/latex.h"
#include "read/token.h"

/* What is known of one source. Empty when zeroed. */
typedef struct {
    bool is_evident;    /* it has had a command that ASCII output never has */
    bool has_ties;      /* it has had a ~ that can only be a space */
    bool has_binder;    /* a variable has been bound since it became evident */
    const char *closer; /* of the mathematics that it opened with, or NULL */
    bool is_surveyed;
    LatexCommands bare_names;
} LatexUse;

typedef struct {
    Arena *arena;
    const Source *source;
    Dialect dialect;
    const Token *previous;
    LatexUse *use;
} LatexContext;

typedef enum { FOUND_NOTHING, FOUND_SPACE, FOUND_TOKEN } LatexFind;

static inline bool may_begin_latex(char byte) {
    return byte == '\\' || byte == '{' || byte == '[' || byte == '$' || byte == '~';
}

/* Looks at token->start. Unless it finds nothing, the token's end is set. */
LatexFind spell_latex(Token *token, const LatexContext *context);

#endif
