/* Tokens whose part depends on their place: > may close a pair, - may negate, `and` may conjoin. */
#ifndef READ_TERM_ROLE_H
#define READ_TERM_ROLE_H

#include "read/term/state.h"
#include "term/operator.h"

/* Of a word such as `and`; TERM_VARIABLE for any other. */
TermKind connective_named(Name name);

bool is_closing_mark(TermReader *reader);

/* Of the current token, after an operand. LEVEL_BINDER if it is no infix. */
static inline Level infix_level(TermReader *reader) {
    const Token *const token = reader->token;
    return token->kind == TOKEN_OPERATOR && term_kind_is_infix(token->operation) &&
                   !is_closing_mark(reader)
               ? term_operators[token->operation].level
               : LEVEL_BINDER;
}

TermKind take_infix(TermReader *reader);
/* What an operator is where an operand must begin; TERM_VARIABLE if it cannot stand there. */
TermKind prefix_kind(const Token *token);

/* After the variables of a binder of this kind. */
bool stands_for_dot(const Token *token, TermKind binder);

/* Whether a name might be a binder's sign or a selector. */
static inline bool may_be_operator(Name name) {
    const char first = *name.text;
    return name.length > 1 && ((unsigned char)first >= 0x80 || first == 'l' || first == 'i' ||
                               first == 's' || first == 'e');
}

/* Each makes an operator of the current token, a name, if it is one here. */

/* π₁, π₂, ι₁ and ι₂, before their argument. */
bool recognise_selector(TermReader *reader);
/* `and` and the like, after the operand `left`, which was taken at the level `least`. */
void recognise_connective(TermReader *reader, const Term *left, Level least);

/* After an arrow: whether x. follows, as in M → x.P; y.Q. */
bool at_dotted_branch(TermReader *reader);
/* At a brace: whether x | or x : follows. */
bool opens_set(TermReader *reader);

#endif
