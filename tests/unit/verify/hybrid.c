/* The verifier of hybrid deductions rejects each way of spoiling a sound one. */
#include "verify/hybrid.h"

#include "clauses/hybrid/compile.h"
#include "clauses/hybrid/deduction.h"
#include "lexicon/problem.h"
#include "support/desk.h"
#include "term/form.h"
#include "term/normal.h"

typedef struct {
    Store *store;
    Problem problem;
    const Term *reading;
    LabelledStep *root;
    VECTOR(LabelledStep *) steps;
} Specimen;

static LabelledStep *copy_of(Specimen *specimen, const LabelledStep *step) {
    LabelledStep *const copy = COPY_ARRAY(specimen->store->arena, LabelledStep, step, 1);
    PUSH(specimen->store->arena, specimen->steps, copy);
    for (uint32_t i = 0; i < step->premise_count; i++)
        copy->premises[i] = copy_of(specimen, step->premises[i]);
    return copy;
}

/* It eliminates each connective, and introduces ↾ and a slash. */
static Specimen specimen_of(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, "λp.p(all) : S↾(S↾N)\n"
                                          "see : (N\\S)/N\n"
                                          "it : (S/N)\\S\n");
    const Source sound = desk_input(desk, "all see it");
    Specimen specimen = {.store = &desk->store};
    EXPECT(read_sentence(desk->lexicon, &desk->context, &sound, NULL, &specimen.problem));
    Proofs *const proofs =
        clauses_solve(&desk->store, hybrid_compile(&desk->store, &specimen.problem),
                      NEW(desk->arena, uint64_t), NULL);
    const Resolution *const proof = proofs_next(proofs, desk->arena);
    specimen.reading = term_normalise(desk->arena, resolution_term(desk->arena, proof));
    specimen.root = copy_of(&specimen, hybrid_deduction(&desk->store, &specimen.problem, proof));
    return specimen;
}

static const char *fault_of(const Specimen *specimen) {
    const char *const fault =
        verify_hybrid(specimen->store, &specimen->problem, specimen->root, specimen->reading).fault;
    return fault ? fault : "";
}

static void expect_rejected(const Specimen *specimen, LabelledStep *step, LabelledStep spoilt) {
    const LabelledStep sound = *step;
    *step = spoilt;
    EXPECT(*fault_of(specimen));
    *step = sound;
}

static void rejects_a_spoilt_step(Fixture *fixture) {
    const Specimen specimen = specimen_of(fixture);
    EXPECT_TEXT(fault_of(&specimen), "");
    for (size_t i = 0; i < specimen.steps.count; i++) {
        LabelledStep *const step = specimen.steps.items[i], spoilt = *step;
        spoilt.form = empty_form(specimen.store);
        expect_rejected(&specimen, step, spoilt);
        spoilt = *step;
        spoilt.type = type_make(specimen.store, TYPE_OVER, step->type, step->type, 0, NULL);
        expect_rejected(&specimen, step, spoilt);
        spoilt = *step;
        spoilt.number++;
        spoilt.discharged[0]++;
        spoilt.premises[0] = step->premises[step->premise_count == 2];
        expect_rejected(&specimen, step, spoilt);
    }
}

/* B/A for A\B, with the hypothesis still at the right edge. */
static void rejects_the_wrong_edge(Fixture *fixture) {
    Specimen specimen = specimen_of(fixture);
    for (size_t i = 0; i < specimen.steps.count; i++) {
        LabelledStep *const step = specimen.steps.items[i];
        if (step->kind == STEP_INTRODUCTION && step->type->kind == TYPE_OVER)
            step->type =
                type_make(specimen.store, TYPE_UNDER, step->type->right, step->type->left, 0, NULL);
    }
    EXPECT(strstr(fault_of(&specimen), "the form is not the one that the rule builds"));
}

static void rejects_another_conclusion(Fixture *fixture) {
    const Specimen sound = specimen_of(fixture);
    Specimen other = sound;
    other.reading = empty_form(other.store);
    EXPECT(strstr(fault_of(&other), "its term is not the reading"));
    other = sound;
    other.problem.goal = other.problem.assignments[1].type;
    EXPECT(strstr(fault_of(&other), "the goal is not"));
    other = sound;
    other.problem.words = (const char *const[]){"all", "see", "it", "now"};
    other.problem.word_count++;
    EXPECT(strstr(fault_of(&other), "its form is not the sentence"));
}

int main(void) {
    RUN(rejects_a_spoilt_step);
    RUN(rejects_the_wrong_edge);
    RUN(rejects_another_conclusion);
    return finish();
}
