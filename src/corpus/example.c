#include "corpus/example.h"

#include "corpus/label.h"
#include "lexicon/sentence.h"
#include "read/reader.h"

static const SentenceSyntax judged_sentences = {.split = split_plain, .has_judgements = true};

void example_init(Example *example, const Lexicon *lexicon, const ReadContext *context,
                  const Source *source, CorpusLine *line) {
    *example = (Example){scanner_on(context, source), vocabulary_of(lexicon, context->store),
                         .line = line};
    *line = (CorpusLine){.syntax = &judged_sentences};
}

const char *text_on_one_line(Arena *arena, const char *start, const char *end) {
    Text text = {.arena = arena};
    text_append(&text, start, (size_t)(end - start));
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] == '\n')
            text.bytes[i] = ' ';
    return text_string(&text);
}

void add_judgement(Example *example, Judgement judgement) {
    Judgement *const known = &example->line->judgement;
    if (judgement.kind == UNJUDGED)
        return;
    if (known->kind != UNJUDGED && known->grade != judgement.grade)
        scanner_fail(&example->scanner, judgement.start,
                     "the sentence is judged both '%.*s' and '%.*s'",
                     (int)(known->end - known->start), known->start,
                     (int)(judgement.end - judgement.start), judgement.start);
    if (known->kind != JUDGED_BY_MARKS)
        *known = judgement;
}

static void doubt_front(Example *example, const Judgement *marks, const char *end) {
    Scanner *const scanner = &example->scanner;
    const char *const at = marks->end;
    if (marks->kind != UNJUDGED && at < end && *at == '(')
        scanner_warn(scanner, marks->start,
                     "this judges the whole sentence, with the words in parentheses; write each "
                     "variant on a line of its own");
    else if (marks->kind == UNJUDGED && end - at > 1 && *at == '?' && !is_space(at[1]) &&
             is_word(&example->words, at, at + 1))
        scanner_warn(scanner, at, "this '?' is a word of the grammar; as a judgement, write (?)");
}

/* A spreadsheet may have put a delimiter after them, or a quote before. */
static const char *take_marks(Example *example, const char *start, const char *end) {
    const bool is_quoted =
        start < end && *start == '"' && !is_word(&example->words, start, start + 1);
    const Judgement marks = leading_marks(&example->words, start + is_quoted, end);
    doubt_front(example, &marks, end);
    if (marks.kind == UNJUDGED)
        return start;
    add_judgement(example, marks);
    const char *const past = marks.end + (is_quoted && marks.end < end && *marks.end == '"');
    const bool is_cell = end - past > 1 && (*past == ',' || *past == ';') && !is_space(past[1]);
    return skip_spaces(past + is_cell, end);
}

static const char *take_label(Example *example, const char *start, const char *end) {
    const Label label = scan_label(&example->words, start, end);
    if (label.is_unclosed)
        scanner_fail(&example->scanner, start, "this label is not closed");
    if (label.is_word)
        scanner_warn(&example->scanner, start,
                     "this number is a word of the grammar; as a label, put it in parentheses");
    if (label.number.length > 1 && *start == '(' && strchr("*?", start[1]))
        scanner_warn(&example->scanner, start,
                     "this is taken for a label; write each variant of a sentence on a line of its "
                     "own, with its judgement in front");
    if (end - start > 1 && *start == '0' && strchr("\t,;", start[1]) && label.number.text)
        scanner_warn(&example->scanner, start,
                     "this 0 is taken for a label; if it is a judgement, put a header such as "
                     "'judgement,sentence' above it");
    if (!label_is_empty(&label))
        example->line->label = label_text(example->scanner.arena, &label, example->number);
    example->line->is_blank = label.past == end && example_number(&label).length > 0 &&
                              !memchr(label.number.text, ' ', label.number.length);
    return label.past;
}

/* As in *(2b), where the sentence cannot begin with the number. */
static bool has_marks_before_number(const Vocabulary *words, const char *start, const char *end) {
    const Judgement marks = leading_marks(words, start, end);
    if (marks.kind == UNJUDGED)
        return false;
    const Label label = scan_label(words, skip_spaces(marks.end, end), end);
    const Name number = example_number(&label);
    return number.length > 0 && label.past < end &&
           !is_word(words, number.text, number.text + number.length);
}

const char *take_front(Example *example, const char *start, const char *end) {
    if (has_marks_before_number(&example->words, start, end)) {
        const Judgement marks = leading_marks(&example->words, start, end);
        add_judgement(example, marks);
        start = skip_spaces(marks.end, end);
    }
    start = take_label(example, start, end);
    add_judgement(example, take_first_cell(&example->words, &start, end));
    return take_marks(example, skip_spaces(start, end), end);
}

void take_sentence_text(Example *example, const char *start, const char *end) {
    start = skip_spaces(start, end);
    end = trim_spaces(start, end);
    const Judgement *const marks = &example->line->judgement;
    const bool is_quoted = marks->end == start && marks->start > example->scanner.source.start &&
                           marks->start[-1] == '"';
    end -= is_quoted && end > start && end[-1] == '"';
    example->line->sentence = source_between(&example->scanner.source, start, end);
    example->line->text = text_on_one_line(example->scanner.arena, start, end);
}

void take_readings(Example *example, const char *start, const char *end) {
    Scanner *const scanner = &example->scanner;
    CorpusLine *const line = example->line;
    start = skip_spaces(start, end);
    end = trim_spaces(start, end);
    const char *at = start;
    for (; at < end && is_digit(*at); at++) {
        const unsigned digit = (unsigned)(*at - '0');
        if (line->readings > (UINT64_MAX - digit) / 10)
            scanner_fail(scanner, start, "this number of readings is too large to list");
        line->readings = 10 * line->readings + digit;
    }
    if (at == start || at < end)
        scanner_fail(scanner, at, "expected a number of readings, and nothing after it");
    if (line->judgement.grade == GRADE_BAD && line->readings > 0)
        scanner_fail(scanner, start, "a starred sentence is expected to have no readings");
    line->has_readings = true;
}
