#include "lexicon/problem.h"

#include "lexicon/tag.h"
#include "read/atom.h"
#include "read/limits.h"

static const SentenceSyntax plain_sentences = {.split = split_plain};

static void take_words(Sentence *sentence, Splitter *split) {
    const Source *const source = sentence->source;
    Scanner *const scanner = &sentence->reader.scanner;
    scanner->source = *source;
    if (source->end - source->start > LONGEST_LINE)
        scanner_fail(scanner, source->start, LONG_LINE_MESSAGE);
    split(sentence);
    if (sentence->brackets.count > 0)
        scanner_fail(scanner, sentence->brackets.items[sentence->brackets.count - 1].at,
                     "this '[' is not closed");
    if (sentence->positions.count == 0)
        scanner_fail(scanner, source->start, "the sentence has no words");
}

static const Type *take_goal(Reader *reader, const Source *source) {
    static const char usual[] = "S";
    const Source text = source ? *source : (Source){"<goal>", 1, usual, usual, usual + 1};
    reader_reset(reader);
    reader->doubts_atoms = true;
    const Type *const goal = take_whole_type(reader, &text);
    require_goal(reader, goal, skip_spaces(text.start, text.end));
    return goal;
}

static const char *const *copy_words(const Sentence *sentence) {
    Arena *const arena = sentence->reader.scanner.arena;
    const char **const words = RAW_ARRAY(arena, const char *, sentence->positions.count);
    for (size_t i = 0; i < sentence->positions.count; i++) {
        const Name typed = sentence->positions.items[i].typed;
        char *const word = RAW_ARRAY(arena, char, typed.length + 1);
        word[typed.length] = '\0';
        words[i] = memcpy(word, typed.text, typed.length);
    }
    return words;
}

bool read_sentence_in(const SentenceSyntax *syntax, const Lexicon *lexicon,
                      const ReadContext *context, const Source *source, const Source *goal,
                      Problem *problem) {
    Sentence sentence = {.lexicon = lexicon,
                         .syntax = syntax,
                         .source = source,
                         .doubts_dropped_marks = syntax->has_judgements};
    Reader *const reader = &sentence.reader;
    reader_init(reader, context);
    reader->folds_atoms = syntax->goal_ignores_case;
    if (setjmp(reader->scanner.escape))
        return false;
    take_words(&sentence, syntax->split);
    *problem = empty_problem(&lexicon->declared);
    problem->goal = sentence.goal            ? sentence.goal
                    : !goal && lexicon->goal ? lexicon->goal
                                             : take_goal(reader, goal);
    if (sentence.unknown_words.count > 0)
        return false;
    if (reader->has_stale_atoms)
        problem->goal = complete_atoms_apart(reader, problem->goal);
    match_entries(&sentence);
    for (size_t i = 0; reader->has_stale_atoms && i < sentence.assignments.count; i++) {
        Assignment *const assignment = &sentence.assignments.items[i];
        assignment->type = complete_atoms_apart(reader, assignment->type);
    }
    assign_tags(&sentence);
    problem->items = sentence.items.items;
    problem->length = (uint32_t)sentence.items.count;
    problem->words = copy_words(&sentence);
    problem->word_count = (uint32_t)sentence.positions.count;
    problem->assignments = sentence.assignments.items;
    problem->assignment_count = (uint32_t)sentence.assignments.count;
    return true;
}

bool read_sentence(const Lexicon *lexicon, const ReadContext *context, const Source *sentence,
                   const Source *goal, Problem *problem) {
    return read_sentence_in(&plain_sentences, lexicon, context, sentence, goal, problem);
}
