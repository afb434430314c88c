/* Reading sequents. */
#include "read/atom.h"

typedef struct {
    Reader reader;
    VECTOR(Item) items;
    VECTOR(const Type *) types;
    bool lambda_is_atom, has_empty_lambda;
} SequentReader;

static void add_item(SequentReader *sequent, ItemKind kind, uint32_t label) {
    PUSH(sequent->reader.store->arena, sequent->items, (Item){kind, NULL, label, NO_INDEX});
}

/* Passes a token that is an item too. */
static void pass_mark(SequentReader *sequent, ItemKind kind) {
    add_item(sequent, kind, NO_INDEX);
    scanner_advance(&sequent->reader.scanner);
}

static uint32_t take_configuration(SequentReader *sequent);
static uint32_t take_zone(SequentReader *sequent);

static _Noreturn void refuse_fillers(Scanner *scanner, const char *start, const char *end,
                                     uint32_t sort, uint32_t fillers) {
    Text advice = {.arena = scanner->arena};
    for (uint32_t i = 0; fillers == 0 && i < sort; i++)
        text_put(&advice, i == 0 ? "; to leave its separators open, put {1" : " : 1");
    text_put(&advice, fillers == 0 ? "} after it" : "");
    scanner_fail(scanner, start, "ill-sorted sequent: '%s' has sort %u, but carries %u filler%s%s",
                 quotation(scanner->arena, start, end), sort, fillers, fillers == 1 ? "" : "s",
                 text_string(&advice));
}

/* These return the sort of what they read. */
static uint32_t take_type_with_fillers(SequentReader *sequent) {
    Scanner *const scanner = &sequent->reader.scanner;
    const char *const start = scanner->token.start;
    if (sequent->types.count == MOST_WORDS)
        scanner_fail(scanner, start, "the sequent has more types than the limit of %d", MOST_WORDS);
    const Type *const type = take_type(&sequent->reader);
    const char *const end = scanner->previous_end;
    require_rules(&sequent->reader, type, SIDE_LEFT, start);
    add_item(sequent, ITEM_WORD, (uint32_t)sequent->types.count);
    PUSH(scanner->arena, sequent->types, type);
    uint32_t sort = 0, fillers = 0;
    if (scanner->token.kind == TOKEN_OPEN_BRACE) {
        do {
            pass_mark(sequent, fillers++ == 0 ? ITEM_OPEN : ITEM_COLON);
            sort += take_configuration(sequent);
        } while (scanner->token.kind == TOKEN_COLON);
        if (scanner->token.kind == TOKEN_SEMICOLON)
            scanner_fail(scanner, scanner->token.start,
                         "a filler has no stoup, and ':' separates fillers");
        scanner_expect(scanner, TOKEN_CLOSE_BRACE, "',', ':' or '}'");
        add_item(sequent, ITEM_CLOSE, NO_INDEX);
    }
    if (fillers != type->sort)
        refuse_fillers(scanner, start, end, type->sort, fillers);
    return sort;
}

static const Name empty_configuration = {"Λ", sizeof "Λ" - 1};

static bool ends_configuration(TokenKind kind) {
    return kind == TOKEN_ARROW || kind == TOKEN_COLON || kind == TOKEN_CLOSE_BRACE ||
           kind == TOKEN_CLOSE_BRACKET || kind == TOKEN_SEMICOLON || kind == TOKEN_END;
}

/* Λ is the empty configuration, unless the lexicon or a type of the sequent has it as a name. */
static bool lambda_names_type(Reader *reader) {
    const Symbol *const name = reader_symbol(reader, empty_configuration);
    return names_category(reader->store, reader->declared, name);
}

static bool pass_empty_configuration(SequentReader *sequent) {
    Scanner *const scanner = &sequent->reader.scanner;
    if (sequent->lambda_is_atom || !same_name(scanner->token.name, empty_configuration))
        return false;
    const TokenKind next = scanner_peek(scanner).kind;
    if (next != TOKEN_COMMA && !ends_configuration(next))
        return false;
    sequent->has_empty_lambda = true;
    scanner_advance(scanner);
    return true;
}

static uint32_t take_item(SequentReader *sequent) {
    Scanner *const scanner = &sequent->reader.scanner;
    if (scanner->token.kind == TOKEN_NAME && name_is(scanner->token.name, "1")) {
        pass_mark(sequent, ITEM_SEPARATOR);
        return 1;
    }
    if (pass_empty_configuration(sequent))
        return 0;
    if (scanner->token.kind != TOKEN_OPEN_BRACKET)
        return take_type_with_fillers(sequent);
    pass_mark(sequent, ITEM_OPEN_BRACKET);
    const uint32_t sort = take_zone(sequent);
    scanner_expect(scanner, TOKEN_CLOSE_BRACKET, "',' or ']'");
    add_item(sequent, ITEM_CLOSE_BRACKET, NO_INDEX);
    return sort;
}

static uint32_t take_configuration(SequentReader *sequent) {
    Scanner *const scanner = &sequent->reader.scanner;
    if (ends_configuration(scanner->token.kind))
        return 0;
    scanner_descend(scanner);
    uint32_t sort = 0;
    do
        sort += take_item(sequent);
    while (scanner_accept(scanner, TOKEN_COMMA));
    scanner->nesting--;
    return sort;
}

/* A, B; Γ is read as !A, !B, Γ, from which the reversible !L makes it. */
static uint32_t take_zone(SequentReader *sequent) {
    Reader *const reader = &sequent->reader;
    Scanner *const scanner = &reader->scanner;
    const char *const start = scanner->token.start;
    const size_t first = sequent->items.count;
    const uint32_t sort = take_configuration(sequent);
    if (!scanner_accept(scanner, TOKEN_SEMICOLON))
        return sort;
    for (size_t i = first; i < sequent->items.count; i++) {
        if (sequent->items.items[i].kind != ITEM_WORD)
            scanner_fail(scanner, start, "a stoup, before ';', holds only types of sort 0");
    }
    for (size_t i = first; i < sequent->items.count; i++) {
        const Type **const type = &sequent->types.items[sequent->items.items[i].label];
        *type =
            within_limits(reader, type_make(reader->store, TYPE_BANG, *type, NULL, 0, NULL), start);
    }
    return take_configuration(sequent);
}

static const Type *take_sequent(SequentReader *sequent, const Source *source) {
    Scanner *const scanner = &sequent->reader.scanner;
    scanner_start(scanner, source, DIALECT_TYPES);
    const uint32_t sort = take_zone(sequent);
    const char *const arrow = scanner->token.start;
    scanner_expect(scanner, TOKEN_ARROW, sequent->items.count ? "',' or '=>'" : "a sequent");
    const char *const start = scanner->token.start;
    const Type *const goal = take_type(&sequent->reader);
    if (scanner->token.kind != TOKEN_END)
        scanner_expected(scanner, "a connective or the end of the sequent");
    if (sequent->has_empty_lambda && lambda_names_type(&sequent->reader)) {
        sequent->items.count = sequent->types.count = 0;
        sequent->has_empty_lambda = false;
        sequent->lambda_is_atom = true;
        reader_reset(&sequent->reader);
        return take_sequent(sequent, source);
    }
    require_rules(&sequent->reader, goal, SIDE_RIGHT, start);
    if (sort != goal->sort)
        scanner_fail(
            scanner, arrow,
            "ill-sorted sequent: the antecedent has sort %u, but the goal '%s' has sort %u", sort,
            quotation(scanner->arena, start, scanner->previous_end), goal->sort);
    return goal;
}

/* a to z, then a1 to z1, and so on. */
static const Symbol *variable_name(Store *store, uint32_t position) {
    const char letter = (char)('a' + position % 26);
    if (position < 26)
        return symbol_intern(&store->symbols, &letter, 1);
    Text name = {.arena = store->arena};
    text_format(&name, "%c%u", letter, position / 26);
    return symbol_intern(&store->symbols, name.bytes, name.length);
}

static const Type *completed(Reader *reader, const Type *type) {
    return reader->has_stale_atoms ? complete_atoms(reader, type) : type;
}

/* Each is a variable with no name, as those of a bare atom are. */
static bool has_blank_features(Budget *budget, const Type *type) {
    budget_enter(budget);
    for (uint32_t i = 0; type->features && i < type->features->arity; i++)
        if (type->features->arguments[i]->kind != FEATURE_FREE ||
            type->features->arguments[i]->name)
            return false;
    return (!type->left || has_blank_features(budget, type->left)) &&
           (!type->right || has_blank_features(budget, type->right));
}

static void make_problem(SequentReader *sequent, const Type *goal, Problem *problem) {
    Reader *const reader = &sequent->reader;
    Arena *const arena = reader->store->arena;
    const uint32_t count = (uint32_t)sequent->types.count;
    const char **const words = RAW_ARRAY(arena, const char *, count);
    Assignment *const assignments = RAW_ARRAY(arena, Assignment, count);
    Span *const spans = RAW_ARRAY(arena, Span, count);
    for (uint32_t i = 0; i < count; i++) {
        const Symbol *const name = variable_name(reader->store, i);
        words[i] = name->text;
        spans[i] = (Span){i, i + 1};
        assignments[i] = (Assignment){completed(reader, sequent->types.items[i]),
                                      term_constant(arena, name), &spans[i], .span_count = 1};
    }
    *problem = empty_problem(reader->declared);
    problem->items = sequent->items.items;
    problem->length = (uint32_t)sequent->items.count;
    problem->goal = completed(reader, goal);
    problem->words = words;
    problem->assignments = assignments;
    problem->word_count = problem->assignment_count = count;
    problem->is_bare_sequent = true;
    problem->has_blank_features = has_blank_features(arena->budget, problem->goal);
    for (uint32_t i = 0; problem->has_blank_features && i < count; i++)
        problem->has_blank_features = has_blank_features(arena->budget, assignments[i].type);
}

bool read_sequent(const ReadContext *context, const Source *source, Problem *problem) {
    SequentReader sequent = {0};
    reader_init(&sequent.reader, context);
    if (setjmp(sequent.reader.scanner.escape))
        return false;
    make_problem(&sequent, take_sequent(&sequent, source), problem);
    return true;
}
