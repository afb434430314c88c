#include "api/run.h"

#include "verify/bracketing.h"
#include "verify/hybrid.h"
#include "verify/multimodal.h"
#include "verify/verify.h"

#include <inttypes.h>

enum { GIVEN_OF_ENDLESS_READINGS = 10, STEPS_BEFORE_PAUSE = 100000 };

static void clear_workings(CatparseParser *parser) {
    workings_init(&parser->run.workings, &parser->run_arena, &parser->style,
                  setting(parser, CATPARSE_SHOW_CLAUSES), setting(parser, CATPARSE_TRACE));
}

void run_clear(CatparseParser *parser) {
    arena_reset(&parser->scratch);
    arena_reset(&parser->run_arena);
    parser->run = (Run){0};
    clear_workings(parser);
}

static void prepare_task(CatparseParser *parser) {
    Run *const run = &parser->run;
    store_init(&run->store, &parser->run_arena, &parser->input.store);
    run->task = input_task(&parser->input, &run->store);
    run->task.options = settings_search_options(parser->settings, &run->store);
    run->task.stack_bound = (uint32_t)setting(parser, CATPARSE_STACK_BOUND);
    run->task.watcher = &run->workings.watcher;
    run->task.steps = &run->steps;
    run->task.options.ranks =
        !run->discipline && parser->input.engine->best_so_far &&
        (setting(parser, CATPARSE_BEST) || settings_preview(parser->settings) ||
         (setting(parser, CATPARSE_RANK) && !setting(parser, CATPARSE_ALL_PROOFS)));
    if (run->discipline)
        run->task.options.discipline = *run->discipline;
    else if (setting(parser, CATPARSE_COUNT) && !run_ranks(run) && !parser->style.only_reading)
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

static const char *refusal_of_task(CatparseParser *parser) {
    const Engine *const engine = parser->input.engine;
    if (parser->style.bare && parser->input.acg)
        return "--bare has no figure to give: an abstract categorial grammar shows terms only";
    const char *const refusal = engine->refusal ? engine->refusal(&parser->run.task) : NULL;
    if (refusal || engine->best_so_far || parser->run.discipline || !setting(parser, CATPARSE_BEST))
        return refusal;
    Text text = {.arena = &parser->run_arena};
    text_format(&text,
                "the %s engine cannot rank readings; in place of --best, --max N gives the first N",
                engine->name);
    return text_string(&text);
}

static void search(CatparseParser *parser) {
    Input *const input = &parser->input;
    Run *const run = &parser->run;
    prepare_task(parser);
    const char *const refusal = refusal_of_task(parser);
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
        clear_workings(parser);
        run->handed = (HandedReading){0};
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

/* Makes the term of the engine's proof the current one, and says whether it is a new reading. */
static bool take_term(CatparseParser *parser, const Term *term) {
    Run *const run = &parser->run;
    run->term = term_normalise(&parser->scratch, term);
    const bool is_new = term_set_add(&run->seen, &parser->run_arena, &parser->scratch, run->term);
    run->distinct += is_new;
    return is_new;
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
        if (take_term(parser, term) || every)
            return true;
        if (engine->note_repeat)
            engine->note_repeat(run->search);
    }
    run->exhausted = true;
    return false;
}

/* Those that it finds are kept from a ranked list or a single reading, which has not looked beyond
 * its own end. */
void run_find_readings(CatparseParser *parser, uint64_t most) {
    Run *const run = &parser->run;
    while (run->distinct < most && find_next(parser, false))
        run->cut |= run_ranks(run) || parser->style.only_reading;
}

bool run_infers_brackets(const Run *run) {
    const Problem *const problem = run->task.problem;
    return problem && infers_brackets(problem, problem_kinds(problem));
}

Reading run_describe(CatparseParser *parser, bool in_full) {
    Run *const run = &parser->run;
    Reading reading = {
        .term = run->term, .problem = run->task.problem, .is_best_so_far = run->is_best_so_far};
    store_init(&run->reading_store, &parser->scratch, &run->store);
    parser->input.engine->describe(run->search, &run->reading_store, in_full, &reading);
    return reading;
}

void run_trace(CatparseParser *parser) {
    Run *const run = &parser->run;
    if (!setting(parser, CATPARSE_TRACE) || !parser->input.engine->trace ||
        run->workings.trace.is_full)
        return;
    Store scratch;
    store_init(&scratch, &parser->scratch, &run->store);
    parser->input.engine->trace(run->search, &scratch);
}

static Verdict verdict_on(CatparseParser *parser, const Reading *reading) {
    const Task *const task = &parser->run.task;
    if (reading->deduction && reading->deduction->tree)
        return verify_multimodal(&parser->scratch, task->problem, task->non_associative,
                                 reading->deduction, reading->term);
    if (reading->deduction)
        return verify_hybrid(&parser->run.reading_store, task->problem, reading->deduction,
                             reading->term);
    Verdict verdict = verify_derivation(&parser->run.reading_store, reading->problem,
                                        reading->derivation, reading->term);
    if (!verdict.fault && reading->bracketing && parser->input.engine == &clauses_engine)
        verdict.fault = bracketing_fault(&parser->scratch, task->problem, task->non_associative,
                                         reading->derivation, reading->bracketing);
    return verdict;
}

/* The current derivation must be sound, and the reading its term. */
static bool verify(CatparseParser *parser) {
    const Reading reading = run_describe(parser, true);
    if (!reading.derivation && !reading.deduction) {
        if (parser->run.given == run_skips(parser) + 1)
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
    if (parser->style.only_reading)
        return parser->style.only_reading;
    const uint64_t most = (uint64_t)setting(parser, CATPARSE_MAX);
    if (most == INT64_MAX && parser->run.search->is_endless)
        return GIVEN_OF_ENDLESS_READINGS;
    const uint64_t best = settings_best(parser->settings);
    const uint64_t wanted = best ? best : settings_preview(parser->settings);
    return wanted > 0 && wanted < most ? wanted : most;
}

/* The current reading, which has been counted as given, may go out unless the verifier objects. */
static bool approve(CatparseParser *parser) {
    if (setting(parser, CATPARSE_VERIFY) && parser->run.given > run_skips(parser) &&
        !verify(parser))
        return false;
    parser->run.distinct_given = parser->run.distinct;
    return true;
}

/* It looks for one more than it may give, so as to know whether the list is complete. But under
 * --best or --reading that could double the work, and a search that has paused might have to be
 * finished; which JSON, with its count, does anyway. */
static bool advance(CatparseParser *parser) {
    Run *const run = &parser->run;
    const bool has_enough = run->given == most_given(parser);
    if (has_enough && settings_select(parser->settings))
        return false;
    run->cut |= has_enough && !run->exhausted && !run_ranks(run) && run_is_paused(parser) &&
                parser->style.format != FORMAT_JSON;
    if (run->cut || !find_next(parser, setting(parser, CATPARSE_ALL_PROOFS)))
        return false;
    run->cut = has_enough;
    if (run->cut)
        return false;
    run->given++;
    return approve(parser);
}

static const char *describe_shortfall(CatparseParser *parser) {
    const char *const noun = parser->style.all_proofs ? "proof" : "reading";
    Text text = {.arena = &parser->input_arena};
    text_format(&text,
                run_bound(&parser->run)
                    ? "%s %" PRIu64 " was not found: the search's bound allows only %" PRIu64
                      " %s%s"
                    : "there is no %s %" PRIu64 ": the input has only %" PRIu64 " %s%s",
                noun, parser->style.only_reading, parser->run.given, noun,
                parser->run.given == 1 ? "" : "s");
    return text_string(&text);
}

bool run_advance(CatparseParser *parser) {
    Run *const run = &parser->run;
    for (; advance(parser); run->delivered++)
        if (run->given > run_skips(parser))
            return true;
    if (run->given < parser->style.only_reading)
        run->shortfall = describe_shortfall(parser);
    return false;
}

static void take_best_so_far(CatparseParser *parser) {
    Run *const run = &parser->run;
    if (run->delivered == run->given) {
        arena_reset(&parser->scratch);
        const Term *const term = parser->input.engine->best_so_far(run->search, &parser->scratch);
        if (!term || !take_term(parser, term))
            return;
        run->is_best_so_far = true;
        run->given++;
    }
    approve(parser);
}

/* The limit that is reported stays the first, unless the system runs out of memory. */
bool run_attempt_briefly(CatparseParser *parser, Stage *stage) {
    const StopReason stopped = attempt_briefly(parser, stage);
    if (stopped == STOP_OUT_OF_MEMORY)
        note_stop(parser, stopped);
    return stopped == STOP_NONE;
}

bool run_salvage(CatparseParser *parser) {
    Run *const run = &parser->run;
    const bool has_stopped_search = run->stopped != STOP_NONE && run->stopped != STOP_FUEL &&
                                    run->stopped != STOP_OUT_OF_MEMORY;
    if (!has_stopped_search || !run_ranks(run) || run_status(parser) != STATUS_DERIVABLE ||
        run->is_salvaged || run->exhausted || run->cut || run->delivered == most_given(parser) ||
        run->delivered < run_skips(parser))
        return false;
    run->is_salvaged = true;
    return run_attempt_briefly(parser, take_best_so_far) && run->delivered < run->given &&
           run_status(parser) == STATUS_DERIVABLE;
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
    return parser->run.stopped == STOP_NONE ? parser->run.shortfall
                                            : stop_reason_text(parser->run.stopped);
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
