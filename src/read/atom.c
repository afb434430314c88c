#include "read/atom.h"

#include "base/unicode.h"
#include "read/functor.h"
#include "read/limits.h"

typedef struct {
    TableLink link;
    const Atom *atom;
    uint32_t count; /* at its first use with features */
    bool varies;    /* another use has had another number */
} Arity;

static Arity *find_arity(const Table *arities, const Atom *atom) {
    for (TableLink *link = table_first(arities, atom->link.hash); link; link = table_next(link))
        if (((const Arity *)link)->atom == atom)
            return (Arity *)link;
    return NULL;
}

/* NULL while the lexicon itself is being read. */
static const Arity *lent_arity(const Reader *reader, const Atom *atom) {
    return reader->declared ? find_arity(&reader->declared->arities, atom) : NULL;
}

static uint32_t arity_of(const Reader *reader, const Atom *atom) {
    const Arity *const own = find_arity(&reader->arities, atom);
    const Arity *const arity = own ? own : lent_arity(reader, atom);
    return arity ? arity->count : 0;
}

static void note_arity(Reader *reader, const Atom *atom, uint32_t count, bool is_new) {
    Arity *const own = find_arity(&reader->arities, atom);
    if (own)
        own->varies |= own->count != count;
    if (own || lent_arity(reader, atom))
        return;
    Arity *const arity = NEW(reader->store->arena, Arity);
    *arity = (Arity){.atom = atom, .count = count};
    table_add(&reader->arities, reader->store->arena, &arity->link, atom->link.hash);
    reader->has_stale_atoms |= !is_new;
}

static const Feature *fresh_variable(Reader *reader, const Symbol *name) {
    return feature_free(reader->store, name, reader->variable_count++);
}

/* `first` may be NULL. */
static const Feature *with_blanks(Reader *reader, const Feature *first, uint32_t arity) {
    const Feature **const all = RAW_ARRAY(reader->store->arena, const Feature *, arity);
    for (uint32_t i = 0; i < arity; i++)
        all[i] = first && i < first->arity ? first->arguments[i] : fresh_variable(reader, NULL);
    return feature_functor(reader->store, NULL, all, arity);
}

const Type *bare_atom(Reader *reader, const Atom *atom) {
    const uint32_t arity = arity_of(reader, atom);
    return type_atom(reader->store, atom, arity ? with_blanks(reader, NULL, arity) : NULL);
}

const Type *complete_atoms(Reader *reader, const Type *type) {
    if (type->kind == TYPE_ATOM && !type->features)
        return bare_atom(reader, type->atom);
    if (!type->left)
        return type;
    budget_enter(reader->store->arena->budget);
    const Type *const left = complete_atoms(reader, type->left);
    const Type *const right = type->right ? complete_atoms(reader, type->right) : NULL;
    return type_with_operands(reader->store, type, left, right);
}

const Type *complete_atoms_apart(Reader *reader, const Type *type) {
    reader->variable_count = type->free_limit;
    return complete_atoms(reader, type);
}

bool find_bound(Reader *reader, const Symbol *name, bool as_category, const char *at,
                uint32_t *index) {
    Quantifier *quantifier = reader->quantifiers;
    for (*index = 0; quantifier && quantifier->name != name; ++*index)
        quantifier = quantifier->outer;
    if (!quantifier)
        return false;
    quantifier->binds_category |= as_category;
    quantifier->binds_feature |= !as_category;
    if (quantifier->binds_category && quantifier->binds_feature)
        scanner_fail(&reader->scanner, at,
                     "the variable '%s' stands both as a type and as a feature", name->text);
    return true;
}

static const Feature *named_variable(Reader *reader, const Symbol *name, const char *at) {
    for (size_t i = 0; i < reader->variables.count; i++)
        if (reader->variables.items[i]->name == name)
            return reader->variables.items[i];
    if (reader->variables.count == MOST_VARIABLES)
        scanner_fail(&reader->scanner, at, "there are more feature variables than the limit of %d",
                     MOST_VARIABLES);
    const Feature *const variable = fresh_variable(reader, name);
    PUSH(reader->store->arena, reader->variables, variable);
    return variable;
}

const Feature *feature_variable(Reader *reader, const Symbol *name, const char *at) {
    uint32_t index;
    if (find_bound(reader, name, false, at, &index))
        return feature_bound(reader->store, index);
    const uint32_t first = utf8_decode(name->text, name->text + name->length).code;
    if (first == '_' && name->length == 1)
        return fresh_variable(reader, NULL);
    return first == '_' || code_is_capital(first) ? named_variable(reader, name, at) : NULL;
}

static const Feature *take_arguments(Reader *reader, const Symbol *functor, const char *start,
                                     bool *has_ellipsis);

static const Feature *take_feature(Reader *reader) {
    Scanner *const scanner = &reader->scanner;
    const char *const at = scanner->token.start;
    if (!scanner->token.name.text || scanner->token.kind == TOKEN_QUOTED)
        scanner_expected(scanner, "a feature");
    const Symbol *const name = reader_symbol(reader, scanner->token.name);
    scanner_advance(scanner);
    const Feature *const variable = feature_variable(reader, name, at);
    if (scanner->token.kind != TOKEN_OPEN)
        return variable ? variable : feature_functor(reader->store, name, NULL, 0);
    if (variable)
        scanner_fail(scanner, at, "the feature variable '%s' cannot take arguments", name->text);
    return take_arguments(reader, name, at, NULL);
}

/* If its arguments had been atoms alone, it would have been read as features. */
static void refuse_if_functor_type(Scanner *scanner, const char *start) {
    const FunctorType type = functor_type_at(scanner->arena, start, scanner->source.end);
    if (type.school)
        scanner_fail(scanner, start, "for %s %s, write %s", type.school,
                     quotation(scanner->arena, start, type.end), type.ours);
}

static bool pass_ellipsis(Scanner *scanner) {
    Token *const token = &scanner->token;
    const char *const past = token->glyph == U'…' ? token->end
                             : token->kind == TOKEN_DOT
                                 ? past_glyphs(token->start, scanner->source.end, "...")
                                 : NULL;
    if (!past)
        return false;
    token->end = past;
    scanner_advance(scanner);
    return true;
}

bool pass_features(Scanner *scanner) {
    for (uint32_t depth = 0; depth <= MOST_NESTING;) {
        depth += scanner->token.kind == TOKEN_OPEN;
        scanner_advance(scanner);
        if (scanner->token.name.text)
            scanner_advance(scanner);
        else if (!pass_ellipsis(scanner))
            return false;
        if (scanner->token.kind == TOKEN_OPEN)
            continue;
        while (scanner_accept(scanner, TOKEN_CLOSE))
            if (--depth == 0)
                return true;
        if (scanner->token.kind != TOKEN_COMMA)
            return false;
    }
    return false;
}

/* An ellipsis may end them if `has_ellipsis` is not NULL. */
static const Feature *take_arguments(Reader *reader, const Symbol *functor, const char *start,
                                     bool *has_ellipsis) {
    Scanner *const scanner = &reader->scanner;
    const Feature *first_few[2];
    VECTOR(const Feature *) arguments = {first_few, 0, COUNT_OF(first_few)};
    scanner_descend(scanner);
    do {
        scanner_advance(scanner);
        if (has_ellipsis && arguments.count > 0 && (*has_ellipsis = pass_ellipsis(scanner)))
            break;
        if (scanner->token.kind == TOKEN_OPEN)
            refuse_if_functor_type(scanner, start);
        const Feature *const argument = take_feature(reader);
        PUSH(scanner->arena, arguments, argument);
    } while (scanner->token.kind == TOKEN_COMMA);
    if (scanner->token.kind != TOKEN_CLOSE)
        refuse_if_functor_type(scanner, start);
    scanner_expect(scanner, TOKEN_CLOSE, "',' or ')' after a feature");
    scanner->nesting--;
    return feature_functor(reader->store, functor, arguments.items, (uint32_t)arguments.count);
}

static const Atom *new_atom(Reader *reader, const Symbol *name, const char *at) {
    if (reader->folds_atoms) {
        const Suggestions near = nearest_atoms(reader->declared, name);
        if (near.count > 0 && near.distance == 0)
            return atom_find(reader->store, reader_symbol(reader, (Name){near.nearest[0].text,
                                                                         near.nearest[0].length}));
    }
    if (reader->doubts_atoms)
        scanner_warn(&reader->scanner, at, "the lexicon has no atom '%s'%s", name->text,
                     suggest_atoms(reader->declared, name, reader->store->arena));
    return atom_intern(reader->store, name, 0);
}

static _Noreturn void refuse_square_features(Scanner *scanner, const Symbol *atom) {
    const Source *const type = &scanner->source;
    const char *const start = scanner->token.end, *end = start;
    while (end < type->end && (is_ascii_name_byte(*end) || *end == ',' || *end == ' '))
        end++;
    const bool is_plain = start < end && end < type->end && *end == ']';
    const bool has_backslash = memchr(end, '\\', (size_t)(type->end - end));
    scanner_fail(scanner, scanner->token.start, "features stand in parentheses, as in %s(%s)%s",
                 atom->text, is_plain ? quotation(scanner->arena, start, end) : "f",
                 has_backslash ? "; and the argument comes first, so CCG's S\\NP is NP\\S" : "");
}

const Type *atom_with_features(Reader *reader, const Symbol *name, const Feature *features,
                               const char *at) {
    const Atom *const known = atom_find(reader->store, name);
    const Atom *const atom = known ? known : new_atom(reader, name, at);
    note_arity(reader, atom, features->arity, !known && atom->name == name);
    return type_atom(reader->store, atom, features);
}

/* Outside the lexicon, fewer features than it always gives could match nothing in it, and so need
 * no ellipsis. */
static const Feature *take_features(Reader *reader, const Atom *atom, const char *at) {
    bool has_ellipsis = false;
    const Feature *const written = take_arguments(reader, NULL, at, &has_ellipsis);
    const uint32_t arity = arity_of(reader, atom);
    if (has_ellipsis && arity < written->arity)
        scanner_fail(&reader->scanner, at,
                     "'...' stands for the rest of the features that '%s' had at its first use; "
                     "write them all there",
                     atom->name->text);
    const Arity *const lent = lent_arity(reader, atom);
    const bool has_more = written->arity < arity && (has_ellipsis || (lent && !lent->varies));
    return has_more ? with_blanks(reader, written, arity) : written;
}

const Type *take_atom(Reader *reader, const Symbol *name, const char *at) {
    const Atom *const known = atom_find(reader->store, name);
    const Atom *const atom = known ? known : new_atom(reader, name, at);
    if (reader->scanner.token.kind == TOKEN_OPEN_BRACKET &&
        reader->scanner.token.start == reader->scanner.previous_end)
        refuse_square_features(&reader->scanner, name);
    if (reader->scanner.token.kind != TOKEN_OPEN)
        return bare_atom(reader, atom);
    const Feature *const features = take_features(reader, atom, at);
    note_arity(reader, atom, features->arity, !known && atom->name == name);
    return type_atom(reader->store, atom, features);
}
