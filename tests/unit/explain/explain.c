/* Reasons for failure on random sequents over all connectives. */
#include "explain/inquiry.h"
#include "print/notation.h"
#include "support/generate.h"
#include "support/harness.h"
#include "support/source.h"

enum { TRIALS = 300 };

static const KindSet families[] = {PRODUCT_KINDS, DISPLACEMENT_KINDS | ADDITIVE_KINDS,
                                   LAMBEK_KINDS | MONTAGUE_KINDS, PRODUCT_KINDS | STOUP_KINDS,
                                   DISPLACEMENT_KINDS | DEFINED_CONNECTIVES};

static Task random_task(Fixture *fixture, Generator *generator, unsigned trial, Sequent *sequent,
                        Sequent (*generate)(Generator *, uint32_t)) {
    generator->kinds = families[trial % COUNT_OF(families)];
    generator->features = trial % 2;
    *sequent = generate(generator, 3 + trial % 7);
    return (Task){.store = &fixture->store,
                  .problem = problem_of_sequent(&fixture->store, *sequent, false),
                  .steps = NEW(&fixture->arena, uint64_t)};
}

static void write_type(Text *text, const Problem *problem, const Type *type, const void *context) {
    (void)context;
    (void)problem;
    print_type(text, type, NOTATION_UNICODE);
}

static void no_count_is_off_in_a_theorem(Fixture *fixture) {
    Generator generator = {.store = &fixture->store, .seed = 8};
    for (unsigned trial = 0; trial < 3 * TRIALS; trial++) {
        Sequent sequent;
        const Task task = random_task(fixture, &generator, trial, &sequent, random_theorem);
        Reasons reasons = {0};
        Inquiry inquiry =
            inquiry_begin(&(Failure){&sequent_engine, &task, .write_type = write_type}, &reasons);
        EXPECT_THAT(!explain_counts(&inquiry), "%s", sequent_source(&fixture->arena, sequent));
        arena_free(inquiry.probe_store.arena);
    }
}

static void every_failure_has_a_reason(Fixture *fixture) {
    Generator generator = {.store = &fixture->store, .seed = 9};
    unsigned failures = 0;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        Sequent sequent;
        const Task task = random_task(fixture, &generator, trial, &sequent, random_sequent);
        if (sequent_engine.start(&task)->has_proof)
            continue;
        failures++;
        const uint64_t steps = *task.steps;
        Reasons reasons = {0};
        explain_failure(&(Failure){&sequent_engine, &task, .write_type = write_type}, &reasons);
        EXPECT_THAT(reasons.count > 0 && *task.steps == steps, "%s",
                    sequent_source(&fixture->arena, sequent));
    }
    EXPECT(failures > TRIALS / 10);
}

int main(void) {
    RUN(no_count_is_off_in_a_theorem);
    RUN(every_failure_has_a_reason);
    return finish();
}
