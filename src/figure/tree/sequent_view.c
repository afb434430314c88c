/* A derivation as the sequent proof that it is. Each type is under the name of its word, and the
 * word stands alone until a step touches it. */
#include "figure/tree/view.h"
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
}

void write_source_colon(const Pen *pen) {
    text_put(pen->text, pen->style->format == FORMAT_LATEX ? "{:}\\," : ":");
}

void write_focus(const Pen *pen, const Type *type) {
    markup_open(pen, ROLE_FOCUS);
    markup_type(pen, type);
    markup_close(pen, ROLE_FOCUS);
}

static void write_item(const Pen *pen, const Item *item, Role role) {
    markup_open(pen, role);
    const size_t start = pen->text->length;
    print_item(pen->text, item, style_notation(pen->style), style_type_detail(pen->style));
    markup_notation(pen, start);
    markup_close(pen, role);
}

static bool is_lexical(const Problem *problem, const Item *item) {
    return item->kind == ITEM_TYPE && item->label < problem->assignment_count;
}

/* For each item, whether it is a word that the step hands on to a premise as it is. */
static const bool *untouched_words(const Pen *pen, const Problem *problem, const Derivation *step) {
    const Sequent *const sequent = &step->sequent;
    bool *const is_untouched = NEW_ARRAY(pen->scratch, bool, sequent->length);
    if (!shows_bare_words(pen->style, problem))
        return is_untouched;
    const ArenaMark mark = arena_mark(pen->scratch);
    bool *const is_handed_on = NEW_ARRAY(pen->scratch, bool, problem->assignment_count);
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const Sequent *const premise = &step->premises[i]->sequent;
        for (uint32_t n = 0; n < premise->length; n++)
            if (is_lexical(problem, &premise->items[n]))
                is_handed_on[premise->items[n].label] = true;
    }
    for (uint32_t i = 0; i < sequent->length; i++) {
        const Item *const item = &sequent->items[i];
        is_untouched[i] = is_lexical(problem, item) && is_handed_on[item->label] &&
                          i != step->principal && i != step->focus;
    }
    arena_release(pen->scratch, mark);
    return is_untouched;
}

/* Whether a type is shown at the position, or past the brackets that lead from it in a direction.
 */
static bool is_type_at(const Sequent *sequent, const bool *is_word, int64_t position,
                       int direction) {
    const ItemKind bracket = direction > 0 ? ITEM_OPEN_BRACKET : ITEM_CLOSE_BRACKET;
    while (position >= 0 && position < sequent->length && sequent->items[position].kind == bracket)
        position += direction;
    return position >= 0 && position < sequent->length && !is_word[position] &&
           sequent->items[position].kind != ITEM_SEPARATOR;
}

/* Words run on without commas. */
static void write_punctuation(const Pen *pen, const Problem *problem, const Sequent *sequent,
                              const bool *is_word, uint32_t position) {
    const Notation notation = style_notation(pen->style);
    const size_t start = pen->text->length;
    if (shows_bare_words(pen->style, problem) && position < sequent->length &&
        follows_item(sequent, position) && !is_type_at(sequent, is_word, position - 1, -1) &&
        !is_type_at(sequent, is_word, position, 1)) {
        text_put(pen->text, notation == NOTATION_LATEX ? "\\ " : " ");
        print_item_mark(pen->text, sequent->items[position].kind, notation);
    } else {
        print_punctuation(pen->text, sequent, position, notation);
    }
    markup_notation(pen, start);
}

static void write_sequent(const Pen *pen, const Problem *problem, const Derivation *step) {
    const Sequent *const sequent = &step->sequent;
    const bool *const is_word = untouched_words(pen, problem, step);
    for (uint32_t i = 0; i < sequent->length; i++) {
        const Item *const item = &sequent->items[i];
        write_punctuation(pen, problem, sequent, is_word, i);
        if (!item_shows_type(item))
            continue;
        const Assignment *const source = source_of(problem, item);
        if (source)
            write_words(pen, problem, source);
        if (is_word[i])
            continue;
        if (source)
            write_source_colon(pen);
        if (step->focus == i)
            write_focus(pen, item->type);
        else
            write_item(pen, item,
                       !source && shows_bare_words(pen->style, problem) ? ROLE_HYPOTHESIS
                                                                        : ROLE_PLAIN);
    }
    write_punctuation(pen, problem, sequent, is_word, sequent->length);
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
