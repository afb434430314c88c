#include "lexicon/corpus.h"

#include "lexicon/sentence.h"
#include "read/spelling.h"

static const SentenceSyntax judged_sentences = {.split = split_plain, .has_judgements = true};

static const char *copy_text(Arena *arena, const char *start, const char *end) {
    Text text = {.arena = arena};
    text_append(&text, start, (size_t)(end - start));
    return text_string(&text);
}

static Source trimmed(const Source *line, const char *start, const char *end) {
    start = skip_spaces(start, end);
    return source_between(line, start, trim_spaces(start, end));
}

static bool is_known_word(const Lexicon *lexicon, const char *at, const char *end) {
    return lexicon && lexicon_word(lexicon, at, (size_t)(end_of_word(at, end) - at));
}

/* A # after white space, unless it begins a word of the lexicon such as #1. */
static const char *find_comment(const Lexicon *lexicon, const char *start, const char *end) {
    for (const char *at = start; (at = memchr(at, '#', (size_t)(end - at))); at++)
        if (is_space(at[-1]) && !is_known_word(lexicon, at, end))
            return at;
    return end;
}

/* Whether text begins with the name of a type that is not also a word. */
static bool begins_type(const Lexicon *lexicon, const char *at, const char *end) {
    while (at < end && (is_space(*at) || *at == '('))
        at++;
    Token token = {.start = at};
    bool is_ascii;
    if (!lexicon || at == end || !spell_word(&token, end, DIALECT_TYPES, &is_ascii))
        return false;
    const Symbol *const name = symbol_find(&lexicon->store.symbols, at, token.name.length);
    return name &&
           (atom_find(&lexicon->store, name) || find_abbreviation(&lexicon->declared, name)) &&
           !lexicon_word(lexicon, at, token.name.length);
}

/* Whether text is a space and a number that is not a word, and nothing more. */
static bool is_last_number(const Lexicon *lexicon, const char *at, const char *end) {
    const char *const number = skip_spaces(at, end);
    const char *past = number;
    while (past < end && is_digit(*past))
        past++;
    return number > at && past > number && skip_spaces(past, end) == end && lexicon &&
           !is_known_word(lexicon, number, end);
}

/* A colon that touches the word before it is punctuation, unless an expectation follows. */
static const char *find_goal_colon(const Lexicon *lexicon, const char *start, const char *end) {
    for (const char *at = start; (at = memchr(at, ':', (size_t)(end - at))); at++)
        if (at == start || is_space(at[-1]) || begins_type(lexicon, at + 1, end) ||
            is_last_number(lexicon, at + 1, end))
            return at;
    return end;
}

/* Returns where the rest of the line starts. */
static const char *take_label(Scanner *scanner, const char *start, const char *end,
                              CorpusLine *line) {
    if (*start != '(')
        return start;
    size_t depth = 0;
    for (const char *at = start; at < end; at++) {
        depth += *at == '(';
        depth -= *at == ')';
        if (depth == 0) {
            line->label = copy_text(scanner->arena, start + 1, at);
            return skip_spaces(at + 1, end);
        }
    }
    scanner_fail(scanner, start, "this label is not closed");
}

static void take_readings(Scanner *scanner, Source number, CorpusLine *line) {
    const char *at = number.start;
    for (; at < number.end && is_digit(*at); at++) {
        const unsigned digit = (unsigned)(*at - '0');
        if (line->readings > (UINT64_MAX - digit) / 10)
            scanner_fail(scanner, number.start, "this number of readings is too large to list");
        line->readings = 10 * line->readings + digit;
    }
    if (at == number.start || at < number.end)
        scanner_fail(scanner, at, "expected a number of readings, and then the end of the line");
    if (line->is_starred && line->readings > 0)
        scanner_fail(scanner, number.start, "a starred sentence is expected to have no readings");
    line->has_readings = true;
    line->is_starred = line->readings == 0;
}

/* The goal may be left out before a number. */
static void take_expectations(Scanner *scanner, const char *start, const char *end,
                              CorpusLine *line) {
    const char *const colon = memchr(start, ':', (size_t)(end - start));
    line->goal = trimmed(&scanner->source, start, colon ? colon : end);
    line->has_goal = line->goal.start < line->goal.end;
    if (colon) {
        take_readings(scanner, trimmed(&scanner->source, colon + 1, end), line);
    } else if (line->has_goal && is_digit(*line->goal.start)) {
        take_readings(scanner, line->goal, line);
        line->has_goal = false;
    }
}

static bool is_star(uint32_t code) {
    return code == '*' || code == U'∗' || code == U'⁎' || code == U'＊' || code == U'﹡';
}

static void take_line(const Lexicon *lexicon, Scanner *scanner, const char *start,
                      CorpusLine *line) {
    const char *const end = find_comment(lexicon, start, scanner->source.end);
    start = take_label(scanner, start, end, line);
    line->is_starred = start < end && is_star(utf8_decode(start, end).code);
    start += line->is_starred ? utf8_decode(start, end).length : 0;
    const char *const colon = find_goal_colon(lexicon, start, end);
    line->sentence = trimmed(&scanner->source, start, colon);
    line->text = copy_text(scanner->arena, line->sentence.start, line->sentence.end);
    if (colon < end)
        take_expectations(scanner, colon + 1, end, line);
}

static bool is_blank(const Lexicon *lexicon, const char *start, const char *end) {
    return start == end || *start == '#' ||
           (*start == '%' &&
            (start + 1 == end || is_space(start[1]) || !is_known_word(lexicon, start, end)));
}

bool read_corpus_line(const Lexicon *lexicon, const ReadContext *context, const Source *source,
                      CorpusLine *line) {
    Scanner scanner = scanner_on(context, source);
    *line = (CorpusLine){.syntax = &judged_sentences};
    if (setjmp(scanner.escape))
        return false;
    const char *const start = skip_spaces(source->start, source->end);
    line->is_blank = is_blank(lexicon, start, source->end);
    if (!line->is_blank)
        take_line(lexicon, &scanner, start, line);
    return true;
}

bool read_corpus_problem(const Lexicon *lexicon, const ReadContext *context, const CorpusLine *line,
                         const Source *goal, Problem *problem) {
    return read_sentence_in(line->syntax, lexicon, context, &line->sentence,
                            line->has_goal ? &line->goal : goal, problem);
}
