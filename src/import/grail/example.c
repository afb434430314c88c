#include "import/grail/example.h"

#include "import/grail/formula.h"
#include "lexicon/sentence.h"
#include "text/source.h"

/* In bytes, of a word that has more than letters and digits. */
enum { LONGEST_SPECIAL_WORD = 64 };

/* 0 if it is none. */
static uint32_t character_code(const PrologTerm *term) {
    const Name digits = term->name;
    if (digits.length > 5 || past_digits(digits.text, name_end(digits)) != name_end(digits))
        return 0;
    uint32_t code = 0;
    for (size_t i = 0; i < digits.length; i++)
        code = code * 10 + digit_value(digits.text[i]);
    return code >= 0xD800 && code <= 0xDFFF ? 0 : code;
}

Name grail_string(Arena *arena, const PrologTerm *term) {
    if (term->kind == PROLOG_COMPOUND || term->kind == PROLOG_VARIABLE)
        return (Name){0};
    Text text = {.arena = arena};
    text_append(&text, term->name.text, term->name.length);
    for (const PrologTerm *member = term->first; member; member = member->next) {
        if (character_code(member) == 0)
            return (Name){0};
        text_put_code(&text, character_code(member));
    }
    const Source tidied = source_of_text(arena, NULL, text_string(&text), text.length);
    return name_between(tidied.start, tidied.end);
}

const char *grail_past_word(const char *at, const char *end) {
    while (at < end && (is_ascii_name_byte(*at) ||
                        ((unsigned char)*at >= 0x80 && !is_punctuation(utf8_decode(at, end).code))))
        at = next_character(at, end);
    return at;
}

const char *grail_past_indices(const char *at, const char *end) {
    if (at == end || *at != '(')
        return at;
    const char *close = at + 1;
    while (close < end && (is_ascii_name_byte(*close) || *close == ',' || *close == ' '))
        close++;
    return close < end && *close == ')' ? close + 1 : at;
}

/* Past the longest word of the lexicon that begins here and goes beyond `plain`, or else `plain`.
 */
static const char *past_special_word(const Lexicon *lexicon, const char *at, const char *plain,
                                     const char *end) {
    const char *past = end - at > LONGEST_SPECIAL_WORD ? at + LONGEST_SPECIAL_WORD : end;
    for (past = end_of_word(at, past); past > plain; past--) {
        const bool cuts_word =
            past < end && is_ascii_name_byte(past[-1]) && grail_past_word(past, past + 1) > past;
        if (!cuts_word && !utf8_is_continuation(*past) &&
            lexicon_word(lexicon, at, (size_t)(past - at)))
            return past;
    }
    return plain;
}

static void add_indexed_word(Sentence *sentence, const char *start, const char *end) {
    Text word = {.arena = sentence->reader.scanner.arena};
    for (const char *at = start; at < end; at++)
        if (*at != ' ')
            text_put_char(&word, *at);
    sentence_add_spelling(sentence, (Name){text_string(&word), word.length}, start, end);
}

/* As in Grail, a mark parts words, and is dropped unless the grammar has it as a word. */
static void split_example(Sentence *sentence) {
    const char *const end = sentence->source->end;
    for (const char *at = skip_spaces(sentence->source->start, end); at < end;) {
        const char *const plain = grail_past_word(at, end);
        const char *past = plain > at ? grail_past_indices(plain, end) : plain;
        if (past > plain) {
            add_indexed_word(sentence, at, past);
        } else {
            past = past_special_word(sentence->lexicon, at, plain, end);
            const bool is_dropped = past == at && !strchr("#$&*+/<=>@\\^~", *at);
            past = past == at ? next_character(at, end) : past;
            if (!is_dropped)
                sentence_add_spelling(sentence, name_between(at, past), at, past);
        }
        at = skip_spaces(past, end);
    }
}

static const SentenceSyntax grail_sentences = {.split = split_example};

/* Text that the file does not have in this form, on the line of the term that it comes from. */
static Source made_source(const Source *source, const PrologTerm *term, Name text) {
    return (Source){source->file, source_line_at(source, term->start), text.text, text.text,
                    name_end(text)};
}

static void take_sentence(PrologProgram *program, const PrologTerm *string, CorpusLine *line) {
    const Source *const source = &program->scanner.source;
    const Name text = grail_string(program->scanner.arena, string);
    if (!text.text)
        scanner_fail(&program->scanner, string->start, "expected a sentence in double quotes");
    Source *const sentence = &line->sentence;
    *sentence = same_name(text, string->spelling)
                    ? source_between(source, string->spelling.text, name_end(string->spelling))
                    : made_source(source, string, text);
    const char *const mark = sentence->start;
    if (text.length > 0 && (*mark == '*' || *mark == '?'))
        line->judgement = whole_judgement(mark, ++sentence->start);
    sentence->start = skip_spaces(sentence->start, sentence->end);
    line->text = name_end(text) - (sentence->end - sentence->start);
    /* Grail's list of examples has no headings, so its users write them as examples. */
    line->is_blank = past_text(sentence->start, sentence->end, "---") != NULL;
}

/* The grammar's macros have become abbreviations. */
static void take_goal(PrologProgram *program, const Lexicon *lexicon, const PrologTerm *goal,
                      CorpusLine *line) {
    Text type = {.arena = program->scanner.arena};
    const char *const name = grail_goal_name(program, goal);
    if (lexicon && symbol_find(&lexicon->store.symbols, name, strlen(name)))
        text_put(&type, name);
    else
        grail_put_type(&type, program, goal);
    const Name text = {text_string(&type), type.length};
    line->goal = same_name(text, name_between(goal->start, goal->end))
                     ? source_between(&program->scanner.source, goal->start, goal->end)
                     : made_source(&program->scanner.source, goal, text);
    line->has_goal = true;
}

bool read_grail_example(const Lexicon *lexicon, const ReadContext *context, const Source *source,
                        CorpusLine *line) {
    PrologProgram *const program =
        prolog_read_program(context->store->arena, context->diagnostics, source, NULL, 0);
    *line = (CorpusLine){.syntax = &grail_sentences};
    if (program->clauses.count == 0)
        return false;
    if (setjmp(program->scanner.escape))
        return false;
    const PrologClause clause = program->clauses.items[0];
    if (clause.body)
        scanner_fail(&program->scanner, source->start, "this example would need Prolog to run");
    if (!prolog_is(clause.head, "example", 2))
        scanner_fail(&program->scanner, source->start, "expected example(\"sentence\", formula)");
    take_sentence(program, clause.head->first, line);
    take_goal(program, lexicon, clause.head->first->next, line);
    return true;
}
