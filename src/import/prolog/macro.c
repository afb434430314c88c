#include "import/prolog/macro.h"

#include "read/limits.h"

typedef struct {
    const PrologTerm *pattern, *result;
} Macro;

typedef struct {
    TableLink link;
    VECTOR(Macro) macros;
} Family;

static const PrologTerm *value_of(PrologProgram *program, const PrologBindings *bindings,
                                  const PrologTerm *variable) {
    program->steps += bindings->count / 16;
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->items[i].variable == variable->variable)
            return bindings->items[i].value;
    return NULL;
}

bool prolog_match(PrologProgram *program, const PrologTerm *pattern, const PrologTerm *term,
                  PrologBindings *bindings) {
    prolog_step(program, term);
    if (pattern->kind == PROLOG_VARIABLE) {
        const PrologTerm *const value = value_of(program, bindings, pattern);
        if (!value)
            PUSH(program->scanner.arena, *bindings, (PrologBinding){pattern->variable, term});
        return !value || prolog_same(program, value, term);
    }
    if (!prolog_same_functor(pattern, term))
        return false;
    for (pattern = pattern->first, term = term->first; pattern;
         pattern = pattern->next, term = term->next)
        if (!prolog_match(program, pattern, term, bindings))
            return false;
    return true;
}

static PrologTerm *instance(PrologProgram *program, const PrologTerm *pattern,
                            PrologBindings *bindings) {
    Arena *const arena = program->scanner.arena;
    prolog_step(program, pattern);
    const PrologTerm *const value =
        pattern->kind == PROLOG_VARIABLE ? value_of(program, bindings, pattern) : NULL;
    PrologTerm *const copy = COPY_ARRAY(arena, PrologTerm, value ? value : pattern, 1);
    copy->next = NULL;
    if (value)
        return copy;
    if (pattern->kind == PROLOG_VARIABLE) {
        copy->variable = ++program->variable_count;
        PUSH(arena, *bindings, (PrologBinding){pattern->variable, copy});
    }
    const PrologTerm **link = &copy->first;
    for (const PrologTerm *part = pattern->first; part; part = part->next) {
        PrologTerm *const made = instance(program, part, bindings);
        *link = made;
        link = &made->next;
    }
    return copy;
}

const PrologTerm *prolog_instance(PrologProgram *program, const PrologTerm *pattern,
                                  PrologBindings *bindings) {
    return instance(program, pattern, bindings);
}

static Family *family_of(const PrologMacros *macros, const PrologTerm *term) {
    for (TableLink *link = table_first(&macros->by_functor, prolog_functor_hash(term)); link;
         link = table_next(link))
        if (prolog_same_functor(((Family *)link)->macros.items[0].pattern, term))
            return (Family *)link;
    return NULL;
}

void prolog_add_macro(PrologProgram *program, PrologMacros *macros, const PrologTerm *pattern,
                      const PrologTerm *result) {
    Arena *const arena = program->scanner.arena;
    Family *family = family_of(macros, pattern);
    if (!family) {
        family = NEW(arena, Family);
        table_add(&macros->by_functor, arena, &family->link, prolog_functor_hash(pattern));
    }
    PUSH(arena, family->macros, (Macro){pattern, result});
}

/* Whether they differ at most where one has a variable. */
static bool may_unify(PrologProgram *program, const PrologTerm *a, const PrologTerm *b) {
    prolog_step(program, b);
    if (a->kind == PROLOG_VARIABLE || b->kind == PROLOG_VARIABLE)
        return true;
    if (!prolog_same_functor(a, b))
        return false;
    for (a = a->first, b = b->first; a; a = a->next, b = b->next)
        if (!may_unify(program, a, b))
            return false;
    return true;
}

/* NULL if no macro matches. */
static const PrologTerm *rewritten(PrologProgram *program, const PrologMacros *macros,
                                   const PrologTerm *term) {
    const Family *const family = family_of(macros, term);
    PrologBindings bindings = {0};
    for (size_t i = 0; family && i < family->macros.count; i++) {
        const Macro macro = family->macros.items[i];
        bindings.count = 0;
        if (prolog_match(program, macro.pattern, term, &bindings))
            return instance(program, macro.result, &bindings);
        if (may_unify(program, macro.pattern, term) && prolog_has_variable(program, term))
            scanner_warn(&program->scanner, term->start,
                         "the macro '%s' is not applied here, as it would give a variable a value",
                         prolog_quotation(program, macro.pattern));
    }
    return NULL;
}

const PrologTerm *prolog_expand(PrologProgram *program, const PrologMacros *macros,
                                const PrologTerm *term) {
    const PrologTerm *const written = term;
    for (unsigned count = 0; count < MOST_NESTING; count++) {
        const PrologTerm *const result = rewritten(program, macros, term);
        if (!result)
            return term;
        term = result;
    }
    scanner_fail(&program->scanner, written->start, "the macro '%s' expands without end",
                 prolog_quotation(program, written));
}
