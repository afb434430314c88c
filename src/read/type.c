/* Reading types. */
#include "read/limits.h"
#include "read/parser.h"

/* A type with the text that it was read from. */
typedef struct {
    const Type *type;
    const char *start, *end;
} Phrase;

typedef struct {
    TypeKind kind;
    uint32_t index;
    const Symbol *mode;
    const char *start, *end;
} Infix;

#define MODAL_KINDS (KIND(TYPE_UNDER) | KIND(TYPE_OVER) | KIND(TYPE_PRODUCT))
#define LEFT_CHAINING (KIND(TYPE_OVER) | KIND(TYPE_PRODUCT) | KIND(TYPE_WITH) | KIND(TYPE_PLUS))
#define RIGHT_ONLY (KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))

static const char *quote(const Parser *parser, const char *start, const char *end) {
    return quotation(parser->store->arena, start, end);
}

static const Type *check_size(Parser *parser, const Type *type, const char *at) {
    if (type->depth > MOST_NESTING)
        scanner_fail(&parser->scanner, at, DEEP_NESTING_MESSAGE, MOST_NESTING);
    if (type->size > LARGEST_TYPE)
        scanner_fail(&parser->scanner, at,
                     "written out, this type is larger than the limit of %d atoms and connectives",
                     LARGEST_TYPE);
    if (type->sort > LARGEST_SORT)
        scanner_fail(&parser->scanner, at, "this type has sort %u, above the limit of %d",
                     type->sort, LARGEST_SORT);
    return type;
}

void check_side(Parser *parser, const Type *type, Side side, const char *at) {
    const KindSet on_left = (side == SIDE_LEFT ? type->same : type->opposite) & RIGHT_ONLY;
    if (on_left)
        scanner_fail(&parser->scanner, at,
                     "'%s' has no left rule, and this type would bring it to the left of the "
                     "arrow; it may stand only in a goal or in an argument",
                     on_left & KIND(TYPE_LIST) ? "?" : "-");
}

void check_goal(Parser *parser, const Type *goal, const char *at) {
    check_side(parser, goal, SIDE_RIGHT, at);
    if (goal->sort > 0)
        scanner_fail(&parser->scanner, at,
                     "ill-sorted goal: it has sort %u, but a sentence has sort 0", goal->sort);
}

static const char *sort_requirement(const Parser *parser, const Infix *infix, uint32_t left,
                                    uint32_t right) {
    if (infix->kind == TYPE_ANAPHOR)
        return "the antecedent must have sort 0";
    if (!(KIND(infix->kind) & (IMPLICATIONS | KIND(TYPE_WRAP))))
        return "they must be equal";
    if (infix->kind == TYPE_UNDER || infix->kind == TYPE_OVER ||
        (infix->kind == TYPE_UP && right > left))
        return "the argument's must not be above the result's";
    if (infix->index == 0)
        return "separators are numbered from 1";
    if (infix->kind == TYPE_DOWN && infix->index <= left)
        return "the argument's must be at most 1 above the result's";
    Text text = {.arena = parser->store->arena};
    if (infix->kind == TYPE_UP)
        text_format(&text, "the whole has sort %u, and no separator %u", left - right + 1,
                    infix->index);
    else
        text_format(&text, "the first must have sort %u or more", infix->index);
    return text_string(&text);
}

static Phrase combine(Parser *parser, Phrase left, const Infix *infix, Phrase right) {
    if (type_sort_of(infix->kind, left.type, right.type, infix->index) == ILL_SORTED)
        scanner_fail(&parser->scanner, infix->start,
                     "ill-sorted type: '%s' has sort %u and '%s' has sort %u; with '%s', %s",
                     quote(parser, left.start, left.end), left.type->sort,
                     quote(parser, right.start, right.end), right.type->sort,
                     quote(parser, infix->start, infix->end),
                     sort_requirement(parser, infix, left.type->sort, right.type->sort));
    const Type *const type =
        type_make(parser->store, infix->kind, left.type, right.type, infix->index, infix->mode);
    return (Phrase){check_size(parser, type, infix->start), left.start, right.end};
}

static bool at_infix(const Parser *parser) {
    const Token *const token = &parser->scanner.token;
    return token->kind == TOKEN_CONNECTIVE && connectives[token->connective].operands == 2;
}

static bool at_connective(const Parser *parser, TypeKind kind) {
    const Token *const token = &parser->scanner.token;
    return token->kind == TOKEN_CONNECTIVE && token->connective == kind;
}

const Mode *find_mode(const Lexicon *lexicon, const Symbol *name) {
    for (size_t i = 0; i < lexicon->modes.count; i++)
        if (lexicon->modes.items[i].name == name)
            return &lexicon->modes.items[i];
    return NULL;
}

static const Symbol *parse_mode(Parser *parser) {
    Scanner *const scanner = &parser->scanner;
    const Name name = scanner->token.name;
    if (name.length == 1)
        scanner_fail(scanner, scanner->token.end, "expected the name of a mode after '_'");
    const Symbol *const mode = parser_symbol(parser, (Name){name.text + 1, name.length - 1});
    if (!parser->lexicon || !find_mode(parser->lexicon, mode))
        scanner_fail(
            scanner, scanner->token.start,
            "unknown mode '%s'; declare it first in the lexicon, with '%%mode %s associative' "
            "or 'nonassociative'",
            mode->text, mode->text);
    scanner_advance(scanner);
    return mode;
}

static Infix parse_infix(Parser *parser) {
    Scanner *const scanner = &parser->scanner;
    const Token *const token = &scanner->token;
    Infix infix = {token->connective, token->index, NULL, token->start, token->end};
    scanner_advance(scanner);
    if (KIND(infix.kind) & MODAL_KINDS && token->kind == TOKEN_NAME && *infix.end == '_')
        infix.mode = parse_mode(parser);
    infix.end = scanner->previous_end;
    return infix;
}

/* From a variable on. More variables may come before the dot, or another quantifier with no dot. */
static const Type *parse_quantified(Parser *parser, TypeKind kind) {
    Scanner *const scanner = &parser->scanner;
    const char *const at = scanner->token.start;
    if (scanner->token.kind != TOKEN_NAME || begins_with_digit(scanner->token.name) ||
        name_is(scanner->token.name, "_"))
        scanner_expected(scanner, "a variable");
    Quantifier quantifier = {parser->quantifiers, parser_symbol(parser, scanner->token.name), false,
                             false};
    parser->quantifiers = &quantifier;
    scanner_descend(scanner);
    scanner_advance(scanner);
    const bool has_more = scanner_accept(scanner, TOKEN_COMMA) || scanner->token.kind == TOKEN_NAME;
    if (!has_more && !at_connective(parser, TYPE_FORALL) && !at_connective(parser, TYPE_EXISTS))
        scanner_expect(scanner, TOKEN_DOT, "'.' after the variables of a quantifier");
    const Type *const body = has_more ? parse_quantified(parser, kind) : parse_type(parser);
    scanner->nesting--;
    parser->quantifiers = quantifier.outer;
    if (quantifier.binds_category)
        kind = kind == TYPE_FORALL ? TYPE_FORALL_TYPE : TYPE_EXISTS_TYPE;
    return check_size(parser, type_make(parser->store, kind, body, NULL, 0, quantifier.name), at);
}

static Phrase parse_operand(Parser *parser);

static const Type *parse_prefixed(Parser *parser) {
    Scanner *const scanner = &parser->scanner;
    const TypeKind kind = scanner->token.connective;
    const char *const at = scanner->token.start;
    scanner_advance(scanner);
    if (connectives[kind].operands == 0)
        return type_make(parser->store, kind, NULL, NULL, 0, NULL);
    if (KIND(kind) & QUANTIFIERS)
        return parse_quantified(parser, kind);
    scanner_descend(scanner);
    const Phrase operand = parse_operand(parser);
    scanner->nesting--;
    if (type_sort_of(kind, operand.type, NULL, 0) == ILL_SORTED)
        scanner_fail(scanner, at, "ill-sorted type: '%s' has sort %u, and '?' needs sort 0",
                     quote(parser, operand.start, operand.end), operand.type->sort);
    return check_size(parser, type_make(parser->store, kind, operand.type, NULL, 0, NULL), at);
}

static Phrase parse_operand(Parser *parser) {
    Scanner *const scanner = &parser->scanner;
    const char *const start = scanner->token.start;
    const Type *type;
    if (scanner->token.kind == TOKEN_NAME) {
        type = parse_named_type(parser);
    } else if (scanner_accept(scanner, TOKEN_OPEN)) {
        type = parse_type(parser);
        scanner_expect(scanner, TOKEN_CLOSE, "a connective or ')'");
    } else if (scanner->token.kind == TOKEN_CONNECTIVE && !at_infix(parser)) {
        type = parse_prefixed(parser);
    } else {
        scanner_expected(scanner, "a type");
    }
    return (Phrase){type, start, scanner->previous_end};
}

/* Refuses any other connective after a chain from `start` whose last operand starts at `last`. */
static void allow_only(Parser *parser, KindSet kinds, const char *start, const char *last) {
    if (!at_infix(parser) || KIND(parser->scanner.token.connective) & kinds)
        return;
    const char *const chain_end = parser->scanner.previous_end;
    const Infix infix = parse_infix(parser);
    const char *const end = parse_operand(parser).end;
    scanner_fail(
        &parser->scanner, infix.start, "this needs parentheses: write either (%s)%s%s or %s(%s)",
        quote(parser, start, chain_end), infix.start > chain_end ? " " : "",
        quote(parser, infix.start, end), quote(parser, start, last), quote(parser, last, end));
}

/* A\B\C is A\(B\C). */
static Phrase parse_backslashes(Parser *parser, Phrase left, const char **last) {
    *last = left.start;
    if (!at_connective(parser, TYPE_UNDER))
        return left;
    scanner_descend(&parser->scanner);
    const Infix infix = parse_infix(parser);
    const Phrase right = parse_backslashes(parser, parse_operand(parser), last);
    parser->scanner.nesting--;
    return combine(parser, left, &infix, right);
}

const Type *parse_type(Parser *parser) {
    scanner_descend(&parser->scanner);
    const char *last;
    Phrase whole = parse_backslashes(parser, parse_operand(parser), &last);
    if (last != whole.start)
        allow_only(parser, KIND(TYPE_OVER), whole.start, last);
    while (at_infix(parser)) {
        const Infix infix = parse_infix(parser);
        const Phrase right = parse_operand(parser);
        allow_only(parser, KIND(infix.kind) & LEFT_CHAINING, whole.start, right.start);
        whole = combine(parser, whole, &infix, right);
    }
    parser->scanner.nesting--;
    return whole.type;
}

const Type *parse_whole_type(Parser *parser, const Source *source) {
    scanner_start(&parser->scanner, source, DIALECT_TYPES);
    const Type *const type = parse_type(parser);
    if (parser->scanner.token.kind != TOKEN_END)
        scanner_expected(&parser->scanner, "a connective or the end of the type");
    return type;
}

const Type *read_type(const Reader *reader, const Source *source) {
    Parser parser;
    parser_init(&parser, reader);
    if (setjmp(parser.scanner.escape))
        return NULL;
    const Type *const type = parse_whole_type(&parser, source);
    return parser.has_stale_atoms ? complete_atoms(&parser, type) : type;
}
