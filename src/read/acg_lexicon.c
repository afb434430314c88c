/* The entries of a lexicon. Types are read first, so that entries may come in any order. */
#include "read/acg_syntax.h"

#include "read/limits.h"

enum { MOST_MISSING_SHOWN = 10 };

typedef struct {
    AcgParser *parser;
    AcgLexicon *lexicon;
    bool *is_given; /* by the number of an abstract name */
} LexiconReader;

/* A name may be both a type and a constant. Then its first entry that reads as a type is one. */
static bool interprets_types(const LexiconReader *reader) {
    const AcgSignature *const abstract = reader->lexicon->abstract;
    const AcgToken *token = reader->parser->next;
    for (; token->name || token->kind == ACG_COMMA; token++) {
        const AcgName *const type = acg_find(abstract, ACG_TYPE, token->name);
        const bool is_constant = acg_find(abstract, ACG_CONSTANT, token->name);
        if (type && !is_constant)
            return true;
        if (is_constant && (!type || reader->is_given[type->number]))
            return false;
    }
    if (token->kind != ACG_ASSIGN)
        return false;
    for (token++; token->kind == ACG_OPEN;)
        token++;
    return acg_find(reader->lexicon->object, ACG_TYPE, token->name);
}

/* Takes the names and the := after them. */
static bool parse_names(AcgParser *parser) {
    do
        if (!acg_accept(parser, ACG_SYMBOL) && !acg_expect(parser, ACG_NAME, "a name"))
            return false;
    while (acg_accept(parser, ACG_COMMA));
    return acg_expect(parser, ACG_ASSIGN, "',' or ':='");
}

static const AcgName *claim(const LexiconReader *reader, AcgSpace space, const AcgToken *token) {
    const AcgName *const name = acg_find(reader->lexicon->abstract, space, token->name);
    if (!name)
        return acg_unknown(reader->parser, reader->lexicon->abstract, space, token);
    if (name->is_defined)
        return acg_error(reader->parser, token->at,
                         "'%s' is defined in its signature, so its image follows from that",
                         name->name->text);
    if (reader->is_given[name->number] && reader->parser->diagnostics->list.count < MOST_ERRORS)
        diagnose(reader->parser->diagnostics, SEVERITY_WARNING, reader->parser->source, token->at,
                 "'%s' is interpreted twice; this replaces the earlier entry", name->name->text);
    reader->is_given[name->number] = true;
    return name;
}

static void interpret_constant(const LexiconReader *reader, const AcgName *constant,
                               const AcgExpression *body) {
    AcgLexicon *const lexicon = reader->lexicon;
    const Type *const type =
        constant->type ? acg_type_image(reader->parser->store, lexicon, constant->type) : NULL;
    if (type && !acg_type_fits(type))
        acg_error(
            reader->parser, body->at,
            "the image of the type of '%s' has more than %d parts or is nested more than %d deep",
            constant->name->text, LARGEST_TYPE, MOST_NESTING);
    else if (type)
        lexicon->images[constant->number] = (AcgImage){
            type, acg_check(reader->parser, lexicon->object, body, type, lexicon->is_non_linear)};
}

static bool parse_entry(const LexiconReader *reader, AcgSpace space) {
    AcgParser *const parser = reader->parser;
    const AcgSignature *const object = reader->lexicon->object;
    const AcgToken *const first = parser->next;
    if (!parse_names(parser))
        return false;
    const AcgToken *const assign = parser->next - 1;
    const Type *const type = space == ACG_TYPE ? acg_parse_type(parser, object) : NULL;
    const AcgExpression *const body = space == ACG_TYPE ? NULL : acg_parse_term(parser, object);
    if (body && parser->next->kind == ACG_ASSIGN)
        acg_error(parser, parser->next[-1].at, "expected ';' before this entry");
    const bool is_whole = type || (body && parser->next->kind != ACG_ASSIGN);
    for (const AcgToken *token = first; token < assign; token += 2) {
        const AcgName *const name = claim(reader, space, token);
        if (name && type)
            reader->lexicon->images[name->number].type = type;
        else if (name && is_whole)
            interpret_constant(reader, name, body);
    }
    return is_whole;
}

static void report_missing(const LexiconReader *reader, const AcgToken *place) {
    const AcgSignature *const abstract = reader->lexicon->abstract;
    Text names = {.arena = reader->parser->scratch};
    size_t count = 0;
    for (size_t i = 0; i < abstract->names.count; i++)
        if (!reader->is_given[i] && !abstract->names.items[i]->is_defined &&
            ++count <= MOST_MISSING_SHOWN)
            text_format(&names, "%s%s", count > 1 ? ", " : "",
                        abstract->names.items[i]->name->text);
    if (count > MOST_MISSING_SHOWN)
        text_format(&names, " and %zu more", count - MOST_MISSING_SHOWN);
    if (count > 0)
        acg_error(reader->parser, place->at, "lexicon %s does not interpret %s", place->name->text,
                  text_string(&names));
}

void acg_parse_lexicon(AcgParser *parser, AcgLexicon *lexicon, const AcgToken *name) {
    const LexiconReader reader = {parser, lexicon,
                                  NEW_ARRAY(parser->scratch, bool, lexicon->abstract->names.count)};
    VECTOR(const AcgToken *) constants = {0};
    while (!acg_entries_end(parser)) {
        const bool is_type = interprets_types(&reader);
        if (!is_type)
            PUSH(parser->scratch, constants, parser->next);
        acg_finish_entry(parser, is_type && parse_entry(&reader, ACG_TYPE));
    }
    const AcgToken *const after = parser->next;
    for (size_t i = 0; i < constants.count; i++) {
        const ArenaMark mark = arena_mark(parser->scratch);
        parser->next = constants.items[i];
        acg_finish_entry(parser, parse_entry(&reader, ACG_CONSTANT));
        arena_release(parser->scratch, mark);
    }
    parser->next = after;
    report_missing(&reader, name);
}
