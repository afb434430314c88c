#include "verify/verify.h"

#include "verify/configuration.h"
#include "verify/extract.h"
#include "verify/naive.h"
#include "verify/root.h"
#include "verify/rules.h"

/* For one use of −R. Past it, the side condition is taken on trust. */
enum { MOST_NAIVE_INFERENCES = 100000 };

typedef struct {
    Store *store;
    const Problem *problem;
    const Derivation *culprit;
    uint32_t steps_entered, culprit_number;
} Verifier;

static const char *sequent_fault(Arena *arena, Sequent sequent, bool must_have_antecedent) {
    const Configuration antecedent = antecedent_of(sequent);
    if (!sequent.goal || !configuration_is_well_formed(arena, antecedent))
        return "a sequent is malformed";
    if (configuration_sort(antecedent) != sequent.goal->sort)
        return "the two sides of a sequent differ in sort";
    if (configuration_repeats_label(arena, antecedent))
        return "two types of a sequent have one label";
    return must_have_antecedent && sequent.length == 0 ? "an antecedent is empty" : NULL;
}

static const char *step_fault(Store *scratch, const Problem *problem, const Derivation *step) {
    if (step->premise_count > COUNT_OF(step->premises))
        return "there are too many premises";
    const bool must_have_antecedent =
        problem->forbids_empty_antecedents && !is_unit_identity(step->sequent);
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const char *const fault =
            step->premises[i]
                ? sequent_fault(scratch->arena, step->premises[i]->sequent, must_have_antecedent)
                : "a premise is missing";
        if (fault)
            return fault;
    }
    return rule_fault(scratch, step);
}

static const char *side_condition_fault(Store *scratch, const Problem *problem,
                                        const Derivation *step) {
    if (needs_shared_term(step->rule) && !premises_share_term(scratch->arena, step))
        return "the premises have different terms";
    if (step->rule.kind == RULE_RIGHT && step->rule.connective == TYPE_DIFFERENCE) {
        const Sequent excluded =
            sequent_of(antecedent_of(step->sequent), step->sequent.goal->right);
        if (naive_prove(scratch, excluded, problem->forbids_empty_antecedents,
                        MOST_NAIVE_INFERENCES)
                .verdict == NAIVE_DERIVABLE)
            return "the type that is excluded is derivable";
    }
    return NULL;
}

static const char *root_step_fault(Store *scratch, const Problem *problem, const Derivation *root) {
    const char *const fault =
        sequent_fault(scratch->arena, root->sequent, problem->forbids_empty_antecedents);
    return fault ? fault : root_fault(scratch->arena, problem, root->sequent);
}

typedef const char *StepTest(Store *scratch, const Problem *problem, const Derivation *step);

/* Runs a test in a store of its own, so that a long derivation needs the memory of one step. */
static const char *apply(Verifier *verifier, StepTest *test, const Derivation *step,
                         uint32_t number) {
    Arena *const arena = verifier->store->arena;
    const ArenaMark mark = arena_mark(arena);
    Store scratch;
    store_init(&scratch, arena, verifier->store);
    const char *const fault = test(&scratch, verifier->problem, step);
    arena_release(arena, mark);
    verifier->culprit = step;
    verifier->culprit_number = number;
    return fault;
}

static const char *tree_fault(Verifier *verifier, const Derivation *step) {
    budget_enter(verifier->store->arena->budget);
    const uint32_t number = ++verifier->steps_entered;
    const char *fault = apply(verifier, step_fault, step, number);
    for (uint32_t i = 0; !fault && i < step->premise_count; i++)
        fault = tree_fault(verifier, step->premises[i]);
    return fault ? fault : apply(verifier, side_condition_fault, step, number);
}

static const char *describe(const Verifier *verifier, const char *fault) {
    const Rule rule = verifier->culprit->rule;
    Text text = {.arena = verifier->store->arena};
    text_format(&text, "step %u from the root (", verifier->culprit_number);
    if (rule.kind == RULE_LEFT || rule.kind == RULE_RIGHT)
        text_format(&text, "%s%c", connectives[rule.connective].spelling[NOTATION_ASCII],
                    rule.kind == RULE_LEFT ? 'L' : 'R');
    else
        text_put(&text, rule.kind == RULE_FOCUS ? "focus" : "id");
    text_format(&text, "): %s", fault);
    return text_string(&text);
}

const char *verify_derivation(Store *store, const Problem *problem, const Derivation *derivation) {
    Verifier verifier = {.store = store, .problem = problem};
    const char *fault = apply(&verifier, root_step_fault, derivation, 1);
    if (!fault)
        fault = tree_fault(&verifier, derivation);
    return fault ? describe(&verifier, fault) : NULL;
}
