/* Readings, one at a time, for a caller who wants no report. */
#include "api/run.h"

static const CatparseEntry *list_entries(CatparseParser *parser, const Reading *reading,
                                         Notation notation) {
    const Weighing *const weighing = reading->weighing;
    CatparseEntry *const entries = RAW_ARRAY(&parser->scratch, CatparseEntry, weighing->count);
    for (uint32_t i = 0; i < weighing->count; i++) {
        const Assignment *const entry = &reading->problem->assignments[weighing->assignments[i]];
        const Span extent = assignment_extent(entry);
        Text type = {.arena = &parser->scratch};
        print_type(&type, entry->type, notation);
        entries[i] =
            (CatparseEntry){extent.from, extent.to, text_string(&type), assignment_weight(entry)};
    }
    return entries;
}

static void hand_over(CatparseParser *parser) {
    Run *const run = &parser->run;
    const Notation notation = setting(parser, CATPARSE_ASCII) ? NOTATION_ASCII : NOTATION_UNICODE;
    Text term = {.arena = &parser->scratch};
    print_term_as(&term, run->term, notation, setting(parser, CATPARSE_CURRIED));
    HandedReading handed = {.term = text_string(&term)};
    if (run_ranks(run)) {
        const Reading reading = run_describe(parser, false);
        handed.score = reading.weighing->score;
        handed.entries = list_entries(parser, &reading, notation);
        handed.entry_count = reading.weighing->count;
    }
    run->handed = handed;
    run->delivered++;
}

static void hand_over_next(CatparseParser *parser) {
    if (run_advance(parser))
        hand_over(parser);
}

const char *catparse_next_reading(CatparseParser *parser) {
    parser->run.handed = (HandedReading){0};
    if (!run_attempt(parser, hand_over_next) && run_salvage(parser))
        run_attempt_briefly(parser, hand_over);
    return parser->run.handed.term;
}

double catparse_reading_score(const CatparseParser *parser) {
    return parser->run.handed.score;
}

const CatparseEntry *catparse_reading_entries(const CatparseParser *parser, size_t *count) {
    *count = parser->run.handed.entry_count;
    return parser->run.handed.entries;
}

bool catparse_reading_is_best_so_far(const CatparseParser *parser) {
    return parser->run.handed.term && parser->run.is_best_so_far;
}
