#include "support/proof.h"

#include "read/read.h"
#include "support/harness.h"
#include "support/source.h"
#include "verify/naive.h"
#include "verify/verify.h"

enum { MOST_INFERENCES = 100000 };

Derivation *copy_derivation(Arena *arena, const Derivation *step) {
    Derivation *const copy = COPY_ARRAY(arena, Derivation, step, 1);
    copy->sequent.items = COPY_ARRAY(arena, Item, step->sequent.items, step->sequent.length);
    for (uint32_t i = 0; i < step->premise_count; i++)
        copy->premises[i] = copy_derivation(arena, step->premises[i]);
    return copy;
}

Derivation *premise(Derivation *step, uint32_t index) {
    return (Derivation *)step->premises[index];
}

Item *items_of(Derivation *step) {
    return (Item *)step->sequent.items;
}

Problem problem_from(Store *store, const char *text) {
    Diagnostics diagnostics = {.arena = store->arena};
    const Source source = source_of_string(store->arena, "test", text);
    Problem problem;
    if (!EXPECT_THAT(read_sequent(&(ReadContext){store, NULL, &diagnostics}, &source, &problem),
                     "cannot read %s", text))
        budget_stop(store->arena->budget, STOP_INTERRUPT);
    return problem;
}

Proof prove(Store *store, const char *text) {
    const Problem problem = problem_from(store, text);
    const NaiveAnswer answer =
        naive_prove(store, sequent_of_problem(store->arena, &problem), false, MOST_INFERENCES);
    if (!EXPECT_THAT(answer.derivation, "no proof of %s", text))
        budget_stop(store->arena->budget, STOP_INTERRUPT);
    EXPECT_THAT(!verify_derivation(store, &problem, answer.derivation, NULL).fault,
                "%s is rejected", text);
    return (Proof){store, problem, copy_derivation(store->arena, answer.derivation)};
}

void expect_fault(const Proof *proof, const char *words) {
    const char *const fault =
        verify_derivation(proof->store, &proof->problem, proof->root, NULL).fault;
    EXPECT_THAT(fault && strstr(fault, words), "got '%s', expected '%s'", fault ? fault : "",
                words);
}

void expect_accepted(const Proof *proof) {
    const char *const fault =
        verify_derivation(proof->store, &proof->problem, proof->root, NULL).fault;
    EXPECT_THAT(!fault, "%s", fault);
}
