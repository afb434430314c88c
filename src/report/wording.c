/* What the formats for people say, apart from how they mark it up. */
#include "print/escape.h"
#include "print/latex_formula.h"
#include "print/name.h"
#include "print/weight.h"
#include "report/format.h"

void print_counted(Text *text, uint64_t count, const char *singular, const char *plural) {
    print_number(text, count);
    text_put_char(text, ' ');
    text_put(text, count == 1 ? singular : plural);
}

const char *describe_reading(const Report *report, const Reading *reading) {
    if (reading->is_best_so_far)
        return "Best so far";
    if (report->heading.is_abstract_term)
        return "Term";
    Text text = {.arena = report->scratch};
    text_put(&text, report->style->all_proofs ? "Proof " : "Reading ");
    print_number(&text,
                 report->style->only_reading ? report->style->only_reading : report->readings + 1);
    return text_string(&text);
}

static bool has_weights(const Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].weight > 0)
            return true;
    return false;
}

Notes notes_for_people(const Report *report, const Reading *reading) {
    Notes notes = {0};
    if (reading->weighing && has_weights(reading->problem)) {
        Text weight = {.arena = report->scratch};
        print_total_weight(&weight, reading->problem, reading->weighing);
        PUSH(report->scratch, notes, (Note){"weight", .text = text_string(&weight)});
    }
    if (reading->is_best_so_far)
        PUSH(report->scratch, notes,
             (Note){"rank", .text = "not known, as a limit stopped the search"});
    for (uint32_t i = 0; i < reading->note_count; i++)
        PUSH(report->scratch, notes, reading->notes[i]);
    return notes;
}

const char *describe_preview(Arena *arena, const Outcome *outcome) {
    Text text = {.arena = arena};
    text_put(&text, outcome->is_ranked ? "only the best " : "only the first ");
    print_number(&text, outcome->preview);
    text_put(&text, outcome->is_ranked
                        ? " are shown; for the rest, use --best N or --max all"
                        : " are shown, unranked; for the rest, use --max N or --max all");
    return text_string(&text);
}

const char *describe_label(Arena *arena, const Heading *heading) {
    Text text = {.arena = arena};
    if (heading->label) {
        text_put_char(&text, '(');
        text_put(&text, heading->label);
        text_put(&text, ") ");
    }
    if (heading->judgement)
        text_put(&text, heading->judgement);
    else if (heading->expectation == EXPECT_NONE)
        text_put_char(&text, '*');
    return text_string(&text);
}

static bool knows_all_readings(const Outcome *outcome) {
    return outcome->complete || outcome->is_count_exact;
}

static void put_reading_count(Text *text, const Outcome *outcome) {
    const bool is_exact = knows_all_readings(outcome);
    if (is_exact || !outcome->is_ranked || outcome->message || outcome->bound ||
        outcome->preview > 0) {
        text_put(text, is_exact ? "" : "at least ");
        print_counted(text, outcome->reading_count, "reading", "readings");
    } else if (outcome->reading_count == 1) {
        text_put(text, "the best reading");
    } else {
        text_put(text, "the ");
        print_counted(text, outcome->reading_count, "best reading", "best readings");
    }
}

static void put_counts(Text *text, const Outcome *outcome) {
    if (outcome->has_reading_count)
        put_reading_count(text, outcome);
    if (outcome->proofs) {
        text_put(text, outcome->has_reading_count ? ", " : "");
        text_put(text, outcome->proofs);
        text_put(text, strcmp(outcome->proofs, "1") == 0 ? " proof" : " proofs");
    }
}

static const char *describe_verdict(Arena *arena, const Heading *heading, const Outcome *outcome) {
    if (outcome->status == STATUS_UNDERIVABLE)
        return heading->is_sequent ? "not derivable" : "no reading";
    Text text = {.arena = arena};
    if (outcome->status == STATUS_ERROR) {
        text_put(&text, "error: ");
        text_put(&text, outcome->message ? outcome->message : "bad input");
        return text_string(&text);
    }
    if (heading->is_abstract_term && outcome->status == STATUS_DERIVABLE) {
        text_put(&text, "a term of type ");
        text_put(&text, heading->goal_text);
        return text_string(&text);
    }
    const bool found_any = outcome->status == STATUS_DERIVABLE || outcome->reading_count > 0;
    if (found_any)
        put_counts(&text, outcome);
    return text.length > 0 ? text_string(&text) : found_any ? "derivable" : "undecided";
}

static const char *describe_mismatch(Arena *arena, const Heading *heading, const Outcome *outcome) {
    Text text = {.arena = arena};
    text_put(&text, "mismatch");
    if (heading->line > 0) {
        text_put(&text, " on line ");
        print_number(&text, heading->line);
    }
    text_put(&text, ": expected ");
    if (heading->expectation == EXPECT_EXACTLY)
        print_counted(&text, heading->expected_readings, "reading", "readings");
    else
        text_put(&text, heading->expectation == EXPECT_NONE ? "no reading" : "a reading");
    text_put(&text, ", found ");
    if (outcome->status != STATUS_DERIVABLE) {
        text_put(&text, "none");
    } else if (outcome->has_reading_count) {
        text_put(&text, knows_all_readings(outcome) ? "" : "at least ");
        print_number(&text, outcome->reading_count);
    } else {
        text_put(&text, "some");
    }
    return text_string(&text);
}

void print_duration(Text *text, double seconds, bool ascii) {
    if (seconds < 1e-3) {
        print_decimal(text, seconds * 1e6, 1);
        text_put(text, ascii ? " us" : " µs");
    } else {
        print_decimal(text, seconds < 1 ? seconds * 1e3 : seconds, 2);
        text_put(text, seconds < 1 ? " ms" : " s");
    }
}

const char *describe_statistics(Arena *arena, const Style *style, uint64_t steps, double seconds) {
    Text text = {.arena = arena};
    print_counted(&text, steps, "step, ", "steps, ");
    print_duration(&text, seconds, style->ascii);
    return text_string(&text);
}

static void put_if_any(Text *text, uint64_t count, const char *singular, const char *plural) {
    if (count > 0) {
        text_put(text, ", ");
        print_counted(text, count, singular, plural);
    }
}

const char *describe_summary(Arena *arena, const Style *style, const Summary *summary) {
    Text text = {.arena = arena};
    print_counted(&text, summary->inputs, "input: ", "inputs: ");
    print_counted(&text, summary->derivable, "derivable, ", "derivable, ");
    print_counted(&text, summary->underivable, "underivable", "underivable");
    put_if_any(&text, summary->doubtful, "doubtful", "doubtful");
    if (summary->doubtful > 0) {
        text_put(&text, " (");
        print_number(&text, summary->doubtful_derivable);
        text_put(&text, " with a reading)");
    }
    put_if_any(&text, summary->limits, "at a limit", "at a limit");
    put_if_any(&text, summary->errors, "error", "errors");
    text_put(&text, "; ");
    print_counted(&text, summary->mismatches, "mismatch", "mismatches");
    if (style->stats) {
        text_put(&text, "; ");
        text_put(&text, describe_statistics(arena, style, summary->steps, summary->seconds));
    }
    return text_string(&text);
}

static Role verdict_role(const Heading *heading, const Outcome *outcome) {
    const bool may_fail = heading->expectation != EXPECT_ANYTHING;
    const bool is_good =
        outcome->status == STATUS_DERIVABLE || (outcome->status == STATUS_UNDERIVABLE && may_fail);
    return is_good && !outcome->mismatch ? ROLE_GOOD : ROLE_BAD;
}

Role summary_role(const Summary *summary) {
    return summary->mismatches + summary->limits + summary->errors == 0 ? ROLE_GOOD : ROLE_BAD;
}

static bool has_bound_for_message(const Outcome *outcome) {
    return outcome->status == STATUS_LIMIT && outcome->message &&
           strcmp(outcome->message, outcome->bound) == 0;
}

void write_remarks(const FormatWriter *writer, const Pen *pen, const Heading *heading,
                   const Outcome *outcome) {
    if (outcome->mismatch)
        writer->remark(pen, ROLE_BAD, describe_mismatch(pen->scratch, heading, outcome));
    if (outcome->message && outcome->status != STATUS_ERROR)
        writer->remark(pen, ROLE_BAD, outcome->message);
    if (outcome->bound && !has_bound_for_message(outcome))
        writer->remark(pen, ROLE_PLAIN, outcome->bound);
    for (uint32_t i = 0; i < outcome->reason_count; i++)
        writer->remark(pen, ROLE_PLAIN, outcome->reasons[i].text);
    if (outcome->preview > 0)
        writer->remark(pen, ROLE_FAINT, describe_preview(pen->scratch, outcome));
}

void write_outcome(const FormatWriter *writer, const Pen *pen, const Heading *heading,
                   const Outcome *outcome) {
    writer->remark(pen, verdict_role(heading, outcome),
                   describe_verdict(pen->scratch, heading, outcome));
    write_remarks(writer, pen, heading, outcome);
    if (pen->style->stats)
        writer->remark(
            pen, ROLE_FAINT,
            describe_statistics(pen->scratch, pen->style, outcome->steps, outcome->seconds));
}

/* In running text, where it may have to be broken across lines. */
static void write_formula(const Pen *pen, Text *formula) {
    if (pen->style->format != FORMAT_LATEX) {
        text_put(pen->text, text_string(formula));
        return;
    }
    text_put_char(pen->text, '$');
    write_breakable_formula(pen->text, text_string(formula));
    text_put_char(pen->text, '$');
}

void write_term(const Pen *pen, const Term *term) {
    Text formula = {.arena = pen->scratch};
    markup_term(&(Pen){&formula, pen->style, pen->scratch}, term);
    write_formula(pen, &formula);
}

void write_goal(const Pen *pen, const Heading *heading) {
    if (heading->is_sequent || !(heading->goal || heading->goal_text))
        return;
    text_put(pen->text, " : ");
    if (heading->goal) {
        Text formula = {.arena = pen->scratch};
        Style style = *pen->style;
        style.features = style.has_all_features ? ALL_FEATURES : SHOWN_FEATURES;
        markup_type(&(Pen){&formula, &style, pen->scratch}, heading->goal);
        write_formula(pen, &formula);
    } else {
        markup_prose(pen, ROLE_PLAIN, heading->goal_text);
    }
}

void write_note(const Pen *pen, const Note *note) {
    markup_prose(pen, ROLE_FAINT, note->label);
    text_put(pen->text, ": ");
    if (note->term)
        write_term(pen, note->term);
    else
        markup_prose(pen, ROLE_PLAIN, note->text);
}

const char *take_line(Arena *arena, const char **lines) {
    budget_tick(arena->budget);
    const size_t length = strcspn(*lines, "\n");
    char *const line = COPY_ARRAY(arena, char, *lines, length + 1);
    line[length] = '\0';
    *lines += length + ((*lines)[length] == '\n');
    return line;
}
