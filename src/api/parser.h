/* A parser, and the stages that take it through one input:
 *
 *     input_begin, run_begin, then any of run_advance and run_count
 */
#ifndef API_PARSER_H
#define API_PARSER_H

#include "api/explain.h"
#include "api/grammar.h"
#include "api/settings.h"
#include "print/comparison.h"
#include "read/read.h"
#include "term/term_set.h"

typedef enum { REQUEST_SENTENCE, REQUEST_SEQUENT, REQUEST_LINE } RequestKind;

/* An input as the caller gave it. */
typedef struct {
    RequestKind kind;
    CatparseLineKind line_kind;
    const char *file;
    uint32_t line;
    const char *text;
    size_t length;
    const char *goal;
} Request;

static inline Request request_for_sentence(const char *sentence, const char *goal) {
    return (Request){REQUEST_SENTENCE, .file = "<sentence>", 1, sentence, strlen(sentence), goal};
}

static inline Request request_for_sequent(const char *sequent) {
    return (Request){REQUEST_SEQUENT, .file = "<sequent>", 1, sequent, .length = strlen(sequent)};
}

/* An input that has been read. It lives in the input arena. */
typedef struct {
    Request request;
    Store store;
    Diagnostics diagnostics;
    Source source;
    Heading heading;
    Problem problem;
    const struct AcgProblem *acg; /* in place of the problem, or NULL */
    const Engine *engine;         /* NULL if there is nothing to search */
    bool is_blank, non_associative;
    StopReason stopped; /* the limit that kept it from being read */
} Input;

/* One search for the input's proofs, and the listing of its readings. It lives in the run arena. */
typedef struct {
    Store store;
    Task task;
    Text trace, program;
    Search *search;               /* NULL until it is known whether there is a proof */
    Search search_without_memory; /* stands in for it once its arena has been freed */
    const Discipline *discipline; /* in place of that of the settings, or NULL */
    uint64_t steps;
    StopReason stopped;

    TermSet seen;
    const Term *term;      /* of the current reading, in the scratch arena */
    const char *term_text; /* the same, once it is asked for */
    Store reading_store;   /* for its derivation */
    uint64_t distinct;     /* readings found */
    uint64_t given, distinct_given;
    bool exhausted; /* the engine has no more proofs */
    bool cut;       /* there are more than were to be given */

    Natural proofs;
    const char *proofs_text; /* NULL until they are counted */
} Run;

/* What is being written about the input. It lives in the output arena. */
typedef struct {
    Text out;
    Report report;
    Outcome outcome;
    Reasons reasons; /* in the run arena */
    Comparison comparison;
    CatparseStatus verdict;
    double started;
    const char *title;           /* of the document that is being begun */
    const CatparseParser *other; /* whose totals are being added */
} Record;

struct CatparseParser {
    const CatparseGrammar *grammar;
    const Lexicon *lexicon;
    CatparseSettings *settings;
    const char *unusable; /* why no input can be taken, or NULL */
    Style style;
    CatparseWriter *writer;
    void *writer_context;

    Budget budget;
    Limits limits; /* with the time that the input has left */
    Arena input_arena, run_arena, scratch, output_arena, totals_arena;
    Input input;
    Run run;
    Record record;

    Summary summary;
    ComparisonTotals comparisons;
};

static inline int64_t setting(const CatparseParser *parser, CatparseSetting name) {
    return parser->settings->values[name];
}

/* A piece of work, which a limit may unwind. */
typedef void Stage(CatparseParser *parser);

/* Gives the parser the whole of its time and memory again. */
void limits_renew(CatparseParser *parser);
/* Runs a stage within what is left of the limits, and returns the one that stopped it, if any. */
StopReason attempt_stage(CatparseParser *parser, Stage *stage);
/* For the little work that must be done even after a limit. Only the system can stop it. */
StopReason attempt_anyway(CatparseParser *parser, Stage *stage);

/* That of the settings, else that of the lexicon. */
Calculus parser_calculus(const CatparseParser *parser);
/* Forgets the last input. */
void input_clear(CatparseParser *parser, const Request *request);
void input_begin(CatparseParser *parser, const Request *request);
/* Sets input.engine, or reports why no engine takes the problem. */
void choose_engine(CatparseParser *parser);

void run_clear(CatparseParser *parser);
/* Searches with the discipline of the settings or with a given one. */
void run_begin(CatparseParser *parser, const Discipline *discipline);
/* Runs a stage unless the run has no proof or has stopped; false if it did not finish. */
bool run_attempt(CatparseParser *parser, Stage *stage);
/* These are for use within a stage. run_advance is false when no more readings are to be given. */
bool run_advance(CatparseParser *parser);
/* Whether counting would first take the rest of a long search. */
bool run_is_paused(const CatparseParser *parser);
void run_count(CatparseParser *parser);
/* Looks for readings without giving them, until there are no more or `most` are known. */
void run_find_readings(CatparseParser *parser, uint64_t most);
/* The current reading, in the scratch arena. */
Reading run_describe(CatparseParser *parser, bool in_full);

Status run_status(const CatparseParser *parser);
/* The error or the limit, or NULL. */
const char *run_message(const CatparseParser *parser);
const char *run_bound(const Run *run);
/* In decimal, or NULL if they have not been counted. */
const char *run_proofs(const CatparseParser *parser);
CatparseStatus public_status(Status status);

#endif
