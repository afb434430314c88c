#include "corpus/line.h"

#include "corpus/example.h"
#include "lexicon/piece.h"
#include "read/spelling.h"

static bool is_known_word(const Lexicon *lexicon, const char *at, const char *end) {
    return lexicon && lexicon_word(lexicon, at, (size_t)(end_of_word(at, end) - at));
}

/* A # after white space, unless it begins a word of the lexicon such as #1, or is a last cell. */
static const char *find_comment(const Lexicon *lexicon, const char *start, const char *end) {
    for (const char *at = start; (at = memchr(at, '#', (size_t)(end - at))); at++)
        if (at > start && is_space(at[-1]) && !is_known_word(lexicon, at, end) &&
            (at[-1] != '\t' || whole_judgement(at, trim_spaces(at, end)).kind == UNJUDGED))
            return at;
    return end;
}

/* As in "John drank #stones", or a comment that has only marks. */
static void doubt_comment(Example *example, const char *mark) {
    const char *const end = trim_spaces(mark, example->scanner.source.end);
    if (mark == end)
        return;
    const char *const text = skip_spaces(mark + 1, end);
    const Piece word = find_core(mark + 1, end_of_word(mark + 1, end));
    if (text == end || whole_judgement(text, end).kind == JUDGED_BY_MARKS ||
        is_word(&example->words, word.core_start, word.core_end))
        scanner_warn(&example->scanner, mark,
                     "this '#' begins a comment; a judgement goes before the sentence, as in "
                     "(1) #Stones sing");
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
    return names_category(&lexicon->store, &lexicon->declared, name) &&
           !lexicon_word(lexicon, at, token.name.length);
}

/* Whether text is a space and a number that is not a word, and nothing more. */
static bool is_last_number(const Lexicon *lexicon, const char *at, const char *end) {
    const char *const number = skip_spaces(at, end);
    const char *const past = past_digits(number, end);
    return number > at && past > number && skip_spaces(past, end) == end && lexicon &&
           !is_known_word(lexicon, number, end);
}

static const char *find_colon(const char *at, const char *end) {
    while (at < end && *at != ':' && !past_wide_colon(at, end))
        at++;
    return at;
}

/* A colon that is wide, or touches the word before it, is punctuation unless an expectation
 * follows. */
static const char *find_goal_colon(const Lexicon *lexicon, const char *start, const char *end) {
    for (const char *at = start; (at = find_colon(at, end)) < end;) {
        const char *const past = next_character(at, end);
        if ((*at == ':' && (at == start || is_space(at[-1]))) || begins_type(lexicon, past, end) ||
            is_last_number(lexicon, past, end))
            return at;
        at = past;
    }
    return end;
}

/* The goal may be left out before a number. */
static void take_expectations(Example *example, const char *start, const char *end) {
    CorpusLine *const line = example->line;
    const char *const colon = find_colon(start, end);
    start = skip_spaces(start, colon);
    line->goal = source_between(&example->scanner.source, start, trim_spaces(start, colon));
    line->has_goal = start < colon;
    if (colon < end) {
        take_readings(example, next_character(colon, end), end);
    } else if (line->has_goal && is_digit(*start)) {
        take_readings(example, start, end);
        line->has_goal = false;
    }
}

static void take_line(Example *example, const char *start) {
    const Lexicon *const lexicon = example->words.lexicon;
    start = take_front(example, start, example->scanner.source.end);
    const char *end = find_comment(lexicon, start, example->scanner.source.end);
    doubt_comment(example, end);
    add_judgement(example, take_last_cell(&example->words, start, &end));
    const char *const colon = find_goal_colon(lexicon, start, end);
    take_sentence_text(example, start, colon);
    if (colon < end)
        take_expectations(example, next_character(colon, end), end);
}

bool is_comment_line(const Lexicon *lexicon, const char *start, const char *end) {
    return *start == '#' || (*start == '%' && (start + 1 == end || is_space(start[1]) ||
                                               !is_known_word(lexicon, start, end)));
}

bool read_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *number,
                      const Source *source, CorpusLine *line) {
    Example example;
    example_init(&example, lexicon, context, source, line);
    example.number = number;
    if (setjmp(example.scanner.escape))
        return false;
    const char *const start = skip_spaces(source->start, source->end);
    line->is_blank = start == source->end || is_comment_line(lexicon, start, source->end);
    if (!line->is_blank)
        take_line(&example, start);
    return true;
}

const char *judgement_marks(Arena *arena, const CorpusLine *line) {
    const Judgement *const judgement = &line->judgement;
    if (judgement->grade == GRADE_GOOD)
        return NULL;
    if (judgement->kind != JUDGED_BY_MARKS)
        return judgement->grade == GRADE_BAD ? "*" : "?";
    Text text = {.arena = arena};
    for (const char *at = judgement->start; at < judgement->end;
         at = next_character(at, judgement->end)) {
        const uint32_t glyph = plain_character(at, judgement->end).code;
        const char *const past = next_character(at, judgement->end);
        text_put_code(&text, whole_judgement(at, past).grade == GRADE_BAD ? '*' : glyph);
    }
    return text_string(&text);
}

bool read_corpus_problem(const Lexicon *lexicon, const ReadContext *context, const CorpusLine *line,
                         const Source *goal, Problem *problem) {
    return read_sentence_in(line->syntax, lexicon, context, &line->sentence,
                            line->has_goal ? &line->goal : goal, problem);
}
