#include "figure/labelled/annotated.h"

#include "print/form.h"
#include "print/name.h"
#include "print/tree.h"
#include "print/type.h"
#include "term/normal.h"

static void put_at(Arena *arena, AnnotatedSteps *steps, uint32_t number, const Annotated *step) {
    while (steps->count <= number)
        PUSH(arena, *steps, NULL);
    steps->items[number] = step;
}

const Tree *tree_replacing(Arena *arena, const Tree *tree, const Tree *part, const Tree *by) {
    if (!tree || tree == part)
        return tree ? by : NULL;
    budget_enter(arena->budget);
    Tree copy = *tree;
    copy.left = tree_replacing(arena, tree->left, part, by);
    copy.right = tree_replacing(arena, tree->right, part, by);
    const bool is_same = copy.left == tree->left && copy.right == tree->right;
    return is_same ? tree : COPY_ARRAY(arena, Tree, &copy, 1);
}

const Tree *tree_joining(Arena *arena, const Type *type, const Tree *left, const Tree *right) {
    if (right && (left->kind == TREE_EMPTY || right->kind == TREE_EMPTY))
        return left->kind == TREE_EMPTY ? right : left;
    const Tree node = {right ? TREE_BINARY : TREE_UNARY, 0, type->name, left, right};
    return COPY_ARRAY(arena, Tree, &node, 1);
}

const Annotated *premise_as_written(const Annotated *at, uint32_t n) {
    const bool is_reversed =
        at->step->kind == STEP_ELIMINATION && takes_left(at->premises[0]->step->type);
    return at->premises[is_reversed ? 1 - n : n];
}

static const Tree *resources_of(const Annotation *self, const Annotated *at) {
    static const Tree nothing = {.kind = TREE_EMPTY};
    if (at->step->premise_count == 0)
        return at->leaf;
    if (at->step->premise_count == 2)
        return tree_joining(self->arena, at->step->type, premise_as_written(at, 0)->antecedent,
                            premise_as_written(at, 1)->antecedent);
    return tree_replacing(self->arena, at->premises[0]->antecedent,
                          self->hypotheses.items[at->step->discharged[0]]->leaf, &nothing);
}

static const Term *with_value(Arena *arena, const Term *term, uint32_t variable,
                              const Term *value) {
    return term_apply(arena, term_bind(arena, TERM_LAMBDA, variable, term), value);
}

static const Term *meaning_from_two(Arena *arena, const LabelledStep *step, const Term *first,
                                    const Term *second) {
    if (!step->discharged[0])
        return term_make(arena, step->kind == STEP_INTRODUCTION ? TERM_PAIR : TERM_APPLY, first,
                         second);
    if (!step->discharged[1])
        return with_value(arena, second, step->discharged[0], first);
    for (unsigned n = 0; n < 2; n++)
        second = with_value(arena, second, step->discharged[n],
                            term_make(arena, n == 0 ? TERM_FIRST : TERM_SECOND, first, NULL));
    return second;
}

/* Structural steps and the rules of ◇ and □ add nothing to a meaning. */
static const Term *meaning_of(const Annotation *self, const Annotated *at) {
    const LabelledStep *const step = at->step;
    if (step->premise_count == 0)
        return step->kind == STEP_ENTRY ? self->problem->assignments[step->number].meaning
                                        : term_variable(self->arena, step->number);
    const Term *const first = at->premises[0]->meaning;
    if (step->premise_count == 2)
        return meaning_from_two(self->arena, step, first, at->premises[1]->meaning);
    return step->discharged[0] ? term_bind(self->arena, TERM_LAMBDA, step->discharged[0], first)
                               : first;
}

static const Annotated *annotate_step(Annotation *self, const LabelledStep *step) {
    Arena *const arena = self->arena;
    budget_enter(arena->budget);
    Annotated *const at = NEW(arena, Annotated);
    const Tree leaf = {.kind = TREE_VARIABLE, .number = (uint32_t)self->steps.count};
    *at = (Annotated){.step = step, .leaf = COPY_ARRAY(arena, Tree, &leaf, 1)};
    PUSH(arena, self->steps, at);
    if (step->premise_count == 0)
        put_at(arena, step->kind == STEP_ENTRY ? &self->entries : &self->hypotheses, step->number,
               at);
    for (uint32_t i = 0; i < step->premise_count; i++)
        at->premises[i] = annotate_step(self, step->premises[i]);
    at->antecedent = step->tree ? step->tree : resources_of(self, at);
    at->meaning = meaning_of(self, at);
    return at;
}

Annotation annotate(Arena *arena, const Problem *problem, const LabelledStep *root) {
    Annotation self = {.arena = arena, .problem = problem};
    self.root = annotate_step(&self, root);
    Names names = names_for(arena, problem);
    for (size_t i = 0; i < self.entries.count; i++)
        if (self.entries.items[i])
            take_constants(&names, self.entries.items[i]->meaning);
    self.names = NEW_ARRAY(arena, const Symbol *, self.hypotheses.count + 1);
    for (size_t i = 0; i < self.hypotheses.count; i++)
        if (self.hypotheses.items[i])
            self.names[i] = fresh_name(&names, self.hypotheses.items[i]->step->type);
    return self;
}

const Annotated *step_at_leaf(const Annotation *annotation, const Tree *leaf) {
    const AnnotatedSteps *const steps = leaf->kind == TREE_ENTRY        ? &annotation->entries
                                        : leaf->kind == TREE_HYPOTHESIS ? &annotation->hypotheses
                                                                        : &annotation->steps;
    return steps->items[leaf->number];
}

static const Term *with_names(const Annotation *self, const Tree *tree, const Term *term) {
    if (!tree || tree->kind == TREE_EMPTY || tree->kind == TREE_CONSTANT)
        return term;
    budget_enter(self->arena->budget);
    if (tree->left)
        return with_names(self, tree->right, with_names(self, tree->left, term));
    const LabelledStep *const leaf = step_at_leaf(self, tree)->step;
    return leaf->kind == STEP_ENTRY
               ? term
               : with_value(self->arena, term, leaf->number,
                            term_constant(self->arena, self->names[leaf->number]));
}

const Term *meaning_at(const Annotation *annotation, const Annotated *at) {
    return term_normalise(annotation->arena, with_names(annotation, at->antecedent, at->meaning));
}

void write_leaf_name(const Pen *pen, const Annotation *annotation, const LabelledStep *leaf) {
    const Problem *const problem = annotation->problem;
    if (leaf->kind == STEP_HYPOTHESIS) {
        markup_name(pen, hypothesis_role(pen->style, !problem->is_bare_sequent),
                    annotation->names[leaf->number]->text);
        return;
    }
    const bool is_json = pen->style->format == FORMAT_JSON;
    Text words = {.arena = pen->scratch};
    put_words_with(&words, problem->words, problem->assignments[leaf->number].spans[0],
                   is_json ? " " : "+");
    if (is_json)
        print_quoted(pen->text,
                     symbol_named(&(Symbols){.arena = pen->scratch}, text_string(&words)));
    else
        markup_name(pen, problem->is_bare_sequent ? ROLE_VARIABLE : ROLE_WORD, text_string(&words));
}

typedef struct {
    TreeWriter writer;
    const Annotation *annotation;
} LabelWriter;

static void write_leaf(const TreeWriter *writer, const Tree *leaf) {
    const Annotation *const annotation = ((const LabelWriter *)writer)->annotation;
    write_leaf_name(&writer->pen, annotation, step_at_leaf(annotation, leaf)->step);
}

void write_label(const Pen *pen, const Annotation *annotation, const LabelledStep *step) {
    const LabelWriter labels = {{*pen, write_leaf}, annotation};
    if (step->tree)
        markup_tree(&labels.writer, step->tree);
    else
        markup_form(pen, step->form, annotation->names);
}

void write_step_rule(const Pen *pen, const LabelledStep *step, const char *sides) {
    if (step->kind == STEP_POSTULATE || step->kind == STEP_ASSOCIATION) {
        markup_name(pen, ROLE_PLAIN, step->postulate ? step->postulate->name->text : "assoc");
        return;
    }
    const bool introduces = step->kind == STEP_INTRODUCTION;
    const size_t start = pen->text->length;
    print_connective(pen->text, introduces ? step->type : step->premises[0]->type,
                     style_notation(pen->style));
    text_put_char(pen->text, sides[introduces]);
    markup_notation(pen, start);
}
