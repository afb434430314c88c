/* The types that the input does have. */
#include "explain/inquiry.h"

enum { MOST_TYPES_NAMED = 3, MOST_ATOMS_PAIRED = 12, LARGEST_CANDIDATE = 7, MOST_CANDIDATES = 600 };
/* The rest of the steps are left for pieces and single words. */
enum { MOST_STEPS_FOR_TYPES = 25000 };

#define PLAIN_KINDS (KIND(TYPE_ATOM) | SLASHES | KIND_WITH_MODE)

static void collect_atoms(Arena *arena, Types *atoms, bool *seen, const Type *type) {
    budget_enter(arena->budget);
    if (type->kind == TYPE_ATOM && !seen[type->atom->number]) {
        seen[type->atom->number] = true;
        PUSH(arena, *atoms, type);
    }
    if (type->left)
        collect_atoms(arena, atoms, seen, type->left);
    if (type->right)
        collect_atoms(arena, atoms, seen, type->right);
}

Types atoms_of(const Store *store, const Problem *problem) {
    Types atoms = {0};
    bool *const seen = NEW_ARRAY(store->arena, bool, store->atom_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        collect_atoms(store->arena, &atoms, seen, problem->assignments[i].type);
    collect_atoms(store->arena, &atoms, seen, problem->goal);
    return atoms;
}

/* With a new variable for each feature. */
static const Type *generalised(Store *store, const Type *type, uint32_t *variables) {
    if (type->left) {
        const Type *const left = generalised(store, type->left, variables);
        return type_with_operands(store, type, left, generalised(store, type->right, variables));
    }
    if (!type->features)
        return type;
    const uint32_t arity = type->features->arity;
    const Feature **const features = RAW_ARRAY(store->arena, const Feature *, arity);
    for (uint32_t i = 0; i < arity; i++)
        features[i] = feature_free(store, NULL, (*variables)++);
    return type_atom(store, type->atom, feature_functor(store, NULL, features, arity));
}

typedef struct {
    Store *store;
    uint32_t first_variable; /* a bare sequent shares those below */
    Types types;             /* from the smallest */
} Candidates;

static void add_candidate(Candidates *candidates, const Type *type) {
    uint32_t variables = candidates->first_variable;
    type = generalised(candidates->store, type, &variables);
    Types *const types = &candidates->types;
    for (size_t i = 0; i < types->count; i++)
        if (types->items[i] == type)
            return;
    if (types->count == MOST_CANDIDATES)
        return;
    size_t place = types->count;
    PUSH(candidates->store->arena, *types, type);
    for (; place > 0 && types->items[place - 1]->size > type->size; place--)
        types->items[place] = types->items[place - 1];
    types->items[place] = type;
}

static void add_subtypes(Candidates *candidates, const Type *type) {
    budget_enter(candidates->store->arena->budget);
    if (!type)
        return;
    if (type->size <= LARGEST_CANDIDATE && !((type->same | type->opposite) & ~PLAIN_KINDS))
        add_candidate(candidates, type);
    add_subtypes(candidates, type->left);
    add_subtypes(candidates, type->right);
}

static void add_slashes(Candidates *candidates, const Type *result, const Type *argument) {
    Store *const store = candidates->store;
    if (result->sort < argument->sort)
        return;
    add_candidate(candidates, type_make(store, TYPE_UNDER, argument, result, 0, NULL));
    add_candidate(candidates, type_make(store, TYPE_OVER, result, argument, 0, NULL));
}

/* An atom that lacks an atom or, where there are pronouns, an antecedent; and the goal that lacks
 * any of the candidates so far. */
static void add_functors(Candidates *candidates, const Problem *problem) {
    Store *const store = candidates->store;
    const size_t subtype_count = candidates->types.count;
    const Type *const *const subtypes =
        COPY_ARRAY(store->arena, const Type *, candidates->types.items, subtype_count);
    const Types atoms = atoms_of(store, problem);
    const size_t count = atoms.count < MOST_ATOMS_PAIRED ? atoms.count : MOST_ATOMS_PAIRED;
    const bool has_pronouns = problem_kinds(problem).left & KIND(TYPE_ANAPHOR);
    for (size_t i = 0; i < count * count; i++) {
        const Type *const result = atoms.items[i / count], *const argument = atoms.items[i % count];
        add_slashes(candidates, result, argument);
        if (has_pronouns && argument->sort == 0)
            add_candidate(candidates, type_make(store, TYPE_ANAPHOR, result, argument, 0, NULL));
    }
    for (size_t i = 0; problem->goal->kind == TYPE_ATOM && i < subtype_count; i++)
        add_slashes(candidates, problem->goal, subtypes[i]);
}

Types candidate_types(const Inquiry *inquiry, bool with_functors) {
    const Problem *const problem = inquiry->problem;
    Candidates candidates = {.store = inquiry->store,
                             .first_variable = problem_shared_variables(problem)};
    add_subtypes(&candidates, problem->goal);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        add_subtypes(&candidates, problem->assignments[i].type);
    if (with_functors)
        add_functors(&candidates, problem);
    return candidates.types;
}

/* Only the smallest are named, since the others tend to follow from them. */
bool explain_other_types(Inquiry *inquiry) {
    const Types candidates = candidate_types(inquiry, true);
    Problem problem = *inquiry->problem;
    Text names[MOST_TYPES_NAMED];
    uint32_t count = 0, size = UINT32_MAX;
    const uint64_t last_step = inquiry->steps + MOST_STEPS_FOR_TYPES;
    for (size_t i = 0; problem.word_count > 0 && i < candidates.count && count < MOST_TYPES_NAMED &&
                       inquiry->steps < last_step;
         i++) {
        problem.goal = candidates.items[i];
        if (problem.goal->size > size || problem.goal->sort != inquiry->problem->goal->sort ||
            !probe(inquiry, &problem, PROBE_AS_ASKED))
            continue;
        size = problem.goal->size;
        names[count] = inquiry_text(inquiry);
        say_type(inquiry, &names[count++], proved_goal(inquiry, &problem));
    }
    if (count == 0)
        return false;
    Text text = inquiry_text(inquiry);
    text_format(&text, "the %s does have the type%s ",
                problem.is_bare_sequent ? "antecedent" : "sentence", count > 1 ? "s" : "");
    for (uint32_t i = 0; i < count; i++) {
        say_separator(&text, i, count);
        text_put(&text, text_string(&names[i]));
    }
    add_reason(inquiry, "types", &text);
    return true;
}
