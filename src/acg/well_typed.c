/* Types and linearity, followed in both directions: an abstraction is told its type, unless it is
 * applied, and the rest have theirs. */
#include "acg/redex.h"

#include "term/normal.h"

typedef struct Variable {
    const Symbol *name;
    const Type *type;
    uint32_t number;
    bool is_linear, is_used;
    uint32_t reusable_depth; /* the typer's, where it is bound */
    struct Variable *outer;
} Variable;

typedef struct {
    AcgReader *reader;
    const AcgSignature *signature;
    bool ignores_linearity;
    const AcgExpression *whole;
    const Type *whole_type;
    const AcgRedexes *redexes; /* NULL until one is met */
    Variable *variables;
    uint32_t reusable_depth; /* the arguments of => around this place */
} Typer;

static const Term *fit(Typer *typer, const AcgExpression *expression, const Type *type);

static const char *type_text(const Typer *typer, const Type *type) {
    Arena *const scratch = typer->reader->scratch;
    const char *const text = acg_type_text(scratch, typer->signature, type);
    return strlen(text) < 400 ? text : quotation(scratch, text, text + strlen(text));
}

static bool same_type(const Typer *typer, const Type *a, const Type *b) {
    budget_enter(typer->reader->scratch->budget);
    return a == b || (typer->ignores_linearity && a->left && b->left &&
                      same_type(typer, a->left, b->left) && same_type(typer, a->right, b->right));
}

static const Term *use_variable(Typer *typer, Variable *variable, const char *at) {
    if (variable->is_linear && variable->is_used)
        return acg_error(typer->reader, at,
                         "the linear variable '%s' is used a second time; only Lambda, of a type "
                         "with =>, allows that",
                         variable->name->text);
    if (variable->is_linear && variable->reusable_depth < typer->reusable_depth)
        return acg_error(typer->reader, at,
                         "the linear variable '%s' stands in the argument of a function with =>, "
                         "which may copy or drop it",
                         variable->name->text);
    variable->is_used = true;
    return term_variable(typer->reader->scratch, variable->number);
}

static const Term *infer_name(Typer *typer, const AcgToken *token, const Type **type) {
    for (Variable *variable = typer->variables; variable; variable = variable->outer) {
        if (variable->name == token->name) {
            *type = variable->type;
            return use_variable(typer, variable, token->at);
        }
    }
    const AcgName *const constant = acg_find(typer->signature, ACG_CONSTANT, token->name);
    if (!constant)
        return acg_unknown(typer->reader, typer->signature, ACG_CONSTANT, token);
    *type = constant->type;
    return constant->term;
}

static const Term *infer_abstraction(Typer *typer, const AcgExpression *abstraction,
                                     const Type **type) {
    if (!typer->redexes)
        typer->redexes =
            acg_find_redexes(typer->reader, typer->signature, typer->whole, typer->whole_type);
    *type = acg_redex_type(typer->redexes, abstraction);
    if (!*type)
        return acg_error(typer->reader, abstraction->at,
                         "this function has no type, or only one that is too large");
    return fit(typer, abstraction, *type);
}

static const Term *infer(Typer *typer, const AcgExpression *expression, const Type **type) {
    budget_enter(typer->reader->scratch->budget);
    if (expression->kind == EXPRESSION_NAME)
        return infer_name(typer, expression->name, type);
    if (expression->kind == EXPRESSION_ABSTRACTION)
        return infer_abstraction(typer, expression, type);
    const Type *arrow = NULL;
    const Term *const function = infer(typer, expression->left, &arrow);
    if (!function || !arrow)
        return NULL;
    if (arrow->kind == TYPE_ATOM)
        return acg_error(typer->reader, expression->right->at,
                         "one argument too many: it is given to a term of type %s",
                         type_text(typer, arrow));
    typer->reusable_depth += !acg_is_linear(arrow);
    const Term *const argument = fit(typer, expression->right, arrow->left);
    typer->reusable_depth -= !acg_is_linear(arrow);
    *type = arrow->right;
    return argument ? term_apply(typer->reader->scratch, function, argument) : NULL;
}

static const Term *fit_abstraction(Typer *typer, const AcgExpression *abstraction,
                                   const Type *type) {
    AcgReader *const reader = typer->reader;
    if (type->kind == TYPE_ATOM)
        return acg_error(reader, abstraction->at,
                         "this is a function of '%s', but a term of type %s is expected",
                         abstraction->name->name->text, type_text(typer, type));
    const bool is_linear = acg_is_linear(type);
    if (!typer->ignores_linearity &&
        abstraction->binder->kind == (is_linear ? ACG_LAMBDA : ACG_LINEAR_LAMBDA))
        return acg_error(reader, abstraction->at, "the type here is %s, so '%s' needs %s",
                         type_text(typer, type), abstraction->name->name->text,
                         is_linear ? "lambda, not Lambda" : "Lambda, not lambda");
    Variable variable = {.name = abstraction->name->name,
                         .type = type->left,
                         .number = typer->variables ? typer->variables->number + 1 : 0,
                         .is_linear = is_linear && !typer->ignores_linearity,
                         .reusable_depth = typer->reusable_depth,
                         .outer = typer->variables};
    typer->variables = &variable;
    const Term *const body = fit(typer, abstraction->left, type->right);
    typer->variables = variable.outer;
    if (body && variable.is_linear && !variable.is_used)
        return acg_error(reader, abstraction->name->at, "the linear variable '%s' is never used",
                         variable.name->text);
    return body ? term_bind(reader->scratch, TERM_LAMBDA, variable.number, body) : NULL;
}

static const Term *fit(Typer *typer, const AcgExpression *expression, const Type *type) {
    budget_enter(typer->reader->scratch->budget);
    if (expression->kind == EXPRESSION_ABSTRACTION)
        return fit_abstraction(typer, expression, type);
    const Type *found = NULL;
    const Term *const term = infer(typer, expression, &found);
    if (!term || !found)
        return NULL;
    if (!same_type(typer, found, type))
        return acg_error(typer->reader, expression->at, "this has type %s, but %s is expected",
                         type_text(typer, found), type_text(typer, type));
    return term;
}

/* Any fault in the term is reported before the lack of a type. */
static const Term *infer_whole(Typer *typer, const Type **type) {
    const AcgExpression *const whole = typer->whole;
    typer->redexes = acg_find_redexes(typer->reader, typer->signature, whole, NULL);
    bool is_open;
    *type = acg_whole_type(typer->redexes, &is_open);
    const Term *const term = *type && whole->kind == EXPRESSION_ABSTRACTION
                                 ? fit(typer, whole, *type)
                                 : infer(typer, whole, type);
    if (term && is_open)
        return acg_error(typer->reader, whole->at,
                         "this term has more than one type; give one after a colon, as in ': %s'",
                         type_text(typer, *type));
    return term;
}

const Term *acg_typed(AcgReader *reader, const AcgSignature *signature,
                      const AcgExpression *expression, const Type **type) {
    Typer typer = {reader, signature, .whole = expression, .whole_type = *type};
    return *type ? fit(&typer, expression, *type) : infer_whole(&typer, type);
}

static const Term *copy_term(Arena *arena, const Term *term) {
    budget_enter(arena->budget);
    Term node = *term;
    if (term_has_left(term))
        node.left = copy_term(arena, term->left);
    if (term_has_right(term))
        node.right = copy_term(arena, term->right);
    return term_copy_node(arena, node);
}

const Term *acg_well_typed(AcgReader *reader, const AcgSignature *signature,
                           const AcgExpression *expression, const Type *type,
                           bool ignores_linearity) {
    Typer typer = {reader, signature, ignores_linearity, expression, .whole_type = type};
    const ArenaMark mark = arena_mark(reader->scratch);
    const Term *term = fit(&typer, expression, type);
    if (term)
        term = copy_term(reader->store->arena, term_normalise(reader->scratch, term));
    arena_release(reader->scratch, mark);
    return term;
}
