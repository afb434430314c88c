/* How the tokens of each dialect are spelt. */
#ifndef READ_SPELLING_H
#define READ_SPELLING_H

#include "read/token.h"

/* Each makes a token of what begins at token->start, which is before `end`. */

/* False if no name or keyword begins there. The name is left as it is written. */
bool spell_word(Token *token, const char *end, Dialect dialect, bool *is_ascii);
void spell_symbol(Token *token, const char *end, Dialect dialect);

/* Most tokens of a term, such as x, ( and λ, with no tables of compounds or of LaTeX. False leaves
 * the token as it was. */
bool spell_commonest(Token *token, const char *end);

/* The same for a token that has its end already, and stands for one character. */
void spell_glyph(Token *token, uint32_t code, const char *end, Dialect dialect);
void spell_connective_of_kind(Token *token, TypeKind kind, const char *end);
/* Whether the token, a name that ends before `end`, is the beginning of Φn+. It then becomes that.
 */
bool spell_coordination(Token *token, const char *end);

/* Names that may be operators, where they are not bound: ι and iota, and the ιx of ιx.M. */
bool name_is_iota(Name name);
bool name_has_iota_prefix(Name name);
/* The length of the π₁, π₂, ι₁ or ι₂ with which a name begins, or 0. */
size_t selector_prefix(Name name, TermKind *kind);
/* Makes a name the connective, of one of these kinds, that has it for a keyword. */
bool spell_keyword_among(Token *token, KindSet kinds);
/* A bridge or a split, in any of the ways that LaTeX has for the same accents in terms. */
bool spell_latex_accent(Token *token, const char *end);

#endif
