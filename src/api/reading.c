/* Readings, one at a time, for a caller who wants no report. */
#include "api/run.h"

#include <assert.h>

static const HandedEntry *list_entries(CatparseParser *parser, const Reading *reading,
                                       Notation notation) {
    const Weighing *const weighing = reading->weighing;
    HandedEntry *const entries = RAW_ARRAY(&parser->scratch, HandedEntry, weighing->count);
    for (uint32_t i = 0; i < weighing->count; i++) {
        const Assignment *const entry = &reading->problem->assignments[weighing->assignments[i]];
        Text type = {.arena = &parser->scratch};
        print_type(&type, entry->type, notation);
        entries[i] =
            (HandedEntry){assignment_extent(entry), text_string(&type), assignment_weight(entry)};
    }
    return entries;
}

static void hand_over(CatparseParser *parser) {
    Run *const run = &parser->run;
    const Notation notation = setting(parser, CATPARSE_ASCII) ? NOTATION_ASCII : NOTATION_UNICODE;
    Text term = {.arena = &parser->scratch};
    print_term_as(&term, run->term, notation, setting(parser, CATPARSE_CURRIED));
    HandedReading handed = {.term = text_string(&term)};
    const bool is_inferred = run_infers_brackets(run);
    const bool says_more = is_inferred || run_ranks(run) || is_clauses_engine(parser->input.engine);
    const Reading reading = says_more ? run_describe(parser, is_inferred) : (Reading){0};
    handed.bracketing = reading.bracketing;
    if (parser->input.engine == &realization_engine) {
        const Reading realized = run_describe(parser, false);
        handed.images = realized.notes;
        handed.image_count = realized.note_count;
    }
    if (run_ranks(run)) {
        assert(reading.weighing);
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

const char *catparse_reading_bracketing(const CatparseParser *parser) {
    return parser->run.handed.bracketing;
}

const char *catparse_reading_image(const CatparseParser *parser, size_t index,
                                   const char **lexicon) {
    if (index >= parser->run.handed.image_count)
        return NULL;
    const Note *const image = &parser->run.handed.images[index];
    if (lexicon)
        *lexicon = image->label;
    return image->text;
}

double catparse_reading_score(const CatparseParser *parser) {
    return parser->run.handed.score;
}

const char *catparse_reading_entry(const CatparseParser *parser, size_t index, uint32_t *from,
                                   uint32_t *to, double *weight) {
    if (index >= parser->run.handed.entry_count)
        return NULL;
    const HandedEntry *const entry = &parser->run.handed.entries[index];
    if (from)
        *from = entry->extent.from;
    if (to)
        *to = entry->extent.to;
    if (weight)
        *weight = entry->weight;
    return entry->type;
}

bool catparse_reading_is_best_so_far(const CatparseParser *parser) {
    return parser->run.handed.term && parser->run.is_best_so_far;
}
