/* What a run comes to, set against what was expected of it. */
#include "api/record.h"
#include "explain/explain.h"

#include <inttypes.h>

/* A mismatch gives the true number of readings, unless it is this much too high. */
enum { MOST_SURPLUS_READINGS = 1000 };

void find_expected_readings(CatparseParser *parser) {
    const Heading *const heading = &parser->input.heading;
    if (heading->expectation != EXPECT_EXACTLY)
        return;
    const uint64_t most = heading->expected_readings + MOST_SURPLUS_READINGS;
    run_find_readings(parser, most < MOST_SURPLUS_READINGS ? UINT64_MAX : most);
}

/* Within a bound, the number that was expected is accepted, but a lower one decides nothing. */
static CatparseStatus verdict_on_number(const Run *run, uint64_t expected) {
    if (run->distinct > expected)
        return CATPARSE_UNDERIVABLE;
    if (run->exhausted && run->distinct == expected)
        return CATPARSE_DERIVABLE;
    return run->exhausted && !run_bound(run) ? CATPARSE_UNDERIVABLE : CATPARSE_LIMIT;
}

static bool ends_with_best_so_far(const Run *run) {
    return run->is_best_so_far && run->delivered == run->given;
}

/* Whether a limit struck before there was anything to show of what was asked for. */
static bool lacks_answer(const CatparseParser *parser) {
    const Run *const run = &parser->run;
    if (run->stopped == STOP_NONE || setting(parser, CATPARSE_COMPARE))
        return false;
    if (parser->style.detail == DETAIL_COUNT)
        return !run->proofs_text;
    const uint64_t unsure = settings_select(parser->settings) && ends_with_best_so_far(run);
    return run->delivered <= run_skips(parser) + unsure ||
           (parser->style.counts && !run->proofs_text);
}

static CatparseStatus verdict_on(const CatparseParser *parser, Status status) {
    const Heading *const heading = &parser->input.heading;
    if (status == STATUS_ERROR || status == STATUS_LIMIT)
        return public_status(status);
    if (heading->expectation == EXPECT_NONE)
        return status == STATUS_UNDERIVABLE ? CATPARSE_DERIVABLE : CATPARSE_UNDERIVABLE;
    if (status == STATUS_UNDERIVABLE && heading->expectation == EXPECT_EITHER)
        return CATPARSE_DERIVABLE;
    if (status == STATUS_DERIVABLE && heading->expectation == EXPECT_EXACTLY)
        return verdict_on_number(&parser->run, heading->expected_readings);
    return status == STATUS_DERIVABLE && lacks_answer(parser) ? CATPARSE_LIMIT
                                                              : public_status(status);
}

/* A batch is judged by its expectations, whichever readings are shown. */
static bool fails_by_shortfall(const CatparseParser *parser) {
    return parser->run.shortfall && !parser->style.batch;
}

void judge(CatparseParser *parser) {
    const Run *const run = &parser->run;
    Record *const record = &parser->record;
    const Status status = run_status(parser);
    const bool only_counts = parser->style.detail == DETAIL_COUNT;
    const bool is_counted = status == STATUS_DERIVABLE && run->proofs_text && !run_bound(run);
    const char *const message = run_message(parser);
    const bool selects = settings_select(parser->settings);
    const bool is_preview =
        settings_preview(parser->settings) && !selects && run->cut && !run->search->is_endless;
    record->verdict = verdict_on(parser, status);
    if (record->verdict == CATPARSE_DERIVABLE && fails_by_shortfall(parser))
        record->verdict = run_bound(run) ? CATPARSE_LIMIT : CATPARSE_ERROR;
    record->outcome =
        (Outcome){.status = status,
                  .proofs = selects && !parser->style.counts ? NULL : run_proofs(parser),
                  .complete = catparse_complete(parser) || (only_counts && is_counted),
                  .has_reading_count = !only_counts || run->exhausted,
                  .reading_count = run->exhausted ? run->distinct : run->distinct_given,
                  .is_count_exact = run->exhausted && !run_bound(run),
                  .is_ranked = run_ranks(run) && !parser->style.only_reading,
                  .preview = is_preview ? run->delivered : 0,
                  .steps = run->steps,
                  .seconds = clock_seconds() - record->started,
                  .message = message || status != STATUS_LIMIT ? message : run_bound(run),
                  .bound = run_bound(run),
                  .mismatch = record->verdict == CATPARSE_UNDERIVABLE &&
                              parser->input.heading.expectation != EXPECT_ANYTHING};
}

void tally(CatparseParser *parser) {
    Summary *const summary = &parser->summary;
    const Record *const record = &parser->record;
    const bool is_doubtful = parser->input.heading.expectation == EXPECT_EITHER;
    summary->inputs++;
    if (record->verdict == CATPARSE_ERROR)
        summary->errors++;
    else if (record->verdict == CATPARSE_LIMIT)
        summary->limits++;
    else if (is_doubtful)
        summary->doubtful++;
    else if (record->outcome.status == STATUS_DERIVABLE)
        summary->derivable++;
    else
        summary->underivable++;
    summary->doubtful_derivable += is_doubtful && record->verdict == CATPARSE_DERIVABLE &&
                                   record->outcome.status == STATUS_DERIVABLE;
    summary->mismatches += record->outcome.mismatch;
    summary->steps += record->outcome.steps;
    summary->seconds += record->outcome.seconds;
}

static const char *mismatch_text(CatparseParser *parser) {
    const Heading *const heading = &parser->input.heading;
    const Run *const run = &parser->run;
    Text text = {.arena = &parser->output_arena};
    if (heading->expectation == EXPECT_EXACTLY)
        text_format(&text, "expected %" PRIu64 " reading%s", heading->expected_readings,
                    heading->expected_readings == 1 ? "" : "s");
    else
        text_put(&text, heading->expectation == EXPECT_NONE ? "expected no reading"
                                                            : "expected a reading");
    if (run_status(parser) == STATUS_UNDERIVABLE)
        text_put(&text, ", found none");
    else
        text_format(&text, ", found %s%" PRIu64, run->exhausted ? "" : "at least ",
                    run->distinct ? run->distinct : 1);
    if (run_status(parser) == STATUS_UNDERIVABLE && run->task.problem &&
        sentence_lacks_brackets(run->task.problem))
        text_put(&text, "; the sentence has no brackets (see --infer-brackets)");
    return text_string(&text);
}

static const char *remedy(StopReason stopped) {
    return stopped == STOP_TIME     ? " (see --timeout)"
           : stopped == STOP_MEMORY ? " (see --memory)"
           : stopped == STOP_STACK  ? " (see ulimit -s)"
                                    : "";
}

static const char *consequence_of_limit(const CatparseParser *parser) {
    if (parser->record.outcome.status != STATUS_DERIVABLE)
        return "the answer is not known";
    return ends_with_best_so_far(&parser->run)
               ? "the last reading is only the best so far"
               : "there is a proof, but the results may be incomplete";
}

void diagnose_outcome(CatparseParser *parser) {
    Input *const input = &parser->input;
    const Record *const record = &parser->record;
    const StopReason stopped = parser->run.stopped;
    const bool is_line =
        input->request.kind == REQUEST_LINE && parser->style.batch && input->source.start;
    const Source *const place = is_line ? &input->source : NULL;
    const char *const at = is_line ? input->source.start : NULL;
    const Severity severity = record->verdict == CATPARSE_LIMIT ? SEVERITY_ERROR : SEVERITY_WARNING;
    const char *const consequence = consequence_of_limit(parser);
    if (record->outcome.mismatch)
        diagnose(&input->diagnostics, SEVERITY_ERROR, place, at, "%s", mismatch_text(parser));
    if (parser->run.shortfall)
        diagnose(&input->diagnostics,
                 fails_by_shortfall(parser) ? SEVERITY_ERROR : SEVERITY_WARNING, place, at, "%s",
                 parser->run.shortfall);
    if (stopped != STOP_NONE)
        diagnose(&input->diagnostics, severity, place, at, "%s%s; %s", stop_reason_text(stopped),
                 remedy(stopped), consequence);
    else if (record->outcome.bound)
        diagnose(&input->diagnostics, severity, place, at, "%s: %s", consequence,
                 record->outcome.bound);
}
