/* The outline test, and the early test of features that goes with it, must lose no reading. */
#include "sequent/outline/outline.h"
#include "lexicon/problem.h"
#include "support/agreement.h"
#include "support/generate.h"
#include "support/source.h"
#include "text/file.h"

enum { THEOREMS = 600, SENTENCES = 120, LONGEST_SENTENCE = 8 };

/* NULL if the problem is beyond the test. */
static Outline *outline_for(Arena *arena, const Problem *problem) {
    Words *const words = NEW(arena, Words);
    words_init(words, arena, problem, problem_kinds(problem));
    return outline_new(arena, words, false);
}

static bool admits(Fixture *fixture, const char *sequent) {
    const Problem problem = sequent_problem(fixture, sequent);
    Outline *const outline = outline_for(&fixture->arena, &problem);
    const State state = words_state(&fixture->arena, &problem);
    return EXPECT_THAT(outline, "%s has no outline", sequent) && outline_admits(outline, &state);
}

static void it_sees_order_features_and_strong_islands(Fixture *fixture) {
    EXPECT(admits(fixture, "N, (<>N\\S)/N => S/!N"));
    EXPECT(!admits(fixture, "(<>N\\S)/N, N => S/!N"));
    EXPECT(!admits(fixture, "N(pl), N(sg)\\S => S"));
    EXPECT(admits(fixture, "S/<>S, S/N => S/!N"));
    EXPECT(!admits(fixture, "S/<><>S, S/N => S/!N"));
    EXPECT(!admits(fixture, "([]-1[]-1S)/S, S/N => S/!N"));
}

/* Each goal is the scope of an infix that proves the next. */
static void a_circle_of_scopes_is_followed_round(Fixture *fixture) {
    EXPECT(
        admits(fixture, "(A up N) down B, (B up N) down C, (C up N) down A, N\\(N\\(N\\A)) => C"));
    EXPECT(
        admits(fixture, "(C up N) down A, (B up N) down C, (A up N) down B, N\\(N\\(N\\B)) => B"));
    EXPECT(!admits(fixture, "(A up N) down B, (B up N) down A, N\\(N\\D) => A"));
}

static void every_theorem_passes(Fixture *fixture) {
    const KindSet families[] = {
        ADDITIVES | BRACKET_MODALITIES | FEATURE_QUANTIFIERS, STOUP_KINDS,
        IMPLICATIONS | KIND(TYPE_BRIDGE),
        IMPLICATIONS | KIND(TYPE_ANAPHOR) | KIND(TYPE_BANG) | KIND(TYPE_BRACKET),
        KIND(TYPE_PRODUCT) | BOXES | KIND(TYPE_DIFFERENCE) | KIND(TYPE_BANG)};
    const unsigned trials = THEOREMS * test_rounds();
    for (unsigned n = 0; n < COUNT_OF(families); n++) {
        Generator generator = {&fixture->store, 70 + n, .kinds = SLASHES | families[n],
                               .features = n % 2};
        unsigned covered = 0;
        for (unsigned i = 0; i < trials; i++) {
            const Sequent theorem = random_theorem(&generator, 2 + i % 9);
            const Problem *const problem = problem_of_sequent(&fixture->store, theorem, false);
            Outline *const outline = outline_for(&fixture->arena, problem);
            const State state = words_state(&fixture->arena, problem);
            covered += outline != NULL;
            if (outline && !outline_admits(outline, &state))
                EXPECT_THAT(false, "%s", sequent_source(&fixture->arena, theorem));
        }
        EXPECT_THAT(covered > trials / 20, "only %u of family %u have an outline", covered, n);
    }
}

typedef struct {
    const char *items[LONGEST_SENTENCE];
    uint32_t count;
} Sentence;

typedef VECTOR(Sentence) Sentences;

static Sentences short_sentences(Fixture *fixture, const Lexicon *lexicon, const Source *corpus) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const ReadContext context = lexicon_context(lexicon, &fixture->store, &diagnostics);
    Sentences sentences = {0};
    for (const char *line = corpus->start; line < corpus->end; line += strcspn(line, "\n") + 1) {
        const Source text =
            source_between(corpus, line + (*line == '*'), line + strcspn(line, ":#\n"));
        Problem problem;
        if (text.start >= text.end || !read_sentence(lexicon, &context, &text, NULL, &problem) ||
            problem.word_count > LONGEST_SENTENCE)
            continue;
        Sentence sentence = {.count = problem.word_count};
        memcpy(sentence.items, problem.words, problem.word_count * sizeof *problem.words);
        PUSH(&fixture->arena, sentences, sentence);
    }
    return sentences;
}

/* One of the corpus; or the start of one with the end of another. */
static const char *random_sentence(Arena *arena, uint64_t *seed, Sentences sentences) {
    const Sentence *const first = &sentences.items[random_below(seed, (uint32_t)sentences.count)],
                          *const second =
                              &sentences.items[random_below(seed, (uint32_t)sentences.count)];
    const uint32_t kept =
        random_below(seed, 2) ? first->count : 1 + random_below(seed, first->count);
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < kept || (kept < first->count && i < second->count); i++)
        text_format(&text, "%s ", (i < kept ? first : second)->items[i]);
    return text_string(&text);
}

/* With an entry that no proof can use, and that has no outline. */
static Problem without_outline(Store *store, Problem problem) {
    const Type *const atom =
        type_atom(store, atom_intern(store, symbol_intern(&store->symbols, "Z", 1), 0), NULL);
    Assignment *const entries = RAW_ARRAY(store->arena, Assignment, problem.assignment_count + 1);
    memcpy(entries + 1, problem.assignments, problem.assignment_count * sizeof *entries);
    entries[0] = entries[1];
    entries[0].span_count = 1;
    entries[0].type = type_make(store, TYPE_OVER, atom,
                                type_make(store, TYPE_LIST, atom, NULL, 0, NULL), 0, NULL);
    problem.assignments = entries;
    problem.assignment_count++;
    return problem;
}

static void english_keeps_its_readings(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Lexicon *const lexicon = lexicon_load(arena, "lexicons/english.lex", &diagnostics);
    Source corpus;
    if (!lexicon || !source_load(arena, "lexicons/english.corpus", &diagnostics, &corpus)) {
        EXPECT_THAT(false, "the English grammar does not load");
        return;
    }
    store_init(&fixture->store, arena, &lexicon->store);
    const ReadContext context = lexicon_context(lexicon, &fixture->store, &diagnostics);
    const Sentences sentences = short_sentences(fixture, lexicon, &corpus);
    const unsigned trials = SENTENCES * test_rounds();
    uint64_t seed = 1;
    unsigned derivable = 0;
    for (unsigned i = 0; sentences.count > 0 && i < trials; i++) {
        const char *const text = random_sentence(arena, &seed, sentences);
        const Source source = source_of_string(arena, "sentence", text);
        Problem problem;
        if (!read_sentence(lexicon, &context, &source, NULL, &problem) ||
            problem.assignment_count == 0)
            continue;
        problem.infers_brackets = true;
        EXPECT_THAT(outline_for(arena, &problem), "%s has no outline", text);
        const Problem slow = without_outline(&fixture->store, problem);
        const Outcome expected = outcome_of(fixture, &slow, (SearchOptions){0});
        derivable += expected.finished && expected.reading_count > 0;
        const SearchOptions ways[] = {
            {0}, {.patience = 1}, {.ranks = true, .patience = 1 + i % 50}, {.ranks = true}};
        for (unsigned n = 0; expected.finished && n < COUNT_OF(ways); n++)
            expect_agreement(fixture, &problem, ways[n], &expected, text);
    }
    EXPECT_THAT(derivable > trials / 4, "only %u were derivable", derivable);
    report_tally("%u of %u sentences were derivable", derivable, trials);
}

int main(void) {
    RUN(it_sees_order_features_and_strong_islands);
    RUN(a_circle_of_scopes_is_followed_round);
    RUN(every_theorem_passes);
    RUN(english_keeps_its_readings);
    return finish();
}
