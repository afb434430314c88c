#include "print/program.h"

#include "print/name.h"

#include <assert.h>

typedef ClausePrinter Printer;

static Spelling if_sign = {" ⟜ ", " o- "}, all_sign = {"∀", "forall "};

static const char *letter_name(Arena *arena, const char *letters, uint32_t number) {
    Text name = {.arena = arena};
    const uint32_t count = (uint32_t)strlen(letters);
    text_put_char(&name, letters[number % count]);
    if (number >= count)
        print_number(&name, number / count);
    return text_string(&name);
}

/* Two uses of one entry have different variables, so the second X is X'2. */
static VariableName feature_name(const Printer *printer, const Symbol *written) {
    if (!written && printer->keeps_anonymous)
        return (VariableName){"_", "_"};
    const char *const stem = written ? written->text : "X";
    uint32_t count = 1;
    for (size_t i = 0; i < printer->names.count; i++) {
        budget_tick(printer->arena->budget);
        count += strcmp(printer->names.items[i].stem, stem) == 0;
    }
    Text name = {.arena = printer->arena};
    text_format(&name, "%s'%u", stem, count);
    return (VariableName){stem, count > 1 ? text_string(&name) : stem};
}

static void name_variable(Printer *printer, Cell *variable, VariableName name) {
    variable->number = (uint32_t)printer->names.count;
    PUSH(printer->arena, printer->names, name);
}

static bool lacks_name(const Cell *cell) {
    return cell->is_variable && cell->number == NO_NUMBER;
}

/* Of a variable that has a name, a constant, or a functor. */
static const char *name_of(const Printer *printer, const Cell *cell) {
    if (cell->is_variable) {
        assert(cell->number < printer->names.count && printer->names.items);
        return printer->names.items[cell->number].text;
    }
    if (cell->number != NO_NUMBER && cell->number >= FIRST_EIGENVARIABLE)
        return letter_name(printer->arena, "efgh", cell->number - FIRST_EIGENVARIABLE);
    return cell->name ? cell->name->text : "";
}

static const char *position_name(Printer *printer, Cell *cell) {
    cell = cell_resolve(cell);
    if (lacks_name(cell))
        name_variable(
            printer, cell,
            (VariableName){"", letter_name(printer->arena, "ijklmn", printer->positions++)});
    return name_of(printer, cell);
}

/* `written` is what the cell is an instance of, or NULL. */
static void write_feature(Printer *printer, Text *text, Cell *cell, const Feature *written) {
    budget_enter(printer->arena->budget);
    cell = cell_resolve(cell);
    const bool is_named = written && written->kind == FEATURE_FREE;
    if (lacks_name(cell))
        name_variable(printer, cell, feature_name(printer, is_named ? written->name : NULL));
    text_put(text, name_of(printer, cell));
    for (uint32_t i = 0; i < cell->arity; i++) {
        text_put_char(text, i == 0 ? '(' : ',');
        write_feature(printer, text, cell->arguments[i],
                      written && written->arity > i ? written->arguments[i] : NULL);
    }
    text_put(text, cell->arity > 0 ? ")" : "");
}

static void write_atom(Printer *printer, Text *text, const Literal *atom, Cell *const *arguments,
                       const char *label) {
    const uint32_t positions = printer->has_ends ? 2 : atom->arity;
    text_format(text, atom->is_fact ? "\"%s\"" : "%s", atom->predicate->text);
    for (uint32_t i = positions; i < atom->arity; i++) {
        text_put(text, i == positions ? "(" : ", ");
        write_feature(printer, text, arguments[i], atom->arguments[i]);
    }
    text_put(text, atom->arity > positions ? ")[" : "[");
    for (uint32_t i = 0; i < positions; i++)
        text_format(text, "%s%s", i == 0 ? "" : ",", position_name(printer, arguments[i]));
    if (label)
        text_format(text, "; %s", label);
    text_put_char(text, ']');
}

static void write_literal(Printer *printer, Text *text, const Instance *owner,
                          const Literal *literal, const char *label) {
    Unifier unifier = {.arena = printer->arena};
    Cell **const arguments = RAW_ARRAY(printer->arena, Cell *, literal->arity);
    for (uint32_t i = 0; i < literal->arity; i++)
        arguments[i] = cell_of(&unifier, literal->arguments[i], (Scope){.free = owner->slots});
    write_atom(printer, text, literal, arguments, label);
}

static const char *fresh_label(Printer *printer) {
    return printer->with_labels ? letter_name(printer->arena, "ABCD", printer->labels++) : NULL;
}

static const char *joined(const Printer *printer, const char *functor, Joint joint,
                          const char *argument) {
    if (!printer->with_labels)
        return NULL;
    Text label = {.arena = printer->arena};
    const Symbol *const mode = joint.mode->name;
    const bool is_left = joint.side == SIDE_LEFT;
    text_format(&label, "(%s +%s%s %s)", is_left ? argument : functor, mode ? "_" : "",
                mode ? mode->text : "", is_left ? functor : argument);
    return text_string(&label);
}

void print_tensor_sign(Text *text, Notation notation) {
    static Spelling tensor_sign = {" ⊗ ", " * "};
    text_put(text, tensor_sign[notation]);
}

static void write_clause(Printer *printer, Text *text, const Instance *instance, const char *label);

static void write_hypothesis(Printer *printer, Text *text, const Instance *hypothesis,
                             const char *label) {
    const bool has_body = hypothesis->clause->premises.count > 0;
    text_put(text, has_body ? "(" : "");
    write_clause(printer, text, hypothesis, label);
    text_put(text, has_body ? ")" : "");
}

static void write_goal(Printer *printer, Text *text, const Instance *owner, const Goal *goal,
                       const char *label) {
    budget_enter(printer->arena->budget);
    if (goal->kind == GOAL_ATOM) {
        write_literal(printer, text, owner, &goal->atom, label);
    } else if (goal->kind == GOAL_TENSOR) {
        const char *const left = fresh_label(printer), *const right = fresh_label(printer);
        text_put_char(text, '(');
        write_goal(printer, text, owner, goal->left, left);
        print_tensor_sign(text, printer->notation);
        write_goal(printer, text, owner, goal->right, right);
        if (label)
            text_format(text, ", where %s = %s", label, joined(printer, left, goal->joint, right));
        text_put_char(text, ')');
    } else {
        const char *constant = NULL;
        if (goal->joint.side != SIDE_NONE) {
            constant = name_of(printer, owner->slots[goal->eigenvariable]);
            text_format(text, "%s%s.", all_sign[printer->notation], constant);
        }
        text_put_char(text, '(');
        write_goal(printer, text, owner, goal->left, joined(printer, label, goal->joint, constant));
        text_put(text, if_sign[printer->notation]);
        write_hypothesis(printer, text, owner->hypotheses[goal->number], label ? constant : NULL);
        text_put_char(text, ')');
    }
}

static void write_clause(Printer *printer, Text *text, const Instance *instance,
                         const char *label) {
    const Clause *const clause = instance->clause;
    const size_t count = clause->premises.count;
    const char **const labels = RAW_ARRAY(printer->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        labels[i] = fresh_label(printer);
        label = joined(printer, label, clause->premises.items[i].joint, labels[i]);
    }
    write_literal(printer, text, instance, &clause->head, label);
    for (size_t i = 0; i < count; i++) {
        if (i == 0)
            text_put(text, if_sign[printer->notation]);
        else
            print_tensor_sign(text, printer->notation);
        text_put(text, clause->premises.items[i].is_reusable ? "!" : "");
        write_goal(printer, text, instance, clause->premises.items[i].goal, labels[i]);
    }
}

Printer clause_printer(Arena *arena, const Program *program, Notation notation) {
    return (Printer){.arena = arena,
                     .notation = notation,
                     .has_ends = program->is_ordered || program->is_hybrid};
}

void print_clause(Printer *printer, Text *text, const Instance *instance) {
    write_clause(printer, text, instance, NULL);
}

void print_goal(Printer *printer, Text *text, const Instance *owner, const Goal *goal) {
    write_goal(printer, text, owner, goal, NULL);
}

void print_atom(Printer *printer, Text *text, const Literal *atom, Cell *const *arguments) {
    write_atom(printer, text, atom, arguments, NULL);
}

void print_binding(Printer *printer, Text *text, Cell *variable) {
    text_format(text, "%s=", name_of(printer, variable));
    write_feature(printer, text, variable, NULL);
}

void print_resource_name(Text *text, const Resource *resource, const char *const *words) {
    if (words && !resource->clause->head.is_fact) {
        text_put_char(text, '"');
        put_words(text, words, resource->words);
        text_put_char(text, '"');
    } else if (resource->meaning) {
        text_put(text, resource->meaning->name->text);
    }
}

/* Each line has a printer, and so names, of its own. */
static void write_resource(Printer printer, Text *text, const Resource *resource,
                           const char *const *words) {
    Text name = {.arena = printer.arena};
    print_resource_name(&name, resource, words);
    if (name.length > 0)
        text_format(text, "%s: ", text_string(&name));
    Instancer instancer = instancer_in(printer.arena);
    write_clause(&printer, text, instance_of_resource(&instancer, resource, NULL),
                 printer.with_labels ? text_string(&name) : NULL);
    text_put_char(text, '\n');
}

void print_entry_clause(Text *text, const Clause *clause, const char *form, bool with_labels,
                        Notation notation) {
    Printer printer = {text->arena, notation, .has_ends = true, .with_labels = with_labels,
                       .keeps_anonymous = true};
    Instancer instancer = instancer_in(text->arena);
    const Instance *const instance = instance_of(&instancer, clause, NULL);
    const char *const from = position_name(&printer, instance->slots[clause->parameter_count - 2]);
    const char *const to = position_name(&printer, instance->slots[clause->parameter_count - 1]);
    Text name = {.arena = text->arena};
    text_format(&name, "\"%s\"", form);
    text_format(text, "%s[%s,%s]: ", text_string(&name), from, to);
    write_clause(&printer, text, instance, with_labels ? text_string(&name) : NULL);
    text_put_char(text, '\n');
}

void print_program(Text *text, const Program *program, const char *const *words, bool with_labels,
                   Notation notation) {
    Printer printer = clause_printer(text->arena, program, notation);
    printer.with_labels = with_labels;
    printer.keeps_anonymous = true;
    for (size_t i = 0; i < program->clauses.count; i++)
        write_resource(printer, text, &program->clauses.items[i], words);
    for (size_t i = 0; i < program->linear.count; i++)
        write_resource(printer, text, &program->linear.items[i], words);
    if (!program->query.clause)
        return;
    Instancer instancer = instancer_in(text->arena);
    text_put(text, "?- ");
    write_goal(&printer, text, instance_of_resource(&instancer, &program->query, NULL),
               program->query.clause->premises.items[0].goal, fresh_label(&printer));
    text_put_char(text, '\n');
}
