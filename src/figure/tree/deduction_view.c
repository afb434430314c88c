/* Natural deduction as a figure: at each step the string, the type and the meaning. */
#include "figure/tree/deduction.h"
#include "figure/tree/view.h"
#include "print/rule.h"
#include "term/normal.h"

void write_discharged(const Pen *rule, bool is_first, const char *name) {
    text_put(rule->text, !is_first ? "," : rule->style->format == FORMAT_LATEX ? "\\;" : " ");
    markup_name(rule, ROLE_VARIABLE, name);
}

static const char *rule_of(const Pen *pen, const Deduction *step) {
    const Pen rule = figure_pen(pen);
    print_deduction_rule(rule.text, step->rule, style_notation(pen->style));
    markup_notation(&rule, 0);
    for (size_t i = 0; i < COUNT_OF(step->discharged) && step->discharged[i]; i++)
        write_discharged(&rule, i == 0, step->discharged[i]);
    return text_string(rule.text);
}

static void put_if(const Pen *line, bool condition, char mark) {
    if (condition)
        text_put_char(line->text, mark);
}

Figure *deduction_step_figure(const Pen *label, const Type *type, bool is_hypothesis,
                              const Term *meaning) {
    Figure *const figure = NEW(label->scratch, Figure);
    const Pen second = figure_pen(label);
    put_if(&second, is_hypothesis, '[');
    markup_type(&second, type);
    put_if(&second, is_hypothesis, ']');
    figure_add_line(figure, label);
    figure_add_line(figure, &second);
    if (meaning) {
        const Pen third = figure_pen(label);
        markup_term(&third, meaning);
        figure_add_line(figure, &third);
        figure->ends_in_meaning = true;
    }
    return figure;
}

static Figure *figure_of(const Pen *pen, const Problem *problem, const Deduction *step) {
    budget_enter(pen->scratch->budget);
    const Pen string = figure_pen(pen);
    put_if(&string, step->kind == DEDUCTION_ANTECEDENT, '(');
    write_phrase(&string, step->phrase, hypothesis_role(pen->style, !problem->is_bare_sequent));
    put_if(&string, step->kind == DEDUCTION_ANTECEDENT, ')');
    Figure *const figure = deduction_step_figure(
        &string, step->type, step->kind == DEDUCTION_HYPOTHESIS,
        pen->style->hides_meanings ? NULL : term_normalise(pen->scratch, step->meaning));
    if (step->kind == DEDUCTION_STEP)
        figure->rule = rule_of(pen, step);
    figure->premise_count = step->premise_count;
    for (uint32_t i = 0; i < step->premise_count; i++)
        figure->premises[i] = figure_of(pen, problem, step->premises[i]);
    return figure;
}

Figure *deduction_figure(const Pen *pen, const Problem *problem, const Derivation *derivation) {
    return figure_of(pen, problem, deduction_of(pen->scratch, problem, derivation));
}
