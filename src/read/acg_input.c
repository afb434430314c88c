/* One input under an ACG file: words or an object term, a goal, and the lexicon between them. */
#include "read/acg_syntax.h"

#include "base/suggest.h"
#include "logic/problem.h"
#include "read/glyph.h"
#include "term/normal.h"

typedef struct {
    Store *store;
    Arena *scratch;
    const AcgFile *file;
    const Source *text, *goal;
    bool has_term_syntax;
} InputReader;

static const Type *read_goal(const InputReader *reader, const AcgLexicon *lexicon,
                             Diagnostics *diagnostics) {
    const AcgSignature *const abstract = lexicon->abstract;
    if (reader->goal) {
        AcgParser parser = acg_parser(reader->store, reader->scratch, reader->goal, diagnostics);
        const Type *const goal = acg_parse_type(&parser, abstract);
        if (goal && !acg_type_fits(acg_type_image(reader->store, lexicon, goal)))
            return acg_error(&parser, reader->goal->start, "the image of this type is too large");
        return goal && acg_expect(&parser, ACG_FINISH, "an arrow") && !parser.errors ? goal : NULL;
    }
    for (const char *letter = "Ss"; *letter; letter++) {
        const AcgName *const name =
            acg_find(abstract, ACG_TYPE, symbol_find(&reader->store->symbols, letter, 1));
        if (name)
            return name->type;
    }
    diagnose(diagnostics, SEVERITY_ERROR, reader->text, NULL,
             "signature %s has no type S or s; name the goal", abstract->name->text);
    return NULL;
}

static bool same_but_for_case(const Symbol *name, const char *at, const char *end) {
    const char *other = name->text, *const other_end = other + name->length;
    while (at < end && other < other_end) {
        const Character a = utf8_decode(at, end), b = utf8_decode(other, other_end);
        if (code_fold(a.code) != code_fold(b.code))
            return false;
        at += a.length;
        other += b.length;
    }
    return at == end && other == other_end;
}

static const AcgName *look_up(const InputReader *reader, const AcgSignature *signature,
                              const char *at, const char *end) {
    const AcgName *const exact = acg_find(
        signature, ACG_CONSTANT, symbol_find(&reader->store->symbols, at, (size_t)(end - at)));
    if (exact)
        return exact->syntax == ACG_PLAIN ? exact : NULL;
    for (size_t i = 0; i < signature->names.count; i++) {
        budget_tick(reader->scratch->budget);
        const AcgName *const name = signature->names.items[i];
        if (name->space == ACG_CONSTANT && same_but_for_case(name->name, at, end))
            return name;
    }
    return NULL;
}

static void trim_punctuation(const char **at, const char **end) {
    while (*at < *end && is_punctuation(utf8_decode(*at, *end).code))
        *at += utf8_decode(*at, *end).length;
    while (*at < *end && is_punctuation(utf8_decode(utf8_previous(*at, *end), *end).code))
        *end = utf8_previous(*at, *end);
}

typedef struct {
    const char *at, *end;
    const AcgName *constant; /* or NULL */
} InputWord;

typedef VECTOR(InputWord) InputWords;

static InputWords split_words(const InputReader *reader, const AcgSignature *signature) {
    InputWords words = {0};
    for (const char *next = reader->text->start; next < reader->text->end;) {
        InputWord word = {next, next, NULL};
        while (word.end < reader->text->end && !is_space(*word.end))
            word.end++;
        next = word.end + (word.end < reader->text->end);
        word.constant = word.at < word.end ? look_up(reader, signature, word.at, word.end) : NULL;
        if (!word.constant)
            trim_punctuation(&word.at, &word.end);
        if (word.at == word.end)
            continue;
        if (!word.constant)
            word.constant = look_up(reader, signature, word.at, word.end);
        PUSH(reader->scratch, words, word);
    }
    return words;
}

static bool looks_like_term(const InputReader *reader) {
    Diagnostics unheard = {.arena = reader->scratch};
    const AcgParser parser = acg_parser(reader->store, reader->scratch, reader->text, &unheard);
    for (const AcgToken *token = parser.next; token->kind != ACG_FINISH; token++)
        if (token->kind == ACG_OPEN || token->kind == ACG_LINEAR_LAMBDA ||
            token->kind == ACG_LAMBDA || *token->at == '+')
            return true;
    return false;
}

static bool are_all_strings(InputWords words, const Type *string) {
    for (size_t i = 0; i < words.count; i++)
        if (words.items[i].constant && words.items[i].constant->type != string)
            return false;
    return true;
}

static void report_unknown(const InputReader *reader, const AcgSignature *signature,
                           const InputWord *word, Diagnostics *diagnostics) {
    Suggestions suggestions;
    suggestions_start(&suggestions, word->at, (size_t)(word->end - word->at));
    for (size_t i = 0; i < signature->names.count; i++) {
        const AcgName *const name = signature->names.items[i];
        if (name->space == ACG_CONSTANT && name->syntax == ACG_PLAIN)
            suggestions_offer(&suggestions, name->name->text, name->name->length);
    }
    diagnose(diagnostics, SEVERITY_ERROR, reader->text, word->at, "unknown word '%s'%s",
             quotation(reader->scratch, word->at, word->end),
             suggestions_text(&suggestions, reader->scratch));
}

/* λx. w1 (w2 (... x)) */
static const Term *string_of(const InputReader *reader, const AcgSignature *signature,
                             InputWords words, Diagnostics *diagnostics) {
    Arena *const arena = reader->store->arena;
    if (words.count > MOST_WORDS) {
        diagnose(diagnostics, SEVERITY_ERROR, reader->text, words.items[MOST_WORDS].at,
                 "a sentence may have at most %d words", MOST_WORDS);
        return NULL;
    }
    for (size_t i = 0; i < words.count; i++) {
        if (!words.items[i].constant) {
            report_unknown(reader, signature, &words.items[i], diagnostics);
            return NULL;
        }
    }
    const Term *term = term_variable(arena, 0);
    for (size_t i = words.count; i-- > 0;)
        term = term_apply(arena, words.items[i].constant->term, term);
    return term_normalise(arena, term_bind(arena, TERM_LAMBDA, 0, term));
}

static bool read_under(const InputReader *reader, const AcgLexicon *lexicon,
                       Diagnostics *diagnostics, AcgInput *input) {
    Store *const store = reader->store;
    const Type *const goal = read_goal(reader, lexicon, diagnostics);
    if (!goal)
        return false;
    const AcgLexicon *const strings = acg_as_strings(store, lexicon, goal);
    if (strings && !reader->has_term_syntax) {
        const InputWords words = split_words(reader, strings->object);
        if (are_all_strings(words, acg_type_image(store, strings, goal))) {
            *input =
                (AcgInput){strings, goal, string_of(reader, strings->object, words, diagnostics)};
            return input->term;
        }
    }
    AcgParser parser = acg_parser(store, reader->scratch, reader->text, diagnostics);
    const AcgExpression *const expression = acg_parse_term(&parser, lexicon->object);
    if (!expression || !acg_expect(&parser, ACG_FINISH, "the end of the term") || parser.errors)
        return false;
    *input = (AcgInput){lexicon, goal,
                        acg_check(&parser, lexicon->object, expression,
                                  acg_type_image(store, lexicon, goal), lexicon->is_non_linear)};
    return input->term;
}

static bool starts_from_deepest(const AcgFile *file, const AcgLexicon *lexicon) {
    for (size_t i = 0; i < file->lexicons.count; i++)
        if (file->lexicons.items[i]->object == lexicon->abstract)
            return false;
    return true;
}

enum { HAS_DEEPEST_TERMS = 1, HAS_STRINGS = 2, HAS_GOAL = 4, BEST_FIT = 7 };

static unsigned fitness(const InputReader *reader, const AcgLexicon *lexicon) {
    Diagnostics unheard = {.arena = reader->store->arena};
    const Type *const goal = read_goal(reader, lexicon, &unheard);
    unsigned fit = starts_from_deepest(reader->file, lexicon) ? HAS_DEEPEST_TERMS : 0;
    if (goal)
        fit |= acg_as_strings(reader->store, lexicon, goal) ? HAS_GOAL | HAS_STRINGS : HAS_GOAL;
    return fit;
}

static uint32_t error_column(const Diagnostics *diagnostics) {
    return diagnostics->list.count > 0 ? diagnostics->list.items[0].column : 0;
}

/* If none serves, the errors are those of the lexicon that got furthest into the input. */
static bool read_under_any(const InputReader *reader, Diagnostics *diagnostics, AcgInput *input) {
    const size_t count = reader->file->lexicons.count;
    unsigned *const fits = RAW_ARRAY(reader->scratch, unsigned, count);
    for (size_t i = 0; i < count; i++)
        fits[i] = fitness(reader, reader->file->lexicons.items[i]);
    const AcgLexicon *nearest = NULL;
    uint32_t furthest = 0;
    for (unsigned fit = BEST_FIT + 1; fit-- > 0 && (fit >= HAS_GOAL || !nearest);) {
        for (size_t i = 0; i < count; i++) {
            if (fits[i] != fit)
                continue;
            Diagnostics unheard = {.arena = reader->store->arena};
            if (read_under(reader, reader->file->lexicons.items[i], &unheard, input))
                return true;
            if (!nearest || (reader->has_term_syntax && error_column(&unheard) > furthest)) {
                nearest = reader->file->lexicons.items[i];
                furthest = error_column(&unheard);
            }
        }
    }
    if (!nearest)
        diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "the file has no lexicon to parse with");
    return nearest && read_under(reader, nearest, diagnostics, input);
}

bool acg_read_input(Store *store, const AcgFile *file, const char *lexicon, const Source *text,
                    const Source *goal, Diagnostics *diagnostics, AcgInput *input) {
    InputReader reader = {store, arena_child(store->arena), file, text, goal, false};
    reader.has_term_syntax = looks_like_term(&reader);
    if (!lexicon)
        return read_under_any(&reader, diagnostics, input);
    Text names = {.arena = reader.scratch};
    for (size_t i = 0; i < file->lexicons.count; i++) {
        const AcgLexicon *const known = file->lexicons.items[i];
        if (strcmp(known->name->text, lexicon) == 0)
            return read_under(&reader, known, diagnostics, input);
        text_format(&names, "%s%s", i ? ", " : "; it has ", known->name->text);
    }
    diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "the file has no lexicon named '%s'%s",
             lexicon, text_string(&names));
    return false;
}
