/* Types and terms. A prefix binds tightest, then application, then the infixes by their
 * precedence; and a binder reaches as far as it can. */
#include "read/acg_syntax.h"

#include "read/limits.h"

static const Type *parse_simple_type(AcgParser *parser, const AcgSignature *signature) {
    const AcgToken *const token = parser->next;
    if (acg_accept(parser, ACG_NAME)) {
        const AcgName *const name = acg_find(signature, ACG_TYPE, token->name);
        return name ? name->type : acg_unknown(parser, signature, ACG_TYPE, token);
    }
    if (!acg_expect(parser, ACG_OPEN, "a type"))
        return NULL;
    const Type *const type = acg_parse_type(parser, signature);
    return type && acg_expect(parser, ACG_CLOSE, "an arrow or ')'") ? type : NULL;
}

const Type *acg_parse_type(AcgParser *parser, const AcgSignature *signature) {
    const char *const at = parser->next->at;
    if (!acg_descend(parser))
        return NULL;
    const Type *type = parse_simple_type(parser, signature);
    const bool is_linear = parser->next->kind == ACG_LINEAR_ARROW;
    if (type && acg_accept(parser, is_linear ? ACG_LINEAR_ARROW : ACG_ARROW)) {
        const Type *const result = acg_parse_type(parser, signature);
        type = result ? acg_arrow(parser->store, type, result, is_linear) : NULL;
    }
    parser->depth--;
    if (type && !acg_type_fits(type))
        return acg_error(parser, at,
                         "with its definitions written out, this type has more than %d parts or is "
                         "nested more than %d deep",
                         LARGEST_TYPE, MOST_NESTING);
    return type;
}

static const AcgExpression *make(AcgParser *parser, AcgExpression expression) {
    if (expression.left)
        expression.depth = expression.left->depth + 1;
    if (expression.right && expression.right->depth >= expression.depth)
        expression.depth = expression.right->depth + 1;
    if (expression.depth > MOST_NESTING)
        return acg_error(parser, expression.at, "this is nested more than %d deep", MOST_NESTING);
    return COPY_ARRAY(parser->scratch, AcgExpression, &expression, 1);
}

static const AcgExpression *named(AcgParser *parser, const AcgToken *token) {
    return make(parser, (AcgExpression){.kind = EXPRESSION_NAME, .at = token->at, .name = token});
}

static const AcgExpression *applied(AcgParser *parser, const AcgExpression *function,
                                    const AcgExpression *argument) {
    if (!function || !argument)
        return NULL;
    return make(parser,
                (AcgExpression){.kind = EXPRESSION_APPLICATION,
                                .at = function->at < argument->at ? function->at : argument->at,
                                .left = function,
                                .right = argument});
}

static bool is_operator(const AcgSignature *signature, const AcgToken *token, AcgSyntax syntax) {
    const AcgName *const name = acg_find(signature, ACG_CONSTANT, token->name);
    return name && name->syntax == syntax;
}

static bool is_lambda(const AcgToken *token) {
    return token->kind == ACG_LINEAR_LAMBDA || token->kind == ACG_LAMBDA;
}

/* Without variables and a dot, a binder is a constant like any other. */
static bool begins_abstraction(const AcgSignature *signature, const AcgToken *token) {
    if (!is_operator(signature, token, ACG_BINDER))
        return is_lambda(token);
    const AcgToken *after = token + 1;
    while (after->kind == ACG_NAME && !is_operator(signature, after, ACG_BINDER))
        after++;
    return after > token + 1 && after->kind == ACG_DOT;
}

static const AcgExpression *parse_abstraction(AcgParser *parser, const AcgSignature *signature) {
    const AcgToken *const binder = parser->next++;
    if (!acg_expect(parser, ACG_NAME, "a variable"))
        return NULL;
    while (parser->next->kind == ACG_NAME)
        parser->next++;
    const AcgToken *variable = parser->next - 1;
    if (!acg_expect(parser, ACG_DOT, "'.' after the variables"))
        return NULL;
    const AcgExpression *body = acg_parse_term(parser, signature);
    for (; body && variable > binder; variable--) {
        body =
            make(parser, (AcgExpression){.kind = EXPRESSION_ABSTRACTION,
                                         .at = variable == binder + 1 ? binder->at : variable->at,
                                         .name = variable,
                                         .binder = binder,
                                         .left = body});
        if (!is_lambda(binder))
            body = applied(parser, named(parser, binder), body);
    }
    return body;
}

static const AcgExpression *parse_parentheses(AcgParser *parser, const AcgSignature *signature) {
    const bool is_bare_symbol =
        parser->next->kind == ACG_SYMBOL && parser->next[1].kind == ACG_CLOSE;
    const AcgExpression *const inner =
        is_bare_symbol ? named(parser, parser->next++) : acg_parse_term(parser, signature);
    return inner && acg_expect(parser, ACG_CLOSE, "')'") ? inner : NULL;
}

static const AcgExpression *parse_operand(AcgParser *parser, const AcgSignature *signature) {
    const AcgToken *const token = parser->next;
    if (begins_abstraction(signature, token))
        return parse_abstraction(parser, signature);
    if (acg_accept(parser, ACG_NAME))
        return named(parser, token);
    if (acg_accept(parser, ACG_OPEN))
        return parse_parentheses(parser, signature);
    if (token->kind == ACG_SYMBOL && !acg_find(signature, ACG_CONSTANT, token->name))
        return acg_unknown(parser, signature, ACG_CONSTANT, token);
    if (!is_operator(signature, token, ACG_PREFIX))
        return acg_expected(parser, "a term");
    if (!acg_descend(parser))
        return NULL;
    parser->next++;
    const AcgExpression *const operand = parse_operand(parser, signature);
    parser->depth--;
    return applied(parser, named(parser, token), operand);
}

static bool begins_operand(const AcgSignature *signature, const AcgToken *token) {
    return (token->kind == ACG_NAME && !acg_begins_block(token)) || token->kind == ACG_OPEN ||
           is_lambda(token) ||
           (token->kind == ACG_SYMBOL && !is_operator(signature, token, ACG_INFIX));
}

size_t acg_precedence(const AcgSignature *signature, const Symbol *infix) {
    size_t place = 0;
    while (place < signature->infixes.count && signature->infixes.items[place] != infix)
        place++;
    return place;
}

/* A term whose infixes have at least the given precedence. */
static const AcgExpression *parse_infixes(AcgParser *parser, const AcgSignature *signature,
                                          size_t least) {
    if (!acg_descend(parser))
        return NULL;
    const AcgExpression *term = parse_operand(parser, signature);
    while (term && begins_operand(signature, parser->next))
        term = applied(parser, term, parse_operand(parser, signature));
    while (term && is_operator(signature, parser->next, ACG_INFIX) &&
           acg_precedence(signature, parser->next->name) >= least) {
        const AcgToken *const token = parser->next++;
        const AcgAssociativity associativity =
            acg_find(signature, ACG_CONSTANT, token->name)->associativity;
        const size_t next = acg_precedence(signature, token->name) + (associativity != ACG_RIGHT);
        const AcgExpression *const half = applied(parser, named(parser, token), term);
        term = half ? applied(parser, half, parse_infixes(parser, signature, next)) : NULL;
        if (term && associativity == ACG_NON_ASSOCIATIVE && parser->next->name == token->name)
            term =
                acg_error(parser, parser->next->at,
                          "'%s' is not associative, so this needs parentheses", token->name->text);
    }
    parser->depth--;
    return term;
}

const AcgExpression *acg_parse_term(AcgParser *parser, const AcgSignature *signature) {
    const AcgExpression *const term = parse_infixes(parser, signature, 0);
    if (term && parser->next->kind == ACG_DOT)
        return acg_error(parser, parser->next->at,
                         "unexpected '.': no lambda, Lambda or binder comes before it");
    return term;
}
