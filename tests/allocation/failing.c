/* Fails each allocation in turn, under catparse.h. The answer is then the right one or a limit that
 * is reported, and nothing leaks. */
#include "allocation/counted.h"
#include "catparse.h"
#include "support/harness.h"

#include <fcntl.h>
#include <unistd.h>

enum { NEVER = -1, LONGEST_OUTPUT = 1 << 16 };

static struct {
    long made, live;
    long first_failure;
    bool keeps_failing;
} heap = {.first_failure = NEVER};

void *counted_malloc(size_t size) {
    const long number = heap.made++;
    if (heap.first_failure != NEVER &&
        (heap.keeps_failing ? number >= heap.first_failure : number == heap.first_failure))
        return NULL;
    void *const memory = malloc(size);
    heap.live += memory != NULL;
    return memory;
}

void *counted_calloc(size_t count, size_t size) {
    void *const memory = counted_malloc(count * size);
    return memory ? memset(memory, 0, count * size) : NULL;
}

char *counted_strdup(const char *text) {
    char *const copy = counted_malloc(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

void counted_free(void *memory) {
    heap.live -= memory != NULL;
    free(memory);
}

typedef struct {
    const char *name, *grammar, *line;
    CatparseSetting setting;
    int value;
    CatparseStatus status;
} Case;

typedef struct {
    char text[LONGEST_OUTPUT];
    size_t length;
    bool got_no_handle;
    CatparseStatus status;
} Outcome;

static bool collect(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    Outcome *const outcome = context;
    (void)channel;
    if (outcome->length + length < LONGEST_OUTPUT) {
        memcpy(outcome->text + outcome->length, bytes, length);
        outcome->text[outcome->length += length] = '\0';
    }
    return true;
}

typedef void Scenario(const Case *test, const CatparseGrammar *grammar, Outcome *outcome);

static CatparseGrammar *load(const Case *test) {
    return test->grammar
               ? catparse_load_text(test->name, test->grammar, strlen(test->grammar), NULL)
               : catparse_load(test->name, NULL);
}

static void loading(const Case *test, const CatparseGrammar *loaded, Outcome *outcome) {
    (void)loaded;
    CatparseGrammar *const grammar = load(test);
    outcome->got_no_handle = !grammar;
    if (grammar) {
        const char *const messages = catparse_grammar_messages(grammar);
        collect(outcome, CATPARSE_MESSAGES, messages, strlen(messages));
        outcome->status = catparse_grammar_is_usable(grammar) ? CATPARSE_DERIVABLE : CATPARSE_ERROR;
    }
    catparse_grammar_free(grammar);
}

/* With no line, the grammar is checked. */
static void reporting(const Case *test, const CatparseGrammar *grammar, Outcome *outcome) {
    CatparseSettings *const settings = catparse_settings_new();
    const bool is_set = settings && catparse_set(settings, test->setting, test->value) &&
                        catparse_set_text(settings, CATPARSE_GOAL, "S");
    CatparseParser *const parser = is_set ? catparse_parser_new(grammar, settings) : NULL;
    outcome->got_no_handle = !parser;
    if (parser) {
        catparse_write_to(parser, collect, outcome);
        catparse_begin_document(parser, "title");
        outcome->status = test->line ? catparse_report_line(parser, CATPARSE_TYPED_LINE, "file", 1,
                                                            test->line, strlen(test->line))
                                     : catparse_report_check(parser);
        catparse_end_document(parser);
    }
    catparse_parser_free(parser);
    catparse_settings_free(settings);
}

static void listing(const Case *test, const CatparseGrammar *grammar, Outcome *outcome) {
    CatparseSettings *const settings = catparse_settings_new();
    const bool is_set = settings && catparse_set(settings, test->setting, test->value);
    CatparseParser *const parser = is_set ? catparse_parser_new(grammar, settings) : NULL;
    catparse_settings_free(settings);
    outcome->got_no_handle = !parser;
    if (!parser)
        return;
    outcome->status = catparse_parse(parser, test->line, NULL);
    for (const char *term; (term = catparse_next_reading(parser));)
        collect(outcome, CATPARSE_RESULTS, term, strlen(term));
    const char *const message = catparse_complete(parser) ? NULL : catparse_message(parser);
    if (message)
        collect(outcome, CATPARSE_MESSAGES, message, strlen(message));
    catparse_parser_free(parser);
}

static void naming(const Case *test, const CatparseGrammar *grammar, Outcome *outcome) {
    catparse_grammar_file_has_changed(grammar, 0);
    CatparseNames *const names = catparse_names_new(grammar, CATPARSE_WORDS, test->line);
    outcome->got_no_handle = !names;
    for (const char *const *name = names ? catparse_names_list(names, NULL) : NULL; name && *name;
         name++)
        collect(outcome, CATPARSE_RESULTS, *name, strlen(*name));
    catparse_names_free(names);
}

static void streaming(const Case *test, const CatparseGrammar *grammar, Outcome *outcome) {
    (void)grammar;
    const int descriptor = open(test->name, O_RDONLY);
    CatparseLines *const lines = catparse_lines_new(descriptor);
    outcome->got_no_handle = !lines;
    const char *text;
    for (size_t length; lines && catparse_lines_next(lines, &text, &length) == CATPARSE_READ_LINE;)
        collect(outcome, CATPARSE_RESULTS, text, length);
    catparse_lines_free(lines);
    close(descriptor);
}

/* Returns the number of allocations that were tried. */
static long attempt(Scenario *scenario, const Case *test, const CatparseGrammar *grammar,
                    long failure, Outcome *outcome) {
    const long live = heap.live;
    outcome->text[outcome->length = 0] = '\0';
    outcome->status = CATPARSE_DERIVABLE;
    heap.made = 0;
    heap.first_failure = failure;
    scenario(test, grammar, outcome);
    heap.first_failure = NEVER;
    EXPECT_THAT(heap.live == live, "%s: a leak when allocation %ld fails", test->name, failure);
    return heap.made;
}

static bool is_clean(const Outcome *outcome, const Outcome *right) {
    if (outcome->got_no_handle)
        return true;
    if (strstr(outcome->text, "out of memory"))
        return outcome->status == right->status || outcome->status >= CATPARSE_ERROR;
    /* The reasons that follow "no reading" are given as far as limits allow. */
    const size_t compared =
        right->status == CATPARSE_UNDERIVABLE && strstr(right->text, "no reading")
            ? strcspn(right->text, "\n")
            : LONGEST_OUTPUT;
    return outcome->status == right->status && strncmp(outcome->text, right->text, compared) == 0;
}

static void fail_each_allocation(Fixture *fixture, Scenario *scenario, const Case *cases,
                                 size_t count) {
    Outcome *const right = NEW(&fixture->arena, Outcome), *const outcome =
                                                              NEW(&fixture->arena, Outcome);
    for (const Case *test = cases; test < cases + count; test++) {
        CatparseGrammar *const grammar = load(test);
        const long allocations = attempt(scenario, test, grammar, NEVER, right);
        EXPECT_THAT(allocations > 0 && right->status == test->status, "%s: %s", test->name,
                    right->text);
        for (long i = 0; i < 2 * allocations; i++) {
            heap.keeps_failing = i % 2;
            attempt(scenario, test, grammar, i / 2, outcome);
            EXPECT_THAT(is_clean(outcome, right),
                        "%s, %s: when allocation %ld fails%s, status %d and\n%.600s", test->name,
                        test->line ? test->line : "", i / 2, i % 2 ? " and all later ones" : "",
                        outcome->status, outcome->text);
        }
        catparse_grammar_free(grammar);
    }
}

static const char sample[] = "tests/data/sample.lex";
static const char weighted[] = "tests/data/weighted.lex";
static const char lambek[] = "John : N(sg) : j\nwalks : N\\S\nand : forall X. (X\\X)/X : \\q p. p "
                             "& q\nthey : N(pl)\nruns : N(sg)\\S : <a, b>";
static const char acg[] = "signature A = S : type; a : S; f : S -> S; end\n"
                          "signature B = o : type; x, y : o -> o; end\n"
                          "lexicon L (A) : B = S := o -> o; a := x; f := lambda s z. y (s z); end";

static void loading_fails_cleanly(Fixture *fixture) {
    static const Case cases[] = {
        {.name = sample},
        {.name = weighted},
        {.name = "b.csv", .grammar = "form,type,weight\na,N,0.5\nb,N,heavy\n"},
        {.name = "a.acg", .grammar = acg},
        {.name = "a.csv", .grammar = "form,type\r\ncaf\xE9,\"N(a, b)\"\r\n"},
        {.name = "a.lex",
         .grammar = "%include \"tests/data/lambek.lex\"\na : A/B\\C\n%gaol",
         .status = CATPARSE_ERROR}};
    fail_each_allocation(fixture, loading, cases, COUNT_OF(cases));
}

static void reports_fail_cleanly(Fixture *fixture) {
    static const Case cases[] = {
        {sample, NULL, "everyone walks", CATPARSE_VERIFY, 1, CATPARSE_DERIVABLE},
        {"lexicons/nl.lex", NULL, "everyone walks", CATPARSE_TRACE, 1, CATPARSE_DERIVABLE},
        {"lexicons/nl.lex", NULL, "A*B => A*B", CATPARSE_TRACE, 1, CATPARSE_DERIVABLE},
        {sample, NULL, "John walks", CATPARSE_FORMAT, CATPARSE_LATEX, CATPARSE_DERIVABLE},
        {sample, NULL, "John walks", CATPARSE_FORMAT, CATPARSE_HTML, CATPARSE_DERIVABLE},
        {sample, NULL, "John is Mary", CATPARSE_VIEW, CATPARSE_NATURAL_DEDUCTION,
         CATPARSE_DERIVABLE},
        {"tests/output/trees.lex", NULL, "Ada gave both : s", CATPARSE_ASCII, 1,
         CATPARSE_DERIVABLE},
        {"lexicons/hybrid.lex", NULL, "everyone rows", CATPARSE_FORMAT, CATPARSE_JSON,
         CATPARSE_DERIVABLE},
        {sample, NULL, "John wlaks", CATPARSE_ASCII, 1, CATPARSE_ERROR},
        {sample, NULL, "N, N\\S => S", CATPARSE_ENGINE, CATPARSE_NETS, CATPARSE_DERIVABLE},
        {sample, NULL, "N, N\\S => S", CATPARSE_ENGINE, CATPARSE_CHART, CATPARSE_DERIVABLE},
        {sample, NULL, "N, N\\S => S", CATPARSE_CALCULUS, CATPARSE_NL, CATPARSE_DERIVABLE},
        {sample, NULL, "everyone walks", CATPARSE_WIDTH, 24, CATPARSE_DERIVABLE},
        {sample, NULL, "everyone walks", CATPARSE_VIEW, CATPARSE_AXIOM_LINKS, CATPARSE_DERIVABLE},
        {sample, NULL, "everyone saw someone", CATPARSE_PREVIEW, 1, CATPARSE_DERIVABLE},
        {weighted, NULL, "time flies like arrows", CATPARSE_BEST, 3, CATPARSE_DERIVABLE},
        {"a.lex", lambek, "they runs", CATPARSE_EXPLAIN, 1, CATPARSE_UNDERIVABLE},
        {"a.lex", lambek, "John walks and walks", CATPARSE_TERMS, 1, CATPARSE_DERIVABLE},
        {"a.lex", lambek, NULL, CATPARSE_ASCII, 1, CATPARSE_UNDERIVABLE},
        {"a.acg", acg, "(lambda s. f s) a", CATPARSE_REALIZE, 1, CATPARSE_DERIVABLE},
        {"a.acg", acg, "y x", CATPARSE_ASCII, 1, CATPARSE_DERIVABLE}};
    fail_each_allocation(fixture, reporting, cases, COUNT_OF(cases));
}

static void listing_and_streaming_fail_cleanly(Fixture *fixture) {
    static const Case cases[] = {
        {.name = sample, .line = "everyone saw someone"},
        {weighted, NULL, "old time flies like arrows", CATPARSE_BEST, 3, CATPARSE_DERIVABLE}};
    fail_each_allocation(fixture, listing, cases, COUNT_OF(cases));
    fail_each_allocation(fixture, streaming, cases, 1);
}

static void naming_fails_cleanly(Fixture *fixture) {
    static const Case cases[] = {{.name = sample, .line = "s"}, {"a.acg", acg, .line = ""}};
    fail_each_allocation(fixture, naming, cases, COUNT_OF(cases));
}

int main(void) {
    RUN(loading_fails_cleanly);
    RUN(reports_fail_cleanly);
    RUN(listing_and_streaming_fail_cleanly);
    RUN(naming_fails_cleanly);
    return finish();
}
