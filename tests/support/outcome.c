#include "support/outcome.h"

#include "lexicon/problem.h"
#include "print/notation.h"
#include "term/normal.h"
#include "term/term_set.h"
#include "verify/verify.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SEARCH_MEMORY = 1 << 20,
    MEMORY_FOR_READING = 1 << 10,
    SEARCH_STACK = 2 << 20,
    USUAL_READINGS = 200
};

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void set_readings(Outcome *outcome, Arena *arena, const char **terms, size_t count) {
    if (count > 0)
        qsort(terms, count, sizeof *terms, by_text);
    Text all = {.arena = arena};
    outcome->terms = RAW_ARRAY(arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        text_format(&all, "%s%s", i > 0 ? "; " : "", terms[i]);
        outcome->terms[i] = COPY_ARRAY(arena, char, terms[i], strlen(terms[i]) + 1);
    }
    outcome->readings = text_string(&all);
    outcome->reading_count = count;
}

static void note_rules(Outcome *outcome, const Derivation *step) {
    const Rule rule = step->rule;
    outcome->left_rules |= rule.kind == RULE_LEFT ? KIND(rule.connective) : 0;
    outcome->right_rules |= rule.kind == RULE_RIGHT ? KIND(rule.connective) : 0;
    outcome->contractions += rule.connective == TYPE_BANG && rule.variant == BANG_CONTRACT;
    for (uint32_t n = 0; n < step->premise_count; n++)
        note_rules(outcome, step->premises[n]);
}

static void note_derivation(Outcome *outcome, const Derivation *derivation) {
    uint32_t pairs = 0;
    for (uint32_t i = 0; i < derivation->sequent.length; i++)
        pairs += derivation->sequent.items[i].kind == ITEM_OPEN_BRACKET;
    outcome->most_pairs = pairs > outcome->most_pairs ? pairs : outcome->most_pairs;
    note_rules(outcome, derivation);
}

static void verify(Forest *forest, Store *parent, Arena *scratch, const Problem *problem,
                   const Term *reading, const char *text, Outcome *outcome) {
    Store store;
    store_init(&store, scratch, parent);
    const Derivation *const derivation = forest_derivation(forest, &store);
    const char *const fault = verify_derivation(&store, problem, derivation, reading).fault;
    Text sequent = {.arena = scratch};
    if (fault)
        print_sequent(&sequent, &derivation->sequent, NOTATION_ASCII);
    EXPECT_THAT(!fault, "%s, reading %s: %s", text_string(&sequent), text, fault);
    note_derivation(outcome, derivation);
}

static uint64_t proofs_in(Arena *arena, Forest *forest) {
    const Natural proofs = forest_count(forest);
    return strtoull(natural_decimal(arena, &proofs), NULL, 10);
}

/* A search that may pause is counted last, since that would finish it. */
static void list_readings(Fixture *fixture, Arena *arena, const Problem *problem,
                          const SearchOptions *options, size_t most, Outcome *outcome) {
    Store store;
    store_init(&store, arena, &fixture->store);
    Forest *const forest = sequent_search(&store, problem, options, &outcome->steps);
    if (!options->patience)
        outcome->proofs = proofs_in(arena, forest);

    Arena *const scratch = arena_child(arena);
    TermSet seen = {0};
    VECTOR(const char *) texts = {0};
    for (const Term *term; (term = forest_next(forest, scratch)); arena_reset(scratch)) {
        term = term_normalise(scratch, term);
        if (!term_set_add(&seen, arena, scratch, term)) {
            forest_note_repeat(forest);
            continue;
        }
        if (texts.count == most)
            return;
        Text text = {.arena = arena};
        print_term(&text, term, NOTATION_ASCII);
        PUSH(arena, texts, text_string(&text));
        verify(forest, &store, scratch, problem, term, text.bytes, outcome);
    }
    set_readings(outcome, &fixture->arena, texts.items, texts.count);
    if (options->patience)
        outcome->proofs = proofs_in(arena, forest);
    outcome->bounded = forest_bound(forest) != NULL;
    outcome->finished = true;
}

static void run_within(Fixture *fixture, Arena *arena, const Problem *problem,
                       const SearchOptions *options, size_t most, Outcome *outcome) {
    jmp_buf escape;
    arena->budget->escape = &escape;
    if (setjmp(escape) == 0)
        list_readings(fixture, arena, problem, options, most, outcome);
    arena->budget->escape = NULL;
}

Outcome outcome_up_to(Fixture *fixture, const Problem *problem, SearchOptions options,
                      size_t most) {
    Budget budget = {0};
    budget_start(&budget, &(Limits){.memory_bytes = SEARCH_MEMORY + most * MEMORY_FOR_READING,
                                    .stack_bytes = SEARCH_STACK});
    Arena arena;
    arena_init(&arena, &budget);
    Outcome outcome = {.readings = "(unfinished)"};
    run_within(fixture, &arena, problem, &options, most, &outcome);
    arena_free(&arena);
    return outcome;
}

Outcome outcome_of(Fixture *fixture, const Problem *problem, SearchOptions options) {
    return outcome_up_to(fixture, problem, options, USUAL_READINGS);
}

static void require(Fixture *fixture, bool was_read, const Diagnostics *diagnostics,
                    const char *text) {
    if (!EXPECT_THAT(was_read, "%s: %s", text, was_read ? "" : diagnostics->list.items[0].message))
        budget_stop(&fixture->budget, STOP_INTERRUPT);
}

Problem sequent_problem(Fixture *fixture, const char *text) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const Source source = source_of_string(&fixture->arena, "sequent", text);
    Problem problem;
    require(fixture,
            read_sequent(&(ReadContext){&fixture->store, NULL, &diagnostics}, &source, &problem),
            &diagnostics, text);
    return problem;
}

Problem sentence_problem(Fixture *fixture, const char *entries, const char *sentence,
                         const char *goal) {
    Arena *const arena = &fixture->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Source sources[] = {source_of_string(arena, "lexicon", entries),
                              source_of_string(arena, "sentence", sentence),
                              source_of_string(arena, "goal", goal)};
    const Lexicon *const lexicon = lexicon_read(arena, &sources[0], &diagnostics);
    const ReadContext context = lexicon_context(lexicon, &fixture->store, &diagnostics);
    require(fixture, lexicon, &diagnostics, entries);
    store_init(&fixture->store, arena, &lexicon->store);
    Problem problem;
    require(fixture, read_sentence(lexicon, &context, &sources[1], &sources[2], &problem),
            &diagnostics, sentence);
    return problem;
}

Cases load_cases(Arena *arena) {
    Cases cases = {0};
    FILE *const file = fopen("tests/data/sequents.tsv", "r");
    for (char line[1024]; file && fgets(line, sizeof line, file);) {
        if (line[0] == '#')
            continue;
        char *rest = COPY_ARRAY(arena, char, line, strlen(line) + 1);
        const char *const family = strtok_r(rest, "\t", &rest), *const verdict =
                                                                    strtok_r(NULL, "\t", &rest);
        const Case next = {family, strtok_r(NULL, "\n", &rest), verdict[0] != '0',
                           verdict[0] == '+' ? -1 : (int)strtol(verdict, NULL, 10)};
        PUSH(arena, cases, next);
    }
    if (file)
        fclose(file);
    EXPECT(cases.count == 1000);
    return cases;
}
