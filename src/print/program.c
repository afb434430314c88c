#include "print/program.h"

#include "print/name.h"

typedef struct {
    Text *text;
    bool is_ordered, is_hybrid, with_labels;
    Notation notation;
    /* The names given out in the current line. */
    uint32_t positions, eigenvariables, labels;
} Printer;

static Spelling if_sign = {" ⟜ ", " o- "}, tensor_sign = {" ⊗ ", " * "},
                all_sign = {"∀", "forall "};

static void print_clause(Printer *printer, const Clause *clause, const char **slots,
                         const char *label);

static const char *fresh_name(const Printer *printer, const char *letters, uint32_t *given) {
    Text name = {.arena = printer->text->arena};
    const uint32_t count = (uint32_t)strlen(letters), number = (*given)++;
    text_put_char(&name, letters[number % count]);
    if (number >= count)
        print_number(&name, number / count);
    return text_string(&name);
}

static const char *slot_name(Printer *printer, const char **slots, uint32_t slot) {
    if (!slots[slot])
        slots[slot] = fresh_name(printer, "ijklmn", &printer->positions);
    return slots[slot];
}

static const char *fresh_label(Printer *printer) {
    return printer->with_labels ? fresh_name(printer, "ABCD", &printer->labels) : NULL;
}

static const char *joined(const Printer *printer, const char *functor, Joint joint,
                          const char *argument) {
    if (!printer->with_labels)
        return NULL;
    Text label = {.arena = printer->text->arena};
    const Symbol *const mode = joint.mode->name;
    const bool is_left = joint.side == SIDE_LEFT;
    text_format(&label, "(%s +%s%s %s)", is_left ? argument : functor, mode ? "_" : "",
                mode ? mode->text : "", is_left ? functor : argument);
    return text_string(&label);
}

static void print_literal(Printer *printer, const Literal *literal, const char **slots,
                          const char *label) {
    Text *const text = printer->text;
    const uint32_t positions = printer->is_ordered || printer->is_hybrid ? 2 : literal->arity;
    text_format(text, literal->is_fact ? "\"%s\"" : "%s", literal->predicate->text);
    for (uint32_t i = positions; i < literal->arity; i++) {
        text_put(text, i == positions ? "(" : ", ");
        print_feature(text, literal->arguments[i], printer->notation);
    }
    text_put(text, literal->arity > positions ? ")" : "");
    for (uint32_t i = 0; i < positions; i++) {
        text_put(text, i == 0 ? "[" : ",");
        text_put(text, slot_name(printer, slots, literal->arguments[i]->number));
    }
    if (label)
        text_format(text, "; %s", label);
    text_put_char(text, ']');
}

static void print_hypothesis(Printer *printer, const Goal *goal, const char **slots,
                             const char *label) {
    const Clause *const clause = goal->hypothesis;
    const char **const inner = NEW_ARRAY(printer->text->arena, const char *, clause->slot_count);
    for (uint32_t i = printer->is_ordered || printer->is_hybrid
                          ? clause->parameter_count - clause->position_count
                          : 0;
         i < clause->parameter_count; i++)
        inner[i] = slot_name(printer, slots, goal->captured[i]);
    text_put(printer->text, clause->premises.count > 0 ? "(" : "");
    print_clause(printer, clause, inner, label);
    text_put(printer->text, clause->premises.count > 0 ? ")" : "");
}

static void print_goal(Printer *printer, const Goal *goal, const char **slots, const char *label) {
    Text *const text = printer->text;
    budget_enter(text->arena->budget);
    if (goal->kind == GOAL_ATOM) {
        print_literal(printer, &goal->atom, slots, label);
    } else if (goal->kind == GOAL_TENSOR) {
        const char *const left = fresh_label(printer), *const right = fresh_label(printer);
        text_put_char(text, '(');
        print_goal(printer, goal->left, slots, left);
        text_put(text, tensor_sign[printer->notation]);
        print_goal(printer, goal->right, slots, right);
        if (label)
            text_format(text, ", where %s = %s", label, joined(printer, left, goal->joint, right));
        text_put_char(text, ')');
    } else {
        const char *constant = NULL;
        if (goal->joint.side != SIDE_NONE) {
            constant = slots[goal->eigenvariable] =
                fresh_name(printer, "efgh", &printer->eigenvariables);
            text_format(text, "%s%s.", all_sign[printer->notation], constant);
        }
        text_put_char(text, '(');
        print_goal(printer, goal->left, slots, joined(printer, label, goal->joint, constant));
        text_put(text, if_sign[printer->notation]);
        print_hypothesis(printer, goal, slots, label ? constant : NULL);
        text_put_char(text, ')');
    }
}

static void print_clause(Printer *printer, const Clause *clause, const char **slots,
                         const char *label) {
    const size_t count = clause->premises.count;
    const char **const labels = RAW_ARRAY(printer->text->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        labels[i] = fresh_label(printer);
        label = joined(printer, label, clause->premises.items[i].joint, labels[i]);
    }
    print_literal(printer, &clause->head, slots, label);
    for (size_t i = 0; i < count; i++) {
        text_put(printer->text, (i == 0 ? if_sign : tensor_sign)[printer->notation]);
        text_put(printer->text, clause->premises.items[i].is_reusable ? "!" : "");
        print_goal(printer, clause->premises.items[i].goal, slots, labels[i]);
    }
}

static const char **begin_line(Printer *printer, const Resource *resource) {
    const char **const slots =
        NEW_ARRAY(printer->text->arena, const char *, resource->clause->slot_count);
    const Frozen arguments = resource->arguments;
    const char **const variables =
        NEW_ARRAY(printer->text->arena, const char *, arguments.variable_count);
    printer->positions = printer->eigenvariables = printer->labels = 0;
    for (uint32_t i = 0; i < arguments.length; i++) {
        if (arguments.glyphs[i].name)
            slots[i] = arguments.glyphs[i].name->text;
        else if (printer->is_hybrid && i + resource->clause->position_count >= arguments.length)
            slots[i] = slot_name(printer, variables, arguments.glyphs[i].number);
    }
    return slots;
}

static void print_resource(Printer *printer, const Resource *resource, const char *const *words) {
    Text name = {.arena = printer->text->arena};
    if (words && !resource->clause->head.is_fact) {
        text_put_char(&name, '"');
        put_words(&name, words, resource->words);
        text_put_char(&name, '"');
    } else if (resource->meaning) {
        text_put(&name, resource->meaning->name->text);
    }
    if (name.length > 0)
        text_format(printer->text, "%s: ", text_string(&name));
    print_clause(printer, resource->clause, begin_line(printer, resource),
                 printer->with_labels ? text_string(&name) : NULL);
    text_put_char(printer->text, '\n');
}

static Printer printer_of(Text *text, bool is_ordered, bool with_labels, Notation notation) {
    return (Printer){
        .text = text, .is_ordered = is_ordered, .with_labels = with_labels, .notation = notation};
}

void print_entry_clause(Text *text, const Clause *clause, const char *form, bool with_labels,
                        Notation notation) {
    Printer printer = printer_of(text, true, with_labels, notation);
    const char **const slots = NEW_ARRAY(text->arena, const char *, clause->slot_count);
    const char *const from = slot_name(&printer, slots, clause->parameter_count - 2);
    const char *const to = slot_name(&printer, slots, clause->parameter_count - 1);
    Text name = {.arena = text->arena};
    text_format(&name, "\"%s\"", form);
    text_format(text, "%s[%s,%s]: ", text_string(&name), from, to);
    print_clause(&printer, clause, slots, with_labels ? text_string(&name) : NULL);
    text_put_char(text, '\n');
}

void print_program(Text *text, const Program *program, const char *const *words, bool with_labels,
                   Notation notation) {
    Printer printer = printer_of(text, program->is_ordered, with_labels, notation);
    printer.is_hybrid = program->is_hybrid;
    for (size_t i = 0; i < program->clauses.count; i++)
        print_resource(&printer, &program->clauses.items[i], words);
    for (size_t i = 0; i < program->linear.count; i++)
        print_resource(&printer, &program->linear.items[i], words);
    if (!program->query.clause)
        return;
    const char **const slots = begin_line(&printer, &program->query);
    text_put(text, "?- ");
    print_goal(&printer, program->query.clause->premises.items[0].goal, slots,
               fresh_label(&printer));
    text_put_char(text, '\n');
}
