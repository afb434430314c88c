#include "import/catlog.h"

#include "import/prolog/reader.h"
#include "lexicon/sentence.h"

#define NOTATION_ADVICE "CatLog's notation is str(label, [b([john]), walks], s(f))."

static PrologReader reader_from(Scanner *scanner, const char *at) {
    return (PrologReader){scanner, at, scanner->source.end, "a word", .advice = NOTATION_ADVICE};
}

/* The words of b([...]), which is a bracketed domain; or NULL. */
static const PrologTerm *domain_of(const PrologTerm *element) {
    return prolog_is(element, "b", 1) && element->first->kind == PROLOG_LIST ? element->first
                                                                             : NULL;
}

static void put_list(Text *text, Scanner *scanner, const PrologTerm *list) {
    budget_enter(scanner->arena->budget);
    for (const PrologTerm *element = list->first; element; element = element->next) {
        const PrologTerm *const domain = domain_of(element);
        if (domain) {
            text_put_char(text, '[');
            put_list(text, scanner, domain);
            text_put_char(text, ']');
        } else if (element->kind == PROLOG_ATOM) {
            text_append(text, element->name.text, element->name.length);
        } else {
            scanner_fail(scanner, element->start, "expected a word; " NOTATION_ADVICE);
        }
        text_put(text, element->next ? " " : "");
    }
}

static void add_list(Sentence *sentence, const PrologTerm *list) {
    budget_enter(sentence->reader.scanner.arena->budget);
    for (const PrologTerm *element = list->first; element; element = element->next) {
        const PrologTerm *const domain = domain_of(element);
        if (domain) {
            sentence_open_bracket(sentence, domain->start);
            add_list(sentence, domain);
            sentence_close_bracket(sentence, element->end - 1);
        } else {
            sentence_add_spelling(sentence, element->name, element->spelling.text,
                                  name_end(element->spelling));
        }
    }
}

/* Of dwp('(7-7)'), the label is dwp(7-7). */
static const char *label_of_term(Arena *arena, Source term) {
    Text text = {.arena = arena};
    for (Character character; term.start < term.end; term.start += character.length) {
        character = utf8_decode(term.start, term.end);
        if (!prolog_is_quote(term.start, term.end))
            text_append(&text, term.start, character.length);
    }
    char *const label = text.bytes;
    const char *const twice = strstr(text_string(&text), "((");
    if (twice && text.length >= 4 && strcmp(label + text.length - 2, "))") == 0) {
        const size_t before = (size_t)(twice - label);
        text.length -= 2;
        memmove(label + before, twice + 1, text.length - before);
    } else if (text.length >= 2 && label[0] == '(' && label[text.length - 1] == ')') {
        text.length--;
        return text_string(&text) + 1;
    }
    return text_string(&text);
}

/* The list has been read once, so it is well formed. */
static void split_catlog(Sentence *sentence) {
    PrologReader reader = reader_from(&sentence->reader.scanner, sentence->source->start);
    add_list(sentence, prolog_take_term(&reader));
}

/* CatLog writes the atoms of a goal in small letters. */
static const SentenceSyntax catlog_sentences = {.split = split_catlog, .goal_ignores_case = true};

/* From the opening parenthesis of str( on. */
static void take_catlog_line(Scanner *scanner, const char *at, CorpusLine *line) {
    const char *const end = scanner->source.end;
    PrologReader reader = reader_from(scanner, at);
    prolog_expect(&reader, '(');
    line->label = label_of_term(scanner->arena, prolog_pass_argument(&reader));
    prolog_expect(&reader, ',');
    const PrologTerm *const list = prolog_take_term(&reader);
    if (list->kind != PROLOG_LIST)
        scanner_fail(scanner, list->start, "expected '['; " NOTATION_ADVICE);
    Text text = {.arena = scanner->arena};
    put_list(&text, scanner, list);
    line->text = text_string(&text);
    line->sentence = source_between(&scanner->source, list->start, list->end);
    prolog_expect(&reader, ',');
    line->goal = prolog_pass_argument(&reader);
    prolog_expect(&reader, ')');
    prolog_accept(&reader, '.');
    const char *const rest = skip_blanks(reader.at, end);
    if (rest < end && *rest != '%')
        scanner_fail(scanner, rest, "expected the end of the line");
    line->has_goal = true;
}

static const char *past_opening(const Source *source) {
    return past_glyphs(skip_spaces(source->start, source->end), source->end, "str(");
}

bool is_catlog_line(const Source *source) {
    return past_opening(source) != NULL;
}

bool read_catlog_line(const ReadContext *context, const Source *source, CorpusLine *line) {
    Scanner scanner = scanner_on(context, source);
    *line = (CorpusLine){.syntax = &catlog_sentences};
    if (setjmp(scanner.escape))
        return false;
    take_catlog_line(&scanner, past_opening(source) - 1, line);
    return true;
}
