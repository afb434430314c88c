#include "lint/lint.h"
#include "support/desk.h"

static void likely_mistakes_are_found(Fixture *fixture) {
    static const Row rows[] = {
        {"j : N\nwalks : N\\S : \\x. walk x\nevery : S/(N\\S) : \\P. all x. P x", ""},
        {"a : S/S : \\x. x\na : S/S : \\y. y\na : S/S : f",
         "2:1: duplicate entry: 'a' has this type and meaning on line 1 too"},
        {"a : S/CN\nb : CN\nc : Cn", "3:5: the atom 'Cn' occurs with one polarity only: no entry "
                                     "or goal takes it; did you mean 'CN'?"},
        {"a : S/Q", "1:7: the atom 'Q' occurs with one polarity only: no entry yields it..."},
        {"a : N(sg)\nb : S/N(sg, 3)",
         "2:7: inconsistent features: 'N(sg, 3)' has 2, but 'N(sg)' on line 1 has 1"},
        {"a : N(sg)\nb : S/N(_)\nc : S/N(sng)",
         "3:7: inconsistent features: no entry yields 'N(sng)', though one yields 'N(sg)'"},
        {"a : S/S : <a, b>",
         "1:1: the term does not fit the type: it has a pair where a function is needed"},
        {"a : S/(S*S) : \\p. p a",
         "1:1: the term does not fit the type: it has a pair where a function is needed"},
        {"a : box (S/S) : \\p. p",
         "1:1: the term does not fit the type: it has a function where an intension is needed"},
        {"j : N\nwalks : N\\S : \\x y. walk x y", "2:1: the term does not fit the type: it makes "
                                                  "'S' a function, which is usually a formula"},
        {"a : S : (\\x. x x)(\\x. x x)", "1:1: the term does not fit the type: a part of it would "
                                         "have to contain its own shape..."},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Desk *const desk = desk_with(fixture, rows[i].input);
        lexicon_lint(desk->lexicon, desk->lexicon->declared.calculus, desk->arena,
                     &desk->diagnostics);
        expect_row(&rows[i], desk_messages(desk));
    }
}

int main(void) {
    RUN(likely_mistakes_are_found);
    return finish();
}
