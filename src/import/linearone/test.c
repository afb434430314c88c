#include "import/linearone/test.h"

#include "import/linearone/type.h"
#include "import/prolog/reader.h"
#include "lexicon/sentence.h"

#include <inttypes.h>

#define TEST_ADVICE "a test is written test(1) :- parse([ada, rows], s)."

const PrologTerm *linearone_test_goal(const PrologClause *clause) {
    const bool is_test = clause->head && prolog_is(clause->head, "test", 1) && clause->body &&
                         prolog_is(clause->body, "parse", 2);
    return is_test ? clause->body->first->next : NULL;
}

const char *linearone_goal_name(Arena *arena, const PrologTerm *goal) {
    Text name = {.arena = arena};
    text_format(&name, "goal'%016" PRIx64,
                hash_bytes(goal->start, (size_t)(goal->end - goal->start)));
    return text_string(&name);
}

/* The list has been read once, so it has only atoms. */
static void split_list(Sentence *sentence) {
    Scanner *const scanner = &sentence->reader.scanner;
    PrologReader reader = {scanner,
                           sentence->source->start,
                           sentence->source->end,
                           "a word",
                           TEST_ADVICE,
                           .operators = prolog_standard_operators(scanner->arena)};
    for (const PrologTerm *word = prolog_take_term(&reader)->first; word; word = word->next)
        sentence_add_spelling(sentence, word->name, word->start, word->end);
}

static const SentenceSyntax test_sentences = {.split = split_list};

static void take_sentence(Scanner *scanner, const PrologTerm *list, CorpusLine *line) {
    if (list->kind != PROLOG_LIST)
        scanner_fail(scanner, list->start, "expected a list of words; " TEST_ADVICE);
    Text text = {.arena = scanner->arena};
    for (const PrologTerm *word = list->first; word; word = word->next) {
        if (word->kind != PROLOG_ATOM)
            scanner_fail(scanner, word->start, "expected a word; " TEST_ADVICE);
        text_append(&text, word->name.text, word->name.length);
        text_put(&text, word->next ? " " : "");
    }
    line->text = text_string(&text);
    line->sentence = source_between(&scanner->source, list->start, list->end);
}

static const char *goal_text(LinearOne *grammar, const Lexicon *lexicon, const PrologTerm *goal) {
    const char *const name = linearone_goal_name(grammar->arena, goal);
    if (lexicon && symbol_find(&lexicon->store.symbols, name, strlen(name)))
        return name;
    Text type = {.arena = grammar->arena};
    const LinearFormula *const formula = linearone_formula(grammar, goal);
    linearone_note_atoms(grammar, formula, false);
    linearone_put_type(&type, grammar, formula, true);
    return text_string(&type);
}

static void take_test(LinearOne *grammar, const Lexicon *lexicon, CorpusLine *line) {
    Scanner *const scanner = &grammar->program->scanner;
    const Source *const source = &scanner->source;
    const PrologClause *const clause = grammar->program->clauses.items;
    const PrologTerm *const goal = linearone_test_goal(clause);
    if (!goal)
        scanner_fail(scanner, source->start, "this would need Prolog to run; " TEST_ADVICE);
    line->label = prolog_quotation(grammar->program, clause->head->first);
    take_sentence(scanner, clause->body->first, line);
    const char *const text = goal_text(grammar, lexicon, goal);
    line->goal = name_is(name_between(goal->start, goal->end), text)
                     ? source_between(source, goal->start, goal->end)
                     : (Source){source->file, source_line_at(source, goal->start), text, text,
                                text + strlen(text)};
    line->has_goal = true;
}

bool read_linearone_test(const Lexicon *lexicon, const ReadContext *context, const Source *source,
                         CorpusLine *line) {
    LinearOne *const grammar = linearone_read(context->store->arena, context->diagnostics, source);
    grammar->takes_any_atom = true;
    *line = (CorpusLine){.syntax = &test_sentences};
    if (grammar->program->clauses.count == 0)
        return false;
    if (setjmp(grammar->program->scanner.escape) == 0) {
        take_test(grammar, lexicon, line);
        return true;
    }
    if (grammar->reason)
        diagnose(context->diagnostics, SEVERITY_ERROR, source, source->start,
                 "cannot read the goal of this test: %s", grammar->reason);
    return false;
}
