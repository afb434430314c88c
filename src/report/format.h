/* What each format provides for report.h, and the wording that they share. */
#ifndef REPORT_FORMAT_H
#define REPORT_FORMAT_H

#include "print/markup.h"
#include "report/report.h"

typedef struct {
    void (*begin_document)(Text *text, const Style *style, const char *title);
    void (*end_document)(Text *text, const Style *style);
    void (*begin)(Report *report);
    void (*block)(Report *report, const char *label, const char *lines);
    void (*reading)(Report *report, const Reading *reading);
    void (*end)(Report *report, const Outcome *outcome);
    void (*summary)(const Pen *pen, const Summary *summary);
    /* Parts of the above, in the formats for people. A remark may have several lines. */
    void (*heading)(const Pen *pen, const Heading *heading);
    void (*remark)(const Pen *pen, Role role, const char *remark);
    void (*figure)(const Report *report, const Reading *reading); /* if the reading has one */
    const char *section_end;                                      /* closes what `heading` opens */
} FormatWriter;

/* A format leaves NULL the parts of a document that it lacks. */
extern const FormatWriter text_writer, json_writer, latex_writer, html_writer;
const FormatWriter *format_writer(const Style *style);

static inline Pen report_pen(const Report *report) {
    return (Pen){report->out, report->style, report->scratch};
}

static inline bool shows_proof(const Report *report, const Reading *reading) {
    return report->style->detail == DETAIL_DERIVATIONS &&
           (reading->derivation || reading->deduction || reading->net);
}

/* For people a proof is one of these two. */
static inline bool shows_links(const Report *report, const Reading *reading) {
    return shows_proof(report, reading) && (reading->net || report->style->view == VIEW_LINKS);
}

static inline bool shows_derivation(const Report *report, const Reading *reading) {
    return shows_proof(report, reading) && !shows_links(report, reading);
}

typedef VECTOR(Note) Notes;

/* Plain sentences, which a format escapes. */

/* As "Reading 3". */
const char *describe_reading(const Report *report, const Reading *reading);
/* Its own notes, after those on its weight and its rank. */
Notes notes_for_people(const Report *report, const Reading *reading);
/* What has been kept back, and how to get it. */
const char *describe_preview(Arena *arena, const Outcome *outcome);
/* As "(7-16) *", or empty. */
const char *describe_label(Arena *arena, const Heading *heading);
const char *describe_statistics(Arena *arena, const Style *style, uint64_t steps, double seconds);
const char *describe_summary(Arena *arena, const Style *style, const Summary *summary);
void print_counted(Text *text, uint64_t count, const char *singular, const char *plural);
void print_duration(Text *text, double seconds, bool ascii);

Role summary_role(const Summary *summary);

/* The mismatch, message, bound, reasons and word on a preview, whichever there are. */
void write_remarks(const FormatWriter *writer, const Pen *pen, const Heading *heading,
                   const Outcome *outcome);
/* The verdict, those remarks and the statistics. */
void write_outcome(const FormatWriter *writer, const Pen *pen, const Heading *heading,
                   const Outcome *outcome);

void write_term(const Pen *pen, const Term *term);
/* " : GOAL" after a sentence, if its goal is known. */
void write_goal(const Pen *pen, const Heading *heading);
void write_note(const Pen *pen, const Note *note);

/* A copy of the first line without its line break. Moves past it. */
const char *take_line(Arena *arena, const char **lines);

#endif
