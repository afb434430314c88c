#include "read/term/scope.h"

#include "read/script.h"

void scope_open(TermReader *reader, Binder *binder, Name name) {
    Binder *const outer = reader->scope;
    *binder = (Binder){.outer = outer,
                       .name = name,
                       .variable = outer ? outer->variable + 1 : 0,
                       .typeface = reader->token->typeface,
                       .at = reader->token->start};
    if (name.length > 1)
        binder->stem = name_without_type(name);
    note_name(reader->reader, NAME_BINDS, name);
    reader->scope = binder;
}

/* 0 for anything but an ASCII letter. */
static uint64_t letter_bit(char byte) {
    return is_ascii_letter(byte) ? (uint64_t)1 << (byte - 'A') : 0;
}

static bool has_all_letters(const Binder *binder) {
    for (size_t i = 0; i < binder->name.length; i++)
        if (!(binder->letters & letter_bit(binder->name.text[i])))
            return false;
    return true;
}

/* A page's λxy has two variables, and its λxₑ is copied as λxe. */
static void doubt_run_together(TermReader *reader, const Binder *binder) {
    const Name name = binder->name, rest = {name.text + 1, name.length - 1};
    if (!(binder->letters & letter_bit(*name.text)))
        return;
    if (!has_all_letters(binder)) {
        if (is_semantic_type(rest))
            scanner_warn(
                reader->scanner, binder->at,
                "'%.*s' is one variable, so '%c' is a constant here; for a type, write %c_%.*s",
                (int)name.length, name.text, *name.text, *name.text, (int)rest.length, rest.text);
        return;
    }
    scanner_warn(reader->scanner, binder->at,
                 "'%s' is one variable, so its letters are constants here; put spaces between "
                 "variables",
                 quote_name(reader->arena, name));
}

const Term *scope_close(TermReader *reader, TermKind kind, const Term *body) {
    const Binder *const binder = reader->scope;
    if (!binder->is_used && binder->name.length > 1)
        doubt_run_together(reader, binder);
    reader->scope = binder->outer;
    if (binder->outer)
        binder->outer->letters |= binder->letters;
    return term_bind(reader->arena, kind, binder->variable, body);
}

const Term *named_constant(TermReader *reader, Name name) {
    return term_constant(
        reader->arena, reader->reader->discards_terms ? NULL : reader_symbol(reader->reader, name));
}

void note_unbound(TermReader *reader, Name name) {
    if (reader->token->typeface != TYPEFACE_PLAIN)
        return;
    note_name(reader->reader, NAME_FREE, name);
    if (reader->scope && name.length == 1)
        reader->scope->letters |= letter_bit(*name.text);
}
