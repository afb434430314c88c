#include "read/mode.h"

void find_unary_mode(Scanner *scanner) {
    Token *const token = &scanner->token;
    if (token->end == scanner->source.end || *token->end != '_')
        return;
    const uint32_t glyph = token->glyph;
    if (token->kind == TOKEN_CONNECTIVE && token->connective == TYPE_BOX) {
        token->connective = TYPE_ANTIBRACKET;
    } else if (token->kind == TOKEN_OTHER &&
               (glyph == U'◇' || glyph == U'◊' || glyph == U'♢' || glyph == U'⋄')) {
        token->kind = TOKEN_CONNECTIVE;
        token->connective = TYPE_BRACKET;
    }
}

const Symbol *take_any_mode(Reader *reader, TypeKind kind) {
    Scanner *const scanner = &reader->scanner;
    const Name name = scanner->token.name;
    if (!connectives[kind].takes_mode || scanner->token.kind != TOKEN_NAME ||
        *scanner->previous_end != '_')
        return NULL;
    if (name.length == 1)
        scanner_fail(scanner, scanner->token.end, "expected the name of a mode after '_'");
    const Symbol *const mode = reader_symbol(reader, (Name){name.text + 1, name.length - 1});
    const bool is_unary = connectives[kind].arity == 1;
    if (!reader->declared || !find_mode(reader->declared, mode, is_unary))
        scanner_fail(scanner, scanner->token.start,
                     "unknown mode '%s'; declare it first in the lexicon, with '%%mode %s %s'",
                     mode->text, mode->text,
                     is_unary ? "unary" : "associative' or 'nonassociative");
    scanner_advance(scanner);
    return mode;
}

typedef struct {
    const Symbol *name;
    const char *at;
    bool is_in_second;
} Variable;

typedef struct {
    Reader *reader;
    Variable variables[MOST_PATTERN_NODES];
    uint32_t variable_count;
    uint32_t node_count; /* of this side */
    bool is_second;
} PostulateReader;

static const char once[] = "a postulate has each variable once on each side";

static const Tree *new_node(PostulateReader *self, Tree tree) {
    Scanner *const scanner = &self->reader->scanner;
    if (++self->node_count > MOST_PATTERN_NODES)
        scanner_fail(scanner, scanner->token.start,
                     "this side of the postulate is larger than the limit of %d nodes",
                     MOST_PATTERN_NODES);
    return COPY_ARRAY(self->reader->store->arena, Tree, &tree, 1);
}

static const Tree *take_leaf(PostulateReader *self) {
    Scanner *const scanner = &self->reader->scanner;
    const Token token = scanner->token;
    const Symbol *const name = reader_symbol(self->reader, token.name);
    scanner_advance(scanner);
    if (token.kind == TOKEN_QUOTED || *name->text < 'A' || *name->text > 'Z')
        return new_node(self, (Tree){.kind = TREE_CONSTANT, .name = name});
    uint32_t number = 0;
    while (number < self->variable_count && self->variables[number].name != name)
        number++;
    const bool is_new = number == self->variable_count;
    if (is_new && self->is_second)
        scanner_fail(scanner, token.start, "'%s' is not on the first side; %s", name->text, once);
    if (!is_new && (!self->is_second || self->variables[number].is_in_second))
        scanner_fail(scanner, token.start, "'%s' is repeated; %s", name->text, once);
    const Tree *const leaf =
        new_node(self, (Tree){.kind = TREE_VARIABLE, .number = number, .name = name});
    self->variables[number] = (Variable){name, token.start, self->is_second};
    self->variable_count += is_new;
    return leaf;
}

static bool at_connective(const Scanner *scanner, TypeKind kind) {
    return scanner->token.kind == TOKEN_CONNECTIVE && scanner->token.connective == kind;
}

static const Tree *take_tree(PostulateReader *self);

static const Tree *take_subtree(PostulateReader *self) {
    Scanner *const scanner = &self->reader->scanner;
    const Tree *tree;
    find_unary_mode(scanner);
    scanner_descend(scanner);
    if (scanner_accept(scanner, TOKEN_OPEN)) {
        tree = take_tree(self);
        scanner_expect(scanner, TOKEN_CLOSE, "')'");
    } else if (at_connective(scanner, TYPE_BRACKET)) {
        scanner_advance(scanner);
        const Symbol *const mode = take_any_mode(self->reader, TYPE_BRACKET);
        tree = new_node(self, (Tree){.kind = TREE_UNARY, .name = mode, .left = take_subtree(self)});
    } else if (scanner->token.name.text) {
        tree = take_leaf(self);
    } else {
        scanner_expected(scanner, "a variable, a constant, '<>' or '('");
    }
    scanner->nesting--;
    return tree;
}

static const Tree *take_tree(PostulateReader *self) {
    Scanner *const scanner = &self->reader->scanner;
    const Tree *const left = take_subtree(self);
    if (!at_connective(scanner, TYPE_PRODUCT))
        return left;
    scanner_advance(scanner);
    const Symbol *const mode = take_any_mode(self->reader, TYPE_PRODUCT);
    const Tree *const right = take_subtree(self);
    if (at_connective(scanner, TYPE_PRODUCT))
        scanner_fail(scanner, scanner->token.start,
                     "a postulate needs parentheses to say how its products are grouped");
    return new_node(self, (Tree){.kind = TREE_BINARY, .name = mode, .left = left, .right = right});
}

Postulate take_postulate(Reader *reader, const Symbol *name) {
    Scanner *const scanner = &reader->scanner;
    PostulateReader self = {.reader = reader};
    const Tree *const from = take_tree(&self);
    scanner_expect(scanner, TOKEN_ARROW, "'*' or '->'");
    self.is_second = true;
    self.node_count = 0;
    const Tree *const to = take_tree(&self);
    scanner_expect(scanner, TOKEN_END, "the end of the line");
    for (uint32_t i = 0; i < self.variable_count; i++)
        if (!self.variables[i].is_in_second)
            scanner_fail(scanner, self.variables[i].at, "'%s' is not on the second side; %s",
                         self.variables[i].name->text, once);
    return (Postulate){name, from, to, self.variable_count};
}
