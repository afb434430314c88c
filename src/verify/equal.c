#include "verify/equal.h"

enum { MOST_STEPS = 4000000 };

typedef struct Value Value;

typedef struct Environment {
    uint32_t variable;
    const Value *value;
    const struct Environment *outer;
} Environment;

/* A term with values for its variables, or a node over other values. A variable without a term is
 * a new one, and equal only to itself. */
struct Value {
    TermKind kind;
    bool is_reduced; /* at its head. A reduced case is stuck, and `left` is its subject */
    const Term *term;
    const Environment *environment;
    const Value *left, *right;
};

/* A subject that cannot be reduced is taken to be each injection in turn. */
typedef struct Assumption {
    const Value *subject, *injection;
    bool is_in_question; /* its subject is being compared, which must not rest on it */
    struct Assumption *older;
} Assumption;

typedef struct {
    Arena *arena;
    uint32_t steps_left;
    uint32_t subjects_in_question;
    bool may_miss_equality;
    Assumption *assumptions;
} Comparer;

static bool equal(Comparer *comparer, const Value *a, const Value *b);
static const Value *reduce_head(Comparer *comparer, const Value *value);

static const Value *make(Comparer *comparer, Value value) {
    return COPY_ARRAY(comparer->arena, Value, &value, 1);
}

static const Value *node(Comparer *comparer, TermKind kind, const Value *left, const Value *right) {
    return make(comparer, (Value){.kind = kind, .left = left, .right = right});
}

static const Value *reduced(Comparer *comparer, TermKind kind, const Value *left,
                            const Value *right) {
    return make(comparer, (Value){.kind = kind, .is_reduced = true, .left = left, .right = right});
}

static const Value *new_variable(Comparer *comparer) {
    return node(comparer, TERM_VARIABLE, NULL, NULL);
}

static const Value *value_of(Comparer *comparer, const Term *term, const Environment *environment) {
    for (const Environment *at = environment; at && term->kind == TERM_VARIABLE; at = at->outer)
        if (at->variable == term->variable)
            return at->value;
    return make(comparer, (Value){.kind = term->kind, .term = term, .environment = environment});
}

static const Value *left_of(Comparer *comparer, const Value *value) {
    return value->term ? value_of(comparer, value->term->left, value->environment) : value->left;
}

/* NULL if it has none. */
static const Value *right_of(Comparer *comparer, const Value *value) {
    return value->term && term_has_right(value->term)
               ? value_of(comparer, value->term->right, value->environment)
               : value->right;
}

static const Value *body_with(Comparer *comparer, const Value *binder, const Value *value) {
    const Environment inner = {binder->term->variable, value, binder->environment};
    return value_of(comparer, binder->term->left,
                    COPY_ARRAY(comparer->arena, Environment, &inner, 1));
}

FRAMELESS bool take_step(Comparer *comparer) {
    budget_enter(comparer->arena->budget);
    return comparer->steps_left > 0 && --comparer->steps_left > 0;
}

static bool is_injection(const Value *value) {
    return value->kind == TERM_INL || value->kind == TERM_INR;
}

static bool has_eta_law(const Value *value) {
    return value->kind == TERM_LAMBDA || value->kind == TERM_PAIR || value->kind == TERM_INTENSION;
}

static bool is_named(const Value *value, const char *name) {
    return value->kind == TERM_CONSTANT && strcmp(value->term->name->text, name) == 0;
}

/* The injection that a reduced value is known to be, or else the value as a stuck case. */
static const Value *as_injection(Comparer *comparer, const Value *value) {
    for (Assumption *at = comparer->assumptions;
         at && !is_injection(value) && value->kind != TERM_CASE; at = at->older) {
        if (at->is_in_question)
            continue;
        at->is_in_question = true;
        comparer->subjects_in_question++;
        if (equal(comparer, at->subject, value))
            value = at->injection;
        comparer->subjects_in_question--;
        at->is_in_question = false;
    }
    return is_injection(value) || value->kind == TERM_CASE
               ? value
               : reduced(comparer, TERM_CASE, value, NULL);
}

/* A conjunct of Φn+ k op R L a1 ... ak, given the arguments that `call` has after `list`. */
static const Value *with_arguments(Comparer *comparer, const Value *conjunct, const Value *call,
                                   const Value *list) {
    budget_enter(comparer->arena->budget);
    return call == list ? conjunct
                        : node(comparer, TERM_APPLY,
                               with_arguments(comparer, conjunct, call->left, list), call->right);
}

/* `list` is Φn+ k op R L within `call`. NULL unless the members make a whole list. */
static const Value *join_members(Comparer *comparer, const Value *members, const Value *call,
                                 const Value *list) {
    members = reduce_head(comparer, members);
    if (members->kind != TERM_CONS && members->kind != TERM_LAST)
        return NULL;
    const Value *const rest = members->kind == TERM_LAST
                                  ? with_arguments(comparer, list->left->right, call, list)
                                  : join_members(comparer, right_of(comparer, members), call, list);
    const Value *const first = with_arguments(comparer, left_of(comparer, members), call, list);
    const Value *const junctor = reduce_head(comparer, list->left->left->right);
    if (rest && (is_named(junctor, "and") || is_named(junctor, "or")))
        return node(comparer, is_named(junctor, "and") ? TERM_AND : TERM_OR, first, rest);
    return rest ? node(comparer, TERM_APPLY, node(comparer, TERM_APPLY, junctor, first), rest)
                : NULL;
}

/* What a reduced application is if it is Φn+ with all its arguments; else NULL. */
static const Value *coordination(Comparer *comparer, const Value *call) {
    enum { OPERANDS = 4 };
    uint32_t count = 0;
    const Value *head = call, *list = call;
    for (; head->kind == TERM_APPLY; head = head->left)
        list = ++count > OPERANDS ? list->left : list;
    if (head->kind != TERM_COORDINATE || count < OPERANDS)
        return NULL;
    const Value *numeral = reduce_head(comparer, list->left->left->left->right);
    for (; count > OPERANDS && numeral->kind == TERM_APPLY && is_named(numeral->left, "s"); count--)
        numeral = reduce_head(comparer, numeral->right);
    return count == OPERANDS && is_named(numeral, "0")
               ? join_members(comparer, list->right, call, list)
               : NULL;
}

static bool is_self_identity(Comparer *comparer, const Value *value) {
    return value->kind == TERM_EQUALS &&
           equal(comparer, left_of(comparer, value), right_of(comparer, value));
}

static const Value *contract_conjunction(Comparer *comparer, const Value *left,
                                         const Value *right) {
    if (is_self_identity(comparer, left))
        return right;
    right = reduce_head(comparer, right);
    comparer->may_miss_equality |= has_eta_law(left) || has_eta_law(right); /* it is ill typed */
    return right->kind == TERM_CASE            ? right
           : is_self_identity(comparer, right) ? left
                                               : reduced(comparer, TERM_AND, left, right);
}

static const Value *contract_case(Comparer *comparer, const Value *subject, const Value *branches) {
    subject = as_injection(comparer, subject);
    if (subject->kind == TERM_CASE)
        return subject;
    const Value *const branch =
        subject->kind == TERM_INL ? left_of(comparer, branches) : right_of(comparer, branches);
    return body_with(comparer, branch, left_of(comparer, subject));
}

/* The kind whose η-law an elimination serves, or the kind itself. */
static TermKind introduction_for(TermKind kind) {
    return kind == TERM_APPLY                          ? TERM_LAMBDA
           : kind == TERM_FIRST || kind == TERM_SECOND ? TERM_PAIR
           : kind == TERM_EXTENSION                    ? TERM_INTENSION
                                                       : kind;
}

static const Value *contract(Comparer *comparer, const Value *value) {
    const TermKind kind = value->kind;
    const Value *const left = reduce_head(comparer, left_of(comparer, value));
    const Value *const right = right_of(comparer, value);
    if (left->kind == TERM_CASE)
        return left;
    if (kind == TERM_AND)
        return contract_conjunction(comparer, left, right);
    if (left->kind == introduction_for(kind))
        return kind == TERM_APPLY    ? body_with(comparer, left, right)
               : kind == TERM_SECOND ? right_of(comparer, left)
                                     : left_of(comparer, left);
    comparer->may_miss_equality |= value->term && has_eta_law(left); /* it is ill typed */
    if (kind == TERM_CASE)
        return contract_case(comparer, left, right);
    value = reduced(comparer, kind, left, right);
    const Value *const joined = coordination(comparer, value);
    return joined ? joined : value;
}

static bool may_contract(const Value *value) {
    return !value->is_reduced && (value->kind == TERM_CASE || value->kind == TERM_AND ||
                                  introduction_for(value->kind) != value->kind);
}

static const Value *reduce_head(Comparer *comparer, const Value *value) {
    while (may_contract(value))
        value = take_step(comparer) ? contract(comparer, value) : new_variable(comparer);
    return value;
}

static bool equal_in_both_cases(Comparer *comparer, const Value *stuck, const Value *a,
                                const Value *b) {
    /* Which subject this is may depend on the case, and that is not followed up. */
    comparer->may_miss_equality |= comparer->subjects_in_question > 0;
    Assumption assumption = {.subject = stuck->left, .older = comparer->assumptions};
    comparer->assumptions = &assumption;
    assumption.injection = node(comparer, TERM_INL, new_variable(comparer), NULL);
    const bool if_left = equal(comparer, a, b);
    assumption.injection = node(comparer, TERM_INR, new_variable(comparer), NULL);
    const bool is_equal = if_left && equal(comparer, a, b);
    comparer->assumptions = assumption.older;
    return is_equal;
}

static bool equal_under(Comparer *comparer, TermKind elimination, const Value *a, const Value *b) {
    const Value *const argument = elimination == TERM_APPLY ? new_variable(comparer) : NULL;
    return equal(comparer, node(comparer, elimination, a, argument),
                 node(comparer, elimination, b, argument));
}

static bool equal_by_eta(Comparer *comparer, TermKind kind, const Value *a, const Value *b) {
    if (kind == TERM_PAIR)
        return equal_under(comparer, TERM_FIRST, a, b) && equal_under(comparer, TERM_SECOND, a, b);
    return equal_under(comparer, kind == TERM_LAMBDA ? TERM_APPLY : TERM_EXTENSION, a, b);
}

static bool equal_heads(Comparer *comparer, const Value *a, const Value *b) {
    if (has_eta_law(a) || has_eta_law(b))
        return (has_eta_law(b) && equal_by_eta(comparer, b->kind, a, b)) ||
               (has_eta_law(a) && a->kind != b->kind && equal_by_eta(comparer, a->kind, a, b));
    if (a->kind != b->kind)
        return false;
    if (a->kind == TERM_VARIABLE)
        return a == b || (a->term && b->term && a->term->variable == b->term->variable);
    if (a->term && !term_has_left(a->term))
        return a->kind != TERM_CONSTANT || is_named(a, b->term->name->text);
    if (a->term && term_is_binder(a->term)) {
        const Value *const variable = new_variable(comparer);
        return equal(comparer, body_with(comparer, a, variable), body_with(comparer, b, variable));
    }
    const Value *const right = right_of(comparer, a);
    return equal(comparer, left_of(comparer, a), left_of(comparer, b)) &&
           (!right || equal(comparer, right, right_of(comparer, b)));
}

static bool equal(Comparer *comparer, const Value *a, const Value *b) {
    if (a == b || !take_step(comparer))
        return a == b;
    const ArenaMark mark = arena_mark(comparer->arena);
    const Value *a_head = reduce_head(comparer, a);
    const Value *b_head = a_head->kind == TERM_CASE ? a_head : reduce_head(comparer, b);
    if ((is_injection(a_head) || is_injection(b_head)) && !has_eta_law(a_head) &&
        !has_eta_law(b_head)) {
        a_head = as_injection(comparer, a_head);
        b_head = as_injection(comparer, b_head);
    }
    const Value *const stuck = a_head->kind == TERM_CASE ? a_head : b_head;
    const bool is_equal = stuck->kind == TERM_CASE ? equal_in_both_cases(comparer, stuck, a, b)
                                                   : equal_heads(comparer, a_head, b_head);
    arena_release(comparer->arena, mark);
    return is_equal;
}

Equality terms_equality(Arena *arena, const Term *a, const Term *b) {
    Comparer comparer = {.arena = arena, .steps_left = MOST_STEPS};
    if (equal(&comparer, value_of(&comparer, a, NULL), value_of(&comparer, b, NULL)))
        return TERMS_EQUAL;
    return comparer.steps_left == 0 || comparer.may_miss_equality ? TERMS_UNKNOWN : TERMS_DIFFER;
}
