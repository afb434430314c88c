#include "report/outcome.h"

const char *status_name(Status status) {
    static const char *const names[] = {[STATUS_DERIVABLE] = "derivable",
                                        [STATUS_UNDERIVABLE] = "underivable",
                                        [STATUS_LIMIT] = "limit",
                                        [STATUS_ERROR] = "error"};
    return names[status];
}

void summary_add(Summary *sum, const Summary *part) {
    sum->inputs += part->inputs;
    sum->derivable += part->derivable;
    sum->underivable += part->underivable;
    sum->limits += part->limits;
    sum->errors += part->errors;
    sum->doubtful += part->doubtful;
    sum->doubtful_derivable += part->doubtful_derivable;
    sum->mismatches += part->mismatches;
    sum->steps += part->steps;
    sum->seconds += part->seconds;
}
