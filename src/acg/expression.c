/* Types and terms. A prefix binds tightest, then application, then the infixes by their
 * precedence; and a binder reaches as far as it can. */
#include "acg/reader.h"

#include "read/limits.h"
#include "text/glyph.h"

static const Type *take_simple_type(AcgReader *reader, const AcgSignature *signature) {
    const AcgToken *const token = reader->next;
    if (acg_accept(reader, ACG_NAME)) {
        const AcgName *const name = acg_find(signature, ACG_TYPE, token->name);
        return name ? name->type : acg_unknown(reader, signature, ACG_TYPE, token);
    }
    if (!acg_expect(reader, ACG_OPEN, "a type"))
        return NULL;
    const Type *const type = acg_take_type(reader, signature);
    return type && acg_expect(reader, ACG_CLOSE, "an arrow or ')'") ? type : NULL;
}

/* An arrow of one character is a symbol, since in a term it may be an operator. */
static AcgTokenKind kind_in_type(const AcgToken *token) {
    if (token->kind != ACG_SYMBOL)
        return token->kind;
    const uint32_t glyph = plain_character(token->at, token->at + token->length).code;
    return glyph == U'⇒'                    ? ACG_ARROW
           : glyph == U'→' || glyph == U'⊸' ? ACG_LINEAR_ARROW
                                            : ACG_SYMBOL;
}

const Type *acg_take_type(AcgReader *reader, const AcgSignature *signature) {
    const char *const at = reader->next->at;
    if (!acg_descend(reader))
        return NULL;
    const Type *type = take_simple_type(reader, signature);
    const AcgTokenKind arrow = kind_in_type(reader->next);
    const bool is_linear = arrow == ACG_LINEAR_ARROW;
    if (type && (is_linear || arrow == ACG_ARROW)) {
        reader->next++;
        const Type *const result = acg_take_type(reader, signature);
        type = result ? acg_arrow(reader->store, type, result, is_linear) : NULL;
    }
    reader->depth--;
    if (type && !acg_type_fits(type))
        return acg_error(reader, at,
                         "with its definitions written out, this type has more than %d parts or is "
                         "nested more than %d deep",
                         LARGEST_TYPE, MOST_NESTING);
    return type;
}

static const AcgExpression *make(AcgReader *reader, AcgExpression expression) {
    if (expression.left)
        expression.depth = expression.left->depth + 1;
    if (expression.right && expression.right->depth >= expression.depth)
        expression.depth = expression.right->depth + 1;
    if (expression.depth > MOST_NESTING)
        return acg_error(reader, expression.at, "this is nested more than %d deep", MOST_NESTING);
    return COPY_ARRAY(reader->scratch, AcgExpression, &expression, 1);
}

static const AcgExpression *named(AcgReader *reader, const AcgToken *token) {
    return make(reader, (AcgExpression){.kind = EXPRESSION_NAME, .at = token->at, .name = token});
}

static const AcgExpression *applied(AcgReader *reader, const AcgExpression *function,
                                    const AcgExpression *argument) {
    if (!function || !argument)
        return NULL;
    return make(reader,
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
    return token->kind == ACG_LINEAR_LAMBDA || token->kind == ACG_LAMBDA ||
           token->kind == ACG_EITHER_LAMBDA;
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

static const AcgExpression *take_abstraction(AcgReader *reader, const AcgSignature *signature) {
    const AcgToken *const binder = reader->next++;
    if (!acg_expect(reader, ACG_NAME, "a variable"))
        return NULL;
    while (reader->next->kind == ACG_NAME)
        reader->next++;
    const AcgToken *variable = reader->next - 1;
    if (!acg_expect(reader, ACG_DOT, "'.' after the variables"))
        return NULL;
    const AcgExpression *body = acg_take_term(reader, signature);
    for (; body && variable > binder; variable--) {
        body =
            make(reader, (AcgExpression){.kind = EXPRESSION_ABSTRACTION,
                                         .at = variable == binder + 1 ? binder->at : variable->at,
                                         .name = variable,
                                         .binder = binder,
                                         .left = body});
        if (!is_lambda(binder))
            body = applied(reader, named(reader, binder), body);
    }
    return body;
}

static const AcgExpression *take_enclosed(AcgReader *reader, const AcgSignature *signature) {
    const bool is_bare_symbol =
        reader->next->kind == ACG_SYMBOL && reader->next[1].kind == ACG_CLOSE;
    return is_bare_symbol ? named(reader, reader->next++) : acg_take_term(reader, signature);
}

static const AcgExpression *take_parentheses(AcgReader *reader, const AcgSignature *signature) {
    const AcgExpression *const inner = take_enclosed(reader, signature);
    return inner && acg_expect(reader, ACG_CLOSE, "')'") ? inner : NULL;
}

static const AcgExpression *take_operand(AcgReader *reader, const AcgSignature *signature) {
    const AcgToken *const token = reader->next;
    if (begins_abstraction(signature, token))
        return take_abstraction(reader, signature);
    if (acg_accept(reader, ACG_NAME))
        return named(reader, token);
    if (acg_accept(reader, ACG_OPEN))
        return take_parentheses(reader, signature);
    if (token->kind == ACG_SYMBOL && !acg_find(signature, ACG_CONSTANT, token->name))
        return acg_unknown(reader, signature, ACG_CONSTANT, token);
    if (!is_operator(signature, token, ACG_PREFIX))
        return acg_expected(reader, "a term");
    if (!acg_descend(reader))
        return NULL;
    reader->next++;
    const AcgExpression *const operand = take_operand(reader, signature);
    reader->depth--;
    return applied(reader, named(reader, token), operand);
}

static const AcgExpression *take_arguments(AcgReader *reader, const AcgSignature *signature,
                                           const AcgExpression *term) {
    if (!reader->takes_argument_lists || !acg_accept(reader, ACG_OPEN))
        return applied(reader, term, take_operand(reader, signature));
    do
        term = applied(reader, term, take_enclosed(reader, signature));
    while (term && acg_accept(reader, ACG_COMMA));
    return term && acg_expect(reader, ACG_CLOSE, "')'") ? term : NULL;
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
static const AcgExpression *take_infixes(AcgReader *reader, const AcgSignature *signature,
                                         size_t least) {
    if (!acg_descend(reader))
        return NULL;
    const AcgExpression *term = take_operand(reader, signature);
    while (term && begins_operand(signature, reader->next))
        term = take_arguments(reader, signature, term);
    while (term && is_operator(signature, reader->next, ACG_INFIX) &&
           acg_precedence(signature, reader->next->name) >= least) {
        const AcgToken *const token = reader->next++;
        const AcgAssociativity associativity =
            acg_find(signature, ACG_CONSTANT, token->name)->associativity;
        const size_t next = acg_precedence(signature, token->name) + (associativity != ACG_RIGHT);
        const AcgExpression *const half = applied(reader, named(reader, token), term);
        term = half ? applied(reader, half, take_infixes(reader, signature, next)) : NULL;
        if (term && associativity == ACG_NON_ASSOCIATIVE && reader->next->name == token->name)
            term =
                acg_error(reader, reader->next->at,
                          "'%s' is not associative, so this needs parentheses", token->name->text);
    }
    reader->depth--;
    return term;
}

const AcgExpression *acg_take_term(AcgReader *reader, const AcgSignature *signature) {
    const AcgExpression *const term = take_infixes(reader, signature, 0);
    if (term && reader->next->kind == ACG_DOT)
        return acg_error(reader, reader->next->at,
                         "unexpected '.': no lambda, Lambda or binder comes before it");
    return term;
}
