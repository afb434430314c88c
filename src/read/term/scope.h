/* The variables that are bound at a place in a term. */
#ifndef READ_TERM_SCOPE_H
#define READ_TERM_SCOPE_H

#include "read/term/state.h"

void scope_open(TermReader *reader, Binder *binder, Name name);
/* Closes the innermost binder over its body. */
const Term *scope_close(TermReader *reader, TermKind kind, const Term *body);

/* The innermost binder of this name, from `scope` outwards; or NULL. */
static inline Binder *find_binder_in_typeface(Binder *scope, Name name, Typeface typeface) {
    Binder *by_stem = NULL;
    for (; scope; scope = scope->outer) {
        if (*scope->name.text != *name.text || scope->typeface != typeface)
            continue;
        if (same_name(scope->name, name))
            return scope;
        if (!by_stem && same_name(scope->stem, name))
            by_stem = scope;
    }
    return by_stem;
}

static inline Binder *find_binder(Binder *scope, Name name) {
    return find_binder_in_typeface(scope, name, TYPEFACE_PLAIN);
}

/* Of the current token, a name. */
static inline Binder *token_binder(const TermReader *reader) {
    return find_binder_in_typeface(reader->scope, reader->token->name, reader->token->typeface);
}

static inline const Term *bound_variable(TermReader *reader, Binder *binder) {
    binder->is_used = true;
    note_name(reader->reader, NAME_BOUND, binder->name);
    return term_variable(reader->arena, binder->variable);
}

const Term *named_constant(TermReader *reader, Name name);
/* Notes a name that no binder has. */
void note_unbound(TermReader *reader, Name name);

#endif
