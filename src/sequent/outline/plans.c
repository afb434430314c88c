#include "sequent/outline/plans.h"

#define DECORATIONS (FEATURE_QUANTIFIERS | BOXES | BRACKET_MODALITIES | KIND(TYPE_DIFFERENCE))

enum { LARGEST_TYPE = 120 };

const Type *undecorated(const Type *type) {
    while (type_is(type, DECORATIONS))
        type = type->left;
    return type;
}

static bool is_extraction(const Type *type) {
    return type->kind == TYPE_UP && type->sort == 1 && type->right->sort == 0;
}

const Type *extraction_in(const Type *type) {
    const bool is_bridged =
        type->kind == TYPE_BRIDGE || (type->kind == TYPE_WRAP && type->right->kind == TYPE_I);
    return is_bridged && is_extraction(type->left) ? type->left : NULL;
}

static bool extraction_has_outline(Budget *budget, const Type *extraction) {
    return has_outline(budget, extraction->left, false) &&
           has_outline(budget, extraction->right, true);
}

/* What is under a ! may be used often, so it must not be a functor. */
static bool hypothesis_has_outline(Budget *budget, const Type *type) {
    if (type->kind == TYPE_BANG)
        return undecorated(type->left)->kind == TYPE_ATOM && !(type->same & BRACKET_MODALITIES);
    return undecorated(type)->kind == TYPE_ATOM || has_outline(budget, type, true);
}

bool has_outline(Budget *budget, const Type *type, bool is_on_left) {
    budget_enter(budget);
    if (type->sort > 0 || type->size > LARGEST_TYPE)
        return false;
    if (is_on_left && type->kind == TYPE_BRACKET) /* it could make an island around a gap */
        return false;
    if (type_is(type, DECORATIONS))
        return has_outline(budget, type->left, is_on_left) &&
               (!type->right || has_outline(budget, type->right, false));
    if (type_is(type, SLASHES))
        return has_outline(budget, type_result(type), is_on_left) &&
               (is_on_left ? has_outline(budget, type_argument(type), false)
                           : hypothesis_has_outline(budget, type_argument(type)));
    if (type_is(type, ADDITIVES) || (!is_on_left && type->kind == TYPE_PRODUCT))
        return has_outline(budget, type->left, is_on_left) &&
               has_outline(budget, type->right, is_on_left);
    if (type->kind == (is_on_left ? TYPE_ANAPHOR : TYPE_BANG))
        return has_outline(budget, type->left, is_on_left) &&
               (!type->right || type->right->kind == TYPE_ATOM);
    if (is_on_left && type->kind == TYPE_DOWN)
        return is_extraction(type->left) && extraction_has_outline(budget, type->left) &&
               has_outline(budget, type->right, true);
    if (!is_on_left && extraction_in(type))
        return extraction_has_outline(budget, extraction_in(type));
    return type->kind == TYPE_ATOM || (type->kind == TYPE_I && !is_on_left);
}

static uint64_t hash_of_feature(const Feature *feature) {
    if (!feature || feature->kind != FEATURE_FUNCTOR)
        return 0;
    uint64_t hash = (uintptr_t)feature->name;
    for (uint32_t i = 0; i < feature->arity; i++)
        hash = 31 * hash + hash_of_feature(feature->arguments[i]);
    return hash;
}

static bool features_alike(const Feature *a, const Feature *b) {
    if (a == b || !a || !b)
        return a == b;
    if (a->kind != FEATURE_FUNCTOR || b->kind != FEATURE_FUNCTOR)
        return a->kind != FEATURE_FUNCTOR && b->kind != FEATURE_FUNCTOR;
    bool are_alike = a->name == b->name && a->arity == b->arity;
    for (uint32_t i = 0; are_alike && i < a->arity; i++)
        are_alike = features_alike(a->arguments[i], b->arguments[i]);
    return are_alike;
}

static bool is_strong_island(const Type *type) {
    return type->kind == TYPE_ANTIBRACKET && type->left->kind == TYPE_ANTIBRACKET;
}

typedef struct {
    TableLink link;
    const Type *type;
    Shape *shape;
} Known;

static bool operands_alike(Shapes *shapes, const Type *a, const Type *b) {
    return a == b || (a && b && goal_shape_of(shapes, a) == goal_shape_of(shapes, b) &&
                      is_strong_island(a) == is_strong_island(b));
}

static Shape *new_shape(Shapes *shapes, const Type *type) {
    uint64_t hash = hash_mix(type->kind + (uintptr_t)type->atom, hash_of_feature(type->features));
    for (unsigned n = 0; n < connective_of(type)->arity; n++)
        hash = hash_mix(hash, (uintptr_t)shape_of(shapes, type_operand(type, n)));
    for (TableLink *link = table_first(&shapes->by_outline, hash); link; link = table_next(link)) {
        const Type *const other = ((Shape *)link)->type;
        if (other->kind == type->kind && other->atom == type->atom &&
            features_alike(other->features, type->features) &&
            operands_alike(shapes, other->left, type->left) &&
            operands_alike(shapes, other->right, type->right))
            return (Shape *)link;
    }
    Shape *const shape = NEW(shapes->arena, Shape);
    shape->type = type;
    table_add(&shapes->by_outline, shapes->arena, &shape->link, hash);
    return shape;
}

static Shape *in_brackets(Shapes *shapes, Shape *inside, bool is_sealed) {
    const Shape shape = {.type = inside->type, .inside = inside, .is_sealed = is_sealed};
    return COPY_ARRAY(shapes->arena, Shape, &shape, 1);
}

static Shape *sealed(Shapes *shapes, Shape *shape) {
    shape = shape->inside ? shape->inside : shape;
    if (!shape->sealed)
        shape->sealed = in_brackets(shapes, shape, true);
    return shape->sealed;
}

Shape *goal_shape_of(Shapes *shapes, const Type *type) {
    Shape *const shape = shape_of(shapes, type);
    if (type->kind != TYPE_BRACKET || !shapes->heeds_islands)
        return shape;
    if (!shape->bracketed)
        shape->bracketed = in_brackets(shapes, shape, false);
    return type->left->kind == TYPE_BRACKET ? sealed(shapes, shape) : shape->bracketed;
}

Shape *shape_of(Shapes *shapes, const Type *type) {
    type = undecorated(type);
    for (TableLink *link = table_first(&shapes->by_type, type->link.hash); link;
         link = table_next(link))
        if (((Known *)link)->type == type)
            return ((Known *)link)->shape;
    budget_enter(shapes->arena->budget);
    const Known known = {.type = type, new_shape(shapes, type)};
    table_add(&shapes->by_type, shapes->arena, &COPY_ARRAY(shapes->arena, Known, &known, 1)->link,
              type->link.hash);
    return known.shape;
}

static Side with_argument(Arena *arena, Side side, Shape *argument) {
    Shape **const arguments = RAW_ARRAY(arena, Shape *, side.count + 1);
    for (uint32_t i = 0; i < side.count; i++)
        arguments[i] = side.arguments[i];
    arguments[side.count] = argument;
    return (Side){arguments, side.count + 1};
}

static Side sealed_side(Shapes *shapes, Side side) {
    side.arguments = COPY_ARRAY(shapes->arena, Shape *, side.arguments, side.count);
    for (uint32_t i = 0; i < side.count; i++)
        side.arguments[i] = sealed(shapes, side.arguments[i]);
    return side;
}

/* Before `plan.next`, each way in which a plan can go on through a type. An infix is its trace in
 * one and takes its scope in another, which holds all that it took before. An anaphor needs
 * nothing. */
static const Plan *add_plans(Shapes *shapes, const Type *type, Plan plan) {
    if (shapes->heeds_islands && is_strong_island(type)) {
        plan.left = sealed_side(shapes, plan.left);
        plan.right = sealed_side(shapes, plan.right);
    }
    type = undecorated(type);
    if (type->kind == TYPE_ATOM) {
        plan.target = type;
        return COPY_ARRAY(shapes->arena, Plan, &plan, 1);
    }
    if (type_is(type, ADDITIVES))
        plan.next = add_plans(shapes, type->right, plan);
    if (type_is(type, ADDITIVES | KIND(TYPE_ANAPHOR)))
        return add_plans(shapes, type->left, plan);
    if (type->kind == TYPE_DOWN)
        plan = (Plan){.next = add_plans(shapes, type->left->right, plan),
                      .scope = shape_of(shapes, type->left->left)};
    else if (type->kind == TYPE_UP)
        plan.filler = shape_of(shapes, type->right);
    else if (takes_left(type))
        plan.left = with_argument(shapes->arena, plan.left, goal_shape_of(shapes, type->left));
    else
        plan.right = with_argument(shapes->arena, plan.right, goal_shape_of(shapes, type->right));
    return add_plans(shapes, type_result(type), plan);
}

const Plan *plans_of(Shapes *shapes, Shape *shape) {
    if (!shape->plans)
        shape->plans = add_plans(shapes, shape->type, (Plan){0});
    return shape->plans;
}
