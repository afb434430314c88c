#include "bench/measure.h"

#include "bench/command.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { LEAST_RUNS = 3, MOST_INPUTS = 100 };
static const double seconds_of_repeats = 0.3, seconds_of_one_run = 1;

typedef struct {
    const char *text, *goal;
} Input;

static size_t split_inputs(char *text, Input *inputs) {
    size_t count = 0;
    char *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line && count < MOST_INPUTS;
         line = strtok_r(NULL, "\n", &rest)) {
        char *const tab = strchr(line, '\t');
        if (tab)
            *tab = '\0';
        inputs[count++] = (Input){line, tab ? tab + 1 : NULL};
    }
    return count;
}

static void run_input(CatparseParser *parser, const Work *work, Input input, Measurement *result) {
    const CatparseStatus status = work->lexicon ? catparse_parse(parser, input.text, input.goal)
                                                : catparse_prove(parser, input.text);
    result->finished &= status == CATPARSE_DERIVABLE || status == CATPARSE_UNDERIVABLE;
    if (work->job == JOB_COUNT) {
        const char *const proofs = catparse_proofs(parser);
        result->finished &= proofs != NULL;
        snprintf(result->proofs, sizeof result->proofs, "%s", proofs ? proofs : "");
    } else if (work->job == JOB_FIRST) {
        result->readings += catparse_next_reading(parser) != NULL;
    } else {
        while (catparse_next_reading(parser))
            result->readings++;
        result->finished &= status != CATPARSE_DERIVABLE || catparse_complete(parser);
    }
}

static void report_input(CatparseParser *parser, Input input, Measurement *result) {
    const CatparseStatus status = catparse_report_sentence(parser, input.text, input.goal);
    result->finished &= catparse_message(parser) == NULL;
    result->readings += status == CATPARSE_DERIVABLE;
}

static CatparseGrammar *load(const Work *work) {
    return work->lexicon
               ? catparse_load_text("bench.lex", work->lexicon, strlen(work->lexicon), NULL)
               : NULL;
}

CatparseSettings *settings_of(const Work *work) {
    CatparseSettings *const settings = catparse_settings_new();
    catparse_set(settings, CATPARSE_ENGINE, work->engine);
    catparse_set(settings, CATPARSE_COUNT, work->job == JOB_COUNT);
    catparse_set(settings, CATPARSE_NO_TABLE, work->no_table);
    catparse_set(settings, CATPARSE_MICROSECONDS,
                 INT64_C(1000000) * (work->is_hurried ? HURRIED_SECONDS : PATIENT_SECONDS));
    catparse_set(settings, CATPARSE_STACK_BYTES, 4 << 20);
    catparse_set(settings, CATPARSE_BEST, work->job == JOB_REPORT_BEST);
    if (work->job == JOB_REPORT_FIRST)
        catparse_set(settings, CATPARSE_MAX, 1);
    return settings;
}

static bool discard(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    (void)context, (void)channel, (void)bytes, (void)length;
    return true;
}

static double clock_of(const Work *work) {
    struct timespec now;
    if (!work->in_processor_time || clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now) != 0)
        return clock_seconds();
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void measure_here(const void *input, void *fastest) {
    const Work *const work = input;
    CatparseParser *const parser =
        catparse_parser_new(work->job == JOB_LOAD ? NULL : load(work), settings_of(work));
    catparse_write_to(parser, discard, NULL);
    char *const text = strdup(work->inputs ? work->inputs : "");
    Input inputs[MOST_INPUTS];
    const size_t count = split_inputs(text, inputs);

    Measurement best = {0};
    const double end = clock_seconds() + seconds_of_repeats;
    for (int run = 0; run < LEAST_RUNS || clock_seconds() < end; run++) {
        Measurement result = {.finished = true};
        const double start = clock_of(work);
        CatparseGrammar *const grammar = work->job == JOB_LOAD ? load(work) : NULL;
        for (size_t i = 0; i < count; i++)
            if (work->job == JOB_REPORT_FIRST || work->job == JOB_REPORT_BEST)
                report_input(parser, inputs[i], &result);
            else
                run_input(parser, work, inputs[i], &result);
        result.seconds = clock_of(work) - start;
        result.finished &= work->job != JOB_LOAD || catparse_grammar_is_usable(grammar);
        catparse_grammar_free(grammar);
        if (run == 0 || result.seconds < best.seconds)
            best = result;
        if (!result.finished || result.seconds > seconds_of_one_run)
            break;
    }
    free(text);
    *(Measurement *)fastest = best;
}

Measurement measure(Work work) {
    Measurement result = {0};
    const double peak = run_apart(measure_here, &work, &result, sizeof result);
    result.mebibytes = peak;
    return result;
}

Work counting(const char *lexicon, const char *inputs) {
    return (Work){.lexicon = lexicon, .inputs = inputs, .job = JOB_COUNT};
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

Spread spread_of(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_value);
    return (Spread){values[0], values[count / 2], values[count - 1]};
}
