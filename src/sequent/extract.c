#include "sequent/extract.h"

#include "logic/scheme.h"
#include "term/lift.h"

enum { FIRST_ENTRY_VARIABLE = 1 << 16, FIRST_BOUND_VARIABLE = 1 << 29 };

typedef enum { DETAIL_MEANINGS, DETAIL_STRUCTURE, DETAIL_BRANCHES } Detail;

typedef struct {
    const Forest *forest;
    Arena *arena;
    uint32_t next_variable;
    Detail detail;
    const Term **entries; /* if not NULL: terms that stand in for some Assignments' meanings */
} Extractor;

/* The terms of a sequent's hypotheses, in order. */
typedef const Term *const *Terms;

static const Term *extract(Extractor *extractor, const Proof *proof, Terms hypotheses);

static const Term *new_variable(Extractor *extractor) {
    return term_variable(extractor->arena, extractor->next_variable++);
}

static const Term *abstract(Extractor *extractor, const Term *variable, const Term *body) {
    return term_bind(extractor->arena, TERM_LAMBDA, variable->variable, body);
}

static const Term *entry_term(Extractor *extractor, uint32_t assignment) {
    if (extractor->entries && extractor->entries[assignment])
        return extractor->entries[assignment];
    return extractor->detail != DETAIL_MEANINGS
               ? term_variable(extractor->arena, FIRST_ENTRY_VARIABLE + assignment)
               : extractor->forest->problem->assignments[assignment].meaning;
}

/* `fresh` has the terms of the types that the rule brings in; for |R, the variable that it binds.
 */
static inline const Term **premise_hypotheses(Extractor *extractor, const Proof *proof, uint32_t n,
                                              Terms hypotheses, Terms fresh) {
    const uint32_t count = proof->edge->premises[n]->hypothesis_count;
    if (count == 0)
        return NULL;
    const uint16_t *const sources = premise_sources(proof->edge, n);
    const Term **const terms = RAW_ARRAY(extractor->arena, const Term *, count);
    for (uint32_t i = 0; i < count; i++) {
        terms[i] = (sources[i] & SOURCE_NEW ? fresh : hypotheses)[sources[i] & SOURCE_NUMBER];
        if (sources[i] & SOURCE_PRONOUN)
            terms[i] = term_apply(extractor->arena, terms[i], fresh[0]);
    }
    return terms;
}

static inline const Term *premise(Extractor *extractor, const Proof *proof, uint32_t n,
                                  Terms hypotheses, const Term *fresh) {
    return extract(extractor, proof->premises[n],
                   premise_hypotheses(extractor, proof, n, hypotheses, &fresh));
}

static const Term *abstracted_premise(Extractor *extractor, const Proof *proof, uint32_t n,
                                      Terms hypotheses) {
    const Term *const variable = new_variable(extractor);
    return abstract(extractor, variable, premise(extractor, proof, n, hypotheses, variable));
}

static const Term *right_term(Extractor *extractor, const Proof *proof, Terms hypotheses) {
    Arena *const arena = extractor->arena;
    const Wiring *const wiring = proof->edge->wiring;
    const Meaning meaning = connective_of(wiring->inference.type)->meaning;
    if (meaning == MEANING_UNIT)
        return term_make(arena, TERM_UNIT, NULL, NULL);
    if (meaning == MEANING_FUNCTION)
        return abstracted_premise(extractor, proof, 0, hypotheses);
    const Term *const first = premise(extractor, proof, 0, hypotheses, NULL);
    switch (meaning) {
    case MEANING_PAIR:
        return term_make(arena, TERM_PAIR, first, premise(extractor, proof, 1, hypotheses, NULL));
    case MEANING_INJECTION:
        return term_make(arena, wiring->inference.variant == 1 ? TERM_INL : TERM_INR, first, NULL);
    case MEANING_INTENSION:
        return term_make(arena, TERM_INTENSION, first, NULL);
    case MEANING_LIST:
        return wiring->premise_count == 1
                   ? term_make(arena, TERM_LAST, first, NULL)
                   : term_make(arena, TERM_CONS, first,
                               premise(extractor, proof, 1, hypotheses, NULL));
    default:
        return first;
    }
}

void proof_choices(const Forest *forest, const Proof *proof, uint32_t *choices) {
    budget_enter(forest->store->arena->budget);
    const uint32_t index = proof->edge->wiring->inference.assignment;
    if (index != NO_INDEX)
        note_choice(choices, forest->problem, index);
    for (uint32_t n = 0; n < proof->edge->wiring->premise_count; n++)
        proof_choices(forest, proof->premises[n], choices);
}

/* The types U or V that an eliminated variable's instance takes as arguments, in the order taken.
 */
typedef VECTOR(const Term *) Context;

/* Lists the terms of the provider's antecedent, as a consumer's premise has it, and puts a new
 * variable for each in `terms` or among the extractor's entries. */
static void list_context(Extractor *extractor, const Proof *consumer, const Inference *inference,
                         const Term **terms, Context *actual, Context *variables) {
    const State *const state = &consumer->node->state;
    const Problem *const problem = extractor->forest->problem;
    uint32_t *const choices = RAW_ARRAY(extractor->arena, uint32_t, problem->word_count);
    proof_choices(extractor->forest, consumer, choices);
    const Token *token = inference->context_left
                             ? state->tokens
                             : state->tokens + state->length - inference->context_right;
    for (const Token *const end = token + inference->context_left + inference->context_right;
         token < end; token++) {
        uint32_t word = token->from;
        do {
            const bool is_word = token->kind == ITEM_WORD;
            const Term *const term =
                is_word ? entry_term(extractor, choices[word]) : terms[token->source];
            const Term *const variable = new_variable(extractor);
            *(is_word ? &extractor->entries[choices[word]] : &terms[token->source]) = variable;
            PUSH(extractor->arena, *actual, term);
            PUSH(extractor->arena, *variables, variable);
            word = is_word ? problem->assignments[choices[word]].spans[0].to : token->to;
        } while (word < token->to);
    }
}

/* The n-th argument that an instance takes from its context: the nearest comes first. */
static const Term *nth_nearest(const Context *context, const Inference *inference, size_t n) {
    return context->items[inference->context_left ? context->count - 1 - n : n];
}

/* With a provider the instance is seen by the meaning, so a consumer abstracts over the context. */
static const Term *abstract_over_context(Extractor *extractor, const Proof *proof, uint32_t n,
                                         const Term **terms, Context *actual) {
    const Inference *const inference = &proof->edge->wiring->inference;
    const uint32_t assignment_count = extractor->forest->problem->assignment_count;
    const Term **const outer = extractor->entries;
    extractor->entries = outer ? COPY_ARRAY(extractor->arena, const Term *, outer, assignment_count)
                               : NEW_ARRAY(extractor->arena, const Term *, assignment_count);
    Context variables = {0};
    actual->count = 0;
    list_context(extractor, proof->premises[n], inference, terms, actual, &variables);
    const Term *term = extract(extractor, proof->premises[n], terms);
    extractor->entries = outer;
    for (size_t i = variables.count; i-- > 0;)
        term = abstract(extractor, nth_nearest(&variables, inference, i), term);
    return term;
}

static const Term *consumer_term(Extractor *extractor, const Proof *proof, uint32_t n,
                                 Terms hypotheses, const Type *consumer, Context *provided) {
    const Term **const variables = RAW_ARRAY(extractor->arena, const Term *, consumer->depth);
    uint32_t count = 0;
    for (; consumer->kind != TYPE_VARIABLE; consumer = type_result(consumer))
        variables[count++] = new_variable(extractor);
    const Term **const terms = premise_hypotheses(extractor, proof, n, hypotheses, variables);
    const Term *term = provided ? abstract_over_context(extractor, proof, n, terms, provided)
                                : extract(extractor, proof->premises[n], terms);
    while (count-- > 0)
        term = abstract(extractor, variables[count], term);
    return term;
}

static const Term *provider_term(Extractor *extractor, const Inference *inference,
                                 const Context *provided) {
    const Term *const variable = new_variable(extractor);
    const Term *term = variable;
    for (size_t i = 0; i < provided->count; i++)
        term = term_apply(extractor->arena, term, nth_nearest(provided, inference, i));
    return abstract(extractor, variable, term);
}

/* Where the variable is the target, pointwise lifting would hand U and V to each consumer
 * unchanged; they are there already, so only the goal's own arguments are lifted over. */
static const Term *elimination_term(Extractor *extractor, const Proof *proof, Terms hypotheses,
                                    const Term *principal) {
    const Inference *const inference = &proof->edge->wiring->inference;
    Scheme scheme;
    scheme_of(inference->type, &scheme);
    const bool has_provider = scheme.provider != NO_INDEX;
    const Term *arguments[MOST_PREMISES] = {0};
    Context provided = {0};
    uint32_t n = 0;
    for (uint32_t i = 0; i < scheme.count; i++) {
        if (scheme.roles[i] == ROLE_PLAIN)
            arguments[i] = premise(extractor, proof, n++, hypotheses, NULL);
        else if (scheme.roles[i] == ROLE_CONSUMER)
            arguments[i] =
                consumer_term(extractor, proof, n++, hypotheses, type_argument(scheme.slashes[i]),
                              has_provider ? &provided : NULL);
    }
    const Term *term = term_lift(extractor->arena, principal, inference->type, inference->variant);
    for (uint32_t i = 0; i < scheme.count; i++)
        term = term_apply(extractor->arena, term,
                          scheme.roles[i] == ROLE_PROVIDER
                              ? provider_term(extractor, inference, &provided)
                              : arguments[i]);
    return has_provider ? premise(extractor, proof, n, hypotheses, term) : term;
}

/* The terms of the types that a left rule with one main premise brings in. */
static inline void left_terms(Extractor *extractor, const Proof *proof, Terms hypotheses,
                              const Term *principal, const Term *fresh[2]) {
    Arena *const arena = extractor->arena;
    const Inference *const inference = &proof->edge->wiring->inference;
    const Type *const type = inference->type;
    const Meaning meaning = connective_of(type)->meaning;
    if (type_is(type, IMPLICATIONS)) {
        fresh[0] = term_apply(arena, principal, premise(extractor, proof, 0, hypotheses, NULL));
    } else if (meaning == MEANING_FUNCTION) { /* its argument stays, as an antecedent does */
        fresh[0] = premise(extractor, proof, 0, hypotheses, NULL);
        fresh[1] = term_apply(arena, principal, fresh[0]);
    } else if (meaning == MEANING_PAIR && type_is(type, CONJUNCTIONS)) {
        fresh[0] =
            term_make(arena, inference->variant == 1 ? TERM_FIRST : TERM_SECOND, principal, NULL);
    } else if (meaning == MEANING_PAIR) {
        fresh[0] = term_make(arena, TERM_FIRST, principal, NULL);
        fresh[1] = term_make(arena, TERM_SECOND, principal, NULL);
    } else if (meaning == MEANING_INTENSION) {
        fresh[0] = term_make(arena, TERM_EXTENSION, principal, NULL);
    } else if (type->kind == TYPE_FORALL_TYPE) {
        fresh[0] = term_lift(arena, principal, type, inference->variant);
    }
}

static bool is_hidden_by_term(const Wiring *wiring) {
    return is_unit_axiom(&wiring->inference) || pairs_terms(wiring);
}

static const Term *branch_terms(Extractor *extractor, const Proof *proof, Terms hypotheses,
                                const Term *principal) {
    if (proof->edge->wiring->premise_count == 0)
        return term_make(extractor->arena, TERM_UNIT, NULL, NULL);
    const Term *const first = premise(extractor, proof, 0, hypotheses, principal);
    return term_make(extractor->arena, TERM_PAIR, first,
                     premise(extractor, proof, 1, hypotheses, principal));
}

static const Term *extract(Extractor *extractor, const Proof *proof, Terms hypotheses) {
    budget_enter(extractor->arena->budget);
    for (;;) {
        const Wiring *const wiring = proof->edge->wiring;
        const Inference *const inference = &wiring->inference;
        const Term *const principal =
            inference->hypothesis != NO_INDEX   ? hypotheses[inference->hypothesis]
            : inference->assignment != NO_INDEX ? entry_term(extractor, inference->assignment)
                                                : NULL;
        if (extractor->detail == DETAIL_BRANCHES && is_hidden_by_term(wiring))
            return branch_terms(extractor, proof, hypotheses, principal);
        if (inference->move == MOVE_RIGHT)
            return right_term(extractor, proof, hypotheses);
        if (inference->move == MOVE_IDENTITY)
            return principal;
        if (inference->move == MOVE_ELIMINATE)
            return elimination_term(extractor, proof, hypotheses, principal);
        if (inference->move == MOVE_LEFT &&
            connective_of(inference->type)->meaning == MEANING_INJECTION) {
            const Term *const inl = abstracted_premise(extractor, proof, 0, hypotheses);
            return term_case(extractor->arena, principal, inl,
                             abstracted_premise(extractor, proof, 1, hypotheses));
        }
        const Term *fresh[2] = {principal, NULL};
        if (inference->move == MOVE_LEFT)
            left_terms(extractor, proof, hypotheses, principal, fresh);
        const uint32_t main = wiring->premise_count - 1;
        hypotheses = premise_hypotheses(extractor, proof, main, hypotheses, fresh);
        proof = proof->premises[main];
    }
}

static const Term *extract_open(Extractor *extractor, const Proof *proof,
                                const uint16_t *variables) {
    const uint32_t count = proof->node->hypothesis_count;
    const Term **const hypotheses = RAW_ARRAY(extractor->arena, const Term *, count);
    for (uint32_t i = 0; i < count; i++)
        hypotheses[i] = term_variable(extractor->arena, variables ? variables[i] : i);
    return extract(extractor, proof, hypotheses);
}

const Term *proof_term(const Forest *forest, Arena *arena, const Proof *proof) {
    return extract_open(&(Extractor){forest, arena, FIRST_BOUND_VARIABLE, DETAIL_MEANINGS, NULL},
                        proof, NULL);
}

const Term *proof_structure(const Forest *forest, Arena *arena, const Proof *proof,
                            const uint16_t *variables) {
    return extract_open(&(Extractor){forest, arena, FIRST_BOUND_VARIABLE, DETAIL_STRUCTURE, NULL},
                        proof, variables);
}

const Term *proof_branches(const Forest *forest, Arena *arena, const Proof *proof) {
    return extract_open(&(Extractor){forest, arena, FIRST_BOUND_VARIABLE, DETAIL_BRANCHES, NULL},
                        proof, NULL);
}
