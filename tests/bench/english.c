/* The English grammar: each sentence is timed by itself, and a row gives the median and the worst.
 */
#include "bench/command.h"
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>

enum { RUNS = 7, SHORT_WORDS = 15 };

static const char *const lexicon = "lexicons/english.lex";

typedef struct {
    const char *name, *corpus, *target;
    size_t least_words, most_words;
    bool is_best_only;
} Row;

static const Row rows[] = {{"All readings: the corpus, up to 15 words", "lexicons/english.corpus",
                            "1 ms", 1, SHORT_WORDS, false},
                           {"All readings: 12 to 15 words", "tests/data/english-medium.corpus",
                            "1 ms", 12, SHORT_WORDS, false},
                           {"The best reading: 30 words or more", "tests/data/english-long.corpus",
                            "20 ms", 30, SIZE_MAX, true}};

static size_t word_count(const char *sentence) {
    size_t count = 0;
    for (const char *c = sentence; *c; c++)
        count += *c != ' ' && (c == sentence || c[-1] == ' ');
    return count;
}

/* A line is "SENTENCE [: GOAL] [: READINGS]". Ends the sentence, and gives the goal or NULL. */
static const char *cut_off_goal(char *line) {
    char *goal = strchr(line, ':');
    if (!goal)
        return NULL;
    *goal++ = '\0';
    goal[strcspn(goal, ":")] = '\0';
    return goal[strspn(goal, " 0123456789")] ? goal : NULL;
}

/* False if the sentence has no reading, or a limit cut the work short. */
static bool read_sentence(CatparseParser *parser, const Row *row, const char *sentence,
                          const char *goal) {
    if (catparse_parse(parser, sentence, goal) != CATPARSE_DERIVABLE ||
        !catparse_next_reading(parser))
        return false;
    if (row->is_best_only)
        return !catparse_reading_is_best_so_far(parser);
    while (catparse_next_reading(parser))
        continue;
    return catparse_complete(parser);
}

static double time_sentence(Bench *bench, CatparseParser *parser, const Row *row,
                            const char *sentence, const char *goal) {
    double best = 0;
    for (int run = 0; run < RUNS; run++) {
        const double start = clock_seconds();
        const bool is_read = read_sentence(parser, row, sentence, goal);
        const double seconds = clock_seconds() - start;
        if (!is_read) {
            printf("WRONG, or a limit: %s\n", sentence);
            bench->has_failed = true;
            return seconds;
        }
        if (run == 0 || seconds < best)
            best = seconds;
    }
    return best;
}

static void print_row(Bench *bench, const CatparseGrammar *grammar, const Row *row) {
    CatparseSettings *const settings =
        settings_of(&(Work){.job = row->is_best_only ? JOB_REPORT_BEST : JOB_LIST});
    CatparseParser *const parser = catparse_parser_new(grammar, settings);
    const char *const corpus = path_text(bench->arena, row->corpus);
    VECTOR(double) times = {0};
    char *rest = NULL;
    for (char *line = strtok_r(formatted(bench->arena, "%s", corpus ? corpus : ""), "\n", &rest);
         line; line = strtok_r(NULL, "\n", &rest)) {
        if (*line == '#' || *line == '*')
            continue;
        const char *const goal = cut_off_goal(line);
        if (row->least_words <= word_count(line) && word_count(line) <= row->most_words)
            PUSH(bench->arena, times, time_sentence(bench, parser, row, line, goal));
    }
    catparse_parser_free(parser);
    catparse_settings_free(settings);
    bench->has_failed |= times.count == 0;
    if (times.count == 0)
        return;
    const Spread spread = spread_of(times.items, times.count);
    printf("| %s | %zu | %s | %s | under %s |\n", row->name, times.count,
           duration(bench, spread.median), duration(bench, spread.most), row->target);
}

static void print_loading(const Bench *bench) {
    double times[RUNS];
    for (int run = 0; run < RUNS; run++) {
        const double start = clock_seconds();
        CatparseGrammar *const grammar = catparse_load(lexicon, NULL);
        times[run] = clock_seconds() - start;
        catparse_grammar_free(grammar);
    }
    printf("| Loading the lexicon | | %s | | |\n", duration(bench, spread_of(times, RUNS).least));
}

void section_english(Bench *bench) {
    CatparseGrammar *const grammar = catparse_load(lexicon, NULL);
    heading("English", "Work | Sentences | Median | Worst | Target for the median");
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        print_row(bench, grammar, &rows[i]);
    catparse_grammar_free(grammar);
    print_loading(bench);
}
