#include "lint/shape.h"

#include "term/operator.h"

typedef enum { UNVISITED, VISITING, VISITED } Visit;

/* Unification links shapes before it compares their parts, so that it is never exponential. */
typedef struct Shape {
    ShapeKind kind;
    Visit visit;
    struct Shape *same, *parts[2];
    struct Shape *older;
} Shape;

typedef struct {
    TableLink link;
    const Type *atom;
    Shape *shape;
} AtomSlot;

typedef struct Variable {
    const struct Variable *outer;
    uint32_t number;
    Shape *shape;
} Variable;

typedef struct {
    Store *store;
    Arena *arena;
    Shape *newest;
    Table atom_table;
    VECTOR(const AtomSlot *) atoms;
    ShapeKind found, wanted; /* at the first clash */
} Fitter;

const char *shape_name(ShapeKind kind) {
    static const char *const names[SHAPE_KINDS] = {"anything", "a formula",     "a function",
                                                   "a pair",   "an inl or inr", "an intension",
                                                   "a list",   "the unit",      "an individual"};
    return names[kind];
}

static Shape *make(Fitter *fitter, ShapeKind kind, Shape *first, Shape *second) {
    Shape *const shape = NEW(fitter->arena, Shape);
    *shape = (Shape){.kind = kind, .parts = {first, second}, .older = fitter->newest};
    return fitter->newest = shape;
}

static Shape *simple(Fitter *fitter, ShapeKind kind) {
    return make(fitter, kind, NULL, NULL);
}

static Shape *resolve(Shape *shape) {
    for (; shape->same; shape = shape->same)
        if (shape->same->same)
            shape->same = shape->same->same;
    return shape;
}

static void unify_shapes(Fitter *fitter, Shape *found, Shape *wanted) {
    budget_enter(fitter->arena->budget);
    found = resolve(found);
    wanted = resolve(wanted);
    if (found == wanted || fitter->found != SHAPE_UNKNOWN)
        return;
    if (wanted->kind == SHAPE_UNKNOWN) {
        wanted->same = found;
    } else if (found->kind == SHAPE_UNKNOWN || found->kind == wanted->kind) {
        found->same = wanted;
        for (int i = 0; i < 2 && found->parts[i]; i++)
            unify_shapes(fitter, found->parts[i], wanted->parts[i]);
    } else {
        fitter->found = found->kind;
        fitter->wanted = wanted->kind;
    }
}

static bool contains_itself(Fitter *fitter, Shape *shape) {
    budget_enter(fitter->arena->budget);
    shape = resolve(shape);
    if (shape->visit != UNVISITED)
        return shape->visit == VISITING;
    shape->visit = VISITING;
    for (int i = 0; i < 2 && shape->parts[i]; i++)
        if (contains_itself(fitter, shape->parts[i]))
            return true;
    shape->visit = VISITED;
    return false;
}

static Shape *shape_of_atom(Fitter *fitter, const Type *atom) {
    if (atom->features && !feature_is_ground(atom->features))
        atom = type_atom(fitter->store, atom->atom, NULL);
    for (TableLink *link = table_first(&fitter->atom_table, atom->link.hash); link;
         link = table_next(link))
        if (((AtomSlot *)link)->atom == atom)
            return ((AtomSlot *)link)->shape;
    AtomSlot *const slot = NEW(fitter->arena, AtomSlot);
    *slot = (AtomSlot){.atom = atom, .shape = simple(fitter, SHAPE_UNKNOWN)};
    table_add(&fitter->atom_table, fitter->arena, &slot->link, atom->link.hash);
    PUSH(fitter->arena, fitter->atoms, slot);
    return slot->shape;
}

static Shape *shape_of_type(Fitter *fitter, const Type *type);

static Shape *shape_of_two(Fitter *fitter, ShapeKind kind, const Type *first, const Type *second) {
    Shape *const first_shape = shape_of_type(fitter, first);
    return make(fitter, kind, first_shape, shape_of_type(fitter, second));
}

static Shape *shape_of_type(Fitter *fitter, const Type *type) {
    budget_enter(fitter->arena->budget);
    if (type->kind == TYPE_ATOM)
        return shape_of_atom(fitter, type);
    switch (connective_of(type)->meaning) {
    case MEANING_FUNCTION:
        return shape_of_two(fitter, SHAPE_FUNCTION, type_argument(type), type_result(type));
    case MEANING_UNIT:
        return simple(fitter, SHAPE_UNIT);
    case MEANING_PAIR:
        return shape_of_two(fitter, SHAPE_PAIR, type->left, type->right);
    case MEANING_INJECTION:
        return shape_of_two(fitter, SHAPE_INJECTION, type->left, type->right);
    case MEANING_INTENSION:
        return make(fitter, SHAPE_INTENSION, shape_of_type(fitter, type->left), NULL);
    case MEANING_LIST:
        return make(fitter, SHAPE_LIST, shape_of_type(fitter, type->left), NULL);
    case MEANING_OF_OPERAND:
        break;
    }
    return type->left ? shape_of_type(fitter, type->left) : simple(fitter, SHAPE_UNKNOWN);
}

/* Says that a term builds a shape of this kind, and returns it. */
static Shape *builds(Fitter *fitter, ShapeKind kind, int part_count, Shape *wanted) {
    Shape *const shape = simple(fitter, kind);
    for (int i = 0; i < part_count; i++)
        shape->parts[i] = simple(fitter, SHAPE_UNKNOWN);
    unify_shapes(fitter, shape, wanted);
    return shape;
}

static Shape *pair_with(Fitter *fitter, bool is_first, Shape *part) {
    Shape *const other = simple(fitter, SHAPE_UNKNOWN);
    return make(fitter, SHAPE_PAIR, is_first ? part : other, is_first ? other : part);
}

static void fit(Fitter *fitter, const Term *term, const Variable *scope, Shape *wanted);

static void fit_operands(Fitter *fitter, const Term *term, const Variable *scope, Shape *left,
                         Shape *right) {
    fit(fitter, term->left, scope, left);
    if (term_has_right(term))
        fit(fitter, term->right, scope, right);
}

/* A description, a sum or a cardinality may be anything, and so may the operands of a relation. */
static void fit_operation(Fitter *fitter, const Term *term, const Variable *scope, Shape *wanted) {
    const TermOperator *const row = &term_operators[term->kind];
    const bool is_formula =
        row->takes_formulas ? term->kind != TERM_IOTA : row->level == LEVEL_RELATION;
    Shape *const formula =
        is_formula ? builds(fitter, SHAPE_FORMULA, 0, wanted) : simple(fitter, SHAPE_FORMULA);
    Shape *const any = simple(fitter, SHAPE_UNKNOWN);
    const Variable bound = {scope, term->variable, any};
    if (!row->takes_formulas)
        fit_operands(fitter, term, scope, any, simple(fitter, SHAPE_UNKNOWN));
    else
        fit_operands(fitter, term, term_is_binder(term) ? &bound : scope, formula, formula);
}

static void fit(Fitter *fitter, const Term *term, const Variable *scope, Shape *wanted) {
    budget_enter(fitter->arena->budget);
    Shape *shape;
    switch (term->kind) {
    case TERM_CONSTANT:
    case TERM_COORDINATE:
    case TERM_BRANCHES:
        break;
    case TERM_VARIABLE:
        while (scope && scope->number != term->variable)
            scope = scope->outer;
        unify_shapes(fitter, scope ? scope->shape : wanted, wanted);
        break;
    case TERM_UNIT:
        builds(fitter, SHAPE_UNIT, 0, wanted);
        break;
    case TERM_LAMBDA:
        shape = builds(fitter, SHAPE_FUNCTION, 2, wanted);
        fit(fitter, term->left, &(Variable){scope, term->variable, shape->parts[0]},
            shape->parts[1]);
        break;
    case TERM_APPLY:
        shape = simple(fitter, SHAPE_UNKNOWN);
        fit_operands(fitter, term, scope, make(fitter, SHAPE_FUNCTION, shape, wanted), shape);
        break;
    case TERM_PAIR:
        shape = builds(fitter, SHAPE_PAIR, 2, wanted);
        fit_operands(fitter, term, scope, shape->parts[0], shape->parts[1]);
        break;
    case TERM_FIRST:
    case TERM_SECOND:
        fit(fitter, term->left, scope, pair_with(fitter, term->kind == TERM_FIRST, wanted));
        break;
    case TERM_INL:
    case TERM_INR:
        shape = builds(fitter, SHAPE_INJECTION, 2, wanted);
        fit(fitter, term->left, scope, shape->parts[term->kind == TERM_INR]);
        break;
    case TERM_CASE:
        shape = builds(fitter, SHAPE_INJECTION, 2, simple(fitter, SHAPE_UNKNOWN));
        fit(fitter, term->left, scope, shape);
        fit(fitter, term->right->left, scope,
            make(fitter, SHAPE_FUNCTION, shape->parts[0], wanted));
        fit(fitter, term->right->right, scope,
            make(fitter, SHAPE_FUNCTION, shape->parts[1], wanted));
        break;
    case TERM_INTENSION:
        fit(fitter, term->left, scope, builds(fitter, SHAPE_INTENSION, 1, wanted)->parts[0]);
        break;
    case TERM_EXTENSION:
        fit(fitter, term->left, scope, make(fitter, SHAPE_INTENSION, wanted, NULL));
        break;
    case TERM_LAST:
    case TERM_CONS:
        fit_operands(fitter, term, scope, builds(fitter, SHAPE_LIST, 1, wanted)->parts[0], wanted);
        break;
    default:
        fit_operation(fitter, term, scope, wanted);
    }
}

static const char *find_misfit(Fitter *fitter) {
    if (fitter->found != SHAPE_UNKNOWN) {
        Text text = {.arena = fitter->arena};
        text_format(&text, "it has %s where %s is needed", shape_name(fitter->found),
                    shape_name(fitter->wanted));
        return text_string(&text);
    }
    for (Shape *shape = fitter->newest; shape; shape = shape->older)
        if (contains_itself(fitter, shape))
            return "a part of it would have to contain its own shape, as in x x";
    return NULL;
}

Fit fit_meaning(Store *store, Arena *scratch, const Term *meaning, const Type *type) {
    Fitter fitter = {.store = store, .arena = scratch};
    fit(&fitter, meaning, NULL, shape_of_type(&fitter, type));
    Fit result = {.misfit = find_misfit(&fitter)};
    for (size_t i = 0; !result.misfit && i < fitter.atoms.count; i++) {
        const AtomSlot *const slot = fitter.atoms.items[i];
        const ShapeKind shape = resolve(slot->shape)->kind;
        if (shape != SHAPE_UNKNOWN)
            PUSH(scratch, result.atoms, (AtomShape){slot->atom, shape});
    }
    return result;
}
