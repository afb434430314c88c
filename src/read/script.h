/* The parts of names: their letters, primes, subscripts and superscripts. */
#ifndef READ_SCRIPT_H
#define READ_SCRIPT_H

#include "read/token.h"

/* Of the byte after a name. */
static inline bool may_begin_script(char byte) {
    return byte == '{' || byte == '\\' || byte == '<' || byte == '^' || byte == *"⟨" ||
           byte == *"〈";
}

/* Extends a name over what follows it: x_{1} is x_1, and x^\prime is x'. A type, as in P_<e,t>, is
 * passed over. */
void spell_scripts(Token *token, Arena *arena, const char *end, Dialect dialect);

/* Whether it is made of the letters that stand for semantic types, as e and et are. */
bool is_semantic_type(Name name);
/* A name with plain apostrophes and hyphens. */
Name plain_name(Arena *arena, const char *start, const char *end);
Name name_after_first_character(Name name);
/* The first letter of a name, with any digits, primes and subscript after it. */
Name leading_variable(Name name);

static inline bool name_is_variable(Name name) {
    return leading_variable(name).length == name.length;
}

/* The x of x_e, xₑ or x_. Its length is 0 if the name has no such subscript. */
Name name_without_type(Name name);

#endif
