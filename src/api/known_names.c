#include "api/known_names.h"

#include "engine/acg.h"

typedef struct {
    Arena *arena;
    unsigned kinds;
    KnownNames names;
} Gathering;

static void add_symbol(Gathering *gathering, CatparseNameKind kind, const Symbol *symbol) {
    if (gathering->kinds & kind)
        PUSH(gathering->arena, gathering->names,
             (KnownName){{symbol->text, symbol->length}, kind == CATPARSE_WORDS});
}

static void add_entry(Gathering *gathering, const Entry *entry) {
    for (const Word *word = entry->words; word < entry->words + entry->word_count; word++)
        PUSH(gathering->arena, gathering->names, (KnownName){{word->spelling, word->length}, true});
}

static void add_lexicon(Gathering *gathering, const Lexicon *lexicon) {
    for (size_t i = 0; gathering->kinds & CATPARSE_WORDS && i < lexicon->entries.count; i++)
        add_entry(gathering, lexicon->entries.items[i]);
    const Table *const atoms = &lexicon->store.atoms;
    for (size_t i = 0; i < atoms->capacity; i++)
        for (const TableLink *link = atoms->buckets[i]; link; link = link->next)
            add_symbol(gathering, CATPARSE_TYPE_NAMES, ((const Atom *)link)->name);
    const Table *const abbreviations = &lexicon->declared.abbreviations;
    for (size_t i = 0; i < abbreviations->capacity; i++)
        for (const TableLink *link = abbreviations->buckets[i]; link; link = link->next)
            add_symbol(gathering, CATPARSE_TYPE_NAMES, ((const Abbreviation *)link)->name);
}

static void add_constants(Gathering *gathering, const AcgSignature *signature, const Type *string) {
    for (size_t i = 0; i < signature->names.count; i++) {
        const AcgName *const name = signature->names.items[i];
        if (name->space == ACG_CONSTANT && name->syntax == ACG_PLAIN && name->type == string)
            add_symbol(gathering, CATPARSE_WORDS, name->name);
    }
}

/* A word is an object constant of a type of strings that some abstract type is mapped to. */
static void add_acg_lexicon(Gathering *gathering, Store *store, const AcgLexicon *lexicon) {
    add_symbol(gathering, CATPARSE_LEXICON_NAMES, lexicon->name);
    const Type *last_string = NULL;
    for (size_t i = 0; i < lexicon->abstract->names.count; i++) {
        const AcgName *const name = lexicon->abstract->names.items[i];
        const bool is_type = name->space == ACG_TYPE;
        add_symbol(gathering, is_type ? CATPARSE_TYPE_NAMES : CATPARSE_ABSTRACT_CONSTANTS,
                   name->name);
        const AcgLexicon *const strings =
            is_type && !name->is_defined ? acg_as_strings(store, lexicon, name->type) : NULL;
        const Type *const string = strings ? acg_type_image(store, strings, name->type) : NULL;
        if (string && string != last_string)
            add_constants(gathering, strings->object, last_string = string);
    }
}

KnownNames known_names(Arena *arena, const CatparseGrammar *grammar, unsigned kinds) {
    Gathering gathering = {arena, .kinds = kinds};
    if (grammar->lexicon)
        add_lexicon(&gathering, grammar->lexicon);
    Store store;
    store_init(&store, arena, grammar->store);
    for (size_t i = 0; grammar->acg && i < grammar->acg->file->lexicons.count; i++)
        add_acg_lexicon(&gathering, &store, grammar->acg->file->lexicons.items[i]);
    return gathering.names;
}
