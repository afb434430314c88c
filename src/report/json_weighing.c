#include "report/json_weighing.h"

#include "print/name.h"
#include "print/weight.h"
#include "report/json_member.h"

static void open_with_span(Text *text, bool is_first, Span span) {
    text_put(text, is_first ? "{\"from\": " : ", {\"from\": ");
    print_number(text, span.from);
    json_number(text, "to", span.to);
}

static void write_parts(Text *text, const Assignment *assignment) {
    text_put(text, ", \"parts\": [");
    for (uint32_t i = 0; i < assignment->span_count; i++) {
        open_with_span(text, i == 0, assignment->spans[i]);
        text_put_char(text, '}');
    }
    text_put_char(text, ']');
}

void write_json_weighing(Text *text, Text *buffer, const Reading *reading) {
    const Weighing *const weighing = reading->weighing;
    json_key(text, "score");
    print_score(text, weighing->score);
    if (reading->is_best_so_far)
        json_boolean(text, "best_so_far", true);
    text_put(text, ", \"entries\": [");
    for (uint32_t i = 0; i < weighing->count; i++) {
        const Assignment *const entry = &reading->problem->assignments[weighing->assignments[i]];
        open_with_span(text, i == 0, assignment_extent(entry));
        if (entry->span_count > 1)
            write_parts(text, entry);
        json_string(text, "type", json_type_text(buffer, entry->type));
        json_weight(text, assignment_weight(entry));
        text_put_char(text, '}');
    }
    text_put_char(text, ']');
}
