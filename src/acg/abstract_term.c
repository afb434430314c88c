#include "acg/abstract_term.h"

#include "acg/reader.h"

typedef struct {
    Store *store;
    const AcgFile *file;
    const Source *text, *goal;
    AcgRealization *result;
} TermDraft;

/* Readings are printed with λ, or a backslash, whatever the arrow. */
static bool is_printed_lambda(const AcgToken *token) {
    if (token->kind == ACG_LAMBDA)
        return *token->at != 'L';
    if (token->kind != ACG_SYMBOL || !acg_is(token, "\\"))
        return false;
    const AcgToken *after = token + 1;
    while (after->kind == ACG_NAME)
        after++;
    return after > token + 1 && after->kind == ACG_DOT;
}

/* A # begins a comment, as in ACGtk's scripts, unless it is an operator. */
static AcgReader reader_for(const TermDraft *draft, const AcgSignature *signature,
                            Diagnostics *diagnostics) {
    Arena *const arena = draft->store->arena;
    AcgReader reader = acg_reader(draft->store, arena, draft->text, diagnostics);
    size_t count = 0;
    while (reader.next[count].kind != ACG_FINISH &&
           (!acg_is(reader.next + count, "#") ||
            acg_find(signature, ACG_CONSTANT, reader.next[count].name)))
        count++;
    AcgToken *const tokens = COPY_ARRAY(arena, AcgToken, reader.next, count + 1);
    tokens[count] = (AcgToken){.kind = ACG_FINISH, .at = tokens[count].at};
    for (size_t i = 0; i < count; i++)
        if (is_printed_lambda(&tokens[i]))
            tokens[i] = (AcgToken){ACG_EITHER_LAMBDA, tokens[i].length, tokens[i].at, NULL};
    reader.next = tokens;
    reader.takes_argument_lists = true;
    return reader;
}

static bool finish(AcgReader *reader, const char *expected) {
    if (acg_accept(reader, ACG_SEMICOLON))
        expected = "nothing after ';'";
    return acg_expect(reader, ACG_FINISH, expected) && reader->errors == 0;
}

static const Type *take_last_type(AcgReader *reader, const AcgSignature *signature) {
    const Type *const type = acg_take_type(reader, signature);
    return type && finish(reader, "an arrow") ? type : NULL;
}

/* What follows the term. The type stays NULL if none is given. */
static bool take_given_type(const TermDraft *draft, AcgReader *reader,
                            const AcgSignature *signature, const Type **type) {
    if (acg_accept(reader, ACG_COLON))
        return (*type = take_last_type(reader, signature)) != NULL;
    if (!finish(reader, "':' or the end of the term"))
        return false;
    if (!draft->goal)
        return true;
    AcgReader goal = acg_reader(draft->store, reader->scratch, draft->goal, reader->diagnostics);
    return (*type = take_last_type(&goal, signature)) != NULL;
}

static const char *text_between(Arena *arena, const AcgToken *first, const AcgToken *last) {
    Text text = {.arena = arena};
    text_append(&text, first->at, (size_t)(last->at + last->length - first->at));
    return text_string(&text);
}

static bool read_under(const TermDraft *draft, const AcgLexicon *lexicon,
                       Diagnostics *diagnostics) {
    Arena *const arena = draft->store->arena;
    const AcgSignature *const signature = lexicon->abstract;
    AcgReader reader = reader_for(draft, signature, diagnostics);
    const AcgToken *const first = reader.next;
    const AcgExpression *const expression = acg_take_term(&reader, signature);
    const AcgToken *const past = reader.next;
    const Type *type = NULL;
    if (!expression || !take_given_type(draft, &reader, signature, &type))
        return false;
    const Term *const term = acg_typed(&reader, signature, expression, &type);
    if (!term)
        return false;
    draft->result->text = text_between(arena, first, past - 1);
    PUSH(arena, draft->result->terms, (AcgAbstractTerm){lexicon, type, term});
    return true;
}

/* Lexicons that share a signature mostly stand together, and then the term is read once. */
static bool add_lexicon(const TermDraft *draft, const AcgLexicon *lexicon,
                        Diagnostics *diagnostics) {
    AcgRealization *const result = draft->result;
    const size_t count = result->terms.count;
    if (count == 0 || result->terms.items[count - 1].lexicon->abstract != lexicon->abstract)
        return read_under(draft, lexicon, diagnostics);
    AcgAbstractTerm same = result->terms.items[count - 1];
    same.lexicon = lexicon;
    PUSH(draft->store->arena, result->terms, same);
    return true;
}

static bool has_lexicon(const AcgRealization *result, const AcgLexicon *lexicon) {
    for (size_t i = 0; i < result->terms.count; i++)
        if (result->terms.items[i].lexicon == lexicon)
            return true;
    return false;
}

static bool read_under_named(const TermDraft *draft, const char *names, Diagnostics *diagnostics) {
    static const char separators[] = ", ";
    do {
        const size_t length = strcspn(names, separators);
        const AcgLexicon *const lexicon =
            acg_lexicon_named(draft->file, names, length, diagnostics);
        if (!lexicon ||
            (!has_lexicon(draft->result, lexicon) && !add_lexicon(draft, lexicon, diagnostics)))
            return false;
        names += length + strspn(names + length, separators);
    } while (*names);
    return true;
}

static size_t known_names(const AcgSignature *signature, const AcgToken *token) {
    size_t count = 0;
    for (AcgSpace space = ACG_CONSTANT; token->kind != ACG_FINISH; token++) {
        space = token->kind == ACG_COLON ? ACG_TYPE : space;
        count += acg_find(signature, space, token->name) != NULL;
    }
    return count;
}

/* That whose signature has the most of the input's names, or NULL if there are none. */
static const AcgLexicon *likeliest_lexicon(const TermDraft *draft) {
    Diagnostics unheard = {.arena = draft->store->arena};
    const AcgReader reader = acg_reader(draft->store, unheard.arena, draft->text, &unheard);
    const AcgLexicon *likeliest = NULL;
    size_t most = 0;
    for (size_t i = 0; i < draft->file->lexicons.count; i++) {
        const AcgLexicon *const lexicon = draft->file->lexicons.items[i];
        const size_t known = known_names(lexicon->abstract, reader.next);
        if (!likeliest || known > most) {
            likeliest = lexicon;
            most = known;
        }
    }
    return likeliest;
}

static bool read_under_all(const TermDraft *draft, Diagnostics *diagnostics) {
    const AcgSignature *refusing = NULL;
    for (size_t i = 0; i < draft->file->lexicons.count; i++) {
        const AcgLexicon *const lexicon = draft->file->lexicons.items[i];
        Diagnostics unheard = {.arena = draft->store->arena};
        if (lexicon->abstract != refusing && !add_lexicon(draft, lexicon, &unheard))
            refusing = lexicon->abstract;
    }
    if (draft->result->terms.count > 0)
        return true;
    const AcgLexicon *const likeliest = likeliest_lexicon(draft);
    if (!likeliest)
        diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL,
                 "the file has no lexicon to realize with");
    return likeliest && read_under(draft, likeliest, diagnostics);
}

static bool images_fit(const TermDraft *draft, Diagnostics *diagnostics) {
    for (size_t i = 0; i < draft->result->terms.count; i++) {
        const AcgAbstractTerm *const read = &draft->result->terms.items[i];
        if (!acg_type_fits(acg_type_image(draft->store, read->lexicon, read->type))) {
            diagnose(diagnostics, SEVERITY_ERROR, draft->text, draft->text->start,
                     "the image of this term's type under %s is too large",
                     read->lexicon->name->text);
            return false;
        }
    }
    return true;
}

const AcgRealization *acg_read_abstract_term(Store *store, const AcgFile *file,
                                             const char *lexicons, const Source *text,
                                             const Source *goal, Diagnostics *diagnostics) {
    const TermDraft draft = {store, file, text, goal, NEW(store->arena, AcgRealization)};
    const bool is_read = lexicons ? read_under_named(&draft, lexicons, diagnostics)
                                  : read_under_all(&draft, diagnostics);
    return is_read && images_fit(&draft, diagnostics) ? draft.result : NULL;
}
