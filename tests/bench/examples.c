/* All readings of the examples in LinearOne's and Grail 0's own grammars, against those provers. */
#include "api/grammar.h"
#include "bench/command.h"
#include "bench/rows.h"
#include "bench/workloads.h"
#include "import/corpus.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The limit is by the clock, so it is generous. */
enum { PEER_SECONDS = 30, TARGET_RATIO = 100 };

typedef struct {
    const char *name;
    char *driver, *copy;
    const char *const *grammars;
} Peer;

typedef struct {
    const char *label, *input; /* the input as in Work */
} Example;

typedef VECTOR(Example) Examples;

typedef struct {
    unsigned long examples, our_readings, their_readings;
    double ours, theirs;
} Totals;

static const char *const linearone_grammars[] = {"lambek_grammar.pl",
                                                 "d_grammar.pl",
                                                 "d_grammar_case.pl",
                                                 "ll1_grammar.pl",
                                                 "hybrid_grammar.pl",
                                                 "hybrid_case.pl",
                                                 NULL};
static const char *const grail0_grammars[] = {"fragments/dutch.pl",   "fragments/exam.pl",
                                              "fragments/example.pl", "fragments/nl_cl.pl",
                                              "fragments/q.pl",       NULL};

static void add_example(Arena *arena, const Lexicon *lexicon, const char *heading,
                        const Source *source, Examples *examples) {
    Store store;
    store_init(&store, arena, &lexicon->store);
    Diagnostics diagnostics = {.arena = arena};
    const ReadContext context = lexicon_context(lexicon, &store, &diagnostics);
    CorpusLine line;
    if (!import_corpus_line(lexicon, &context, heading, source, &line) || line.is_blank)
        return;
    const char *const label =
        line.label ? line.label : formatted(arena, "%zu", examples->count + 1);
    PUSH(arena, *examples,
         (Example){formatted(arena, "%s", label),
                   formatted(arena, "%s\t%.*s\n", line.text, (int)(line.goal.end - line.goal.start),
                             line.goal.start)});
}

static Examples examples_of(Arena *arena, const char *path) {
    Examples examples = {0};
    CatparseGrammar *const grammar = catparse_load(path, NULL);
    const int descriptor = catparse_grammar_is_usable(grammar) ? open(path, O_RDONLY) : -1;
    CatparseLines *const lines = descriptor < 0 ? NULL : catparse_corpus_new(descriptor, grammar);
    const char *text;
    size_t length;
    while (lines && catparse_lines_next(lines, &text, &length) == CATPARSE_READ_LINE)
        add_example(arena, grammar->lexicon, catparse_lines_heading(lines),
                    &(Source){path, 1, text, text, text + length}, &examples);
    catparse_lines_free(lines);
    if (descriptor >= 0)
        close(descriptor);
    catparse_grammar_free(grammar);
    return examples;
}

/* A line for each example; or NULL. */
static const char *peer_times(const Bench *bench, const Peer *peer, char *path) {
    Arena *const arena = bench->arena;
    char *const command[] = {
        "swipl", "-O", peer->driver, "--", peer->copy, path, formatted(arena, "%d", PEER_SECONDS),
        NULL};
    return run_into(command, formatted(arena, "%s/examples.tsv", bench->folder))
               ? file_text(arena, bench->folder, "examples.tsv")
               : NULL;
}

static void add_totals(Totals *sum, Totals more) {
    sum->examples += more.examples;
    sum->our_readings += more.our_readings;
    sum->their_readings += more.their_readings;
    sum->ours += more.ours;
    sum->theirs += more.theirs;
}

static void print_totals(const Bench *bench, const char *name, const Totals *totals) {
    printf("| %s | %lu | %lu | %s | %lu | %s | %.0f | %d times |\n", name, totals->examples,
           totals->our_readings, duration(bench, totals->ours), totals->their_readings,
           duration(bench, totals->theirs), totals->theirs / totals->ours, TARGET_RATIO);
}

static void print_failure(Bench *bench, const char *name, const char *why) {
    printf("| %s | %s | | | | | | |\n", name, why);
    bench->has_failed = true;
}

/* An example on which either side meets a limit or a bound has a row of its own, and is in no
 * total. */
static void compare_example(const Bench *bench, const char *name, Work work, const char **times,
                            Totals *totals) {
    char *rest;
    const long readings = strtol(*times, &rest, 10);
    const double seconds = strtod(rest, &rest);
    *times = rest;
    const Measurement ours = measure(work);
    if (ours.finished && readings >= 0)
        add_totals(totals,
                   (Totals){1, ours.readings, (unsigned long)readings, ours.seconds, seconds});
    else
        printf("| %s | 1 | %s%llu | %s | %s | %s%s | | %s |\n", name,
               ours.finished ? "" : "at least ", (unsigned long long)ours.readings,
               duration(bench, ours.seconds),
               readings < 0 ? "" : formatted(bench->arena, "%ld", readings),
               readings < 0 ? "limit at " : "", duration(bench, seconds),
               readings < 0 ? "under 1 s" : "");
}

static size_t line_count(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

static Totals compare_grammar(Bench *bench, const Peer *peer, const char *name) {
    Arena *const arena = bench->arena;
    char *const path = formatted(arena, "%s/%s", peer->copy, name);
    const Examples examples = examples_of(arena, path);
    const char *times = examples.count > 0 ? peer_times(bench, peer, path) : NULL;
    Totals totals = {0};
    if (!times || line_count(times) != examples.count) {
        print_failure(bench, name, examples.count > 0 ? "THE PEER DID NOT RUN" : "DID NOT LOAD");
        return totals;
    }
    Work work = {.lexicon = path_text(arena, path), .in_processor_time = true};
    for (size_t i = 0; i < examples.count; i++) {
        work.inputs = examples.items[i].input;
        compare_example(bench, formatted(arena, "%s, example %s", name, examples.items[i].label),
                        work, &times, &totals);
    }
    if (totals.examples > 0)
        print_totals(bench, name, &totals);
    return totals;
}

static void compare_peer(Bench *bench, const Peer *peer) {
    const char *const title = formatted(bench->arena, "The examples of %s", peer->name);
    if (!peer->copy) {
        printf("\n## %s\n\nNo copy was given.\n", title);
        return;
    }
    heading(title, "Grammar | Examples | Readings | Processor time | Its readings | Its time | "
                   "Times faster | Target");
    Totals totals = {0};
    for (const char *const *name = peer->grammars; *name; name++)
        add_totals(&totals, compare_grammar(bench, peer, *name));
    if (totals.examples > 0)
        print_totals(bench, "All", &totals);
}

void section_examples(Bench *bench) {
    compare_peer(bench, &(Peer){"LinearOne", "tests/bench/linearone.pl", bench->linearone,
                                linearone_grammars});
    compare_peer(bench,
                 &(Peer){"Grail 0", "tests/bench/grail0.pl", bench->grail0, grail0_grammars});
}
