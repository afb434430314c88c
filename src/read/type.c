/* Reading types. */
#include "read/atom.h"
#include "read/foreign.h"
#include "read/limits.h"
#include "read/mode.h"
#include "read/spelling.h"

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

static const char *quote(const Reader *reader, const char *start, const char *end) {
    return quotation(reader->store->arena, start, end);
}

const Type *within_limits(Reader *reader, const Type *type, const char *at) {
    if (type->depth > MOST_NESTING)
        scanner_fail(&reader->scanner, at, DEEP_NESTING_MESSAGE, MOST_NESTING);
    if (type->size > LARGEST_TYPE)
        scanner_fail(&reader->scanner, at,
                     "written out, this type is larger than the limit of %d atoms and connectives",
                     LARGEST_TYPE);
    if (type->sort > LARGEST_SORT)
        scanner_fail(&reader->scanner, at, "this type has sort %u, above the limit of %d",
                     type->sort, LARGEST_SORT);
    return type;
}

static void require_strings(Reader *reader, const Type *type, const char *at) {
    budget_enter(reader->scanner.arena->budget);
    if (!((type->same | type->opposite) & KIND(TYPE_UNDIRECTED)))
        return;
    if (type->kind != TYPE_UNDIRECTED)
        scanner_fail(&reader->scanner, at,
                     "'%s' applies only to strings, and a type with ↾ (vslash) is a function; "
                     "write ↾ in its place, or outside it",
                     connective_of(type)->spelling[NOTATION_ASCII]);
    require_strings(reader, type->left, at);
    require_strings(reader, type->right, at);
}

void require_rules(Reader *reader, const Type *type, Side side, const char *at) {
    require_strings(reader, type, at);
    const KindSet on_left = (side == SIDE_LEFT ? type->same : type->opposite) & WITHOUT_LEFT_RULE;
    if (on_left)
        scanner_fail(&reader->scanner, at,
                     "'%s' has no left rule, and this type would bring it to the left of the "
                     "arrow; it may stand only in a goal or in an argument",
                     first_connective(on_left)->spelling[NOTATION_ASCII]);
}

void require_goal(Reader *reader, const Type *goal, const char *at) {
    require_rules(reader, goal, SIDE_RIGHT, at);
    if (goal->sort > 0)
        scanner_fail(&reader->scanner, at,
                     "ill-sorted goal: it has sort %u, but a sentence has sort 0", goal->sort);
}

static const char *sort_requirement(const Reader *reader, const Infix *infix, uint32_t left,
                                    uint32_t right) {
    const Connective *const connective = &connectives[infix->kind];
    if (connective->operands[1].sort == SORT_ZERO)
        return "the antecedent must have sort 0";
    if (connective->operands[1].sort == SORT_OF_LEFT)
        return "they must be equal";
    if (connective->index == INDEX_NONE || (connective->index == INDEX_IN_WHOLE && right > left))
        return "the argument's must not be above the result's";
    if (infix->index == 0)
        return "separators are numbered from 1";
    if (connective->index == INDEX_IN_LEFT && infix->index <= left)
        return "the argument's must be at most 1 above the result's";
    Text text = {.arena = reader->store->arena};
    if (connective->index == INDEX_IN_WHOLE)
        text_format(&text, "the whole has sort %u, and no separator %u", left - right + 1,
                    infix->index);
    else
        text_format(&text, "the first must have sort %u or more", infix->index);
    return text_string(&text);
}

/* Other schools have A↑B where the gap is not to be filled again. */
static const char *gap_advice(const Reader *reader, Phrase left, const Infix *infix, Phrase right) {
    const Phrase argument = infix->kind == TYPE_UNDER ? left : right;
    if (!(KIND(infix->kind) & SLASHES) || argument.type->kind != TYPE_UP)
        return "";
    Text text = {.arena = reader->store->arena};
    text_format(&text, "; to close the gap, write ˆ%s",
                quote(reader, argument.start, argument.end));
    return text_string(&text);
}

static Phrase combine(Reader *reader, Phrase left, const Infix *infix, Phrase right) {
    if (type_sort_of(infix->kind, left.type, right.type, infix->index) == ILL_SORTED)
        scanner_fail(&reader->scanner, infix->start,
                     "ill-sorted type: '%s' has sort %u and '%s' has sort %u; with '%s', %s%s",
                     quote(reader, left.start, left.end), left.type->sort,
                     quote(reader, right.start, right.end), right.type->sort,
                     quote(reader, infix->start, infix->end),
                     sort_requirement(reader, infix, left.type->sort, right.type->sort),
                     gap_advice(reader, left, infix, right));
    const Type *const type =
        type_make(reader->store, infix->kind, left.type, right.type, infix->index, infix->mode);
    return (Phrase){within_limits(reader, type, infix->start), left.start, right.end};
}

static bool at_infix(const Reader *reader) {
    const Token *const token = &reader->scanner.token;
    return token->kind == TOKEN_CONNECTIVE && connectives[token->connective].arity == 2;
}

static bool at_any_of(const Reader *reader, KindSet kinds) {
    const Token *const token = &reader->scanner.token;
    return token->kind == TOKEN_CONNECTIVE && (KIND(token->connective) & kinds);
}

static Infix take_infix(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    const Token *const token = &scanner->token;
    Infix infix = {token->connective, token->index, NULL, token->start, token->end};
    scanner_advance(scanner);
    infix.mode = take_any_mode(reader, infix.kind);
    infix.end = scanner->previous_end;
    return infix;
}

/* From a variable on. More variables may come before the dot, or another quantifier with no dot. */
static const Type *take_quantified(Reader *reader, TypeKind kind) {
    Scanner *const scanner = &reader->scanner;
    const char *const at = scanner->token.start;
    if (scanner->token.kind != TOKEN_NAME || begins_with_digit(scanner->token.name) ||
        name_is(scanner->token.name, "_"))
        scanner_expected(scanner, "a variable");
    Quantifier quantifier = {reader->quantifiers, reader_symbol(reader, scanner->token.name), false,
                             false};
    reader->quantifiers = &quantifier;
    scanner_descend(scanner);
    scanner_advance(scanner);
    const bool has_more = scanner_accept(scanner, TOKEN_COMMA) || scanner->token.kind == TOKEN_NAME;
    if (!has_more && !at_any_of(reader, QUANTIFIERS))
        scanner_expect(scanner, TOKEN_DOT, "'.' after the variables of a quantifier");
    const Type *const body = has_more ? take_quantified(reader, kind) : take_type(reader);
    scanner->nesting--;
    reader->quantifiers = quantifier.outer;
    if (quantifier.binds_category)
        kind = kind == TYPE_FORALL ? TYPE_FORALL_TYPE : TYPE_EXISTS_TYPE;
    return within_limits(reader, type_make(reader->store, kind, body, NULL, 0, quantifier.name),
                         at);
}

/* The text is read again only if its variables may differ from one use to the next. */
static const Type *expand(Reader *reader, const Abbreviation *abbreviation, const char *at) {
    Scanner *const scanner = &reader->scanner;
    const bool is_constant = abbreviation->type->free_limit == 0 && !reader->quantifiers;
    reader->expanded += is_constant ? abbreviation->type->size
                                    : (size_t)(abbreviation->text.end - abbreviation->text.start);
    if (reader->expanded > MOST_EXPANDED)
        scanner_fail(scanner, at,
                     "written out, the abbreviations so far add more symbols than the limit of %d",
                     MOST_EXPANDED);
    if (is_constant)
        return abbreviation->type;
    const Source source = scanner->source;
    const Token token = scanner->token;
    const char *const previous_end = scanner->previous_end;
    const LatexUse latex = scanner->latex;
    scanner_start(scanner, &abbreviation->text, DIALECT_TYPES);
    const Type *const type = take_type(reader);
    scanner->source = source;
    scanner->token = token;
    scanner->previous_end = previous_end;
    scanner->latex = latex;
    return type;
}

/* An atom, an abbreviation or a category variable. */
static const Type *take_named_type(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    const char *const at = scanner->token.start;
    if (begins_with_digit(scanner->token.name) || *at == '_')
        scanner_expected(scanner, "a type");
    const Symbol *const name = reader_symbol(reader, scanner->token.name);
    scanner_advance(scanner);
    uint32_t index;
    const bool is_bound = find_bound(reader, name, true, at, &index);
    const Abbreviation *const abbreviation =
        reader->declared ? find_abbreviation(reader->declared, name) : NULL;
    if (!is_bound && !abbreviation)
        return take_atom(reader, name, at);
    if (scanner->token.kind == TOKEN_OPEN)
        scanner_fail(scanner, at, "'%s' is %s, and cannot take features", name->text,
                     is_bound ? "a variable" : "an abbreviation");
    return is_bound ? type_variable(reader->store, index) : expand(reader, abbreviation, at);
}

static Phrase take_operand(Reader *reader);

/* `left` is where the operand before the current token starts. */
static void refuse_if_foreign(Reader *reader, ForeignPlace place, const char *left) {
    Scanner *const scanner = &reader->scanner;
    const Foreign foreign = foreign_at(scanner, place);
    if (!foreign.advice)
        return;
    const Name before = name_between(left, place == FOREIGN_PREFIX ? left : scanner->previous_end);
    scanner->token.end = foreign.end;
    scanner_advance(scanner);
    scanner_descend(scanner);
    const Phrase right = take_operand(reader);
    refuse_foreign(scanner, &foreign, before, name_between(right.start, right.end));
}

static const char *prefix_requirement(const Reader *reader, const Token *prefix) {
    const Connective *const connective = &connectives[prefix->connective];
    if (connective->operands[0].sort == SORT_ZERO)
        return "needs sort 0";
    if (connective->index != INDEX_NONE && prefix->index == 0)
        return "names no separator: they are numbered from 1";
    const uint32_t least = connective->index == INDEX_NONE      ? 1
                           : connective->index == INDEX_IN_LEFT ? prefix->index
                                                                : prefix->index - 1;
    Text text = {.arena = reader->store->arena};
    text_format(&text, "%s a separator, and needs sort %u or more",
                connective->separators < 0 ? "removes" : "adds", least);
    return text_string(&text);
}

static const Type *take_prefixed(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    const Token prefix = scanner->token;
    const TypeKind kind = prefix.connective;
    const uint32_t index = connectives[kind].index == INDEX_NONE ? 0 : prefix.index;
    const char *const at = prefix.start;
    scanner_advance(scanner);
    if (connectives[kind].arity == 0 && scanner->token.kind == TOKEN_OPEN)
        scanner_fail(scanner, at,
                     "'%c' is a unit, and cannot take features; give the atom another name", *at);
    if (connectives[kind].arity == 0)
        return type_make(reader->store, kind, NULL, NULL, 0, NULL);
    if (KIND(kind) & QUANTIFIERS)
        return take_quantified(reader, kind);
    const Symbol *const mode = take_any_mode(reader, kind);
    scanner_descend(scanner);
    const Phrase operand = take_operand(reader);
    scanner->nesting--;
    if (type_sort_of(kind, operand.type, NULL, index) == ILL_SORTED)
        scanner_fail(scanner, at, "ill-sorted type: '%s' has sort %u, and '%s' %s",
                     quote(reader, operand.start, operand.end), operand.type->sort,
                     quote(reader, at, prefix.end), prefix_requirement(reader, &prefix));
    return within_limits(reader, type_make(reader->store, kind, operand.type, NULL, index, mode),
                         at);
}

/* As in split(S), which is an atom with a variable. */
static void doubt_features(Reader *reader, const Token *keyword, const Token *first) {
    const Store *const store = reader->store;
    if (!names_category(store, reader->declared, known_symbol(reader, keyword->name)) &&
        first->kind == TOKEN_NAME && first->name.text[0] >= 'A' && first->name.text[0] <= 'Z') {
        const char *const name = quote_name(store->arena, keyword->name);
        scanner_warn(&reader->scanner, keyword->start,
                     "'%s' is an atom with features here; for the connective, leave out the "
                     "parentheses, as in %s %s",
                     name, name, quote_name(store->arena, first->name));
    }
}

/* A name such as bridge is a connective if an operand follows that could not be its features. */
static void find_unreserved_keyword(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    if (scanner->token.kind != TOKEN_NAME || *scanner->token.start < 'a')
        return;
    Token keyword = scanner->token;
    if (!spell_keyword_among(&keyword, DEFINED_CONNECTIVES))
        return;
    const Bookmark here = scanner_bookmark(scanner);
    scanner_advance(scanner);
    const TokenKind next = scanner->token.kind;
    bool has_operand = next == TOKEN_NAME || (next == TOKEN_CONNECTIVE && !at_infix(reader));
    if (next == TOKEN_OPEN) {
        const Token first = scanner_peek(scanner);
        has_operand = !pass_features(scanner);
        if (!has_operand)
            doubt_features(reader, &keyword, &first);
    }
    scanner_return(scanner, &here);
    if (has_operand)
        scanner->token = keyword;
}

static Phrase take_operand(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    const char *const start = scanner->token.start;
    const Type *type;
    find_unary_mode(scanner);
    refuse_if_foreign(reader, FOREIGN_PREFIX, start);
    find_unreserved_keyword(reader);
    if (scanner->token.kind == TOKEN_NAME) {
        type = take_named_type(reader);
    } else if (scanner_accept(scanner, TOKEN_OPEN)) {
        const char *const inside = scanner->token.start;
        type = take_type(reader);
        refuse_if_foreign(reader, FOREIGN_ARROW, inside);
        scanner_expect(scanner, TOKEN_CLOSE, "a connective or ')'");
    } else if (scanner->token.kind == TOKEN_CONNECTIVE && !at_infix(reader)) {
        type = take_prefixed(reader);
    } else {
        scanner_expected(scanner, past_glyphs(start, scanner->source.end, "<")
                                      ? "a category, as in NP\\S for <e,t>"
                                      : "a type");
    }
    if (scanner->token.kind == TOKEN_NAME) /* where no name could stand */
        spell_keyword_among(&scanner->token, KIND(TYPE_UNDIRECTED));
    refuse_if_foreign(reader, FOREIGN_INFIX, start);
    return (Phrase){type, start, scanner->previous_end};
}

/* Refuses any other connective after a chain from `start` whose last operand starts at `last`. */
static void allow_only(Reader *reader, KindSet kinds, const char *start, const char *last) {
    if (!at_infix(reader) || at_any_of(reader, kinds))
        return;
    const char *const chain_end = reader->scanner.previous_end;
    const Infix infix = take_infix(reader);
    const char *const end = take_operand(reader).end;
    scanner_fail(
        &reader->scanner, infix.start, "this needs parentheses: write either (%s)%s%s or %s(%s)",
        quote(reader, start, chain_end), infix.start > chain_end ? " " : "",
        quote(reader, infix.start, end), quote(reader, start, last), quote(reader, last, end));
}

/* A\B\C is A\(B\C). */
static Phrase take_right_chain(Reader *reader, Phrase left, const char **last) {
    *last = left.start;
    if (!at_infix(reader) || connectives[reader->scanner.token.connective].chaining != CHAIN_RIGHT)
        return left;
    scanner_descend(&reader->scanner);
    const Infix infix = take_infix(reader);
    const Phrase right = take_right_chain(reader, take_operand(reader), last);
    reader->scanner.nesting--;
    return combine(reader, left, &infix, right);
}

const Type *take_type(Reader *reader) {
    scanner_descend(&reader->scanner);
    const char *last;
    Phrase whole = take_right_chain(reader, take_operand(reader), &last);
    if (last != whole.start) /* A\B/C is (A\B)/C */
        allow_only(reader, KIND(TYPE_OVER), whole.start, last);
    while (at_infix(reader)) {
        const Infix infix = take_infix(reader);
        const Phrase right = take_operand(reader);
        const bool chains = connectives[infix.kind].chaining != CHAIN_NONE;
        allow_only(reader, chains ? KIND(infix.kind) : 0, whole.start, right.start);
        whole = combine(reader, whole, &infix, right);
    }
    reader->scanner.nesting--;
    return whole.type;
}

const Type *take_whole_type(Reader *reader, const Source *source) {
    scanner_start(&reader->scanner, source, DIALECT_TYPES);
    const char *const start = reader->scanner.token.start;
    const Type *const type = take_type(reader);
    refuse_if_foreign(reader, FOREIGN_ARROW, start);
    if (reader->scanner.token.kind != TOKEN_END)
        scanner_expected(&reader->scanner, "a connective or the end of the type");
    return type;
}

const Type *read_type(const ReadContext *context, const Source *source) {
    Reader reader;
    reader_init(&reader, context);
    if (setjmp(reader.scanner.escape))
        return NULL;
    const Type *const type = take_whole_type(&reader, source);
    return reader.has_stale_atoms ? complete_atoms(&reader, type) : type;
}
