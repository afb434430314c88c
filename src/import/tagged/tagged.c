#include "import/tagged/tagged.h"

#include "import/json.h"
#include "import/tagged/grail_formula.h"
#include "import/tagged/line.h"
#include "lexicon/tag.h"
#include "lexicon/units.h"
#include "read/limits.h"

/* Telling the forms apart */

static bool begins_with_token(const char *start, const char *end) {
    return memchr(start, '|', (size_t)(end_of_word(start, end) - start)) != NULL;
}

bool tagged_line_is_blank(const Source *line) {
    const char *const start = skip_spaces(line->start, line->end);
    return start == line->end || (*start == '#' && !begins_with_token(start, line->end));
}

/* A brace may be a word too. */
static bool is_json(const Source *line) {
    const char *const start = skip_spaces(line->start, line->end);
    return past_text(start, line->end, "{\"") || past_text(start, line->end, "[{") ||
           (past_text(start, line->end, "{") && !begins_with_token(start, line->end));
}

bool looks_tagged(const Source *line) {
    const char *const start = skip_spaces(line->start, line->end);
    const char *const end = end_of_word(start, line->end);
    const char *const bar = memchr(start, '|', (size_t)(end - start));
    return past_text(start, end, "{\"") || (bar && memchr(bar + 1, '|', (size_t)(end - bar - 1)));
}

static bool take_apart(const ReadContext *context, const Source *source, TaggedLine *line) {
    Scanner scanner = scanner_on(context, source);
    if (setjmp(scanner.escape))
        return false;
    if (source->end - source->start > LONGEST_LINE)
        scanner_fail(&scanner, source->start, LONG_LINE_MESSAGE);
    if (is_json(source))
        take_tagged_json(&scanner, line);
    else
        take_supertags(&scanner, line);
    return true;
}

static const char *words_of(Arena *arena, const TaggedLine *line) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < line->words.count; i++) {
        const Name word = line->words.items[i].word.text;
        if (i > 0)
            text_put_char(&text, ' ');
        text_append(&text, word.text, word.length);
    }
    return text_string(&text);
}

/* Reading the fields */

typedef struct {
    TaggedLine line;
    const Source *source, *named_goal;
    Diagnostics *diagnostics;
    bool has_formulas;
    const Field *copied;  /* the field that is being read from a copy, or NULL */
    size_t first_message; /* about that field */
} Tagging;

static Source open_field(Tagging *tagging, const Field *field) {
    const char *const start = field->text.text, *const end = name_end(field->text);
    if (start == field->written.text)
        return source_between(tagging->source, start, end);
    tagging->copied = field;
    tagging->first_message = tagging->diagnostics->list.count;
    return (Source){NULL, 1, start, start, end};
}

/* Gives the messages about a copy their places in the line. */
static void close_field(Tagging *tagging) {
    Diagnostics *const diagnostics = tagging->diagnostics;
    for (size_t i = tagging->first_message; tagging->copied && i < diagnostics->list.count; i++) {
        Diagnostic *const message = &diagnostics->list.items[i];
        const size_t before = !message->file && message->line == 1 ? message->column - 1 : 0;
        diagnostic_move(message, diagnostics->arena, tagging->source,
                        json_place_within(tagging->copied->written, before));
    }
    tagging->copied = NULL;
}

/* Grail writes in small letters the atoms that a lexicon may have in capitals. */
static Tag take_tag(Tagging *tagging, Reader *reader, const WrittenTag *written) {
    Source text = open_field(tagging, &written->type);
    const bool is_formula = tagging->line.has_only_formulas || is_grail_formula(reader, &text);
    tagging->has_formulas |= is_formula;
    reader_reset(reader);
    reader->folds_atoms = is_formula;
    Tag tag = {is_formula ? take_grail_formula(reader, &text, SIDE_LEFT)
                          : take_whole_type(reader, &text),
               .weight = written->weight};
    require_rules(reader, tag.type, SIDE_LEFT, text.start);
    if (tag.type->sort > 0)
        scanner_fail(&reader->scanner, text.start,
                     "ill-sorted entry: the type has sort %u, but one word has sort 0",
                     tag.type->sort);
    close_field(tagging);
    if (!written->term.text.text)
        return tag;
    text = open_field(tagging, &written->term);
    tag.meaning = take_whole_term(reader, &text);
    close_field(tagging);
    if (is_formula)
        tag.meaning = meaning_with_units(reader->store->arena, tag.type, tag.meaning);
    return tag;
}

static const Type *take_goal(Reader *reader, const Source *text) {
    reader_reset(reader);
    const Type *const goal = is_grail_formula(reader, text)
                                 ? take_grail_formula(reader, text, SIDE_RIGHT)
                                 : take_whole_type(reader, text);
    require_goal(reader, goal, skip_spaces(text->start, text->end));
    return goal;
}

/* After the tags, whose atoms it may use. It stays NULL where a plain sentence's will do. */
static void choose_goal(Tagging *tagging, Sentence *sentence) {
    Reader *const reader = &sentence->reader;
    reader->folds_atoms = tagging->has_formulas;
    reader->doubts_atoms = true;
    if (tagging->line.goal.text.text) {
        const Source text = open_field(tagging, &tagging->line.goal);
        sentence->goal = take_goal(reader, &text);
        close_field(tagging);
    } else if (tagging->named_goal) {
        sentence->goal = take_goal(reader, tagging->named_goal);
    } else if (tagging->has_formulas && !sentence->lexicon->goal) {
        const Source usual = source_of_string(reader->store->arena, "<goal>", "s");
        sentence->goal = take_goal(reader, &usual);
    }
}

static void add_words(Sentence *sentence) {
    Tagging *const tagging = sentence->syntax->parts;
    const TaggedLine *const line = &tagging->line;
    for (size_t i = 0, next_tag = 0; i < line->words.count; i++) {
        const TaggedWord *const tagged = &line->words.items[i];
        const Field word = tagged->word;
        if (tagged->tag_count == 0)
            sentence_add_spelling(sentence, word.text, word.written.text, name_end(word.written));
        else
            sentence_add_position(sentence, word.text, word.written.text);
        for (size_t n = 0; n < tagged->tag_count; n++)
            sentence_add_tag(sentence,
                             take_tag(tagging, &sentence->reader, &line->tags.items[next_tag++]));
        sentence->reader.scanner.source = *tagging->source;
    }
    if (line->words.count > 0)
        choose_goal(tagging, sentence);
}

bool read_tagged_line(const Lexicon *lexicon, const ReadContext *context, const Source *line,
                      const Source *goal, const char **text, Problem *problem) {
    Tagging tagging = {.source = line, .named_goal = goal, .diagnostics = context->diagnostics};
    if (!take_apart(context, line, &tagging.line))
        return false;
    if (tagging.line.words.count > 0)
        *text = words_of(context->store->arena, &tagging.line);
    const SentenceSyntax syntax = {.split = add_words, .parts = &tagging};
    const bool is_read = read_sentence_in(&syntax, lexicon, context, line, NULL, problem);
    close_field(&tagging);
    return is_read;
}
