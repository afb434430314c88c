#include "api/run.h"

#include "verify/bracketing.h"
#include "verify/verify.h"

enum { GIVEN_OF_ENDLESS_READINGS = 10, STEPS_BEFORE_PAUSE = 100000 };

void run_clear(CatparseParser *parser) {
    arena_reset(&parser->scratch);
    arena_reset(&parser->run_arena);
    parser->run =
        (Run){.workings = workings_of(&parser->run_arena, style_plain_notation(&parser->style),
                                      setting(parser, CATPARSE_SHOW_CLAUSES),
                                      setting(parser, CATPARSE_TRACE))};
}

static void prepare_task(CatparseParser *parser) {
    Run *const run = &parser->run;
    store_init(&run->store, &parser->run_arena, &parser->input.store);
    run->task = input_task(&parser->input, &run->store);
    run->task.options = settings_search_options(parser->settings, &run->store);
    run->task.stack_bound = (uint32_t)setting(parser, CATPARSE_STACK_BOUND);
    run->task.watcher = &run->workings.watcher;
    run->task.steps = &run->steps;
    if (run->discipline)
        run->task.options.discipline = *run->discipline;
    else if (setting(parser, CATPARSE_COUNT))
        run->task.options.expects_only_count = !setting(parser, CATPARSE_VERIFY) &&
                                               parser->input.heading.expectation != EXPECT_EXACTLY;
    else if (!setting(parser, CATPARSE_ALL_PROOFS))
        run->task.options.patience = STEPS_BEFORE_PAUSE;
}

/* An input may have many readings, and under --compare many runs. */
static void warn_once(CatparseParser *parser, const char *heading, const char *text) {
    Diagnostics *const diagnostics = &parser->input.diagnostics;
    for (size_t i = 0; i < diagnostics->list.count; i++)
        if (strstr(diagnostics->list.items[i].message, text))
            return;
    diagnose(diagnostics, SEVERITY_WARNING, NULL, NULL, "%s%s", heading, text);
}

static void search(CatparseParser *parser) {
    Input *const input = &parser->input;
    Run *const run = &parser->run;
    prepare_task(parser);
    const char *const refusal = input->engine->refusal ? input->engine->refusal(&run->task) : NULL;
    if (refusal)
        diagnose(&input->diagnostics, SEVERITY_ERROR, &input->source, input->source.start, "%s",
                 refusal);
    else
        run->search = input->engine->start(&run->task);
    if (run->search && run->search->caveat)
        warn_once(parser, "", run->search->caveat);
}

/* After the system has refused memory, the search gives its own back, for the report. */
static bool note_stop(CatparseParser *parser, StopReason stopped) {
    Run *const run = &parser->run;
    run->stopped = stopped;
    if (stopped == STOP_OUT_OF_MEMORY) {
        run->search_without_memory = (Search){.has_proof = true};
        run->search = run->search ? &run->search_without_memory : NULL;
        run->workings.trace.length = run->workings.program.length = 0;
        arena_free(&parser->scratch);
        arena_free(&parser->run_arena);
    }
    return stopped == STOP_NONE;
}

void run_begin(CatparseParser *parser, const Discipline *discipline) {
    parser->run.discipline = discipline;
    parser->run.stopped = parser->input.stopped;
    if (parser->input.engine)
        note_stop(parser, attempt_stage(parser, search));
}

bool run_attempt(CatparseParser *parser, Stage *stage) {
    return run_status(parser) == STATUS_DERIVABLE && parser->run.stopped == STOP_NONE &&
           note_stop(parser, attempt_stage(parser, stage));
}

/* Moves to the next proof that is to be shown: the first of a new reading, or any if `every`. */
static bool find_next(CatparseParser *parser, bool every) {
    Run *const run = &parser->run;
    const Engine *const engine = parser->input.engine;
    while (!run->exhausted) {
        budget_tick(&parser->budget);
        arena_reset(&parser->scratch);
        const Term *const term = engine->next(run->search, &parser->scratch);
        if (!term)
            break;
        run->term = term_normalise(&parser->scratch, term);
        const bool is_new =
            term_set_add(&run->seen, &parser->run_arena, &parser->scratch, run->term);
        run->distinct += is_new;
        if (is_new || every)
            return true;
        if (engine->note_repeat)
            engine->note_repeat(run->search);
    }
    run->exhausted = true;
    return false;
}

void run_find_readings(CatparseParser *parser, uint64_t most) {
    while (parser->run.distinct < most && find_next(parser, false))
        continue;
}

Reading run_describe(CatparseParser *parser, bool in_full) {
    Run *const run = &parser->run;
    Reading reading = {.term = run->term, .problem = run->task.problem};
    store_init(&run->reading_store, &parser->scratch, &run->store);
    parser->input.engine->describe(run->search, &run->reading_store, in_full, &reading);
    return reading;
}

static Verdict verdict_on(CatparseParser *parser, const Reading *reading) {
    const Task *const task = &parser->run.task;
    Verdict verdict = verify_derivation(&parser->run.reading_store, reading->problem,
                                        reading->derivation, reading->term);
    if (!verdict.fault && reading->bracketing)
        verdict.fault = bracketing_fault(&parser->scratch, task->problem, task->non_associative,
                                         reading->derivation, reading->bracketing);
    return verdict;
}

/* The current derivation must be sound, and the reading its term. */
static bool verify(CatparseParser *parser) {
    const Reading reading = run_describe(parser, true);
    if (!reading.derivation) {
        if (parser->run.given == 0)
            diagnose(&parser->input.diagnostics, SEVERITY_WARNING, NULL, NULL,
                     "nothing was verified: the %s engine gives no sequent derivations",
                     parser->input.engine->name);
        return true;
    }
    const Verdict verdict = verdict_on(parser, &reading);
    if (verdict.fault)
        diagnose(&parser->input.diagnostics, SEVERITY_ERROR, &parser->input.source,
                 parser->input.source.start,
                 "the verifier rejects a derivation, which is a fault in catparse: %s",
                 verdict.fault);
    else if (verdict.unchecked)
        warn_once(parser, "not all was verified: the verifier could not decide ",
                  verdict.unchecked);
    return !verdict.fault;
}

static uint64_t most_given(const CatparseParser *parser) {
    const int64_t most = setting(parser, CATPARSE_MAX);
    return most == INT64_MAX && parser->run.search->is_endless ? GIVEN_OF_ENDLESS_READINGS
                                                               : (uint64_t)most;
}

/* It looks for one more than it may give, so as to know whether the list is complete. */
bool run_advance(CatparseParser *parser) {
    Run *const run = &parser->run;
    if (run->cut || !find_next(parser, setting(parser, CATPARSE_ALL_PROOFS)))
        return false;
    run->cut = run->given == most_given(parser);
    if (run->cut || (setting(parser, CATPARSE_VERIFY) && !verify(parser)))
        return false;
    run->given++;
    run->distinct_given = run->distinct;
    return true;
}

bool run_is_paused(const CatparseParser *parser) {
    const Engine *const engine = parser->input.engine;
    return engine->is_paused && engine->is_paused(parser->run.search);
}

/* The count is kept with the input, which outlasts the run. */
void run_count(CatparseParser *parser) {
    Run *const run = &parser->run;
    if (run->proofs_text)
        return;
    if (run->search->is_endless) {
        run->proofs_text = "infinite";
        return;
    }
    const Natural proofs = parser->input.engine->count(run->search);
    natural_add(&parser->input_arena, &run->proofs, &proofs);
    run->proofs_text = natural_decimal(&parser->input_arena, &proofs);
}

Status run_status(const CatparseParser *parser) {
    const Search *const search = parser->run.search;
    if (parser->input.diagnostics.error_count > 0)
        return STATUS_ERROR;
    if (search && search->has_proof)
        return STATUS_DERIVABLE;
    return search && !search->bound ? STATUS_UNDERIVABLE : STATUS_LIMIT;
}

const char *run_message(const CatparseParser *parser) {
    const Diagnostics *const diagnostics = &parser->input.diagnostics;
    for (size_t i = 0; i < diagnostics->list.count; i++)
        if (diagnostics->list.items[i].severity == SEVERITY_ERROR)
            return diagnostics->list.items[i].message;
    return parser->run.stopped == STOP_NONE ? NULL : stop_reason_text(parser->run.stopped);
}

const char *run_bound(const Run *run) {
    return run->search ? run->search->bound : NULL;
}

const char *run_proofs(const CatparseParser *parser) {
    return run_status(parser) == STATUS_UNDERIVABLE ? "0" : parser->run.proofs_text;
}

CatparseStatus public_status(Status status) {
    static const CatparseStatus statuses[] = {[STATUS_DERIVABLE] = CATPARSE_DERIVABLE,
                                              [STATUS_UNDERIVABLE] = CATPARSE_UNDERIVABLE,
                                              [STATUS_LIMIT] = CATPARSE_LIMIT,
                                              [STATUS_ERROR] = CATPARSE_ERROR};
    return statuses[status];
}
