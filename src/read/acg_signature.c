/* The entries of a signature. A name whose entry has an error is kept, with no type, so that its
 * uses raise no further errors. */
#include "read/acg_syntax.h"

static bool ends_block(const AcgToken *token) {
    return token->kind == ACG_FINISH || token->kind >= ACG_WORD_END;
}

bool acg_entries_end(AcgParser *parser) {
    budget_tick(parser->scratch->budget);
    if (!ends_block(parser->next))
        return false;
    acg_expect(parser, ACG_WORD_END, "'end'");
    return true;
}

void acg_finish_entry(AcgParser *parser, bool succeeded) {
    if (succeeded && !ends_block(parser->next) && parser->next->kind != ACG_SEMICOLON)
        acg_expected(parser, "';'");
    while (!ends_block(parser->next) && !acg_accept(parser, ACG_SEMICOLON))
        parser->next++;
}

static void declare(AcgParser *parser, AcgSignature *signature, const AcgToken *token,
                    AcgName name) {
    Store *const store = parser->store;
    name.name = token->name;
    if (acg_find(signature, name.space, name.name)) {
        acg_error(parser, token->at, "signature %s already has a %s '%s'", signature->name->text,
                  name.space == ACG_TYPE ? "type" : "constant", name.name->text);
        return;
    }
    if (!name.is_defined && name.space == ACG_TYPE)
        name.type = type_atom(store, atom_intern(store, name.name, 0), NULL);
    if (!name.is_defined && name.space == ACG_CONSTANT)
        name.term = term_constant(store->arena, name.name);
    acg_add(store->arena, signature, name);
}

static bool suits_syntax(AcgSyntax syntax, const Type *type) {
    switch (syntax) {
    case ACG_PREFIX:
        return type->left;
    case ACG_INFIX:
        return type->left && type->right->left;
    case ACG_BINDER:
        return type->left && type->left->left;
    default:
        return true;
    }
}

static const Type *parse_constant_type(AcgParser *parser, const AcgSignature *signature,
                                       AcgSyntax syntax) {
    static const char *const needs[] = {[ACG_PREFIX] = "a prefix takes an argument",
                                        [ACG_INFIX] = "an infix takes two arguments",
                                        [ACG_BINDER] = "a binder takes a function"};
    const char *const at = parser->next->at;
    const Type *const type = acg_parse_type(parser, signature);
    if (type && !suits_syntax(syntax, type))
        return acg_error(parser, at, "%s, and this type does not", needs[syntax]);
    return type;
}

static bool parse_declaration(AcgParser *parser, AcgSignature *signature, AcgSyntax syntax) {
    const AcgToken *const first = parser->next - 1;
    while (syntax == ACG_PLAIN && acg_accept(parser, ACG_COMMA))
        if (!acg_expect(parser, ACG_NAME, "a name"))
            return false;
    const AcgToken *const colon = parser->next;
    if (!acg_expect(parser, ACG_COLON, colon == first + 1 ? "':' or '='" : "',' or ':'"))
        return false;
    AcgName name = {.space = ACG_TYPE, .syntax = syntax};
    if (syntax != ACG_PLAIN || !acg_accept(parser, ACG_WORD_TYPE)) {
        name.space = ACG_CONSTANT;
        name.type = parse_constant_type(parser, signature, syntax);
    }
    for (const AcgToken *token = first; token < colon; token += 2)
        declare(parser, signature, token, name);
    return name.space == ACG_TYPE || name.type;
}

static bool defines_type(const AcgToken *token) {
    while (!ends_block(token) && token->kind != ACG_COLON && token->kind != ACG_SEMICOLON)
        token++;
    return token->kind == ACG_COLON && token[1].kind == ACG_WORD_TYPE;
}

static bool parse_definition(AcgParser *parser, AcgSignature *signature, AcgSyntax syntax) {
    const AcgToken *const token = parser->next - 2;
    AcgName name = {.space = ACG_CONSTANT, .syntax = syntax, .is_defined = true};
    bool succeeded;
    if (syntax == ACG_PLAIN && defines_type(parser->next)) {
        name.space = ACG_TYPE;
        name.type = acg_parse_type(parser, signature);
        succeeded = name.type && acg_expect(parser, ACG_COLON, "an arrow or ': type'") &&
                    acg_accept(parser, ACG_WORD_TYPE);
    } else {
        const AcgExpression *const body = acg_parse_term(parser, signature);
        if (body && acg_expect(parser, ACG_COLON, "':' and the type of the definition"))
            name.type = parse_constant_type(parser, signature, syntax);
        succeeded = name.type;
        if (succeeded)
            name.term = acg_check(parser, signature, body, name.type, false);
    }
    declare(parser, signature, token, name);
    return succeeded;
}

static bool parse_entry(AcgParser *parser, AcgSignature *signature) {
    const AcgSyntax syntax = acg_accept(parser, ACG_WORD_PREFIX)   ? ACG_PREFIX
                             : acg_accept(parser, ACG_WORD_INFIX)  ? ACG_INFIX
                             : acg_accept(parser, ACG_WORD_BINDER) ? ACG_BINDER
                                                                   : ACG_PLAIN;
    const bool needs_symbol = syntax == ACG_PREFIX || syntax == ACG_INFIX;
    if (!(syntax != ACG_PLAIN && acg_accept(parser, ACG_SYMBOL)) &&
        !acg_expect(parser, needs_symbol ? ACG_SYMBOL : ACG_NAME,
                    needs_symbol ? "a symbol of one character" : "a name"))
        return false;
    return acg_accept(parser, ACG_EQUALS) ? parse_definition(parser, signature, syntax)
                                          : parse_declaration(parser, signature, syntax);
}

void acg_parse_signature(AcgParser *parser, AcgSignature *signature) {
    while (!acg_entries_end(parser))
        acg_finish_entry(parser, parse_entry(parser, signature));
}
