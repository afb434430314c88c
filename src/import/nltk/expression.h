/* The expressions of nltk.sem.logic, which are the meanings of a CCG lexicon. */
#ifndef IMPORT_NLTK_EXPRESSION_H
#define IMPORT_NLTK_EXPRESSION_H

#include "import/nltk/reader.h"

typedef enum {
    EXPRESSION_NAME,
    EXPRESSION_LAMBDA,
    EXPRESSION_QUANTIFIER,
    EXPRESSION_NOT,
    EXPRESSION_APPLICATION,
    EXPRESSION_INFIX
} ExpressionKind;

typedef struct Expression {
    ExpressionKind kind;
    const char *sign;                /* of a binder or an operator, as a .lex file has it */
    Name name;                       /* also that of a binder's variable */
    struct Expression *left, *right; /* a body is on the left */
    struct Expression *binder;       /* of a name, or NULL; of a binder, the one around it */
    uint32_t uses;                   /* of a binder's variable */
    uint32_t height;
} Expression;

/* All of the reader's text. *stray is set to a variable that stands after its binder's scope. */
Expression *ccg_take_expression(CcgReader *reader, const char **stray);
void ccg_put_expression(Text *text, const Expression *expression);

#endif
