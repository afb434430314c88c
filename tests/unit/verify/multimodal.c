/* The verifier of multimodal deductions rejects each with one thing spoilt. */
#include "verify/multimodal.h"

#include "engine/engine.h"
#include "support/outcome.h"
#include "term/normal.h"

/* Its proof of "who says a b both" has every kind of step. */
static const char lexicon[] = "%mode a associative\n"
                              "%mode n nonassociative\n"
                              "%mode x unary internal\n"
                              "%mode u unary\n"
                              "%postulate Out : (A *_a <>_x C) *_a B -> (A *_a B) *_a <>_x C\n"
                              "%postulate Mix : A *_n B -> A *_a B\n"
                              "%postulate Idle : <>_u <>_u A -> A\n"
                              "who : (Q/_n []-1_u <>_u (D *_n E))/_n (S/_a <>_x []-1_x N(F))\n"
                              "says : ((S/_a B)/_n A)/_a N(sg)\n"
                              "a : A\n"
                              "b : B\n"
                              "both : D *_n E\n";

typedef struct {
    Arena *arena;
    Problem problem;
    bool non_associative;
    const LabelledStep *deduction;
    const Term *reading;
} Subject;

static Subject subject_of(Fixture *fixture, const char *entries, const char *sentence,
                          const char *goal) {
    Arena *const arena = &fixture->arena;
    Subject subject = {.arena = arena,
                       .problem = sentence_problem(fixture, entries, sentence, goal)};
    const Task task = {.store = &fixture->store,
                       .problem = COPY_ARRAY(arena, Problem, &subject.problem, 1),
                       .steps = NEW(arena, uint64_t)};
    Search *const search = multimodal_engine.start(&task);
    if (!EXPECT_THAT(search->has_proof, "%s", sentence))
        budget_stop(&fixture->budget, STOP_INTERRUPT);
    Reading reading = {.term = term_normalise(arena, multimodal_engine.next(search, arena)),
                       .problem = task.problem};
    multimodal_engine.describe(search, &fixture->store, true, &reading);
    subject.deduction = reading.deduction;
    subject.reading = reading.term;
    return subject;
}

static const char *fault_of(const Subject *subject) {
    return verify_multimodal(subject->arena, &subject->problem, subject->non_associative,
                             subject->deduction, subject->reading)
        .fault;
}

static void expect_fault(const Subject *subject, const char *wanted) {
    const char *const fault = fault_of(subject);
    EXPECT_THAT(fault && strstr(fault, wanted), "'%s', not '%s'", fault ? fault : "", wanted);
}

typedef enum {
    OTHER_TYPE,
    OTHER_MODE,
    MIRRORED_TREE,
    MORE_BRACKETS,
    OTHER_NUMBER,
    OTHER_POSTULATE,
    OTHER_KIND,
    NOTHING_DISCHARGED,
    SWAPPED_PREMISES,
    LOST_PREMISE,
    SKIPPED_STEP,
    DAMAGES
} Damage;

/* False if the step has no such part. */
static bool spoil(Store *store, const Problem *problem, Damage damage, LabelledStep *step) {
    const LabelledStep old = *step;
    Tree *const tree = COPY_ARRAY(store->arena, Tree, old.tree, 1);
    step->tree = tree;
    switch (damage) {
    case OTHER_TYPE:
        step->type = type_make(store, TYPE_OVER, old.type, old.type, 0, NULL);
        return true;
    case OTHER_MODE:
        tree->name = NULL;
        return tree->left;
    case MIRRORED_TREE:
        *tree = (Tree){tree->kind, tree->number, tree->name, tree->right, tree->left};
        return tree->left;
    case MORE_BRACKETS:
        *tree = (Tree){TREE_UNARY, 0, problem->modes[3].name, old.tree, NULL};
        return true;
    case OTHER_NUMBER:
        tree->number = ++step->number;
        return old.premise_count == 0;
    case OTHER_POSTULATE:
        step->postulate = &problem->postulates[2];
        return old.kind == STEP_POSTULATE;
    case OTHER_KIND:
        step->kind = (StepKind)(old.kind ^ 1);
        return true;
    case NOTHING_DISCHARGED:
        step->discharged[old.discharged[1] != 0] = 0;
        return old.discharged[0];
    case SWAPPED_PREMISES:
        step->premises[0] = old.premises[1];
        step->premises[1] = old.premises[0];
        return old.premise_count == 2;
    case LOST_PREMISE:
        step->premise_count--;
        return old.premise_count > 0;
    default:
        *step = old.premise_count > 0 ? *old.premises[old.premise_count - 1] : old;
        return old.premise_count > 0;
    }
}

typedef VECTOR(LabelledStep *) Steps;

static LabelledStep *copy_steps(Arena *arena, const LabelledStep *step, Steps *steps) {
    LabelledStep *const copy = COPY_ARRAY(arena, LabelledStep, step, 1);
    PUSH(arena, *steps, copy);
    for (uint32_t i = 0; i < step->premise_count; i++)
        copy->premises[i] = copy_steps(arena, step->premises[i], steps);
    return copy;
}

static void rejects_any_spoilt_step(Fixture *fixture) {
    Subject subject = subject_of(fixture, lexicon, "who says a b both", "Q");
    Steps steps = {0};
    subject.deduction = copy_steps(&fixture->arena, subject.deduction, &steps);
    EXPECT(!fault_of(&subject));
    unsigned kinds = 0, damages = 0;
    for (size_t i = 0; i < steps.count; i++) {
        const LabelledStep sound = *steps.items[i];
        kinds |= 1U << sound.kind;
        for (Damage damage = 0; damage < DAMAGES; damage++) {
            if (spoil(&fixture->store, &subject.problem, damage, steps.items[i])) {
                EXPECT_THAT(fault_of(&subject), "step %zu passes with damage %d", i + 1, damage);
                damages |= 1U << damage;
            }
            *steps.items[i] = sound;
        }
    }
    EXPECT(kinds == (2U << STEP_ASSOCIATION) - 1 && damages == (1U << DAMAGES) - 1);
}

static void rejects_a_deduction_for_another_grammar(Fixture *fixture) {
    const Subject sound = subject_of(fixture, lexicon, "who says a b both", "Q");
    Subject subject = sound;
    subject.problem.postulate_count = 1;
    expect_fault(&subject, "no such postulate");

    subject = sound;
    Mode *const modes = COPY_ARRAY(sound.arena, Mode, sound.problem.modes, 4);
    subject.problem.modes = modes;
    modes[1].is_internal = true;
    expect_fault(&subject, "not external");
    modes[0].associative = false;
    expect_fault(&subject, "no regrouping");

    subject = sound;
    subject.problem.goal = sound.problem.assignments[2].type;
    expect_fault(&subject, "the goal is not an instance");

    subject = sound;
    subject.reading = sound.reading->left;
    expect_fault(&subject, "its term is not the reading");
}

static void rejects_a_deduction_for_another_input(Fixture *fixture) {
    static const char entries[] = "a : A/B\nb : B/C\nc : C\nd : C/(A/A)\n";
    const Problem bracketed = sentence_problem(fixture, entries, "a [b c]", "A");
    const Subject sound = subject_of(fixture, entries, "[a b] c", "A");
    Subject subject = sound;
    EXPECT(!fault_of(&sound));
    subject.problem.items = bracketed.items;
    expect_fault(&subject, "is no subtree");

    subject = sound;
    subject.non_associative = true;
    expect_fault(&subject, "no regrouping");

    subject = sound;
    subject.problem.word_count++;
    expect_fault(&subject, "do not spell the input");

    subject = sound;
    Assignment *const swapped = COPY_ARRAY(sound.arena, Assignment, sound.problem.assignments, 3);
    swapped[0].spans = sound.problem.assignments[1].spans;
    swapped[1].spans = sound.problem.assignments[0].spans;
    subject.problem.assignments = swapped;
    expect_fault(&subject, "do not spell the input");

    subject = subject_of(fixture, entries, "d", "C");
    EXPECT(!fault_of(&subject));
    subject.problem.forbids_empty_antecedents = true;
    expect_fault(&subject, "an antecedent is empty");
}

/* Else one step could discharge a hypothesis with the type of another. */
static void rejects_hypotheses_that_are_open_or_shared(Fixture *fixture) {
    Subject subject = subject_of(fixture, "a : A\n", "a", "A");
    const Type *const type = subject.problem.goal;
    const Tree leaf = {.kind = TREE_HYPOTHESIS, .number = 1};
    const LabelledStep open = {.kind = STEP_HYPOTHESIS, .number = 1, .type = type, .tree = &leaf};
    subject.deduction = &open;
    expect_fault(&subject, "not discharged");
    const LabelledStep pair = {.kind = STEP_INTRODUCTION,
                               .type =
                                   type_make(&fixture->store, TYPE_PRODUCT, type, type, 0, NULL),
                               .tree = &(Tree){.kind = TREE_BINARY, .left = &leaf, .right = &leaf},
                               .premise_count = 2,
                               .premises = {&open, &open}};
    subject.deduction = &pair;
    expect_fault(&subject, "step 3 from the root: a hypothesis has no number of its own");
}

int main(void) {
    RUN(rejects_any_spoilt_step);
    RUN(rejects_a_deduction_for_another_grammar);
    RUN(rejects_a_deduction_for_another_input);
    RUN(rejects_hypotheses_that_are_open_or_shared);
    return finish();
}
