/* What a parser holds. It goes through one input by
 *
 *     input_begin, run_begin, then any of run_advance and run_count
 */
#ifndef API_STATE_H
#define API_STATE_H

#include "api/grammar.h"
#include "api/settings.h"
#include "report/comparison.h"
#include "report/latex_preamble.h"
#include "report/workings.h"
#include "term/term_set.h"

typedef enum { REQUEST_SENTENCE, REQUEST_TAGGED, REQUEST_SEQUENT, REQUEST_LINE } RequestKind;

/* An input as the caller gave it. */
typedef struct {
    RequestKind kind;
    CatparseLineKind line_kind;
    const char *file;
    uint32_t line;
    const char *text;
    size_t length;
    const char *goal;
    const char *heading; /* that a line of a corpus stands under, or NULL */
} Request;

static inline Request request_for_sentence(const char *sentence, const char *goal) {
    return (Request){REQUEST_SENTENCE, .file = "<sentence>", 1,
                     sentence,         strlen(sentence),     .goal = goal};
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
    KindSet grammar_kinds;
    bool is_blank, non_associative;
    StopReason stopped; /* the limit that kept it from being read */
} Input;

/* What the input asks of an engine, before any setting. */
static inline Task input_task(const Input *input, Store *store) {
    return (Task){.store = store,
                  .problem = input->acg ? NULL : &input->problem,
                  .acg = input->acg,
                  .grammar_kinds = input->grammar_kinds,
                  .non_associative = input->non_associative};
}

typedef struct {
    Span extent;
    const char *type;
    double weight;
} HandedEntry;

/* What a caller of catparse_next_reading may ask about a reading. It lives in the scratch arena. */
typedef struct {
    const char *term; /* NULL if there is no such reading */
    double score;
    const HandedEntry *entries;
    size_t entry_count;
    const char *bracketing;
    const Note *images;
    size_t image_count;
} HandedReading;

/* One search for the input's proofs, and the listing of its readings. It lives in the run arena. */
typedef struct {
    Store store;
    Task task;
    Workings workings;
    Search *search;               /* NULL until it is known whether there is a proof */
    Search search_without_memory; /* stands in for it once its arena has been freed */
    const Discipline *discipline; /* in place of that of the settings, or NULL */
    uint64_t steps;
    StopReason stopped;

    TermSet seen;
    const Term *term;               /* of the current reading, in the scratch arena */
    HandedReading handed;           /* the same, once it is asked for */
    Store reading_store;            /* for its derivation */
    uint64_t distinct;              /* readings found */
    uint64_t given, distinct_given; /* with those before the one that is asked for */
    uint64_t delivered;  /* one fewer than were given, if a limit struck as the last was written */
    bool exhausted;      /* the engine has no more proofs */
    bool cut;            /* there are more than were to be given */
    bool is_salvaged;    /* run_salvage has had its one try */
    bool is_best_so_far; /* of the current reading */

    const char *shortfall; /* says that the reading asked for is not there; in the input arena */

    Natural proofs;
    const char *proofs_text; /* NULL until they are counted */
} Run;

/* What is being written about the input. It lives in the output arena. */
typedef struct {
    Text out;
    Report report;
    LatexNeeds needs;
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
    CatparseWriter *slip_writer;
    void *slip_context;
    struct SlipWatch *slips; /* in the totals' arena; NULL until a sentence is read */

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

#endif
