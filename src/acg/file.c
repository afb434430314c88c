/* Files: signatures, lexicons and their compositions, each of which may use those before it. */
#include "acg/reader.h"

#include "base/suggest.h"
#include "read/limits.h"

typedef struct {
    TableLink link;
    const Symbol *name;
    bool is_lexicon;
    size_t place; /* in the file's list; SIZE_MAX for a lexicon with errors */
    const Source *source;
} Block;

typedef struct {
    AcgReader reader;
    AcgFile *file;
    Table table;
    VECTOR(const Block *) blocks;
} FileDraft;

static Block *find_block(const FileDraft *draft, const Symbol *name) {
    for (TableLink *link = table_first(&draft->table, name->link.hash); link;
         link = table_next(link))
        if (((Block *)link)->name == name)
            return (Block *)link;
    return NULL;
}

/* As when ACGtk loads one file after another. What has used the earlier block keeps it. */
static size_t replace_block(AcgReader *reader, Block *block, const AcgToken *name, size_t place) {
    diagnose(reader->diagnostics, SEVERITY_WARNING, reader->source, name->at,
             "from here on, this replaces the %s of the same name in %s",
             block->is_lexicon ? "lexicon" : "signature", block->source->file);
    block->source = reader->source;
    if (place == SIZE_MAX)
        block->place = SIZE_MAX;
    return block->place;
}

/* Returns the block's place: the one that is offered, or that of a block which it replaces. */
static size_t add_block(FileDraft *draft, const AcgToken *name, bool is_lexicon, size_t place) {
    Arena *const scratch = draft->reader.scratch;
    Block *const earlier = find_block(draft, name->name);
    if (earlier && earlier->source != draft->reader.source && earlier->is_lexicon == is_lexicon)
        return replace_block(&draft->reader, earlier, name, place);
    if (earlier) {
        acg_error(&draft->reader, name->at, "there is already a signature or lexicon named %s",
                  name->name->text);
        return place;
    }
    const Block key = {.name = name->name,
                       .is_lexicon = is_lexicon,
                       .place = place,
                       .source = draft->reader.source};
    Block *const block = COPY_ARRAY(scratch, Block, &key, 1);
    table_add(&draft->table, scratch, &block->link, name->name->link.hash);
    PUSH(scratch, draft->blocks, block);
    return place;
}

static const Block *take_reference(FileDraft *draft, bool is_lexicon) {
    AcgReader *const reader = &draft->reader;
    const AcgToken *const token = reader->next;
    if (!acg_expect(reader, ACG_NAME, is_lexicon ? "a lexicon's name" : "a signature's name"))
        return NULL;
    const Block *const block = find_block(draft, token->name);
    if (block && block->is_lexicon == is_lexicon)
        return block->place == SIZE_MAX ? NULL : block;
    Suggestions suggestions;
    suggestions_start(&suggestions, token->at, token->length);
    for (size_t i = 0; i < draft->blocks.count && reader->errors < MOST_ERRORS; i++) {
        const Block *const known = draft->blocks.items[i];
        if (known->is_lexicon == is_lexicon)
            suggestions_offer(&suggestions, known->name->text, known->name->length);
    }
    const char *const nearest = suggestions_text(&suggestions, reader->scratch);
    Text remedy = {.arena = reader->scratch};
    if (!block)
        text_format(&remedy, "; if another file has it, name that first: catparse OTHER.acg %s",
                    reader->source->file);
    return acg_error(reader, token->at, "no %s named %s comes before this%s%s",
                     is_lexicon ? "lexicon" : "signature", token->name->text, text_string(&remedy),
                     nearest);
}

static const AcgSignature *take_signature_name(FileDraft *draft) {
    const Block *const block = take_reference(draft, false);
    return block ? draft->file->signatures.items[block->place] : NULL;
}

static bool take_signature(FileDraft *draft) {
    AcgReader *const reader = &draft->reader;
    const AcgToken *const name = reader->next;
    if (!acg_expect(reader, ACG_NAME, "a name for the signature"))
        return false;
    if (!acg_accept(reader, ACG_EQUALS))
        acg_expected(reader, "'='");
    AcgSignature *const signature = NEW(reader->store->arena, AcgSignature);
    signature->name = name->name;
    const size_t place = add_block(draft, name, false, draft->file->signatures.count);
    if (place == draft->file->signatures.count)
        PUSH(reader->store->arena, draft->file->signatures, signature);
    draft->file->signatures.items[place] = signature;
    acg_take_signature(reader, signature);
    return true;
}

/* Earlier lexicons keep the signature as it was. */
static bool take_extension(FileDraft *draft) {
    AcgReader *const reader = &draft->reader;
    const Block *const block = take_reference(draft, false);
    if (!block)
        return false;
    if (!acg_accept_word(reader, "with"))
        return acg_expected(reader, "'with'");
    const AcgSignature *const earlier = draft->file->signatures.items[block->place];
    AcgSignature *const signature = NEW(reader->store->arena, AcgSignature);
    signature->name = earlier->name;
    signature->extended = earlier;
    for (size_t i = 0; i < earlier->names.count; i++)
        acg_add(reader->store->arena, signature, *earlier->names.items[i]);
    for (size_t i = 0; i < earlier->infixes.count; i++)
        PUSH(reader->store->arena, signature->infixes, earlier->infixes.items[i]);
    draft->file->signatures.items[block->place] = signature;
    acg_take_signature(reader, signature);
    return true;
}

static AcgLexicon *compose(AcgReader *reader, const AcgLexicon *outer, const AcgLexicon *inner,
                           const char *at) {
    if (!acg_includes(outer->abstract, inner->object))
        return acg_error(reader, at,
                         "these do not compose: the right one gives terms of %s, and the left one "
                         "takes terms of %s%s",
                         inner->object->name->text, outer->abstract->name->text,
                         inner->object->name == outer->abstract->name ? " before its extension"
                                                                      : "");
    AcgLexicon *const both = acg_compose(reader->store, outer, inner);
    return both ? both
                : acg_error(reader, at,
                            "a type of this composition has more than %d parts or is nested more "
                            "than %d deep",
                            LARGEST_TYPE, MOST_NESTING);
}

static const AcgLexicon *take_composition(FileDraft *draft) {
    AcgReader *const reader = &draft->reader;
    if (!acg_descend(reader))
        return NULL;
    const AcgLexicon *lexicon;
    if (acg_accept(reader, ACG_OPEN)) {
        lexicon = take_composition(draft);
        lexicon = lexicon && acg_expect(reader, ACG_CLOSE, "'<<' or ')'") ? lexicon : NULL;
    } else {
        const Block *const block = take_reference(draft, true);
        lexicon = block ? draft->file->lexicons.items[block->place] : NULL;
    }
    const char *const at = reader->next->at;
    if (lexicon && acg_accept(reader, ACG_COMPOSE)) {
        const AcgLexicon *const inner = take_composition(draft);
        lexicon = inner ? compose(reader, lexicon, inner, at) : NULL;
    }
    reader->depth--;
    return lexicon;
}

static AcgLexicon *take_interpretation(FileDraft *draft, const AcgToken *name) {
    AcgReader *const reader = &draft->reader;
    if (!acg_expect(reader, ACG_OPEN, "'(' or '='"))
        return NULL;
    const AcgSignature *const abstract = take_signature_name(draft);
    if (!abstract || !acg_expect(reader, ACG_CLOSE, "')'") || !acg_expect(reader, ACG_COLON, "':'"))
        return NULL;
    const AcgSignature *const object = take_signature_name(draft);
    if (!object || !acg_expect(reader, ACG_EQUALS, "'='"))
        return NULL;
    AcgLexicon *const lexicon = acg_new_lexicon(reader->store->arena, abstract, object);
    lexicon->is_non_linear = acg_is(name - 1, "nl_lexicon");
    acg_take_lexicon(reader, lexicon, name);
    return lexicon;
}

/* After an error a lexicon may lack images, so it is kept out of compositions. */
static bool take_lexicon(FileDraft *draft) {
    AcgReader *const reader = &draft->reader;
    const AcgToken *const name = reader->next;
    if (!acg_expect(reader, ACG_NAME, "a name for the lexicon"))
        return false;
    const AcgLexicon *const read =
        acg_accept(reader, ACG_EQUALS) ? take_composition(draft) : take_interpretation(draft, name);
    const bool is_sound = read && reader->errors == 0;
    const size_t place =
        add_block(draft, name, true, is_sound ? draft->file->lexicons.count : SIZE_MAX);
    if (is_sound) {
        AcgLexicon *const lexicon = COPY_ARRAY(reader->store->arena, AcgLexicon, read, 1);
        lexicon->name = name->name;
        acg_find_concatenation(reader->store, lexicon);
        if (place == draft->file->lexicons.count)
            PUSH(reader->store->arena, draft->file->lexicons, lexicon);
        draft->file->lexicons.items[place] = lexicon;
    }
    return read != NULL;
}

static bool take_block(FileDraft *draft) {
    AcgReader *const reader = &draft->reader;
    if (acg_accept_word(reader, "signature"))
        return take_signature(draft);
    if (acg_accept_word(reader, "lexicon") || acg_accept_word(reader, "nl_lexicon"))
        return take_lexicon(draft);
    if (!acg_is(reader->next, "extend") || !acg_is(reader->next + 1, "signature"))
        return acg_expected(reader, "'signature' or 'lexicon'");
    reader->next += 2;
    return take_extension(draft);
}

static void skip_to_block(AcgReader *reader) {
    while (reader->next->kind != ACG_FINISH && !acg_begins_block(reader->next))
        reader->next++;
}

static void take_blocks(FileDraft *draft) {
    while (draft->reader.next->kind != ACG_FINISH) {
        if (!take_block(draft))
            skip_to_block(&draft->reader);
        acg_accept(&draft->reader, ACG_SEMICOLON);
    }
}

/* The files after one with errors are left unread, as theirs might only follow from those. */
const AcgFile *acg_read(Store *store, const Source *sources, size_t count,
                        Diagnostics *diagnostics) {
    Arena *const scratch = arena_child(store->arena);
    FileDraft draft = {.file = NEW(store->arena, AcgFile)};
    for (size_t i = 0; i < count && draft.reader.errors == 0; i++) {
        draft.reader = acg_reader(store, scratch, &sources[i], diagnostics);
        take_blocks(&draft);
    }
    arena_free(scratch);
    return draft.reader.errors == 0 ? draft.file : NULL;
}
