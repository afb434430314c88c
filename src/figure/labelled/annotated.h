/* A labelled deduction, with what its views add: names, meanings and antecedents. */
#ifndef FIGURE_LABELLED_ANNOTATED_H
#define FIGURE_LABELLED_ANNOTATED_H

#include "figure/tree/names.h"
#include "logic/labelled.h"
#include "print/markup.h"

typedef struct Annotated {
    const LabelledStep *step;
    const struct Annotated *premises[2];
    const Tree *leaf; /* a TREE_VARIABLE that stands for this step */
    /* The step's own tree. In hybrid logic, one of its entries and open hypotheses, whose shape
     * means nothing. */
    const Tree *antecedent;
    const Term *meaning; /* not normalised; the hypothesis n is the free variable n */
} Annotated;

typedef VECTOR(const Annotated *) AnnotatedSteps;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Annotated *root;
    AnnotatedSteps steps, entries, hypotheses; /* by the numbers of their leaves */
    const Symbol **names;                      /* of the hypotheses */
} Annotation;

Annotation annotate(Arena *arena, const Problem *problem, const LabelledStep *root);

const Annotated *step_at_leaf(const Annotation *annotation, const Tree *leaf);
/* Normal, with constants for its hypotheses. */
const Term *meaning_at(const Annotation *annotation, const Annotated *at);
/* The premise of an elimination that has the connective is written second in A\B. */
const Annotated *premise_as_written(const Annotated *at, uint32_t n);
/* `part` is known by its address. */
const Tree *tree_replacing(Arena *arena, const Tree *tree, const Tree *part, const Tree *by);
/* With the mode of the type. `right` is NULL for a unary node. An empty operand is left out. */
const Tree *tree_joining(Arena *arena, const Type *type, const Tree *left, const Tree *right);

/* The words of an entry, or the name of a hypothesis. */
void write_leaf_name(const Pen *pen, const Annotation *annotation, const LabelledStep *leaf);
/* Its tree or its form. */
void write_label(const Pen *pen, const Annotation *annotation, const LabelledStep *step);
/* Of a step with premises. `sides` has the letters for an elimination and an introduction. */
void write_step_rule(const Pen *pen, const LabelledStep *step, const char *sides);

#endif
