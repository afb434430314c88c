/* A labelled deduction as it stands: at each step the tree or form, the type and the meaning. */
#include "figure/labelled/annotated.h"
#include "figure/tree/view.h"

static const char *rule_of(const Pen *pen, const Annotation *annotation, const LabelledStep *step) {
    const Pen rule = figure_pen(pen);
    write_step_rule(&rule, step, "EI");
    for (size_t i = 0; i < COUNT_OF(step->discharged) && step->discharged[i]; i++)
        write_discharged(&rule, i == 0, annotation->names[step->discharged[i]]->text);
    return text_string(rule.text);
}

static Figure *figure_of(const Pen *pen, const Annotation *annotation, const Annotated *at) {
    budget_enter(pen->scratch->budget);
    const LabelledStep *const step = at->step;
    const Pen label = figure_pen(pen);
    write_label(&label, annotation, step);
    Figure *const figure =
        deduction_step_figure(&label, step->type, step->kind == STEP_HYPOTHESIS,
                              pen->style->hides_meanings ? NULL : meaning_at(annotation, at));
    if (step->premise_count > 0)
        figure->rule = rule_of(pen, annotation, step);
    figure->premise_count = step->premise_count;
    for (uint32_t i = 0; i < step->premise_count; i++)
        figure->premises[i] = figure_of(pen, annotation, premise_as_written(at, i));
    return figure;
}

Figure *labelled_deduction_figure(const Pen *pen, const Problem *problem,
                                  const LabelledStep *root) {
    const Annotation annotation = annotate(pen->scratch, problem, root);
    return figure_of(pen, &annotation, annotation.root);
}
