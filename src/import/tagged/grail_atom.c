#include "import/tagged/grail_atom.h"

#include "read/atom.h"
#include "read/limits.h"

_Noreturn void refuse_grail_term(Reader *reader, const PrologTerm *term, const char *why) {
    scanner_fail(&reader->scanner, term->start, "cannot read '%s': %s",
                 quotation(reader->store->arena, term->start, term->end), why);
}

static bool is_word(Name name) {
    const char *const end = name_end(name);
    for (const char *at = name.text; at < end; at = next_character(at, end))
        if (!is_ascii_name_byte(*at) &&
            ((unsigned char)*at < 0x80 || !is_letter(plain_character(at, end).code)))
            return false;
    return name.length > 0;
}

static bool is_atom_name(Name name) {
    return is_word(name) && !is_digit(*name.text) && *name.text != '_';
}

/* Features */

static const Feature *simple_feature(Reader *reader, const PrologTerm *term, Name name) {
    if (!is_word(name))
        refuse_grail_term(reader, term, "a feature is a name, a number or a variable");
    const Symbol *const symbol = reader_symbol(reader, name);
    const Feature *const variable = feature_variable(reader, symbol, term->start);
    if (variable && (term->kind != PROLOG_ATOM || term->spelling.text != term->start))
        refuse_grail_term(reader, term, "a feature of this name could only be a variable");
    return variable ? variable : feature_functor(reader->store, symbol, NULL, 0);
}

static const Feature *translate_arguments(Reader *reader, const Symbol *functor,
                                          const PrologTerm *term);

/* Prolog's 3-s, for person and number, is pair(3,s). */
static const Feature *translate_feature(Reader *reader, const PrologTerm *term) {
    const Name name = term->spelling;
    if (term->kind == PROLOG_COMPOUND)
        return translate_arguments(reader, simple_feature(reader, term, name)->name, term);
    const char *const dash = name.length > 0 ? memchr(name.text, '-', name.length) : NULL;
    if (!dash)
        return simple_feature(reader, term, name);
    const Feature *parts[2];
    parts[0] = simple_feature(reader, term, name_between(name.text, dash));
    parts[1] = simple_feature(reader, term, name_between(dash + 1, name_end(name)));
    return feature_functor(reader->store, symbol_named(&reader->store->symbols, "pair"), parts, 2);
}

static const Feature *translate_arguments(Reader *reader, const Symbol *functor,
                                          const PrologTerm *term) {
    Scanner *const scanner = &reader->scanner;
    if (++scanner->nesting > MOST_NESTING)
        scanner_fail(scanner, term->start, DEEP_NESTING_MESSAGE, MOST_NESTING);
    budget_enter(scanner->arena->budget);
    const Feature **const arguments = RAW_ARRAY(scanner->arena, const Feature *, term->count);
    uint32_t count = 0;
    for (const PrologTerm *argument = term->first; argument; argument = argument->next)
        arguments[count++] = translate_feature(reader, argument);
    scanner->nesting--;
    return feature_functor(reader->store, functor, arguments, count);
}

/* Atoms */

static const Type *translate_with_features(Reader *reader, const PrologTerm *term) {
    const Symbol *const name = reader_symbol(reader, term->name);
    if (find_abbreviation(reader->declared, name) || name_is(term->name, "I") ||
        name_is(term->name, "J"))
        refuse_grail_term(reader, term, "only an atom can take features");
    return atom_with_features(reader, name, translate_arguments(reader, NULL, term), term->start);
}

/* What tlgbank.lex declares holds also under a lexicon that does not: let is I, s_inf is s(inf),
 * and pp_de is pp(de). NULL for any other name. */
static const Type *translate_undeclared(Reader *reader, const PrologTerm *term) {
    const Name name = term->name;
    if (name_is(name, "let"))
        return type_make(reader->store, TYPE_I, NULL, NULL, 0, NULL);
    if (!name_begins_with(name, "s_") && !name_begins_with(name, "pp_"))
        return NULL;
    const char *const joint = memchr(name.text, '_', name.length);
    const Symbol *const stem = reader_symbol(reader, name_between(name.text, joint));
    if (find_abbreviation(reader->declared, stem))
        return NULL;
    const Feature *const feature =
        simple_feature(reader, term, name_between(joint + 1, name_end(name)));
    return atom_with_features(reader, stem, feature_functor(reader->store, NULL, &feature, 1),
                              term->start);
}

static const Type *read_as_ours(Reader *reader, Name name) {
    const Source formula = reader->scanner.source;
    const Source text = source_between(&formula, name.text, name_end(name));
    const Type *const type = take_whole_type(reader, &text);
    reader->scanner.source = formula;
    return type;
}

static const Type *translate_atom(Reader *reader, const PrologTerm *term) {
    const Symbol *const name = term->kind == PROLOG_ATOM ? known_symbol(reader, term->name) : NULL;
    const Atom *const atom = name ? atom_find(reader->store, name) : NULL;
    if (atom)
        return bare_atom(reader, atom);
    if (!is_atom_name(term->spelling))
        refuse_grail_term(reader, term, GRAIL_ADVICE);
    if (term->kind == PROLOG_COMPOUND)
        return translate_with_features(reader, term);
    const Type *const type = names_category(reader->store, reader->declared, name)
                                 ? NULL
                                 : translate_undeclared(reader, term);
    return type ? type : read_as_ours(reader, term->spelling);
}

const Type *translate_grail_atom(Reader *reader, const PrologTerm *atom) {
    const Type *const type = translate_atom(reader, atom);
    if (type->sort > 0)
        refuse_grail_term(reader, atom, "an atom of a formula must have sort 0");
    return type;
}
