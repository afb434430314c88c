#include "term/normal.h"

#include "term/cases.h"

/* Enough for two million β-reductions; a sentence of the greatest length needs a tenth of that. */
enum { FUEL = 40000000 };

typedef const Term *CasePass(Normaliser *normaliser, const Term *term);

/* A pass over cases may expose a redex, and reducing that may give the pass more to do. */
static const Term *repeat_pass(Normaliser *normaliser, CasePass *pass, const Term *term) {
    const Term *before;
    do {
        before = term;
        term = reduce(normaliser, pass(normaliser, term));
    } while (term_compare(normaliser->arena->budget, before, term) != 0);
    return term;
}

const Term *term_normalise(Arena *arena, const Term *term) {
    Normaliser normaliser = {.arena = arena, .next_variable = FIRST_NORMAL_VARIABLE, .fuel = FUEL};
    term = reduce(&normaliser, term);
    if (!normaliser.has_cases)
        return term;
    term = repeat_pass(&normaliser, contract_cases, repeat_pass(&normaliser, hoist_cases, term));
    normaliser.next_variable = FIRST_NORMAL_VARIABLE;
    return reduce(&normaliser, term);
}
