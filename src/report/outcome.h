/* What a report is about: an input, what came of it, and the sum of many. */
#ifndef REPORT_OUTCOME_H
#define REPORT_OUTCOME_H

#include "explain/reason.h"
#include "logic/type.h"

typedef enum { STATUS_DERIVABLE, STATUS_UNDERIVABLE, STATUS_LIMIT, STATUS_ERROR } Status;

typedef enum {
    EXPECT_ANYTHING, /* not a line of a corpus */
    EXPECT_SOME,
    EXPECT_NONE, /* starred */
    EXPECT_EXACTLY,
    EXPECT_EITHER /* judged doubtful */
} Expectation;

typedef struct {
    const char *text;      /* the sentence or sequent as given, without label, star and goal */
    const Type *goal;      /* NULL if it could not be read, or is not a Type */
    const char *goal_text; /* used where `goal` is NULL; may be NULL too */
    bool is_sequent;
    bool is_abstract_term; /* whose one reading has its images for notes */
    uint64_t line;         /* in its file, to be named with a mismatch; or 0 */
    const char *label;     /* or NULL */
    const char *judgement; /* as marks, such as "?*"; NULL for a good sentence */
    Expectation expectation;
    uint64_t expected_readings;
} Heading;

typedef struct {
    Status status;
    const char *proofs; /* in decimal; NULL if a limit or an error kept them from being counted */
    bool complete;
    bool has_reading_count; /* false when proofs were only counted */
    uint64_t reading_count; /* which may be known although none was listed */
    bool is_count_exact;    /* even if the list is not complete */
    bool is_ranked;
    uint64_t preview; /* how many readings were listed, if a default kept back the rest; or 0 */
    uint64_t steps;
    double seconds;
    /* The error, or the limit that was reached, also where the status is derivable; or NULL. */
    const char *message;
    const char *bound; /* the bound of a search that was not exhaustive, or NULL */
    const Reason *reasons;
    uint32_t reason_count;
    bool mismatch; /* the heading's expectation was not met */
} Outcome;

typedef struct {
    uint64_t inputs, derivable, underivable, limits, errors;
    uint64_t doubtful, doubtful_derivable; /* which are in none of the last four */
    uint64_t mismatches;                   /* among the derivable and the underivable */
    uint64_t steps;
    double seconds;
} Summary;

const char *status_name(Status status);
void summary_add(Summary *sum, const Summary *part);

#endif
