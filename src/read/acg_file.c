/* A file: signatures, lexicons and their compositions, each of which may use those before it. */
#include "read/acg_syntax.h"

#include "base/suggest.h"
#include "read/limits.h"

typedef struct {
    TableLink link;
    const Symbol *name;
    bool is_lexicon;
    size_t place; /* in the file's list; SIZE_MAX for a lexicon with errors */
} Block;

typedef struct {
    AcgParser parser;
    AcgFile *file;
    Table table;
    VECTOR(const Block *) blocks;
} FileReader;

static const Block *find_block(const FileReader *reader, const Symbol *name) {
    for (TableLink *link = table_first(&reader->table, name->link.hash); link;
         link = table_next(link))
        if (((Block *)link)->name == name)
            return (Block *)link;
    return NULL;
}

static void add_block(FileReader *reader, const AcgToken *name, bool is_lexicon, size_t place) {
    Arena *const scratch = reader->parser.scratch;
    if (find_block(reader, name->name)) {
        acg_error(&reader->parser, name->at, "there is already a signature or lexicon named %s",
                  name->name->text);
        return;
    }
    const Block key = {.name = name->name, .is_lexicon = is_lexicon, .place = place};
    Block *const block = COPY_ARRAY(scratch, Block, &key, 1);
    table_add(&reader->table, scratch, &block->link, name->name->link.hash);
    PUSH(scratch, reader->blocks, block);
}

static const Block *parse_reference(FileReader *reader, bool is_lexicon) {
    AcgParser *const parser = &reader->parser;
    const AcgToken *const token = parser->next;
    if (!acg_expect(parser, ACG_NAME, is_lexicon ? "a lexicon's name" : "a signature's name"))
        return NULL;
    const Block *const block = find_block(reader, token->name);
    if (block && block->is_lexicon == is_lexicon)
        return block->place == SIZE_MAX ? NULL : block;
    Suggestions suggestions;
    suggestions_start(&suggestions, token->at, token->length);
    for (size_t i = 0; i < reader->blocks.count && parser->errors < MOST_ERRORS; i++) {
        const Block *const known = reader->blocks.items[i];
        if (known->is_lexicon == is_lexicon)
            suggestions_offer(&suggestions, known->name->text, known->name->length);
    }
    const char *const nearest = suggestions_text(&suggestions, parser->scratch);
    return acg_error(parser, token->at, "no %s named %s comes before this in the file%s",
                     is_lexicon ? "lexicon" : "signature", token->name->text,
                     *nearest || block ? nearest : "; if another file has it, join the two");
}

static const AcgSignature *parse_signature_name(FileReader *reader) {
    const Block *const block = parse_reference(reader, false);
    return block ? reader->file->signatures.items[block->place] : NULL;
}

static bool parse_signature(FileReader *reader) {
    AcgParser *const parser = &reader->parser;
    const AcgToken *const name = parser->next;
    if (!acg_expect(parser, ACG_NAME, "a name for the signature"))
        return false;
    if (!acg_accept(parser, ACG_EQUALS))
        acg_expected(parser, "'='");
    AcgSignature *const signature = NEW(parser->store->arena, AcgSignature);
    signature->name = name->name;
    add_block(reader, name, false, reader->file->signatures.count);
    PUSH(parser->store->arena, reader->file->signatures, signature);
    acg_parse_signature(parser, signature);
    return true;
}

/* Earlier lexicons keep the signature as it was. */
static bool parse_extension(FileReader *reader) {
    AcgParser *const parser = &reader->parser;
    const Block *const block = parse_reference(reader, false);
    if (!block)
        return false;
    if (!acg_accept_word(parser, "with"))
        return acg_expected(parser, "'with'");
    const AcgSignature *const earlier = reader->file->signatures.items[block->place];
    AcgSignature *const signature = NEW(parser->store->arena, AcgSignature);
    signature->name = earlier->name;
    signature->extended = earlier;
    for (size_t i = 0; i < earlier->names.count; i++)
        acg_add(parser->store->arena, signature, *earlier->names.items[i]);
    for (size_t i = 0; i < earlier->infixes.count; i++)
        PUSH(parser->store->arena, signature->infixes, earlier->infixes.items[i]);
    reader->file->signatures.items[block->place] = signature;
    acg_parse_signature(parser, signature);
    return true;
}

static AcgLexicon *compose(AcgParser *parser, const AcgLexicon *outer, const AcgLexicon *inner,
                           const char *at) {
    if (!acg_includes(outer->abstract, inner->object))
        return acg_error(parser, at,
                         "these do not compose: the right one gives terms of %s, and the left one "
                         "takes terms of %s%s",
                         inner->object->name->text, outer->abstract->name->text,
                         inner->object->name == outer->abstract->name ? " before its extension"
                                                                      : "");
    AcgLexicon *const both = acg_compose(parser->store, outer, inner);
    return both ? both
                : acg_error(parser, at,
                            "a type of this composition has more than %d parts or is nested more "
                            "than %d deep",
                            LARGEST_TYPE, MOST_NESTING);
}

static const AcgLexicon *parse_composition(FileReader *reader) {
    AcgParser *const parser = &reader->parser;
    if (!acg_descend(parser))
        return NULL;
    const AcgLexicon *lexicon;
    if (acg_accept(parser, ACG_OPEN)) {
        lexicon = parse_composition(reader);
        lexicon = lexicon && acg_expect(parser, ACG_CLOSE, "'<<' or ')'") ? lexicon : NULL;
    } else {
        const Block *const block = parse_reference(reader, true);
        lexicon = block ? reader->file->lexicons.items[block->place] : NULL;
    }
    const char *const at = parser->next->at;
    if (lexicon && acg_accept(parser, ACG_COMPOSE)) {
        const AcgLexicon *const inner = parse_composition(reader);
        lexicon = inner ? compose(parser, lexicon, inner, at) : NULL;
    }
    parser->depth--;
    return lexicon;
}

static AcgLexicon *parse_interpretation(FileReader *reader, const AcgToken *name) {
    AcgParser *const parser = &reader->parser;
    if (!acg_expect(parser, ACG_OPEN, "'(' or '='"))
        return NULL;
    const AcgSignature *const abstract = parse_signature_name(reader);
    if (!abstract || !acg_expect(parser, ACG_CLOSE, "')'") || !acg_expect(parser, ACG_COLON, "':'"))
        return NULL;
    const AcgSignature *const object = parse_signature_name(reader);
    if (!object || !acg_expect(parser, ACG_EQUALS, "'='"))
        return NULL;
    AcgLexicon *const lexicon = acg_new_lexicon(parser->store->arena, abstract, object);
    lexicon->is_non_linear = acg_is(name - 1, "nl_lexicon");
    acg_parse_lexicon(parser, lexicon, name);
    return lexicon;
}

/* After an error a lexicon may lack images, so it is kept out of compositions. */
static bool parse_lexicon(FileReader *reader) {
    AcgParser *const parser = &reader->parser;
    const AcgToken *const name = parser->next;
    if (!acg_expect(parser, ACG_NAME, "a name for the lexicon"))
        return false;
    const AcgLexicon *const read = acg_accept(parser, ACG_EQUALS)
                                       ? parse_composition(reader)
                                       : parse_interpretation(reader, name);
    const bool is_sound = read && parser->errors == 0;
    add_block(reader, name, true, is_sound ? reader->file->lexicons.count : SIZE_MAX);
    if (is_sound) {
        AcgLexicon *const lexicon = COPY_ARRAY(parser->store->arena, AcgLexicon, read, 1);
        lexicon->name = name->name;
        acg_find_concatenation(parser->store, lexicon);
        PUSH(parser->store->arena, reader->file->lexicons, lexicon);
    }
    return read != NULL;
}

static bool parse_block(FileReader *reader) {
    AcgParser *const parser = &reader->parser;
    if (acg_accept_word(parser, "signature"))
        return parse_signature(reader);
    if (acg_accept_word(parser, "lexicon") || acg_accept_word(parser, "nl_lexicon"))
        return parse_lexicon(reader);
    if (!acg_is(parser->next, "extend") || !acg_is(parser->next + 1, "signature"))
        return acg_expected(parser, "'signature' or 'lexicon'");
    parser->next += 2;
    return parse_extension(reader);
}

static void skip_to_block(AcgParser *parser) {
    while (parser->next->kind != ACG_FINISH && !acg_begins_block(parser->next))
        parser->next++;
}

const AcgFile *acg_read(Store *store, const Source *source, Diagnostics *diagnostics) {
    Arena *const scratch = arena_child(store->arena);
    FileReader reader = {.parser = acg_parser(store, scratch, source, diagnostics),
                         .file = NEW(store->arena, AcgFile)};
    while (reader.parser.next->kind != ACG_FINISH) {
        if (!parse_block(&reader))
            skip_to_block(&reader.parser);
        acg_accept(&reader.parser, ACG_SEMICOLON);
    }
    arena_free(scratch);
    return reader.parser.errors == 0 ? reader.file : NULL;
}
