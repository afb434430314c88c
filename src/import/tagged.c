#include "import/tagged.h"

#include "import/grail_formula.h"
#include "import/tagged_line.h"
#include "lexicon/tag.h"
#include "read/limits.h"

static bool begins_with_token(const char *start, const char *end) {
    return memchr(start, '|', (size_t)(end_of_word(start, end) - start)) != NULL;
}

bool tagged_line_is_blank(const Source *line) {
    const char *const start = skip_spaces(line->start, line->end);
    return start == line->end || (*start == '#' && !begins_with_token(start, line->end));
}

static bool take_apart(const ReadContext *context, const Source *source, TaggedLine *line) {
    Scanner scanner = scanner_on(context, source);
    if (setjmp(scanner.escape))
        return false;
    if (source->end - source->start > LONGEST_LINE)
        scanner_fail(&scanner, source->start, LONG_LINE_MESSAGE);
    take_supertags(&scanner, line);
    return true;
}

static const char *words_of(Arena *arena, const TaggedLine *line) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < line->words.count; i++) {
        const Name word = line->words.items[i].word;
        text_put(&text, i > 0 ? " " : "");
        text_append(&text, word.text, word.length);
    }
    return text_string(&text);
}

static void add_tag(Sentence *sentence, const WrittenTag *written) {
    Reader *const reader = &sentence->reader;
    const Source text = source_between(sentence->source, written->type.text,
                                       written->type.text + written->type.length);
    reader_reset(reader);
    const Type *const type = take_grail_formula(reader, &text);
    require_rules(reader, type, SIDE_LEFT, text.start);
    sentence_add_tag(sentence, &(Tag){type, NULL, written->weight});
}

static void add_words(Sentence *sentence) {
    const TaggedLine *const line = sentence->syntax->parts;
    const WrittenTag *tag = line->tags.items;
    for (size_t i = 0; i < line->words.count; i++) {
        const TaggedWord *const word = &line->words.items[i];
        sentence_add_position(sentence, word->word, word->start);
        for (uint32_t n = 0; n < word->tag_count; n++)
            add_tag(sentence, tag++);
    }
}

bool read_tagged_line(const Lexicon *lexicon, const ReadContext *context, const Source *line,
                      const Source *goal, const char **text, Problem *problem) {
    TaggedLine parts = {0};
    if (!take_apart(context, line, &parts))
        return false;
    *text = words_of(context->store->arena, &parts);
    const SentenceSyntax syntax = {.split = add_words, .parts = &parts};
    return read_sentence_in(&syntax, lexicon, context, line, goal, problem);
}
