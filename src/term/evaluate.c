/* A value is a Term in normal form, except that a function is still a closure. Quantifiers and the
 * branches of a stuck case are never applied, so they are opened at once with a new variable; most
 * first-order formulas then need no reading back.
 *
 * What a reduction may discard is evaluated only when it is needed, so that a term reaches its
 * normal form if it has one: an argument, a member of a pair, and the contents of an injection. */
#include "term/evaluate.h"

enum { COST_OF_BETA = 16 };

typedef Term Value;

typedef struct Binding {
    const struct Binding *outer;
    const Value *value;
    uint32_t variable;
} Binding;

typedef struct {
    Value lambda;
    const Binding *environment;
} Closure;

/* It passes for a variable whose number no other has. */
typedef struct {
    Value mark; /* its `left` is the term, and its `right` the value once that is known */
    const Binding *environment;
} Suspension;

#define SUSPENDED UINT32_MAX

static const Value *evaluate(Normaliser *normaliser, const Term *term, const Binding *environment);
static const Value *eliminate(Normaliser *normaliser, TermKind kind, const Value *value,
                              const Value *argument);

static const Binding *bind(Normaliser *normaliser, uint32_t variable, const Value *value,
                           const Binding *outer) {
    Binding *const binding = RAW_ARRAY(normaliser->arena, Binding, 1);
    *binding = (Binding){outer, value, variable};
    return binding;
}

static const Value *new_variable(Normaliser *normaliser) {
    return term_variable(normaliser->arena, normaliser->next_variable++);
}

static const Value *construct(Normaliser *normaliser, TermKind kind, const Value *left,
                              const Value *right) {
    if (left->kind == TERM_LAMBDA || (right && right->kind == TERM_LAMBDA) || kind == TERM_EQUALS ||
        (kind == TERM_INTENSION && left->kind == TERM_EXTENSION))
        normaliser->needs_reading_back = true;
    return term_make(normaliser->arena, kind, left, right);
}

static const Value *close_over(Normaliser *normaliser, const Term *lambda,
                               const Binding *environment) {
    Closure *const closure = RAW_ARRAY(normaliser->arena, Closure, 1);
    *closure = (Closure){*lambda, environment};
    return &closure->lambda;
}

static inline const Value *suspend(Normaliser *normaliser, const Term *term,
                                   const Binding *environment) {
    if (term->kind == TERM_VARIABLE) {
        for (; environment; environment = environment->outer)
            if (environment->variable == term->variable)
                return environment->value;
        return term;
    }
    if (term->kind == TERM_LAMBDA)
        return close_over(normaliser, term, environment);
    if (!term_has_left(term))
        return term;
    Suspension *const suspension = RAW_ARRAY(normaliser->arena, Suspension, 1);
    *suspension = (Suspension){{.variable = SUSPENDED, .left = term}, environment};
    return &suspension->mark;
}

static inline const Value *force(Normaliser *normaliser, const Value *value) {
    if (value->variable != SUSPENDED)
        return value;
    Suspension *const suspension = (Suspension *)value;
    if (!value->right)
        suspension->mark.right = evaluate(normaliser, value->left, suspension->environment);
    return value->right;
}

static const Value *enter(Normaliser *normaliser, const Term *binder, const Value *value,
                          const Binding *environment) {
    return evaluate(normaliser, binder->left,
                    bind(normaliser, binder->variable, value, environment));
}

static const Value *open_binder(Normaliser *normaliser, const Term *binder,
                                const Binding *environment) {
    const Value *const variable = new_variable(normaliser);
    const Value *const body = enter(normaliser, binder, variable, environment);
    normaliser->needs_reading_back |= body->kind == TERM_LAMBDA;
    return term_bind(normaliser->arena, binder->kind, variable->variable, body);
}

static const Value *stuck_case(Normaliser *normaliser, const Value *subject, const Value *inl,
                               const Value *inr) {
    normaliser->has_cases = normaliser->needs_reading_back = true;
    return term_case(normaliser->arena, subject, inl, inr);
}

static const Value *with_body(Normaliser *normaliser, const Value *branch, const Value *body) {
    return term_bind(normaliser->arena, TERM_LAMBDA, branch->variable, body);
}

static const Value *choose_branch(Normaliser *normaliser, const Value *subject,
                                  const Term *branches, const Binding *environment) {
    spend(normaliser, COST_OF_BETA);
    if (subject->kind == TERM_INL || subject->kind == TERM_INR)
        return enter(normaliser, subject->kind == TERM_INL ? branches->left : branches->right,
                     subject->left, environment);
    if (subject->kind != TERM_CASE) {
        const Value *const inl = open_binder(normaliser, branches->left, environment);
        return stuck_case(normaliser, subject, inl,
                          open_binder(normaliser, branches->right, environment));
    }
    const Value *const inl = subject->right->left, *const inr = subject->right->right;
    const Value *const first = choose_branch(normaliser, inl->left, branches, environment);
    const Value *const second = choose_branch(normaliser, inr->left, branches, environment);
    return stuck_case(normaliser, subject->left, with_body(normaliser, inl, first),
                      with_body(normaliser, inr, second));
}

static const Value *eliminate_in_branches(Normaliser *normaliser, TermKind kind, const Value *value,
                                          const Value *argument) {
    spend(normaliser, COST_OF_BETA);
    const Value *const inl = value->right->left, *const inr = value->right->right;
    const Value *const first = eliminate(normaliser, kind, inl->left, argument);
    const Value *const second = eliminate(normaliser, kind, inr->left, argument);
    return stuck_case(normaliser, value->left, with_body(normaliser, inl, first),
                      with_body(normaliser, inr, second));
}

static bool is_constant(const Value *value, const char *name) {
    return value->kind == TERM_CONSTANT && strcmp(value->name->text, name) == 0;
}

static bool read_numeral(const Value *value, uint32_t *number) {
    for (*number = 0; value->kind == TERM_APPLY && is_constant(value->left, "s"); ++*number)
        value = value->right;
    return is_constant(value, "0");
}

static bool is_whole_list(const Value *value) {
    while (value->kind == TERM_CONS)
        value = value->right;
    return value->kind == TERM_LAST;
}

/* The body of a pointwise coordination. Its variables below `arity` are the shared arguments;
 * values enter it through further variables, which `environment` binds. */
typedef struct {
    uint32_t arity, next_variable;
    const Value *junctor;
    const Binding *environment;
} Coordination;

static const Term *refer_to(Normaliser *normaliser, Coordination *coordination,
                            const Value *value) {
    const uint32_t variable = coordination->next_variable++;
    coordination->environment = bind(normaliser, variable, value, coordination->environment);
    return term_variable(normaliser->arena, variable);
}

static const Term *conjunct(Normaliser *normaliser, Coordination *coordination,
                            const Value *value) {
    const Term *term = refer_to(normaliser, coordination, value);
    for (uint32_t i = 0; i < coordination->arity; i++)
        term = term_apply(normaliser->arena, term, term_variable(normaliser->arena, i));
    return term;
}

static const Term *join_conjuncts(Normaliser *normaliser, Coordination *coordination,
                                  const Value *list, const Value *last) {
    Arena *const arena = normaliser->arena;
    spend(normaliser, COST_OF_BETA);
    const Term *const first = conjunct(normaliser, coordination, list->left);
    const Term *const rest = list->kind == TERM_LAST
                                 ? conjunct(normaliser, coordination, last)
                                 : join_conjuncts(normaliser, coordination, list->right, last);
    if (is_constant(coordination->junctor, "and"))
        return term_make(arena, TERM_AND, first, rest);
    if (is_constant(coordination->junctor, "or"))
        return term_make(arena, TERM_OR, first, rest);
    const Term *const junctor = refer_to(normaliser, coordination, coordination->junctor);
    return term_apply(arena, term_apply(arena, junctor, first), rest);
}

/* Φn+ k op R [L1, ..., Ln] is λa1...ak. L1 a1...ak op (... op R a1...ak). NULL for anything else.
 */
static const Value *coordinate(Normaliser *normaliser, const Value *function, const Value *list) {
    const Value *operands[3];
    for (size_t i = COUNT_OF(operands); i-- > 0; function = function->left) {
        if (function->kind != TERM_APPLY)
            return NULL;
        operands[i] = function->right;
    }
    Coordination coordination = {.junctor = operands[1]};
    if (function->kind != TERM_COORDINATE || !read_numeral(operands[0], &coordination.arity) ||
        !is_whole_list(list))
        return NULL;
    coordination.next_variable = coordination.arity;
    const Term *term = join_conjuncts(normaliser, &coordination, list, operands[2]);
    for (uint32_t i = coordination.arity; i-- > 0;)
        term = term_bind(normaliser->arena, TERM_LAMBDA, i, term);
    return evaluate(normaliser, term, coordination.environment);
}

/* Applies, projects or takes the extension. */
static const Value *eliminate(Normaliser *normaliser, TermKind kind, const Value *value,
                              const Value *argument) {
    if (value->kind == TERM_CASE)
        return eliminate_in_branches(normaliser, kind, value, argument);
    if (kind == TERM_APPLY) {
        if (value->kind == TERM_LAMBDA)
            return enter(normaliser, value, argument, ((const Closure *)value)->environment);
        argument = force(normaliser, argument);
        const bool is_list = argument->kind == TERM_CONS || argument->kind == TERM_LAST;
        const Value *const joined = is_list ? coordinate(normaliser, value, argument) : NULL;
        if (joined)
            return joined;
    } else if (value->kind == (kind == TERM_EXTENSION ? TERM_INTENSION : TERM_PAIR)) {
        return force(normaliser, kind == TERM_SECOND ? value->right : value->left);
    }
    return construct(normaliser, kind, value, argument);
}

static inline const Value *evaluate_operand(Normaliser *normaliser, const Term *term,
                                            const Binding *environment) {
    return term->kind <= TERM_LAMBDA ? force(normaliser, suspend(normaliser, term, environment))
                                     : evaluate(normaliser, term, environment);
}

static const Value *construct_lazily(Normaliser *normaliser, const Term *term,
                                     const Binding *environment) {
    const Value *const left = suspend(normaliser, term->left, environment);
    normaliser->needs_reading_back = true;
    return term_make(normaliser->arena, term->kind, left,
                     term_has_right(term) ? suspend(normaliser, term->right, environment) : NULL);
}

static const Value *evaluate(Normaliser *normaliser, const Term *term, const Binding *environment) {
    spend(normaliser, 1);
    while (term->kind == TERM_APPLY) {
        const Value *const function = evaluate_operand(normaliser, term->left, environment);
        const Value *const argument = function->kind == TERM_LAMBDA || function->kind == TERM_CASE
                                          ? suspend(normaliser, term->right, environment)
                                          : evaluate_operand(normaliser, term->right, environment);
        if (function->kind != TERM_LAMBDA)
            return eliminate(normaliser, TERM_APPLY, function, argument);
        spend(normaliser, COST_OF_BETA);
        environment = bind(normaliser, function->variable, argument,
                           ((const Closure *)function)->environment);
        term = function->left;
    }
    if (term->kind <= TERM_LAMBDA)
        return evaluate_operand(normaliser, term, environment);
    if (term_is_binder(term))
        return open_binder(normaliser, term, environment);
    if (term->kind == TERM_PAIR || term->kind == TERM_INL || term->kind == TERM_INR)
        return construct_lazily(normaliser, term, environment);
    const Value *const left = evaluate_operand(normaliser, term->left, environment);
    if (term->kind == TERM_CASE)
        return choose_branch(normaliser, left, term->right, environment);
    if (term->kind == TERM_FIRST || term->kind == TERM_SECOND || term->kind == TERM_EXTENSION)
        return eliminate(normaliser, term->kind, left, NULL);
    return construct(normaliser, term->kind, left,
                     term_has_right(term) ? evaluate_operand(normaliser, term->right, environment)
                                          : NULL);
}

bool term_mentions(Normaliser *normaliser, const Term *term, uint32_t variable) {
    for (; term_has_left(term); term = term->left) {
        spend(normaliser, 1);
        if (term_has_right(term) && term_mentions(normaliser, term->right, variable))
            return true;
    }
    return term->kind == TERM_VARIABLE && term->variable == variable;
}

static const Term *read_back(Normaliser *normaliser, const Value *value);

static const Term *read_back_closure(Normaliser *normaliser, const Closure *closure) {
    const Value *const variable = new_variable(normaliser);
    const Term *const body =
        read_back(normaliser, enter(normaliser, &closure->lambda, variable, closure->environment));
    if (body->kind == TERM_APPLY && body->right == variable &&
        !term_mentions(normaliser, body->left, variable->variable))
        return body->left;
    return term_bind(normaliser->arena, TERM_LAMBDA, variable->variable, body);
}

static const Term *read_back_branch(Normaliser *normaliser, const Value *branch) {
    return with_body(normaliser, branch, read_back(normaliser, branch->left));
}

/* The copula's meaning leaves `t = t ∧ humanist(t)`, which Morrill and Valentín give as
 * `humanist(t)`. */
static bool is_self_identity(Normaliser *normaliser, const Term *term) {
    return term->kind == TERM_EQUALS &&
           term_compare(normaliser->arena->budget, term->left, term->right) == 0;
}

static const Term *read_back(Normaliser *normaliser, const Value *value) {
    value = force(normaliser, value);
    if (!term_has_left(value))
        return value;
    spend(normaliser, 1);
    if (value->kind == TERM_LAMBDA)
        return read_back_closure(normaliser, (const Closure *)value);
    if (value->kind == TERM_BRANCHES) {
        const Term *const inl = read_back_branch(normaliser, value->left);
        return term_make(normaliser->arena, TERM_BRANCHES, inl,
                         read_back_branch(normaliser, value->right));
    }
    const Term *const left = read_back(normaliser, value->left);
    if (value->kind == TERM_INTENSION && left->kind == TERM_EXTENSION)
        return left->left;
    if (!term_has_right(value))
        return term_rebuild(normaliser->arena, value, left, NULL);
    const Term *const right = read_back(normaliser, value->right);
    if (value->kind == TERM_AND && is_self_identity(normaliser, left))
        return right;
    if (value->kind == TERM_AND && is_self_identity(normaliser, right))
        return left;
    if (value->kind == TERM_PAIR && left->kind == TERM_FIRST && right->kind == TERM_SECOND &&
        term_compare(normaliser->arena->budget, left->left, right->left) == 0)
        return left->left;
    return term_rebuild(normaliser->arena, value, left, right);
}

const Term *reduce(Normaliser *normaliser, const Term *term) {
    normaliser->needs_reading_back = normaliser->has_cases = false;
    const Value *const value = evaluate(normaliser, term, NULL);
    return normaliser->needs_reading_back || value->kind == TERM_LAMBDA
               ? read_back(normaliser, value)
               : value;
}
