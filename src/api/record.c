/* The report of one input, from its reading to its last remark. */
#include "api/record.h"

enum { LARGEST_PIECE = 32 << 10 };

/* Time spent waiting for whoever reads the results is not the input's. */
static void send_readings(CatparseParser *parser) {
    const double before = clock_seconds();
    if (!send_text(parser, CATPARSE_RESULTS, &parser->record.out)) {
        parser->run.cut = true;
        budget_stop(&parser->budget, STOP_INTERRUPT);
    }
    const double waited = clock_seconds() - before;
    parser->record.started += waited;
    if (parser->budget.deadline > 0)
        parser->budget.deadline += waited;
}

/* The first reading of a single input goes out at once, and later ones in growing pieces. */
static bool readings_are_due(const CatparseParser *parser) {
    const uint64_t given = parser->run.given;
    return parser->record.out.length >= LARGEST_PIECE ||
           (!parser->style.batch && (given & (given - 1)) == 0);
}

static void write_block(Record *record, const char *label, const char *lines) {
    if (*lines)
        report_block(&record->report, label, lines);
}

static void write_blocks(CatparseParser *parser) {
    Workings *const workings = &parser->run.workings;
    write_block(&parser->record, "clauses", text_string(&workings->program));
    workings->program.length = 0;
    write_block(&parser->record, "trace", trace_lines(&workings->trace));
    trace_forget_lines(&workings->trace);
}

/* JSON has one member for each block, which is therefore written whole, at the end. */
static void write_blocks_so_far(CatparseParser *parser) {
    if (parser->style.format != FORMAT_JSON)
        write_blocks(parser);
}

static bool shows_proof_count(const CatparseParser *parser) {
    const Style *const style = &parser->style;
    if (setting(parser, CATPARSE_QUIET))
        return false;
    if (settings_select(parser->settings))
        return style->counts;
    const bool terms_alone = style->format == FORMAT_TEXT && style->detail == DETAIL_TERMS &&
                             !style->stats && !style->batch;
    return !terms_alone;
}

static void write_reading(CatparseParser *parser) {
    const bool in_full = parser->style.detail == DETAIL_DERIVATIONS ||
                         (parser->style.format == FORMAT_JSON && run_infers_brackets(&parser->run));
    const Reading reading = run_describe(parser, in_full);
    run_trace(parser);
    write_blocks_so_far(parser);
    report_reading(&parser->record.report, &reading);
    parser->run.delivered++;
}

/* Proofs are counted after the first reading, so that it need not wait, and as early as the search
 * allows, since a limit may cut the listing short. */
static void list_readings(CatparseParser *parser) {
    while (run_advance(parser)) {
        write_reading(parser);
        if (readings_are_due(parser))
            send_readings(parser);
        if (!run_ranks(&parser->run) && shows_proof_count(parser) && !run_is_paused(parser))
            run_count(parser);
    }
}

static void verify_unlisted(CatparseParser *parser) {
    while (run_advance(parser))
        continue;
}

static void find_results(CatparseParser *parser) {
    if (parser->style.detail != DETAIL_COUNT)
        list_readings(parser);
    /* Whoever gives --max does not want to wait for a number, but JSON promises one. */
    const bool would_delay =
        parser->run.cut && run_is_paused(parser) && parser->style.format != FORMAT_JSON;
    if (shows_proof_count(parser) && !would_delay)
        run_count(parser);
    if (parser->style.detail == DETAIL_COUNT && setting(parser, CATPARSE_VERIFY))
        verify_unlisted(parser);
    find_expected_readings(parser);
}

/* A preview has the count only if the search has had to be finished anyway. */
static void find_ranked_results(CatparseParser *parser) {
    if (parser->style.detail != DETAIL_COUNT)
        list_readings(parser);
    else if (setting(parser, CATPARSE_VERIFY))
        verify_unlisted(parser);
    find_expected_readings(parser);
    if (shows_proof_count(parser) && (parser->style.counts || parser->run.exhausted))
        run_count(parser);
}

static void open_record(CatparseParser *parser) {
    Record *const record = &parser->record;
    Trace *const trace = &parser->run.workings.trace;
    if (parser->run.stopped != STOP_NONE && trace->is_used) {
        trace_begin_part(trace);
        trace_note(trace, "A limit has stopped the search.");
    }
    report_begin(&record->report, &record->out, &parser->scratch, &parser->style,
                 &parser->input.heading);
    write_blocks_so_far(parser);
}

/* Where the results are bare figures, terms or a count, the rest goes with the messages. */
static void send_remarks(CatparseParser *parser) {
    const Style *const style = &parser->style;
    const bool results_are_bare =
        style->bare || (style->format == FORMAT_TEXT && !style->batch &&
                        style->detail != DETAIL_DERIVATIONS && !setting(parser, CATPARSE_COMPARE));
    diagnose_outcome(parser);
    send_diagnostics(parser, &parser->input.diagnostics);
    if (!results_are_bare && !setting(parser, CATPARSE_QUIET))
        return;
    Text text = {.arena = &parser->output_arena};
    if (!style->batch || parser->record.outcome.mismatch)
        print_reasons(&text, &parser->record.outcome);
    if (parser->record.outcome.preview > 0)
        print_preview_advice(&text, &parser->record.outcome);
    if (style->stats && !style->batch)
        print_statistics(&text, &parser->record.outcome);
    send_text(parser, CATPARSE_MESSAGES, &text);
}

static void warn_of_missing_trace(CatparseParser *parser) {
    const Run *const run = &parser->run;
    if (!setting(parser, CATPARSE_TRACE) || run->workings.trace.is_used || !run->search ||
        run->stopped != STOP_NONE)
        return;
    diagnose(&parser->input.diagnostics, SEVERITY_WARNING, NULL, NULL, "nothing was traced: %s",
             parser->input.engine == &nets_engine
                 ? "the nets engine traces only the readings that are listed"
                 : "no search was made");
}

static void warn_of_missing_clauses(CatparseParser *parser) {
    if (setting(parser, CATPARSE_SHOW_CLAUSES) && parser->input.engine == &multimodal_engine)
        diagnose(
            &parser->input.diagnostics, SEVERITY_WARNING, NULL, NULL,
            "no clauses are shown, as this input is parsed by a chart; --trace shows its work");
}

static void close_record(CatparseParser *parser) {
    Record *const record = &parser->record;
    write_blocks(parser);
    warn_of_missing_trace(parser);
    warn_of_missing_clauses(parser);
    report_end(&record->report, &record->outcome);
    if (send_text(parser, CATPARSE_RESULTS, &record->out))
        send_remarks(parser);
}

static void write_comparison(CatparseParser *parser) {
    Record *const record = &parser->record;
    comparison_add(&parser->comparisons, &parser->totals_arena, &record->comparison);
    print_comparison(&record->out, &parser->style, &parser->input.heading, &record->comparison,
                     &record->outcome);
    if (send_text(parser, CATPARSE_RESULTS, &record->out))
        send_remarks(parser);
}

static bool report_search(CatparseParser *parser) {
    run_begin(parser, NULL);
    const bool opened = attempt_writing(parser, open_record);
    if (opened)
        run_attempt(parser, run_ranks(&parser->run) ? find_ranked_results : find_results);
    if (opened && parser->style.detail != DETAIL_COUNT && run_salvage(parser))
        run_attempt_briefly(parser, write_reading);
    judge(parser);
    if (run_status(parser) == STATUS_UNDERIVABLE)
        find_reasons(parser);
    return opened && attempt_writing(parser, close_record);
}

static bool report_comparison(CatparseParser *parser) {
    compare_disciplines(parser);
    judge(parser);
    return attempt_writing(parser, write_comparison);
}

static CatparseStatus report(CatparseParser *parser, const Request *request) {
    record_clear(parser);
    parser->record.started = clock_seconds();
    input_begin(parser, request);
    if (parser->input.is_blank)
        return CATPARSE_DERIVABLE;
    warn_of_slips(parser);
    const bool compares = setting(parser, CATPARSE_COMPARE) && parser->input.engine;
    if (!(compares ? report_comparison(parser) : report_search(parser)))
        parser->record.verdict = CATPARSE_LIMIT;
    tally(parser);
    return parser->record.verdict;
}

CatparseStatus catparse_report_sentence(CatparseParser *parser, const char *sentence,
                                        const char *goal) {
    const Request request = request_for_sentence(sentence, goal);
    return report(parser, &request);
}

CatparseStatus catparse_report_sequent(CatparseParser *parser, const char *sequent) {
    const Request request = request_for_sequent(sequent);
    return report(parser, &request);
}

CatparseStatus catparse_report_line(CatparseParser *parser, CatparseLineKind kind, const char *file,
                                    uint32_t number, const char *text, size_t length) {
    return report(parser, &(Request){REQUEST_LINE, kind, file, number, text, .length = length});
}

CatparseStatus catparse_report_example(CatparseParser *parser, const char *heading,
                                       const char *file, uint32_t number, const char *text,
                                       size_t length) {
    return report(parser, &(Request){REQUEST_LINE, CATPARSE_CORPUS_LINE, file, number, text, length,
                                     .heading = heading});
}
