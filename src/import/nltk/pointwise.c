#include "import/nltk/pointwise.h"

typedef struct {
    Budget *budget;
    VECTOR(const Expression *) conjuncts; /* the binders of the arguments that end in var */
    const Expression *last;               /* of the surplus binders */
    uint32_t surplus;
} Lifting;

uint32_t ccg_surplus_binders(const Expression *meaning, uint32_t arguments) {
    uint32_t binders = 0;
    for (; meaning->kind == EXPRESSION_LAMBDA; meaning = meaning->left)
        binders++;
    return binders > arguments ? binders - arguments : 0;
}

/* P(a), if the call is P(a, x, y) of a conjunct P and the surplus variables x and y; else NULL. */
static Expression *without_surplus(const Lifting *lifting, Expression *call) {
    const Expression *binder = lifting->last;
    for (uint32_t i = 0; i < lifting->surplus; i++, binder = binder->binder, call = call->left)
        if (call->kind != EXPRESSION_APPLICATION || call->right->kind != EXPRESSION_NAME ||
            call->right->binder != binder)
            return NULL;
    const Expression *head = call;
    while (head->kind == EXPRESSION_APPLICATION)
        head = head->left;
    for (size_t i = 0; head->kind == EXPRESSION_NAME && i < lifting->conjuncts.count; i++)
        if (head->binder == lifting->conjuncts.items[i])
            return call;
    return NULL;
}

static uint32_t count_calls(const Lifting *lifting, Expression *expression, bool shortens) {
    if (!expression)
        return 0;
    budget_enter(lifting->budget);
    Expression *const shorter = without_surplus(lifting, expression);
    if (shorter && shortens)
        *expression = *shorter;
    const Expression *const rest = shorter ? shorter : expression;
    return (shorter != NULL) + count_calls(lifting, rest->left, shortens) +
           count_calls(lifting, rest->right, shortens);
}

bool ccg_unlift(Arena *arena, const CcgCategory *category, Expression *meaning) {
    uint32_t arguments, conjunct_uses = 0;
    ccg_final_result(category, &arguments);
    Lifting lifting = {.budget = arena->budget, .surplus = ccg_surplus_binders(meaning, arguments)};
    if (lifting.surplus == 0)
        return true;
    for (; category->result; category = category->result, meaning = meaning->left) {
        if (ccg_final_result(category->argument, &arguments)->kind == CCG_VAR) {
            PUSH(arena, lifting.conjuncts, meaning);
            conjunct_uses += meaning->uses;
        }
    }
    Expression *body = meaning;
    for (; body->kind == EXPRESSION_LAMBDA; body = body->left) {
        if (body->uses != conjunct_uses)
            return false;
        lifting.last = body;
    }
    if (count_calls(&lifting, body, false) != conjunct_uses)
        return false;
    count_calls(&lifting, body, true);
    *meaning = *body;
    return true;
}
