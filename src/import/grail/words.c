#include "import/grail/words.h"

#include "import/grail/example.h"
#include "import/prolog/meaning.h"
#include "import/prolog/reader.h"

typedef struct {
    TableLink link;
    const char *form;
} Form;

typedef struct {
    TableLink link;
    GrailSpellings spellings;
} Family;

static Family *family_of(const GrailWords *words, const PrologTerm *word) {
    for (TableLink *link = table_first(&words->by_functor, prolog_functor_hash(word)); link;
         link = table_next(link))
        if (prolog_same_functor(((Family *)link)->spellings.items[0].word, word))
            return (Family *)link;
    return NULL;
}

/* The first word to be given a form keeps it. */
static void add_spelling(Arena *arena, GrailWords *words, const PrologTerm *word, Text *form) {
    const uint64_t hash = hash_bytes(text_string(form), form->length);
    for (TableLink *link = table_first(&words->by_form, hash); link; link = table_next(link))
        if (strcmp(((Form *)link)->form, text_string(form)) == 0)
            return;
    Form *const known = NEW(arena, Form);
    known->form = text_string(form);
    table_add(&words->by_form, arena, &known->link, hash);
    Family *family = family_of(words, word);
    if (!family) {
        family = NEW(arena, Family);
        table_add(&words->by_functor, arena, &family->link, prolog_functor_hash(word));
    }
    PUSH(arena, family->spellings, (GrailSpelling){word, known->form});
}

static Name in_small_letters(Arena *arena, Name text, bool keeps_spaces) {
    Text small = {.arena = arena};
    for (const char *at = text.text; at < name_end(text); at++)
        if (keeps_spaces || !is_space(*at))
            text_put_char(&small, (char)(is_ascii_letter(*at) ? *at | 0x20 : *at));
    return (Name){text_string(&small), small.length};
}

void grail_note_special_string(PrologProgram *program, GrailWords *words, const PrologTerm *fact) {
    Arena *const arena = program->scanner.arena;
    const PrologTerm *const word = fact->first->next;
    const Name written = grail_string(arena, fact->first);
    if (!written.text || prolog_has_variable(program, word))
        scanner_fail(&program->scanner, fact->start, "expected special_string(\"text\", word)");
    const Name text = in_small_letters(arena, written, true);
    const char *const end = name_end(text);
    Text form = {.arena = arena};
    for (const char *at = skip_spaces(text.text, end); at < end;
         at = skip_spaces(end_of_word(at, end), end)) {
        text_put(&form, form.length > 0 ? "+" : "");
        prolog_put_quoted(&form, name_between(at, end_of_word(at, end)));
    }
    if (form.length > 0 && !same_name(text, word->name))
        add_spelling(arena, words, word, &form);
}

/* NULL if it is not well formed, of which the corpus will tell. */
static const PrologTerm *term_of_word(Arena *arena, Name word, const PrologTerm *place) {
    const Source source = {NULL, 1, word.text, word.text, name_end(word)};
    Diagnostics unheard = {.arena = arena};
    Scanner scanner = {.arena = arena, .diagnostics = &unheard, .source = source};
    if (setjmp(scanner.escape))
        return NULL;
    PrologReader reader = {&scanner, source.start, source.end, "an index", .advice = ""};
    const PrologTerm *const read = prolog_take_term(&reader);
    /* Messages must point into the file. */
    PrologTerm *const terms = RAW_ARRAY(arena, PrologTerm, read->count + 1);
    const PrologTerm *from = read;
    for (uint32_t i = 0; from && i <= read->count;
         i++, from = from == read ? read->first : from->next) {
        terms[i] = *from;
        terms[i].start = place->start;
        terms[i].end = place->end;
        terms[i].first = from->first ? terms + i + 1 : NULL;
        terms[i].next = from->next ? terms + i + 1 : NULL;
    }
    return terms;
}

void grail_note_indexed_words(PrologProgram *program, GrailWords *words,
                              const PrologTerm *example) {
    Arena *const arena = program->scanner.arena;
    const Name text = grail_string(arena, example->first);
    if (!text.text)
        return;
    for (const char *at = text.text, *const end = name_end(text); at < end;) {
        const char *const plain = grail_past_word(at, end);
        const char *const past = plain > at ? grail_past_indices(plain, end) : at + 1;
        if (plain > at && past > plain) {
            const Name spelling = in_small_letters(arena, name_between(at, past), false);
            const PrologTerm *const word = term_of_word(arena, spelling, example->first);
            Text form = {.arena = arena};
            prolog_put_quoted(&form, spelling);
            if (word)
                add_spelling(arena, words, word, &form);
        }
        at = past;
    }
}

GrailSpellings grail_spellings(const GrailWords *words, const PrologTerm *word) {
    const Family *const family = family_of(words, word);
    return family ? family->spellings : (GrailSpellings){0};
}
