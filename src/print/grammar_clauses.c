#include "print/grammar_clauses.h"

#include "clauses/lambek.h"
#include "print/program.h"

static bool is_clause(const Type *type) {
    return type->sort == 0 && !(type->same & ~LAMBEK_LEFT_KINDS) &&
           !(type->opposite & ~LAMBEK_RIGHT_KINDS);
}

void print_lexicon_clauses(Text *text, Store *store, const Lexicon *lexicon, bool non_associative,
                           Notation notation) {
    const uint32_t mode_count = (uint32_t)lexicon->declared.modes.count;
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        const Type *const type = lexicon->entries.items[i]->type;
        const char *const form = entry_form(store->arena, lexicon->entries.items[i]);
        if (is_clause(type))
            print_entry_clause(text,
                               lambek_clause(store, type, lexicon->declared.modes.items, mode_count,
                                             non_associative),
                               form, non_associative || mode_count > 0, notation);
        else if (type->kind == TYPE_UNDIRECTED)
            text_format(text, "# %s has a clause only where a sentence places its words\n", form);
        else
            text_format(text, "# \"%s\" has a type that is no clause\n", form);
    }
}

void print_acg_clauses(Text *text, const Acg *acg, Notation notation) {
    for (size_t i = 0; i < acg->file->lexicons.count; i++) {
        const AcgLexicon *const lexicon = acg->file->lexicons.items[i];
        const AbstractGrammar *const grammar =
            acg_grammar_of(acg, lexicon->concatenating ? lexicon->concatenating : lexicon);
        text_format(text, "# lexicon %s\n", lexicon->name->text);
        print_program(text, abstract_entries(text->arena, grammar), NULL, false, notation);
    }
}
