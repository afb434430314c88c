/* Results for programs: one object a line. */
#include "report/json.h"

#include "print/escape.h"
#include "print/name.h"
#include "print/rule.h"
#include "print/type.h"
#include "report/format.h"
#include "report/json_deduction.h"
#include "report/json_net.h"
#include "report/json_weighing.h"

void json_heading(Text *text, Arena *scratch, const Heading *heading) {
    Text buffer = {.arena = scratch};
    text_put(text, "{\"input\": ");
    print_json_string(text, heading->text);
    if (heading->goal)
        print_type_with(&buffer, heading->goal, NOTATION_ASCII, ASKED_FEATURES);
    json_string(text, "goal", heading->goal ? text_string(&buffer) : heading->goal_text);
    if (heading->label)
        json_string(text, "label", heading->label);
    if (heading->judgement)
        json_string(text, "judgement", heading->judgement);
    if (heading->expectation == EXPECT_EITHER)
        json_string(text, "expected", NULL);
    if (heading->expectation == EXPECT_ANYTHING || heading->expectation == EXPECT_EITHER)
        return;
    const bool is_exact = heading->expectation == EXPECT_EXACTLY;
    const bool none = is_exact ? !heading->expected_readings : heading->expectation == EXPECT_NONE;
    json_string(text, "expected", status_name(none ? STATUS_UNDERIVABLE : STATUS_DERIVABLE));
    if (is_exact)
        json_number(text, "expected_readings", heading->expected_readings);
}

static void write_reasons(Text *text, const Outcome *outcome) {
    json_key(text, "reasons");
    for (uint32_t i = 0; i < outcome->reason_count; i++) {
        text_put(text, i == 0 ? "[{\"kind\": " : ", {\"kind\": ");
        print_json_string(text, outcome->reasons[i].kind);
        json_string(text, "text", outcome->reasons[i].text);
        text_put_char(text, '}');
    }
    text_put_char(text, ']');
}

void json_outcome(Text *text, const Heading *heading, const Outcome *outcome) {
    json_string(text, "status", status_name(outcome->status));
    json_string(text, "proofs", outcome->proofs);
    json_boolean(text, "complete", outcome->complete);
    if (outcome->has_reading_count)
        json_number(text, "reading_count", outcome->reading_count);
    if (heading->expectation != EXPECT_ANYTHING)
        json_boolean(text, "mismatch", outcome->mismatch);
    if (outcome->message)
        json_string(text, "message", outcome->message);
    if (outcome->bound)
        json_string(text, "bound", outcome->bound);
    if (outcome->reason_count > 0)
        write_reasons(text, outcome);
    text_put(text, ", \"stats\": {\"steps\": ");
    print_number(text, outcome->steps);
    json_seconds(text, outcome->seconds);
    text_put(text, "}}\n");
}

/* Counts only the types of the antecedent, as a reader of the printed sequent would. */
static void write_focus(Text *text, const Derivation *step) {
    if (step->focus == FOCUS_ON_GOAL) {
        json_string(text, "focus", "goal");
    } else if (step->focus != NO_INDEX) {
        uint32_t types_before = 0;
        for (uint32_t i = 0; i < step->focus; i++)
            types_before += item_shows_type(&step->sequent.items[i]);
        json_number(text, "focus", types_before);
    }
}

static void write_derivation(Text *text, Text *buffer, const Derivation *step) {
    budget_enter(buffer->arena->budget);
    text_put(text, "{\"rule\": ");
    buffer->length = 0;
    print_sequent_rule(buffer, step->rule, NOTATION_ASCII);
    print_json_string(text, text_string(buffer));
    buffer->length = 0;
    print_sequent(buffer, &step->sequent, NOTATION_ASCII);
    json_string(text, "sequent", text_string(buffer));
    write_focus(text, step);
    text_put(text, ", \"premises\": [");
    for (uint32_t i = 0; i < step->premise_count; i++) {
        text_put(text, i == 0 ? "" : ", ");
        write_derivation(text, buffer, step->premises[i]);
    }
    text_put(text, "]}");
}

/* A member whose key is a user's text. */
static void write_labelled(Text *text, bool is_first, const char *label, const char *value) {
    text_put(text, is_first ? "{" : ", ");
    print_json_string(text, label);
    text_put(text, ": ");
    print_json_string(text, value);
}

static void write_notes(Text *text, Text *buffer, const Style *style, const Reading *reading) {
    json_key(text, "notes");
    for (uint32_t i = 0; i < reading->note_count; i++) {
        const Note *const note = &reading->notes[i];
        write_labelled(text, i == 0, note->label,
                       note->term ? json_term_text(buffer, style, note->term) : note->text);
    }
    text_put_char(text, '}');
}

static void begin(Report *report) {
    json_heading(report->out, report->scratch, &report->heading);
    if (report->style->detail != DETAIL_COUNT)
        text_put(report->out, ", \"readings\": [");
}

/* The member is made apart first, so that a limit cannot leave half of it among the blocks. */
static void block(Report *report, const char *label, const char *lines) {
    Text member = {.arena = report->scratch};
    write_labelled(&member, report->blocks.length == 0, label, lines);
    text_append(&report->blocks, member.bytes, member.length);
}

static void write_proof(const Report *report, Text *buffer, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (reading->deduction) {
        json_key(pen.text, "deduction");
        write_json_deduction(&pen, reading);
    } else if (reading->derivation) {
        json_key(pen.text, "derivation");
        write_derivation(pen.text, buffer, reading->derivation);
    } else {
        json_key(pen.text, "net");
        write_json_net(pen.text, pen.scratch, reading->net);
    }
    if (pen.style->view == VIEW_LINKS) {
        json_key(pen.text, "links");
        write_json_links(pen.text, pen.scratch, reading);
    }
}

static void reading(Report *report, const Reading *reading) {
    enum { USUAL_LENGTH = 1024 };
    Text *const out = report->out, buffer = {.arena = report->scratch};
    text_grow(&buffer, USUAL_LENGTH);
    text_put(out, report->readings == 0 ? "{\"term\": " : ", {\"term\": ");
    print_json_string(out, json_term_text(&buffer, report->style, reading->term));
    if (report->style->only_reading)
        json_number(out, "number", report->style->only_reading);
    if (reading->weighing)
        write_json_weighing(out, &buffer, reading);
    if (reading->note_count > 0)
        write_notes(out, &buffer, report->style, reading);
    if (shows_proof(report, reading))
        write_proof(report, &buffer, reading);
    text_put_char(out, '}');
}

static void end(Report *report, const Outcome *outcome) {
    if (report->style->detail != DETAIL_COUNT)
        text_put_char(report->out, ']');
    if (report->blocks.length > 0) {
        json_key(report->out, "blocks");
        text_append(report->out, report->blocks.bytes, report->blocks.length);
        text_put_char(report->out, '}');
    }
    json_outcome(report->out, &report->heading, outcome);
}

const FormatWriter json_writer = {.begin = begin, .block = block, .reading = reading, .end = end};
