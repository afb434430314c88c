/* The results of a run, written piece by piece in the same way for every format:
 *
 *     print_document_begin
 *         for each input: report_begin, any of report_block and report_reading, report_end
 *     print_summary, for a batch
 *     print_document_end
 *
 * Inputs do not depend on one another, so threads may each write their own into a text of their
 * own. Strings are users' text, in UTF-8, and are escaped here. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "engine/reading.h"
#include "print/style.h"
#include "report/outcome.h"

/* Between calls the caller may take away what is in `out` and set its length to 0. If a limit
 * unwinds a call, leave `out` alone and go on with report_end, which removes the unfinished piece.
 * So that it can, lift the limits first. */
typedef struct {
    Text *out;
    Arena *scratch; /* released to where it was after each call, so `out` must live elsewhere */
    const Style *style;
    Heading heading; /* whose strings must last until report_end */

    uint64_t readings;
    bool begun, unfinished;
    size_t piece_start;
    Text blocks; /* for JSON, where they follow the readings; in the arena of `out` */
} Report;

/* Reading or search may fail before this is called: call it then, just before report_end. */
void report_begin(Report *report, Text *out, Arena *scratch, const Style *style,
                  const Heading *heading);
/* Preformatted lines, such as a trace or a program. In JSON they are a member of the object
 * "blocks", so there each label may come only once. */
void report_block(Report *report, const char *label, const char *lines);
void report_reading(Report *report, const Reading *reading);
/* Text for a single input leaves the message and the bound to the caller, for standard error.
 * Unless it shows derivations, it leaves the reasons and the statistics too. */
void report_end(Report *report, const Outcome *outcome);

/* As text, for standard error where standard output has only terms or a count. */
void print_reasons(Text *text, const Outcome *outcome);
void print_preview_advice(Text *text, const Outcome *outcome);
void print_statistics(Text *text, const Outcome *outcome);

/* Nothing in JSON, which has one object for each input: write it as text to standard error. */
void print_summary(Text *text, const Style *style, const Summary *summary);

/* Nothing in text and JSON. `title` may be NULL. */
void print_document_begin(Text *text, const Style *style, const char *title);
void print_document_end(Text *text, const Style *style);

#endif
