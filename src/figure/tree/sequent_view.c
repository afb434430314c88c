/* A derivation as the sequent proof that it is, with each type under the name of its word. */
#include "figure/tree/view.h"
#include "print/latex_formula.h"
#include "print/rule.h"
#include "print/type.h"

/* In a bare sequent the name is a variable, which stands for no type derived from its own. */
static const Assignment *source_of(const Problem *problem, const Item *item) {
    if (item->label < problem->assignment_count)
        return &problem->assignments[item->label];
    const bool is_derived = !problem->is_bare_sequent && item->origin < problem->assignment_count;
    return is_derived ? &problem->assignments[item->origin] : NULL;
}

static void write_words(const Pen *pen, const Problem *problem, const Assignment *assignment) {
    Text form = {.arena = pen->scratch};
    for (uint32_t i = 0; i < assignment->span_count; i++) {
        text_put(&form, i > 0 ? "+1+" : "");
        put_words_with(&form, problem->words, assignment->spans[i], "+");
    }
    markup_name(pen, problem->is_bare_sequent ? ROLE_VARIABLE : ROLE_WORD, text_string(&form));
    text_put(pen->text, pen->style->format == FORMAT_LATEX ? "{:}\\," : ":");
}

void write_focus(const Pen *pen, const Type *type) {
    const Pen formula = figure_pen(pen);
    markup_type(&formula, type);
    const char *const written = text_string(formula.text);
    const bool is_long = pen->style->format == FORMAT_LATEX && !latex_fits_in_box(written);
    markup_open(pen, is_long ? ROLE_LONG_FOCUS : ROLE_FOCUS);
    text_put(pen->text, written);
    markup_close(pen, is_long ? ROLE_LONG_FOCUS : ROLE_FOCUS);
}

static void write_item(const Pen *pen, const Item *item) {
    const size_t start = pen->text->length;
    print_item(pen->text, item, style_notation(pen->style), pen->style->features);
    markup_notation(pen, start);
}

static void write_punctuation(const Pen *pen, const Sequent *sequent, uint32_t position) {
    const size_t start = pen->text->length;
    print_punctuation(pen->text, sequent, position, style_notation(pen->style));
    markup_notation(pen, start);
}

static void write_sequent(const Pen *pen, const Problem *problem, const Derivation *step) {
    const Sequent *const sequent = &step->sequent;
    for (uint32_t i = 0; i < sequent->length; i++) {
        const Item *const item = &sequent->items[i];
        write_punctuation(pen, sequent, i);
        if (!item_shows_type(item))
            continue;
        const Assignment *const source = source_of(problem, item);
        if (source)
            write_words(pen, problem, source);
        if (step->focus == i)
            write_focus(pen, item->type);
        else
            write_item(pen, item);
    }
    write_punctuation(pen, sequent, sequent->length);
    (step->focus == FOCUS_ON_GOAL ? write_focus : markup_type)(pen, sequent->goal);
}

Figure *sequent_figure(const Pen *pen, const Problem *problem, const Derivation *derivation) {
    budget_enter(pen->scratch->budget);
    Figure *const figure = NEW(pen->scratch, Figure);
    const Pen rule = figure_pen(pen), line = figure_pen(pen);
    print_sequent_rule(rule.text, derivation->rule, style_notation(pen->style));
    markup_notation(&rule, 0);
    figure->rule = text_string(rule.text);
    write_sequent(&line, problem, derivation);
    figure_add_line(figure, &line);
    figure->premise_count = derivation->premise_count;
    for (uint32_t i = 0; i < derivation->premise_count; i++)
        figure->premises[i] = sequent_figure(pen, problem, derivation->premises[i]);
    return figure;
}
