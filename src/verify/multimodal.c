#include "verify/multimodal.h"

#include "verify/instance.h"
#include "verify/labelled.h"
#include "verify/trees.h"

/* Hypotheses need no scopes. Each has a number of its own, no rule copies a leaf, and only a rule
 * that discharges one takes it out of the tree. */
typedef struct {
    Walk walk;
    Budget *budget;
    bool non_associative;
} Checker;

static const char wrong_types[] = "the types do not fit the rule";
static const char wrong_tree[] = "the tree is not the one that the rule builds";
static const char wrong_premises[] = "the rule has another number of premises";
static const char wrong_discharge[] = "it discharges no hypothesis of the type that the rule needs";

static bool has_type(const Checker *self, const LabelledStep *step, const Type *type) {
    return step && types_equal(self->budget, step->type, type);
}

static const LabelledStep *hypothesis(const Checker *self, uint32_t number) {
    const Assumption *const assumed = assumption_from(&self->walk, 0, number);
    return assumed ? assumed->step : NULL;
}

static const char *axiom_fault(Checker *self, const LabelledStep *step) {
    const bool is_entry = step->kind == STEP_ENTRY;
    if (step->premise_count != 0)
        return wrong_premises;
    if (step->tree->kind != (is_entry ? TREE_ENTRY : TREE_HYPOTHESIS) ||
        step->tree->number != step->number)
        return wrong_tree;
    return is_entry ? entry_type_fault(&self->walk, step) : assumption_fault(&self->walk, step);
}

static const char *enclosure_fault(const Checker *self, const Type *type, const Tree *inner,
                                   const Tree *outer) {
    return trees_equal(self->budget, outer, &(Tree){TREE_UNARY, 0, type->name, inner, NULL})
               ? NULL
               : wrong_tree;
}

/* A slash, read downwards for its elimination and upwards for its introduction. */
static const char *application_fault(const Checker *self, const LabelledStep *functor,
                                     const LabelledStep *argument, const LabelledStep *result) {
    const Type *const type = functor->type;
    const bool is_under = type->kind == TYPE_UNDER;
    if (!has_type(self, argument, is_under ? type->left : type->right) ||
        !has_type(self, result, is_under ? type->right : type->left))
        return wrong_types;
    return tree_is_join(self->budget, result->tree, type->name,
                        (is_under ? argument : functor)->tree,
                        (is_under ? functor : argument)->tree)
               ? NULL
               : wrong_tree;
}

/* •E and ◇E put the tree of the whole for the node that holds its parts. */
static const char *unpacking_fault(const Checker *self, const LabelledStep *step) {
    const LabelledStep *const whole = step->premises[0], *const body = step->premises[1];
    const Type *const type = whole->type;
    const LabelledStep *const first = hypothesis(self, step->discharged[0]);
    const LabelledStep *const second = hypothesis(self, step->discharged[1]);
    if (!has_type(self, first, type->left) || (type->right && !has_type(self, second, type->right)))
        return wrong_discharge;
    if (!has_type(self, step, body->type))
        return wrong_types;
    const Tree parts = {type->right ? TREE_BINARY : TREE_UNARY, 0, type->name, first->tree,
                        type->right ? second->tree : NULL};
    return tree_rewrites(self->budget, &(Postulate){.from = &parts, .to = whole->tree}, body->tree,
                         step->tree)
               ? NULL
               : wrong_tree;
}

static const char *elimination_fault(const Checker *self, const LabelledStep *step) {
    const LabelledStep *const major = step->premises[0];
    if (step->premise_count == 0 ||
        step->premise_count != (major->type->kind == TYPE_ANTIBRACKET ? 1 : 2))
        return wrong_premises;
    switch (major->type->kind) {
    case TYPE_UNDER:
    case TYPE_OVER:
        return application_fault(self, major, step->premises[1], step);
    case TYPE_PRODUCT:
    case TYPE_BRACKET:
        return unpacking_fault(self, step);
    case TYPE_ANTIBRACKET:
        return has_type(self, step, major->type->left)
                   ? enclosure_fault(self, major->type, major->tree, step->tree)
                   : wrong_types;
    default:
        return wrong_types;
    }
}

static const char *introduction_fault(const Checker *self, const LabelledStep *step) {
    const Type *const type = step->type;
    const LabelledStep *const first = step->premises[0], *const second = step->premises[1];
    if (step->premise_count != (type->kind == TYPE_PRODUCT ? 2 : 1))
        return wrong_premises;
    if (type->kind == TYPE_UNDER || type->kind == TYPE_OVER) {
        const LabelledStep *const assumed = hypothesis(self, step->discharged[0]);
        return assumed ? application_fault(self, step, assumed, first) : wrong_discharge;
    }
    if (!type_is(type, KIND(TYPE_PRODUCT) | BRACKET_MODALITIES) ||
        !has_type(self, first, type->left) || (type->right && !has_type(self, second, type->right)))
        return wrong_types;
    if (type->kind == TYPE_PRODUCT)
        return tree_is_join(self->budget, step->tree, type->name, first->tree, second->tree)
                   ? NULL
                   : wrong_tree;
    return type->kind == TYPE_BRACKET ? enclosure_fault(self, type, first->tree, step->tree)
                                      : enclosure_fault(self, type, step->tree, first->tree);
}

static bool is_declared(const Problem *problem, const Postulate *postulate) {
    for (uint32_t i = 0; i < problem->postulate_count; i++)
        if (&problem->postulates[i] == postulate)
            return true;
    return false;
}

static const char *structural_fault(const Checker *self, const LabelledStep *step) {
    if (step->premise_count != 1)
        return wrong_premises;
    if (!has_type(self, step, step->premises[0]->type))
        return wrong_types;
    const Tree *const before = step->premises[0]->tree;
    if (step->kind == STEP_ASSOCIATION)
        return tree_regroups(self->budget, self->walk.problem, self->non_associative, before,
                             step->tree)
                   ? NULL
                   : "it is no regrouping in an associative mode";
    if (!is_declared(self->walk.problem, step->postulate))
        return "the grammar has no such postulate";
    return tree_rewrites(self->budget, step->postulate, before, step->tree)
               ? NULL
               : "the postulate does not give this tree";
}

static const char *step_fault(Walk *walk, const LabelledStep *step, size_t first) {
    (void)first;
    Checker *const self = (Checker *)walk;
    if (step->tree->kind == TREE_EMPTY && self->walk.problem->forbids_empty_antecedents)
        return "an antecedent is empty";
    switch (step->kind) {
    case STEP_ENTRY:
    case STEP_HYPOTHESIS:
        return axiom_fault(self, step);
    case STEP_ELIMINATION:
        return elimination_fault(self, step);
    case STEP_INTRODUCTION:
        return introduction_fault(self, step);
    default:
        return structural_fault(self, step);
    }
}

static bool is_well_formed(const Walk *walk, const LabelledStep *step) {
    return tree_is_well_formed(walk->arena->budget, step->tree);
}

static const char *root_fault(Walk *walk, const LabelledStep *root) {
    return final_tree_fault(walk->arena, walk->problem, root->tree);
}

Verdict verify_multimodal(Arena *arena, const Problem *problem, bool non_associative,
                          const LabelledStep *deduction, const Term *reading) {
    Checker self = {{.arena = arena,
                     .problem = problem,
                     .is_well_formed = is_well_formed,
                     .step_fault = step_fault,
                     .root_fault = root_fault},
                    arena->budget,
                    non_associative};
    return verify_labelled(&self.walk, deduction, reading);
}
