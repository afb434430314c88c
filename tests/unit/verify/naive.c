#include "verify/naive.h"
#include "read/read.h"
#include "support/harness.h"
#include "support/source.h"
#include "text/file.h"
#include "verify/verify.h"

enum { MOST_INFERENCES = 3000 };

static NaiveVerdict verdict_of(Store *parent, const Source *source, bool nonempty) {
    Arena *const arena = parent->arena;
    const ArenaMark mark = arena_mark(arena);
    Store store;
    store_init(&store, arena, parent);
    Diagnostics diagnostics = {.arena = arena};
    Problem problem;
    if (!EXPECT(read_sequent(&(ReadContext){&store, NULL, &diagnostics}, source, &problem)))
        return NAIVE_UNDECIDED;
    const NaiveAnswer answer =
        naive_prove(&store, sequent_of_problem(arena, &problem), nonempty, MOST_INFERENCES);
    if (answer.derivation)
        EXPECT(!verify_derivation(&store, &problem, answer.derivation, NULL).fault);
    arena_release(arena, mark);
    return answer.verdict;
}

static void expect_verdict(Fixture *fixture, const char *text, bool nonempty,
                           NaiveVerdict verdict) {
    const Source source = source_of_string(&fixture->arena, "test", text);
    EXPECT_THAT(verdict_of(&fixture->store, &source, nonempty) == verdict, "%s", text);
}

static void agrees_with_the_table_of_sequents(Fixture *fixture) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    Source file;
    if (!EXPECT(source_load(&fixture->arena, "tests/data/sequents.tsv", &diagnostics, &file)))
        return;
    unsigned decided = 0;
    for (const char *line = strchr(file.start, '\n') + 1; line < file.end;
         line = strchr(line, '\n') + 1) {
        const char *const count = strchr(line, '\t') + 1;
        const Source sequent = source_between(&file, strchr(count, '\t') + 1, strchr(line, '\n'));
        const NaiveVerdict verdict = verdict_of(&fixture->store, &sequent, false);
        decided += verdict != NAIVE_UNDECIDED;
        EXPECT_THAT(verdict != (*count == '0' ? NAIVE_DERIVABLE : NAIVE_UNDERIVABLE), "%s",
                    quotation(&fixture->arena, sequent.start, sequent.end));
    }
    EXPECT_THAT(decided > 800, "only %u were decided", decided);
}

static void refutes_known_non_theorems(Fixture *fixture) {
    static const char *const sequents[] = {
        "forall x. exists y. R(x,y) => exists y. forall x. R(x,y)",
        "A => box A",
        "bracket A => A",
        "antibracket A => A",
        "N|N, N => N*N",
        "=> ?A",
        "=> (A/A) - I"};
    for (size_t i = 0; i < COUNT_OF(sequents); i++)
        expect_verdict(fixture, sequents[i], false, NAIVE_UNDERIVABLE);
    expect_verdict(fixture, "exists y. forall x. R(x,y) => forall x. exists y. R(x,y)", false,
                   NAIVE_DERIVABLE);
    expect_verdict(fixture, "S/(N/N) => S", false, NAIVE_DERIVABLE);
    expect_verdict(fixture, "S/(N/N) => S", true, NAIVE_UNDERIVABLE);
}

/* Each of these is derivable, by a choice that the prover does not try. */
static void does_not_call_a_missed_guess_a_refutation(Fixture *fixture) {
    expect_verdict(fixture, "forall X. X => S/N", false, NAIVE_UNDECIDED);
    expect_verdict(fixture, "(A&B)&(A meet B) => A meet B", false, NAIVE_UNDECIDED);
}

int main(void) {
    RUN(agrees_with_the_table_of_sequents);
    RUN(refutes_known_non_theorems);
    RUN(does_not_call_a_missed_guess_a_refutation);
    return finish();
}
