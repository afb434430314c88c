/* One input under each search discipline, each with the whole of the limits. */
#include "api/record.h"

/* A short trial is timed by the best of a few, so that none pays for warming the caches. */
enum { MOST_REPEATS = 3 };
#define SHORT_TRIAL_SECONDS 0.005

static void find_everything(CatparseParser *parser) {
    run_count(parser);
    run_find_readings(parser, UINT64_MAX);
}

static Trial run_trial(CatparseParser *parser, const Discipline *discipline) {
    const Run *const run = &parser->run;
    run_clear(parser);
    limits_renew(parser);
    const double started = clock_seconds();
    run_begin(parser, discipline);
    run_attempt(parser, find_everything);
    return (Trial){.stopped = run->stopped,
                   .counted = run->search && (run->proofs_text || !run->search->has_proof),
                   .proofs = run->proofs,
                   .readings = run->distinct,
                   .steps = run->steps,
                   .seconds = clock_seconds() - started};
}

static Trial best_trial(CatparseParser *parser, const Discipline *discipline) {
    Trial best = run_trial(parser, discipline);
    for (int i = 1;
         i < MOST_REPEATS && best.stopped == STOP_NONE && best.seconds < SHORT_TRIAL_SECONDS; i++) {
        const Trial trial = run_trial(parser, discipline);
        if (trial.seconds < best.seconds || trial.stopped != STOP_NONE)
            best = trial;
    }
    return best;
}

void compare_disciplines(CatparseParser *parser) {
    static const Discipline disciplines[COMPARED_DISCIPLINES] = {
        DISCIPLINE_FOCUSED, DISCIPLINE_STRONG, DISCIPLINE_WEAK, DISCIPLINE_UNIFORM,
        DISCIPLINE_PLAIN};
    Trial *const trials = parser->record.comparison.trials;
    for (size_t i = COMPARED_DISCIPLINES; i-- > 0;)
        trials[i] = best_trial(parser, &disciplines[i]);
    parser->record.started = clock_seconds() - trials[0].seconds;
}
