#include "verify/verify.h"

#include "verify/configuration.h"
#include "verify/extract.h"
#include "verify/naive.h"
#include "verify/root.h"
#include "verify/rules.h"

/* For one use of −R. Past it, the side condition is left unchecked. */
enum { MOST_NAIVE_INFERENCES = 100000 };

typedef struct {
    Store *store;
    const Problem *problem;
    const Term *reading;
    const char *unchecked;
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

static const char *step_fault(Store *scratch, Verifier *verifier, const Derivation *step) {
    if (step->premise_count > COUNT_OF(step->premises))
        return "there are too many premises";
    const bool must_have_antecedent =
        verifier->problem->forbids_empty_antecedents && !is_unit_identity(step->sequent);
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

static void leave_unchecked(Verifier *verifier, const char *what) {
    if (!verifier->unchecked)
        verifier->unchecked = what;
}

static const char *exclusion_fault(Store *scratch, Verifier *verifier, const Derivation *step) {
    const Sequent excluded = sequent_of(antecedent_of(step->sequent), step->sequent.goal->right);
    const NaiveAnswer answer = naive_prove(
        scratch, excluded, verifier->problem->forbids_empty_antecedents, MOST_NAIVE_INFERENCES);
    if (answer.verdict == NAIVE_UNDECIDED)
        leave_unchecked(verifier, "that the type which a difference excludes has no proof");
    return answer.verdict == NAIVE_DERIVABLE ? "the type that is excluded is derivable" : NULL;
}

/* A meaning whose type ends in the variable is lifted over all that its instance takes. */
static const char *lifting_fault(const Problem *problem, const Derivation *step) {
    const Type *target = step->sequent.items[step->principal].type->left, *end = step->instance;
    while (type_is(target, IMPLICATIONS))
        target = type_result(target);
    uint32_t arguments = 0;
    for (; type_is(end, IMPLICATIONS); arguments++)
        end = type_result(end);
    for (uint32_t i = 0; i < problem->conjoinable_count; i++) {
        if (problem->conjoinables[i].atom == end->atom) {
            arguments += problem->conjoinables[i].arguments;
            break;
        }
    }
    return target->kind == TYPE_VARIABLE && step->lifted_arguments != arguments
               ? "the meaning is not lifted to the category that was found"
               : NULL;
}

static const char *side_condition_fault(Store *scratch, Verifier *verifier,
                                        const Derivation *step) {
    const Rule rule = step->rule;
    if (rule.kind == RULE_RIGHT && rule.connective == TYPE_DIFFERENCE)
        return exclusion_fault(scratch, verifier, step);
    if (rule.kind == RULE_LEFT && rule.connective == TYPE_FORALL_TYPE && verifier->reading)
        return lifting_fault(verifier->problem, step);
    const Equality equality =
        needs_shared_term(rule) ? compare_premise_terms(scratch->arena, step) : TERMS_EQUAL;
    if (equality == TERMS_UNKNOWN)
        leave_unchecked(verifier, "that both premises of a meet or a join have one term");
    return equality == TERMS_DIFFER ? "the premises have different terms" : NULL;
}

static const char *root_step_fault(Store *scratch, Verifier *verifier, const Derivation *root) {
    const Problem *const problem = verifier->problem;
    const char *const fault =
        sequent_fault(scratch->arena, root->sequent, problem->forbids_empty_antecedents);
    return fault ? fault : root_fault(scratch->arena, problem, root->sequent);
}

static const char *reading_fault(Store *scratch, Verifier *verifier, const Derivation *root) {
    const Equality equality =
        terms_equality(scratch->arena, verifier->reading,
                       derivation_term(scratch->arena, verifier->problem, root));
    if (equality == TERMS_UNKNOWN)
        leave_unchecked(verifier, "that the derivation's term is the reading");
    return equality == TERMS_DIFFER ? "its term is not the reading" : NULL;
}

typedef const char *StepTest(Store *scratch, Verifier *verifier, const Derivation *step);

/* Runs a test in a store of its own, so that a long derivation needs the memory of one step. */
static const char *apply(Verifier *verifier, StepTest *test, const Derivation *step,
                         uint32_t number) {
    Arena *const arena = verifier->store->arena;
    const ArenaMark mark = arena_mark(arena);
    Store scratch;
    store_init(&scratch, arena, verifier->store);
    const char *const fault = test(&scratch, verifier, step);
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

static char rule_letter(Rule rule) {
    if (rule.kind == RULE_RIGHT)
        return 'R';
    if (rule.connective == TYPE_BANG && rule.variant != BANG_STORE)
        return rule.variant == BANG_PLACE ? 'P' : 'C';
    return 'L';
}

static const char *describe(const Verifier *verifier, const char *fault) {
    const Rule rule = verifier->culprit->rule;
    Text text = {.arena = verifier->store->arena};
    text_format(&text, "step %u from the root (", verifier->culprit_number);
    if (rule.kind == RULE_LEFT || rule.kind == RULE_RIGHT)
        text_format(&text, "%s%c", connectives[rule.connective].spelling[NOTATION_ASCII],
                    rule_letter(rule));
    else
        text_put(&text, rule.kind == RULE_FOCUS ? "focus" : "id");
    text_format(&text, "): %s", fault);
    return text_string(&text);
}

Verdict verify_derivation(Store *store, const Problem *problem, const Derivation *derivation,
                          const Term *reading) {
    Verifier verifier = {.store = store, .problem = problem, .reading = reading};
    const char *fault = apply(&verifier, root_step_fault, derivation, 1);
    if (!fault)
        fault = tree_fault(&verifier, derivation);
    if (!fault && reading)
        fault = apply(&verifier, reading_fault, derivation, 1);
    return (Verdict){fault ? describe(&verifier, fault) : NULL, verifier.unchecked};
}
