/* The chart of multimodal logic against a brute-force prover, on random grammars. */
#include "verify/multimodal.h"
#include "engine/engine.h"
#include "support/modal_grammar.h"
#include "support/modal_prover.h"
#include "support/outcome.h"
#include "term/normal.h"

#include <stdlib.h>

enum { ROUNDS = 400, GROWING_ROUNDS = 30 };
enum { TRIAL_MEMORY = 4 << 20, TRIAL_STACK = 2 << 20, MOST_READINGS = 300 };

typedef struct {
    bool adds_growth;
    uint32_t compared, derivable, ambiguous, readings, restructured, with_empty, unpacked;
} Tally;

static void note_steps(Tally *tally, const LabelledStep *step) {
    tally->restructured += step->kind == STEP_POSTULATE;
    tally->with_empty += step->tree->kind == TREE_EMPTY;
    tally->unpacked += step->kind == STEP_ELIMINATION && step->discharged[1];
    for (uint32_t i = 0; i < step->premise_count; i++)
        note_steps(tally, step->premises[i]);
}

/* NULL if the engine finds each of these readings once, with a sound deduction, and no other.
 * A postulate that grows trees is beyond brute force, and may add readings. */
static const char *disagreement(Task task, Terms expected, Tally *tally) {
    Arena *const arena = task.store->arena;
    Search *const search = multimodal_engine.start(&task);
    const Natural count = multimodal_engine.count(search);
    Terms found = {0};
    for (const Term *term; (term = multimodal_engine.next(search, arena));) {
        Reading reading = {.term = term_normalise(arena, term), .problem = task.problem};
        if (!tally->adds_growth && !terms_have(arena, expected, reading.term))
            return "a reading has no proof";
        if (terms_have(arena, found, reading.term))
            return "a reading is repeated";
        PUSH(arena, found, reading.term);
        multimodal_engine.describe(search, task.store, true, &reading);
        const Verdict verdict = verify_multimodal(arena, task.problem, task.non_associative,
                                                  reading.deduction, reading.term);
        if (verdict.fault || verdict.unchecked)
            return verdict.fault ? verdict.fault : verdict.unchecked;
        note_steps(tally, reading.deduction);
    }
    for (size_t i = 0; i < expected.count; i++)
        if (!terms_have(arena, found, expected.items[i]))
            return "a reading is missing";
    if (strtoull(natural_decimal(arena, &count), NULL, 10) != found.count ||
        search->has_proof != (found.count > 0))
        return "the count is wrong";
    return tally->adds_growth ? NULL : search->bound;
}

static const char *with_growth(Arena *arena, const char *lexicon, uint32_t seed) {
    static const char *const postulates[] = {
        "<>_a A -> <>_a <>_a A",   "<>_a (A *_a B) -> <>_a A *_a <>_a B",
        "A *_a B -> <>_j A *_b B", "<>_j A -> A *_a c",
        "A *_b B -> A *_a <>_a B", "A -> <>_a A"};
    Text text = {.arena = arena};
    text_format(&text, "%s%%postulate Grow : %s\n", lexicon,
                postulates[seed % COUNT_OF(postulates)]);
    return text_string(&text);
}

static void compare(Fixture *trial, uint32_t seed, Tally *tally) {
    Arena *const arena = &trial->arena;
    store_init(&trial->store, arena, NULL);
    ModalGrammar grammar = random_modal_grammar(arena, seed);
    if (tally->adds_growth)
        grammar.lexicon = with_growth(arena, grammar.lexicon, seed);
    Problem problem = sentence_problem(trial, grammar.lexicon, grammar.sentence, grammar.goal);
    problem.forbids_empty_antecedents = !grammar.allows_empty;
    Problem without_growth = problem;
    without_growth.postulate_count -= tally->adds_growth;
    const Terms expected = prove_multimodal(arena, &without_growth, grammar.non_associative);
    if (expected.count > MOST_READINGS)
        return;
    const Task task = {.store = &trial->store,
                       .problem = &problem,
                       .non_associative = grammar.non_associative,
                       .steps = NEW(arena, uint64_t)};
    const char *const fault = disagreement(task, expected, tally);
    EXPECT_THAT(!fault, "seed %u: %s\n%s%s: %s", seed, fault, grammar.lexicon, grammar.sentence,
                grammar.goal);
    tally->compared++;
    tally->derivable += expected.count > 0;
    tally->ambiguous += expected.count > 1;
    tally->readings += (uint32_t)expected.count;
}

/* A grammar for which either side needs too much memory, or growth too much stack, is passed over.
 */
static void compare_guarded(Fixture *trial, uint32_t seed, Tally *tally) {
    jmp_buf escape;
    trial->budget.escape = &escape;
    if (setjmp(escape) == 0)
        compare(trial, seed, tally);
    else
        EXPECT_THAT(trial->budget.stopped == STOP_MEMORY ||
                        (tally->adds_growth && trial->budget.stopped == STOP_STACK),
                    "seed %u: %s", seed, stop_reason_text(trial->budget.stopped));
    trial->budget.escape = NULL;
}

static Tally compare_all(Fixture *fixture, uint32_t rounds, bool adds_growth) {
    Tally tally = {.adds_growth = adds_growth};
    for (uint32_t seed = 0; seed < rounds; seed++) {
        Fixture trial = {0};
        budget_tick(&fixture->budget);
        budget_start(&trial.budget,
                     &(Limits){.memory_bytes = TRIAL_MEMORY, .stack_bytes = TRIAL_STACK});
        arena_init(&trial.arena, &trial.budget);
        compare_guarded(&trial, seed, &tally);
        arena_free(&trial.arena);
    }
    report_tally("%u of %u grammars compared: %u derivable, %u ambiguous, %u readings; %u steps "
                 "by postulates, %u with empty antecedents, %u by product elimination",
                 tally.compared, rounds, tally.derivable, tally.ambiguous, tally.readings,
                 tally.restructured, tally.with_empty, tally.unpacked);
    return tally;
}

static void agrees_with_brute_force(Fixture *fixture) {
    const uint32_t rounds = ROUNDS * test_rounds();
    const Tally tally = compare_all(fixture, rounds, false);
    EXPECT(tally.compared > rounds * 9 / 10 && tally.ambiguous > rounds / 10);
    EXPECT(tally.derivable > rounds / 3 && tally.compared - tally.derivable > rounds / 10);
    EXPECT(tally.restructured > rounds / 2 && tally.with_empty > rounds / 20 &&
           tally.unpacked > rounds / 10);
}

static void loses_nothing_to_a_growing_postulate(Fixture *fixture) {
    const uint32_t rounds = GROWING_ROUNDS * test_rounds();
    EXPECT(compare_all(fixture, rounds, true).derivable > rounds / 3);
}

int main(void) {
    RUN(agrees_with_brute_force);
    RUN(loses_nothing_to_a_growing_postulate);
    return finish();
}
