/* Types and linearity, checked in both directions: an abstraction is told its type, and the rest
 * have theirs. */
#include "read/acg_syntax.h"

#include "term/normal.h"

typedef struct Variable {
    const Symbol *name;
    const Type *type;
    uint32_t number;
    bool is_linear, is_used;
    uint32_t reusable_depth; /* the checker's, where it is bound */
    struct Variable *outer;
} Variable;

typedef struct {
    AcgParser *parser;
    const AcgSignature *signature;
    bool ignores_linearity;
    Variable *variables;
    uint32_t reusable_depth; /* the arguments of => around this place */
} Checker;

static const Term *check(Checker *checker, const AcgExpression *expression, const Type *type);

static const char *type_text(const Checker *checker, const Type *type) {
    Arena *const scratch = checker->parser->scratch;
    const char *const text = acg_type_text(scratch, checker->signature, type);
    return strlen(text) < 400 ? text : quotation(scratch, text, text + strlen(text));
}

static bool same_type(const Checker *checker, const Type *a, const Type *b) {
    budget_enter(checker->parser->scratch->budget);
    return a == b ||
           (checker->ignores_linearity && a->left && b->left &&
            same_type(checker, a->left, b->left) && same_type(checker, a->right, b->right));
}

static const Term *use_variable(Checker *checker, Variable *variable, const char *at) {
    if (variable->is_linear && variable->is_used)
        return acg_error(checker->parser, at,
                         "the linear variable '%s' is used a second time; only Lambda, of a type "
                         "with =>, allows that",
                         variable->name->text);
    if (variable->is_linear && variable->reusable_depth < checker->reusable_depth)
        return acg_error(checker->parser, at,
                         "the linear variable '%s' stands in the argument of a function with =>, "
                         "which may copy or drop it",
                         variable->name->text);
    variable->is_used = true;
    return term_variable(checker->parser->scratch, variable->number);
}

static const Term *infer_name(Checker *checker, const AcgToken *token, const Type **type) {
    for (Variable *variable = checker->variables; variable; variable = variable->outer) {
        if (variable->name == token->name) {
            *type = variable->type;
            return use_variable(checker, variable, token->at);
        }
    }
    const AcgName *const constant = acg_find(checker->signature, ACG_CONSTANT, token->name);
    if (!constant)
        return acg_unknown(checker->parser, checker->signature, ACG_CONSTANT, token);
    *type = constant->type;
    return constant->term;
}

static const Term *infer(Checker *checker, const AcgExpression *expression, const Type **type) {
    budget_enter(checker->parser->scratch->budget);
    if (expression->kind == EXPRESSION_NAME)
        return infer_name(checker, expression->name, type);
    if (expression->kind == EXPRESSION_ABSTRACTION)
        return acg_error(checker->parser, expression->at,
                         "an abstraction cannot be applied where it is written; define it in the "
                         "signature, with its type");
    const Type *arrow = NULL;
    const Term *const function = infer(checker, expression->left, &arrow);
    if (!function || !arrow)
        return NULL;
    if (arrow->kind == TYPE_ATOM)
        return acg_error(checker->parser, expression->right->at,
                         "one argument too many: it is given to a term of type %s",
                         type_text(checker, arrow));
    checker->reusable_depth += !acg_is_linear(arrow);
    const Term *const argument = check(checker, expression->right, arrow->left);
    checker->reusable_depth -= !acg_is_linear(arrow);
    *type = arrow->right;
    return argument ? term_apply(checker->parser->scratch, function, argument) : NULL;
}

static const Term *check_abstraction(Checker *checker, const AcgExpression *abstraction,
                                     const Type *type) {
    AcgParser *const parser = checker->parser;
    if (type->kind == TYPE_ATOM)
        return acg_error(parser, abstraction->at,
                         "this is a function of '%s', but a term of type %s is expected",
                         abstraction->name->name->text, type_text(checker, type));
    const bool is_linear = acg_is_linear(type);
    if (!checker->ignores_linearity &&
        abstraction->binder->kind == (is_linear ? ACG_LAMBDA : ACG_LINEAR_LAMBDA))
        return acg_error(parser, abstraction->at, "the type here is %s, so '%s' needs %s",
                         type_text(checker, type), abstraction->name->name->text,
                         is_linear ? "lambda, not Lambda" : "Lambda, not lambda");
    Variable variable = {.name = abstraction->name->name,
                         .type = type->left,
                         .number = checker->variables ? checker->variables->number + 1 : 0,
                         .is_linear = is_linear && !checker->ignores_linearity,
                         .reusable_depth = checker->reusable_depth,
                         .outer = checker->variables};
    checker->variables = &variable;
    const Term *const body = check(checker, abstraction->left, type->right);
    checker->variables = variable.outer;
    if (body && variable.is_linear && !variable.is_used)
        return acg_error(parser, abstraction->name->at, "the linear variable '%s' is never used",
                         variable.name->text);
    return body ? term_bind(parser->scratch, TERM_LAMBDA, variable.number, body) : NULL;
}

static const Term *check(Checker *checker, const AcgExpression *expression, const Type *type) {
    budget_enter(checker->parser->scratch->budget);
    if (expression->kind == EXPRESSION_ABSTRACTION)
        return check_abstraction(checker, expression, type);
    const Type *found = NULL;
    const Term *const term = infer(checker, expression, &found);
    if (!term || !found)
        return NULL;
    if (!same_type(checker, found, type))
        return acg_error(checker->parser, expression->at, "this has type %s, but %s is expected",
                         type_text(checker, found), type_text(checker, type));
    return term;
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

const Term *acg_check(AcgParser *parser, const AcgSignature *signature,
                      const AcgExpression *expression, const Type *type, bool ignores_linearity) {
    Checker checker = {parser, signature, ignores_linearity, NULL, 0};
    const ArenaMark mark = arena_mark(parser->scratch);
    const Term *term = check(&checker, expression, type);
    if (term)
        term = copy_term(parser->store->arena, term_normalise(parser->scratch, term));
    arena_release(parser->scratch, mark);
    return term;
}
