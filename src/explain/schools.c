/* Types that mean something else to another school, and would do if they were read its way. */
#include "explain/inquiry.h"

#include "logic/brackets.h"

/* NULL if the sorts allow no such type. */
static const Type *made(Store *store, TypeKind kind, const Type *left, const Type *right) {
    const uint32_t index = connectives[kind].index != INDEX_NONE;
    return left && right && type_sort_of(kind, left, right, index) != ILL_SORTED
               ? type_make(store, kind, left, right, index, NULL)
               : NULL;
}

/* Gives what stands for a connective over these operands, or NULL. */
typedef const Type *Rewriting(Store *store, const Type *type, const Type *left, const Type *right);

static const Type *rewritten(Store *store, const Type *type, TypeKind kind, Rewriting *rewrite) {
    budget_enter(store->arena->budget);
    if (!((type->same | type->opposite) & KIND(kind)))
        return type;
    const Type *const left = rewritten(store, type->left, kind, rewrite);
    const Type *const right = type->right ? rewritten(store, type->right, kind, rewrite) : NULL;
    if (!left || (type->right && !right))
        return NULL;
    if (type->kind == kind)
        return rewrite(store, type, left, right);
    return type_sort_of(type->kind, left, right, type->index) == ILL_SORTED
               ? NULL
               : type_with_operands(store, type, left, right);
}

/* A type that would change its sort stays as it is. */
static const Type *read_as(Store *store, const Type *type, TypeKind kind, Rewriting *rewrite) {
    const Type *const result = rewritten(store, type, kind, rewrite);
    return result && result->sort == type->sort ? result : type;
}

static const Type *turn_round(Store *store, const Type *type, const Type *left, const Type *right) {
    return left->sort == right->sort ? type_with_operands(store, type, right, left)
                                     : type_with_operands(store, type, left, right);
}

static const Type *displace(Store *store, const Type *type, const Type *left, const Type *right) {
    (void)type;
    return right->sort > 0 ? made(store, TYPE_DOWN, right, left)
                           : made(store, TYPE_UP, left, right);
}

static const Type *face_both_ways(Store *store, const Type *type, const Type *left,
                                  const Type *right) {
    (void)type;
    return made(store, TYPE_MEET, made(store, TYPE_UNDER, right, left),
                made(store, TYPE_OVER, left, right));
}

static const Type *in_result_first_order(Store *store, const Type *type) {
    return read_as(store, type, TYPE_UNDER, turn_round);
}

static const Type *with_hybrid_bars(Store *store, const Type *type) {
    return read_as(store, type, TYPE_ANAPHOR, displace);
}

/* Each bar doubles its operands. */
static const Type *with_undirected_bars(Store *store, const Type *type) {
    enum { LARGEST_DOUBLED = 15 };
    return type->size > LARGEST_DOUBLED ? type : read_as(store, type, TYPE_ANAPHOR, face_both_ways);
}

/* Such as X, T and Y1. */
static bool is_schematic(const Type *atom) {
    const char *const name = atom->atom->name->text;
    return !atom->features && atom->sort == 0 && strchr("TUWXYZxyz", *name) &&
           name[1 + strspn(name + 1, "0123456789'")] == '\0';
}

static const Type *first_schematic(Budget *budget, const Type *type) {
    budget_enter(budget);
    if (!type || type->kind == TYPE_ATOM)
        return type && is_schematic(type) ? type : NULL;
    const Type *const found = first_schematic(budget, type->left);
    return found ? found : first_schematic(budget, type->right);
}

static const Type *abstracted(Store *store, const Type *type, const Type *atom, uint32_t index) {
    budget_enter(store->arena->budget);
    if (!type || !type->left)
        return type == atom ? type_variable(store, index) : type;
    index += type_is(type, QUANTIFIERS);
    const Type *const left = abstracted(store, type->left, atom, index);
    return type_with_operands(store, type, left, abstracted(store, type->right, atom, index));
}

static const Type *with_schemas_bound(Store *store, const Type *type) {
    enum { MOST_BOUND = 3 };
    for (int i = 0; i < MOST_BOUND && type_is(type, IMPLICATIONS | TYPE_QUANTIFIERS); i++) {
        const Type *const atom = first_schematic(store->arena->budget, type);
        if (atom)
            type = type_make(store, TYPE_FORALL_TYPE, abstracted(store, type, atom, 0), NULL, 0,
                             atom->atom->name);
    }
    return type;
}

typedef struct {
    const char *kind;
    TypeMap *map;
    const char *reading, *here;
    bool is_of_entries; /* in a sequent, P, Q and X are atoms alike */
} School;

static const School schools[] = {
    {"ccg", in_result_first_order,
     "with every backslash turned round, so the types may be in CCG's result-first order",
     "the argument comes first", false},
    {"bar", with_hybrid_bars, "if | were the vertical slash of Kubota and Levine", "| is anaphora",
     false},
    {"bar", with_undirected_bars, "if | were a slash with no direction", "| is anaphora", false},
    {"schema", with_schemas_bound, "if a letter such as X stood for any category",
     "it is an atom unless a quantifier binds it, as in 'forall X.'", true},
};

static uint32_t first_difference(const Problem *a, const Problem *b) {
    for (uint32_t i = 0; i < a->assignment_count; i++)
        if (a->assignments[i].type != b->assignments[i].type)
            return i;
    return NO_INDEX;
}

static bool explain_by(Inquiry *inquiry, const School *school) {
    const Problem *const problem = inquiry->problem;
    if (school->is_of_entries && problem->is_bare_sequent)
        return false;
    const Problem theirs = problem_mapped(inquiry->store, problem, school->map);
    const uint32_t example = first_difference(problem, &theirs);
    if (example == NO_INDEX || !probe(inquiry, &theirs, PROBE_AS_ASKED))
        return false;
    Text text = inquiry_text(inquiry);
    text_format(&text, "it would %s %s; here %s, so for ",
                problem->is_bare_sequent ? "hold" : "parse", school->reading, school->here);
    say_type(inquiry, &text, problem->assignments[example].type);
    text_put(&text, " write ");
    say_type(inquiry, &text, theirs.assignments[example].type);
    add_reason(inquiry, school->kind, &text);
    return true;
}

/* Whoever writes both brackets and ! knows the notation, and such types turned round make for a
 * long search that would leave no steps for other reasons. */
bool explain_other_school(Inquiry *inquiry) {
    if (has_bracket_modalities(inquiry->task->problem) &&
        problem_may_contract(inquiry->task->problem))
        return false;
    for (size_t i = 0; i < COUNT_OF(schools); i++)
        if (explain_by(inquiry, &schools[i]))
            return true;
    return false;
}
