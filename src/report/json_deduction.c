#include "report/json_deduction.h"

#include "figure/labelled/annotated.h"
#include "print/escape.h"
#include "report/json_member.h"

static const char *rule_of(const Pen *buffer, const LabelledStep *step) {
    static const char *const names[] = {[STEP_ENTRY] = "lex",
                                        [STEP_HYPOTHESIS] = "hyp",
                                        [STEP_POSTULATE] = "postulate",
                                        [STEP_ASSOCIATION] = "assoc"};
    if (names[step->kind])
        return names[step->kind];
    buffer->text->length = 0;
    write_step_rule(buffer, step, "EI");
    return text_string(buffer->text);
}

static void write_discharged(Text *text, const Annotation *annotation, const LabelledStep *step) {
    json_key(text, "discharges");
    for (size_t i = 0; i < COUNT_OF(step->discharged) && step->discharged[i]; i++) {
        text_put(text, i == 0 ? "[" : ", ");
        print_json_string(text, annotation->names[step->discharged[i]]->text);
    }
    text_put_char(text, ']');
}

static void write_step(Text *text, const Pen *buffer, const Annotation *annotation,
                       const Annotated *at) {
    const LabelledStep *const step = at->step;
    budget_enter(buffer->scratch->budget);
    text_put(text, "{\"rule\": ");
    print_json_string(text, rule_of(buffer, step));
    if (step->postulate)
        json_string(text, "postulate", step->postulate->name->text);
    if (step->discharged[0])
        write_discharged(text, annotation, step);
    buffer->text->length = 0;
    write_label(buffer, annotation, step);
    json_string(text, step->tree ? "tree" : "form", text_string(buffer->text));
    json_string(text, "type", json_type_text(buffer->text, step->type));
    json_string(text, "term",
                json_term_text(buffer->text, buffer->style, meaning_at(annotation, at)));
    text_put(text, ", \"premises\": [");
    for (uint32_t i = 0; i < step->premise_count; i++) {
        text_put(text, i == 0 ? "" : ", ");
        write_step(text, buffer, annotation, at->premises[i]);
    }
    text_put(text, "]}");
}

void write_json_deduction(const Pen *pen, const Reading *reading) {
    Text buffer = {.arena = pen->scratch};
    const Annotation annotation = annotate(pen->scratch, reading->problem, reading->deduction);
    write_step(pen->text, &(Pen){&buffer, pen->style, pen->scratch}, &annotation, annotation.root);
}
