#include "read/parser.h"

void parser_init(Parser *parser, const Reader *reader) {
    *parser =
        (Parser){.scanner = {.arena = reader->store->arena, .diagnostics = reader->diagnostics},
                 .store = reader->store,
                 .lexicon = reader->lexicon};
}

const Symbol *parser_symbol(Parser *parser, Name name) {
    return symbol_intern(&parser->store->symbols, name.text, name.length);
}

Problem empty_problem(const Lexicon *lexicon) {
    if (!lexicon)
        return (Problem){0};
    return (Problem){.forbids_empty_antecedents = lexicon->calculus != CALCULUS_DA,
                     .modes = lexicon->modes.items,
                     .mode_count = (uint32_t)lexicon->modes.count,
                     .conjoinables = lexicon->conjoinables.items,
                     .conjoinable_count = (uint32_t)lexicon->conjoinables.count};
}
