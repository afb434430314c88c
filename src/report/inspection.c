#include "report/inspection.h"

#include "print/escape.h"
#include "print/weight.h"
#include "report/format.h"
#include "report/json_member.h"

/* A document has a section, and text only the lines. */
static void write_section(const Pen *pen, const char *title, Text *lines) {
    if (pen->style->format == FORMAT_TEXT) {
        text_put(pen->text, text_string(lines));
        return;
    }
    const FormatWriter *const writer = format_writer(pen->style);
    writer->heading(pen, &(Heading){.text = title});
    writer->remark(pen, ROLE_PLAIN, text_string(lines));
    text_put(pen->text, writer->section_end);
}

static void write_json_entries(Text *text, const Style *style, const char *word,
                               const ShownEntry *entries, size_t count) {
    Text buffer = {.arena = text->arena};
    text_put(text, "{\"word\": ");
    print_json_string(text, word);
    text_put(text, ", \"entries\": [");
    for (size_t i = 0; i < count; i++) {
        text_put(text, i == 0 ? "{\"form\": " : ", {\"form\": ");
        print_json_string(text, entries[i].form);
        json_string(text, "type", json_type_text(&buffer, entries[i].type));
        json_string(text, "term", json_term_text(&buffer, style, entries[i].meaning));
        if (entries[i].weight > 0)
            json_weight(text, entries[i].weight);
        text_put_char(text, '}');
    }
    text_put(text, "]}\n");
}

void print_entries(Text *text, const Style *style, const char *word, const ShownEntry *entries,
                   size_t count) {
    if (style->format == FORMAT_JSON) {
        write_json_entries(text, style, word, entries, count);
        return;
    }
    const Notation notation = style_plain_notation(style);
    Text lines = {.arena = text->arena};
    for (size_t i = 0; i < count; i++) {
        print_plain(&lines, entries[i].form);
        text_put(&lines, " : ");
        print_type(&lines, entries[i].type, notation);
        text_put(&lines, " : ");
        print_term_as(&lines, entries[i].meaning, notation, style->curried);
        if (entries[i].weight > 0) {
            text_put(&lines, " @ ");
            print_weight(&lines, entries[i].weight);
        }
        text_put_char(&lines, '\n');
    }
    write_section(&(Pen){text, style, text->arena}, word, &lines);
}

static size_t warning_count(const Diagnostics *diagnostics) {
    size_t count = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++)
        count += diagnostics->list.items[i].severity == SEVERITY_WARNING;
    return count;
}

static void write_json_findings(Text *text, const Findings *findings) {
    text_put(text, "{\"file\": ");
    print_json_string(text, findings->file);
    if (findings->has_entries)
        json_number(text, "entry_count", findings->entry_count);
    json_number(text, "warning_count", warning_count(findings->diagnostics));
    text_put(text, ", \"findings\": [");
    for (size_t i = 0; i < findings->diagnostics->list.count; i++) {
        const Diagnostic *const finding = &findings->diagnostics->list.items[i];
        text_put(text, i == 0 ? "{\"severity\": " : ", {\"severity\": ");
        print_json_string(text, severity_name(finding->severity));
        json_string(text, "file", finding->file);
        json_number(text, "line", finding->line);
        json_number(text, "column", finding->column);
        json_string(text, "message", finding->message);
        text_put_char(text, '}');
    }
    text_put(text, "]}\n");
}

/* A caret needs a terminal's columns, so a document does without the excerpts. */
static void list_findings(Text *lines, const Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic finding = diagnostics->list.items[i];
        finding.excerpt = NULL;
        diagnostic_render(lines, &finding, false);
    }
}

void print_findings(Text *text, const Style *style, const Findings *findings) {
    if (style->format == FORMAT_JSON) {
        write_json_findings(text, findings);
        return;
    }
    Text lines = {.arena = text->arena};
    if (style->format != FORMAT_TEXT)
        list_findings(&lines, findings->diagnostics);
    if (findings->has_entries)
        print_counted(&lines, findings->entry_count, "entry, ", "entries, ");
    const size_t warnings = warning_count(findings->diagnostics);
    if (warnings == 0)
        text_put(&lines, "no problems found\n");
    else
        print_counted(&lines, warnings, "warning\n", "warnings\n");
    write_section(&(Pen){text, style, text->arena}, findings->file, &lines);
}

void print_clause_listing(Text *text, const Style *style, const char *file, const char *lines) {
    const FormatWriter *const writer = format_writer(style);
    if (style->format == FORMAT_JSON) {
        text_put(text, "{\"file\": ");
        print_json_string(text, file);
        json_string(text, "clauses", lines);
        text_put(text, "}\n");
    } else if (style->format == FORMAT_TEXT) {
        while (*lines) {
            print_plain(text, take_line(text->arena, &lines));
            text_put_char(text, '\n');
        }
    } else {
        writer->heading(&(Pen){text, style, text->arena}, &(Heading){.text = file});
        writer->block(&(Report){text, text->arena, .style = style}, "clauses", lines);
        text_put(text, writer->section_end);
    }
}
