/* A labelled deduction as a sequent proof. A run of eliminations is turned upside down into left
 * rules, and a structural step within it is applied in the context that the later ones give it. */
#include "figure/labelled/annotated.h"
#include "figure/tree/view.h"
#include "print/tree.h"
#include "print/type.h"

#include <assert.h>

static const Tree hole = {.kind = TREE_VARIABLE};

/* What waits for a step: a proof of `goal` from `context`, with the step's type in the hole. The
 * proof is NULL, and the context only the hole, where the step is itself the goal. */
typedef struct {
    const Tree *context;
    const LabelledStep *goal;
    Figure *proof;
} Rest;

typedef struct {
    TreeWriter writer;
    const Annotation *annotation;
    const Annotated *principal; /* of a left rule, or NULL */
    bool shows_bare_words;
} SequentWriter;

static void write_form_before_type(const Pen *pen, const Annotation *annotation,
                                   const LabelledStep *step) {
    write_label(pen, annotation, step);
    text_put(pen->text, " : ");
}

/* A type keeps the name of the word that it came from. */
static void write_source(const Pen *pen, const Annotation *annotation, const LabelledStep *step) {
    const LabelledStep *head = step;
    while (head->premise_count > 0)
        head = head->premises[0];
    if (head == step || (head->kind == STEP_ENTRY && !annotation->problem->is_bare_sequent)) {
        write_leaf_name(pen, annotation, head);
        write_source_colon(pen);
    }
}

static void write_leaf(const TreeWriter *writer, const Tree *leaf) {
    const SequentWriter *const self = (const SequentWriter *)writer;
    const Pen *const pen = &writer->pen;
    const Annotated *const at = step_at_leaf(self->annotation, leaf);
    if (self->shows_bare_words && at->step->kind == STEP_ENTRY && at != self->principal) {
        write_label(pen, self->annotation, at->step);
        return;
    }
    (at->step->tree ? write_source : write_form_before_type)(pen, self->annotation, at->step);
    /* In ASCII a product has the sign of a node. */
    const bool is_grouped = at != self->principal && at->step->type->kind == TYPE_PRODUCT;
    text_put(pen->text, is_grouped ? "(" : "");
    (at == self->principal ? write_focus : markup_type)(pen, at->step->type);
    text_put(pen->text, is_grouped ? ")" : "");
}

static void write_resources(const TreeWriter *writer, const Tree *tree) {
    const Pen *const pen = &writer->pen;
    budget_enter(pen->scratch->budget);
    if (tree->kind == TREE_BINARY) {
        write_resources(writer, tree->left);
        write_resources(writer, tree->right);
    } else if (tree->kind != TREE_EMPTY) {
        if (pen->text->length > 0)
            text_put(pen->text, pen->style->format == FORMAT_LATEX ? ",\\ " : ", ");
        write_leaf(writer, tree);
    }
}

/* With no rule or premises yet. */
static Figure *sequent_of(const SequentWriter *self, Rest rest, const Tree *filler,
                          const Annotated *principal) {
    const Pen line = figure_pen(&self->writer.pen);
    const Tree *const antecedent = tree_replacing(line.scratch, rest.context, &hole, filler);
    /* An axiom shows the type of its one word. */
    const bool is_node = antecedent->kind == TREE_BINARY || antecedent->kind == TREE_UNARY;
    const SequentWriter own = {{line, write_leaf},
                               self->annotation,
                               principal,
                               is_node && shows_bare_words(line.style, self->annotation->problem)};
    if (!rest.goal->tree)
        write_resources(&own.writer, antecedent);
    else if (antecedent->kind != TREE_EMPTY)
        markup_tree(&own.writer, antecedent);
    text_put(line.text, line.text->length > 0 ? " " : "");
    const size_t start = line.text->length;
    print_punctuation(line.text, &(Sequent){0}, 0, style_notation(line.style));
    markup_notation(&line, start);
    if (!rest.goal->tree)
        write_form_before_type(&line, self->annotation, rest.goal);
    markup_type(&line, rest.goal->type);
    Figure *const figure = NEW(line.scratch, Figure);
    figure_add_line(figure, &line);
    return figure;
}

static Figure *by_rule(const SequentWriter *self, Figure *figure, const LabelledStep *step,
                       Figure *first, Figure *second) {
    const Pen rule = figure_pen(&self->writer.pen);
    write_step_rule(&rule, step, "LR");
    figure->rule = text_string(rule.text);
    figure->premises[0] = first;
    figure->premises[1] = second;
    figure->premise_count = second ? 2 : 1;
    return figure;
}

static Figure *proof_of_rest(const SequentWriter *self, const Annotated *at, Rest rest) {
    if (rest.proof)
        return rest.proof;
    Figure *const axiom = sequent_of(self, rest, at->leaf, NULL);
    axiom->rule = self->writer.pen.style->format == FORMAT_LATEX ? "\\mathit{id}" : "id";
    return axiom;
}

/* The node that ◇E or •E replaces. */
static const Tree *node_over(Budget *budget, const Tree *tree, uint32_t hypothesis) {
    if (!tree || !tree->left)
        return NULL;
    budget_enter(budget);
    if (tree->left->kind == TREE_HYPOTHESIS && tree->left->number == hypothesis)
        return tree;
    const Tree *const found = node_over(budget, tree->left, hypothesis);
    return found ? found : node_over(budget, tree->right, hypothesis);
}

/* Of the rest's sequent, with the step's antecedent in the hole. */
static Figure *prove(const SequentWriter *self, const Annotated *at, Rest rest);

static Figure *prove_alone(const SequentWriter *self, const Annotated *at) {
    return at ? prove(self, at, (Rest){&hole, at->step, NULL}) : NULL;
}

/* What waits for the premise that has the connective. */
static Rest left_rule(const SequentWriter *self, const Annotated *at, Rest rest) {
    Arena *const arena = self->annotation->arena;
    const Annotated *const major = at->premises[0], *const minor = at->premises[1];
    const Type *const type = major->step->type;
    const Tree *around;
    Figure *first, *second = NULL;
    if (at->step->discharged[0]) {
        const Tree *const node =
            node_over(arena->budget, minor->antecedent, at->step->discharged[0]);
        around = tree_replacing(arena, minor->antecedent, node, &hole);
        first = prove(self, minor, rest);
    } else if (minor) {
        around = takes_left(type) ? tree_joining(arena, type, minor->antecedent, &hole)
                                  : tree_joining(arena, type, &hole, minor->antecedent);
        first = prove_alone(self, minor);
        second = proof_of_rest(self, at, rest);
    } else {
        around = tree_joining(arena, type, &hole, NULL);
        first = proof_of_rest(self, at, rest);
    }
    rest.context = tree_replacing(arena, rest.context, &hole, around);
    rest.proof = by_rule(self, sequent_of(self, rest, major->leaf, major), at->step, first, second);
    return rest;
}

static Figure *prove(const SequentWriter *self, const Annotated *at, Rest rest) {
    budget_enter(self->annotation->arena->budget);
    if (at->step->premise_count == 0)
        return proof_of_rest(self, at, rest);
    if (at->step->kind == STEP_ELIMINATION)
        return prove(self, at->premises[0], left_rule(self, at, rest));
    Figure *const figure = sequent_of(self, rest, at->antecedent, NULL);
    if (at->step->kind != STEP_INTRODUCTION)
        return by_rule(self, figure, at->step, prove(self, at->premises[0], rest), NULL);
    assert(!rest.proof);
    return by_rule(self, figure, at->step, prove_alone(self, at->premises[0]),
                   prove_alone(self, at->premises[1]));
}

Figure *labelled_sequent_figure(const Pen *pen, const Problem *problem, const LabelledStep *root) {
    const Annotation annotation = annotate(pen->scratch, problem, root);
    return prove_alone(&(SequentWriter){{*pen, write_leaf}, &annotation, NULL, false},
                       annotation.root);
}
