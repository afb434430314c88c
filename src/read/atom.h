/* Atoms with their features, and the variables that quantifiers bind. */
#ifndef READ_ATOM_H
#define READ_ATOM_H

#include "read/reader.h"

/* After its name, which stood at `at`. */
const Type *take_atom(Reader *reader, const Symbol *name, const char *at);
/* With a variable of its own for each feature that the atom has elsewhere. */
const Type *bare_atom(Reader *reader, const Atom *atom);
/* These two are for a format that takes its atoms apart itself. */
const Type *atom_with_features(Reader *reader, const Symbol *name, const Feature *features,
                               const char *at);
/* NULL if the name is a constant. */
const Feature *feature_variable(Reader *reader, const Symbol *name, const char *at);
/* Whether a quantifier binds the name, and then its de Bruijn index. */
bool find_bound(Reader *reader, const Symbol *name, bool as_category, const char *at,
                uint32_t *index);

/* Gives each bare atom the variables that it lacks, numbered from `variable_count` on. */
const Type *complete_atoms(Reader *reader, const Type *type);
/* The same for a type that shares its variables with no other. */
const Type *complete_atoms_apart(Reader *reader, const Type *type);
/* Passes parentheses that hold only what features can, as (a, f(B)) does. If they hold more, it
 * stops somewhere within them, and is false. */
bool pass_features(Scanner *scanner);

#endif
