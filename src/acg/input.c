/* One input under an ACG file: words or an object term, a goal, and the lexicon between them. */
#include "acg/reader.h"

typedef struct {
    Store *store;
    Arena *scratch;
    const AcgFile *file;
    const Source *text, *goal;
    bool has_term_syntax;
} InputDraft;

static const Type *read_goal(const InputDraft *draft, const AcgLexicon *lexicon,
                             Diagnostics *diagnostics) {
    const AcgSignature *const abstract = lexicon->abstract;
    if (draft->goal) {
        AcgReader reader = acg_reader(draft->store, draft->scratch, draft->goal, diagnostics);
        const Type *const goal = acg_take_type(&reader, abstract);
        if (goal && !acg_type_fits(acg_type_image(draft->store, lexicon, goal)))
            return acg_error(&reader, draft->goal->start, "the image of this type is too large");
        return goal && acg_expect(&reader, ACG_FINISH, "an arrow") && !reader.errors ? goal : NULL;
    }
    for (const char *letter = "Ss"; *letter; letter++) {
        const AcgName *const name =
            acg_find(abstract, ACG_TYPE, symbol_find(&draft->store->symbols, letter, 1));
        if (name)
            return name->type;
    }
    diagnose(diagnostics, SEVERITY_ERROR, draft->text, NULL,
             "signature %s has no type S or s; name the goal", abstract->name->text);
    return NULL;
}

static bool looks_like_term(const InputDraft *draft) {
    Diagnostics unheard = {.arena = draft->scratch};
    const AcgReader reader = acg_reader(draft->store, draft->scratch, draft->text, &unheard);
    for (const AcgToken *token = reader.next; token->kind != ACG_FINISH; token++)
        if (token->kind == ACG_OPEN || token->kind == ACG_LINEAR_LAMBDA ||
            token->kind == ACG_LAMBDA || *token->at == '+')
            return true;
    return false;
}

static const Term *read_object_term(const InputDraft *draft, const AcgLexicon *lexicon,
                                    const Type *type, Diagnostics *diagnostics) {
    AcgReader reader = acg_reader(draft->store, draft->scratch, draft->text, diagnostics);
    const AcgExpression *const expression = acg_take_term(&reader, lexicon->object);
    if (!expression || !acg_expect(&reader, ACG_FINISH, "the end of the term") || reader.errors)
        return NULL;
    return acg_well_typed(&reader, lexicon->object, expression, type, lexicon->is_non_linear);
}

static bool read_under(const InputDraft *draft, const AcgLexicon *lexicon, Diagnostics *diagnostics,
                       AcgInput *input) {
    Store *const store = draft->store;
    const Type *const goal = read_goal(draft, lexicon, diagnostics);
    if (!goal)
        return false;
    const AcgLexicon *const strings = acg_as_strings(store, lexicon, goal);
    *input = (AcgInput){strings, goal, NULL};
    if (strings && !draft->has_term_syntax &&
        acg_read_words(store, draft->scratch, draft->text, diagnostics, input))
        return input->term;
    const Type *const image = acg_type_image(store, lexicon, goal);
    *input = (AcgInput){lexicon, goal, read_object_term(draft, lexicon, image, diagnostics)};
    if (!input->term && !strings && !draft->has_term_syntax)
        diagnose(diagnostics, SEVERITY_NOTE, NULL, NULL,
                 "lexicon %s maps the goal to %s, so the input is read as a term, not as words",
                 lexicon->name->text, acg_type_text(draft->scratch, lexicon->object, image));
    return input->term;
}

static bool starts_from_deepest(const AcgFile *file, const AcgLexicon *lexicon) {
    for (size_t i = 0; i < file->lexicons.count; i++)
        if (file->lexicons.items[i]->object == lexicon->abstract)
            return false;
    return true;
}

enum { HAS_DEEPEST_TERMS = 1, HAS_STRINGS = 2, HAS_GOAL = 4, BEST_FIT = 7 };

static unsigned fitness(const InputDraft *draft, const AcgLexicon *lexicon) {
    Diagnostics unheard = {.arena = draft->store->arena};
    const Type *const goal = read_goal(draft, lexicon, &unheard);
    unsigned fit = starts_from_deepest(draft->file, lexicon) ? HAS_DEEPEST_TERMS : 0;
    if (goal)
        fit |= acg_as_strings(draft->store, lexicon, goal) ? HAS_GOAL | HAS_STRINGS : HAS_GOAL;
    return fit;
}

static uint32_t error_column(const Diagnostics *diagnostics) {
    return diagnostics->list.count > 0 ? diagnostics->list.items[0].column : 0;
}

/* If none serves, the errors are those of the lexicon that got furthest into the input. */
static bool read_under_any(const InputDraft *draft, Diagnostics *diagnostics, AcgInput *input) {
    const size_t count = draft->file->lexicons.count;
    unsigned *const fits = RAW_ARRAY(draft->scratch, unsigned, count);
    for (size_t i = 0; i < count; i++)
        fits[i] = fitness(draft, draft->file->lexicons.items[i]);
    const AcgLexicon *nearest = NULL;
    uint32_t furthest = 0;
    for (unsigned fit = BEST_FIT + 1; fit-- > 0 && (fit >= HAS_GOAL || !nearest);) {
        for (size_t i = 0; i < count; i++) {
            if (fits[i] != fit)
                continue;
            Diagnostics unheard = {.arena = draft->store->arena};
            if (read_under(draft, draft->file->lexicons.items[i], &unheard, input))
                return true;
            if (!nearest || (draft->has_term_syntax && error_column(&unheard) > furthest)) {
                nearest = draft->file->lexicons.items[i];
                furthest = error_column(&unheard);
            }
        }
    }
    if (!nearest)
        diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "the file has no lexicon to parse with");
    return nearest && read_under(draft, nearest, diagnostics, input);
}

bool acg_read_input(Store *store, const AcgFile *file, const char *lexicon, const Source *text,
                    const Source *goal, Diagnostics *diagnostics, AcgInput *input) {
    InputDraft draft = {store, arena_child(store->arena), file, text, goal, false};
    draft.has_term_syntax = looks_like_term(&draft);
    if (!lexicon)
        return read_under_any(&draft, diagnostics, input);
    const AcgLexicon *const named = acg_lexicon_named(file, lexicon, strlen(lexicon), diagnostics);
    return named && read_under(&draft, named, diagnostics, input);
}
