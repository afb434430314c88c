/* The types of abstractions that are applied where they are written, found by unification. What
 * does not unify is passed over here, and reported with its place when the term is checked. */
#include "acg/redex.h"

#include "read/limits.h"

typedef enum { ARROW_EITHER, ARROW_LINEAR, ARROW_NON_LINEAR } Linearity;

/* A type of the signature, an arrow, or else not known yet. */
typedef struct Guess {
    struct Guess *same; /* what it has been unified with, or NULL */
    const Type *known;
    struct Guess *from, *to;
    Linearity linearity;
} Guess;

typedef struct Binding {
    const Symbol *name;
    Guess *type;
    const struct Binding *outer;
} Binding;

typedef struct {
    TableLink link;
    const AcgExpression *abstraction;
    Guess *type;
} Redex;

struct AcgRedexes {
    Store *store;
    Arena *arena;
    const AcgSignature *signature;
    const Type *any_atom; /* for a type that nothing constrains */
    Guess *whole;
    Table by_abstraction;
};

static Guess *new_guess(const AcgRedexes *redexes, Guess guess) {
    return COPY_ARRAY(redexes->arena, Guess, &guess, 1);
}

static Guess *resolved(Guess *guess) {
    while (guess->same) {
        if (guess->same->same)
            guess->same = guess->same->same;
        guess = guess->same;
    }
    return guess;
}

static void unify(const AcgRedexes *redexes, Guess *a, Guess *b) {
    budget_enter(redexes->arena->budget);
    a = resolved(a);
    b = resolved(b);
    if (a == b || (a->known && b->known))
        return;
    if (a->known || (!b->known && !b->from)) {
        Guess *const vaguer = b;
        b = a;
        a = vaguer;
    }
    a->same = b;
    if (a->from && b->from) {
        b->linearity = b->linearity == ARROW_EITHER ? a->linearity : b->linearity;
        unify(redexes, a->from, b->from);
        unify(redexes, a->to, b->to);
    } else if (a->from && b->known && b->known->left) {
        unify(redexes, a->from, new_guess(redexes, (Guess){.known = b->known->left}));
        unify(redexes, a->to, new_guess(redexes, (Guess){.known = b->known->right}));
    }
}

static Guess *guess_name(const AcgRedexes *redexes, const Symbol *name, const Binding *bindings) {
    for (; bindings; bindings = bindings->outer)
        if (bindings->name == name)
            return bindings->type;
    const AcgName *const constant = acg_find(redexes->signature, ACG_CONSTANT, name);
    return new_guess(redexes, (Guess){.known = constant ? constant->type : NULL});
}

static Linearity linearity_of(const AcgToken *binder) {
    return binder->kind == ACG_LINEAR_LAMBDA ? ARROW_LINEAR
           : binder->kind == ACG_LAMBDA      ? ARROW_NON_LINEAR
                                             : ARROW_EITHER;
}

static uint64_t hash_of(const AcgExpression *abstraction) {
    return hash_mix(0, (uintptr_t)abstraction);
}

static Guess *guess_type(AcgRedexes *redexes, const AcgExpression *expression,
                         const Binding *bindings) {
    budget_enter(redexes->arena->budget);
    if (expression->kind == EXPRESSION_NAME)
        return guess_name(redexes, expression->name->name, bindings);
    Guess *const unknown = NEW(redexes->arena, Guess);
    if (expression->kind == EXPRESSION_ABSTRACTION) {
        const Binding binding = {expression->name->name, unknown, bindings};
        return new_guess(redexes, (Guess){.from = unknown,
                                          .to = guess_type(redexes, expression->left, &binding),
                                          .linearity = linearity_of(expression->binder)});
    }
    Guess *const function = guess_type(redexes, expression->left, bindings);
    Guess *const argument = guess_type(redexes, expression->right, bindings);
    unify(redexes, function, new_guess(redexes, (Guess){.from = argument, .to = unknown}));
    if (expression->left->kind == EXPRESSION_ABSTRACTION) {
        Redex *const redex = NEW(redexes->arena, Redex);
        *redex = (Redex){.abstraction = expression->left, .type = function};
        table_add(&redexes->by_abstraction, redexes->arena, &redex->link,
                  hash_of(expression->left));
    }
    return unknown;
}

/* NULL if the signature has none. */
static const Type *some_type(const AcgSignature *signature) {
    for (size_t i = 0; i < signature->names.count; i++)
        if (signature->names.items[i]->type)
            return signature->names.items[i]->type;
    return NULL;
}

const AcgRedexes *acg_find_redexes(const AcgReader *reader, const AcgSignature *signature,
                                   const AcgExpression *whole, const Type *type) {
    AcgRedexes *const redexes = NEW(reader->scratch, AcgRedexes);
    *redexes = (AcgRedexes){reader->store, reader->scratch, signature,
                            .any_atom = type ? type : some_type(signature)};
    while (redexes->any_atom && redexes->any_atom->left)
        redexes->any_atom = redexes->any_atom->right;
    redexes->whole = guess_type(redexes, whole, NULL);
    unify(redexes, redexes->whole, new_guess(redexes, (Guess){.known = type}));
    return redexes;
}

/* A guess that contains itself ends at the limit on nesting. */
static const Type *settled(const AcgRedexes *redexes, Guess *guess, unsigned depth) {
    budget_enter(redexes->arena->budget);
    guess = resolved(guess);
    if (guess->known || !guess->from)
        return guess->known ? guess->known : redexes->any_atom;
    const Type *const from = depth < MOST_NESTING ? settled(redexes, guess->from, depth + 1) : NULL;
    const Type *const to = from ? settled(redexes, guess->to, depth + 1) : NULL;
    const Type *const arrow =
        to ? acg_arrow(redexes->store, from, to, guess->linearity != ARROW_NON_LINEAR) : NULL;
    guess->known = arrow && acg_type_fits(arrow) ? arrow : NULL;
    return guess->known;
}

const Type *acg_whole_type(const AcgRedexes *redexes, bool *is_open) {
    AcgRedexes strict = *redexes;
    strict.any_atom = NULL;
    const Type *const type = settled(&strict, redexes->whole, 0);
    *is_open = !type;
    return type ? type : settled(redexes, redexes->whole, 0);
}

const Type *acg_redex_type(const AcgRedexes *redexes, const AcgExpression *abstraction) {
    for (TableLink *link = table_first(&redexes->by_abstraction, hash_of(abstraction)); link;
         link = table_next(link))
        if (((const Redex *)link)->abstraction == abstraction)
            return settled(redexes, ((const Redex *)link)->type, 0);
    return NULL;
}
