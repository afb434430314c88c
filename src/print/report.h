/* The results of a run, written piece by piece in the same way for every format:
 *
 *     print_document_begin
 *         for each input: report_begin, any of report_block and report_reading, report_end
 *     print_summary, for a batch
 *     print_document_end
 *
 * Inputs do not depend on one another, so threads may each write their own into a text of their
 * own. Strings are users' text, in UTF-8, and are escaped here. */
#ifndef PRINT_REPORT_H
#define PRINT_REPORT_H

#include "logic/derivation.h"
#include "logic/problem.h"
#include "print/style.h"

typedef enum { STATUS_DERIVABLE, STATUS_UNDERIVABLE, STATUS_LIMIT, STATUS_ERROR } Status;

typedef enum {
    EXPECT_ANYTHING, /* not a line of a corpus */
    EXPECT_SOME,
    EXPECT_NONE, /* starred */
    EXPECT_EXACTLY
} Expectation;

typedef struct {
    const char *text;      /* the sentence or sequent as given, without label, star and goal */
    const Type *goal;      /* NULL if it could not be read, or is not a Type */
    const char *goal_text; /* used where `goal` is NULL; may be NULL too */
    bool is_sequent;
    uint64_t line;     /* in its file, to be named with a mismatch; or 0 */
    const char *label; /* or NULL */
    Expectation expectation;
    uint64_t expected_readings;
} Heading;

/* More about a reading: a bracketing, an abstract term, an image under a lexicon. In JSON the notes
 * are the object "notes", with the labels as keys. */
typedef struct {
    const char *label;
    const char *text; /* one line; used where `term` is NULL */
    const Term *term;
} Note;

typedef struct {
    const Term *term;             /* normal */
    const Problem *problem;       /* needed with a derivation or a net */
    const Derivation *derivation; /* or NULL */
    const struct Net *net;        /* or NULL */
    const Note *notes;
    uint32_t note_count;
} Reading;

/* One reason why an input has no reading. */
typedef struct {
    const char *kind; /* a stable name for programs, such as "count" */
    const char *text; /* a sentence */
} Reason;

typedef struct {
    Status status;
    const char *proofs; /* in decimal; NULL if a limit or an error kept them from being counted */
    bool complete;
    bool has_reading_count; /* false when proofs were only counted */
    uint64_t reading_count; /* which may be known although none was listed */
    uint64_t steps;
    double seconds;
    /* The error, or the limit that was reached, also where the status is derivable; or NULL. */
    const char *message;
    const char *bound; /* the bound of a search that was not exhaustive, or NULL */
    const Reason *reasons;
    uint32_t reason_count;
    bool mismatch; /* the heading's expectation was not met */
} Outcome;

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
void print_statistics(Text *text, const Outcome *outcome);

typedef struct {
    uint64_t inputs, derivable, underivable, limits, errors;
    uint64_t mismatches; /* among the derivable and the underivable */
    uint64_t steps;
    double seconds;
} Summary;

/* Nothing in JSON, which has one object for each input: write it as text to standard error. */
void print_summary(Text *text, const Style *style, const Summary *summary);

/* Nothing in text and JSON. `title` may be NULL. */
void print_document_begin(Text *text, const Style *style, const char *title);
void print_document_end(Text *text, const Style *style);

const char *status_name(Status status);

#endif
