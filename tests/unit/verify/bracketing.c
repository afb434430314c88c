/* Proofs of the associative calculus, judged as proofs of NL. The theorems and non-theorems are
 * those of Lambek (1961). */
#include "verify/bracketing.h"
#include "logic/brackets.h"
#include "support/outcome.h"
#include "support/source.h"
#include "verify/naive.h"

enum { MOST_INFERENCES = 5000 };

static void expect_verdict(Fixture *fixture, const char *text, bool non_associative,
                           const char *shown, const char *words) {
    const Problem problem = sequent_problem(fixture, text);
    Problem flat = problem;
    problem_erase_brackets(&fixture->store, &flat);
    const Derivation *const derivation =
        naive_prove(&fixture->store, sequent_of_problem(&fixture->arena, &flat), true,
                    MOST_INFERENCES)
            .derivation;
    if (!EXPECT_THAT(derivation, "no proof of %s", text))
        return;
    const char *const fault =
        bracketing_fault(&fixture->arena, &problem, non_associative, derivation, shown);
    EXPECT_THAT(words ? fault && strstr(fault, words) : !fault, "%s: %s", text,
                fault ? fault : "accepted");
}

static void only_associativity_regroups(Fixture *fixture) {
    expect_verdict(fixture, "A => B/(A\\B)", true, "a", NULL);
    expect_verdict(fixture, "A\\B, B\\C => A\\C", true, "[a b]", "regroups");
    expect_verdict(fixture, "A/B, B/C => A/C", true, "[a b]", "regroups");
    expect_verdict(fixture, "(A\\B)/C => A\\(B/C)", true, "a", "regroups");
    expect_verdict(fixture, "A/B, B/C => A/C", false, "[a b]", NULL);
}

static void the_tree_is_the_one_typed_and_shown(Fixture *fixture) {
    expect_verdict(fixture, "A, [(A\\B)/C, C] => B", true, "[a [b c]]", NULL);
    expect_verdict(fixture, "A, (A\\B)/C, C => B", true, "[[a b] c]", "shown");
    expect_verdict(fixture, "[A, (A\\B)/C], C => B", true, "[a [b c]]", "no constituent");
    expect_verdict(fixture, "[A, (A\\B)/C], C => B", false, "[a b c]", NULL);
}

int main(void) {
    RUN(only_associativity_regroups);
    RUN(the_tree_is_the_one_typed_and_shown);
    return finish();
}
