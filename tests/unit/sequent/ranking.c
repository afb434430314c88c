/* On random weighted lexicons, a ranked search must give what sorting all proofs of a search with
 * no pruning gives. That search neither lowers nor flattens, and its weights are plain products. */
#include "print/notation.h"
#include "support/oracle.h"
#include "support/phrases.h"
#include "term/normal.h"
#include "term/term_set.h"
#include "verify/verify.h"

enum {
    TRIALS = 120,
    MOST_PROOFS = 500,
    ORACLE_STEPS = 100000,
    SEARCH_MEMORY = 6 << 20,
    SEARCH_STACK = 2 << 20
};

/* The first of each stock make a sentence of the first words, and then a phrase to be repeated. */
static const char *const quantifiers[] = {"N",
                                          "(N\\S)/N",
                                          "N",
                                          "(N\\N)/N",
                                          "N",
                                          "N\\S",
                                          "(N\\S)/S",
                                          "(S up N) down S",
                                          "(S up N) down S",
                                          "((S up N) down S)/N",
                                          "(S\\S)/S",
                                          "(N\\N)/((S up N) wrap I)",
                                          "(N\\S)/(N+(N\\S))",
                                          "N&(N\\N)",
                                          "S/(N\\S)",
                                          "(S up S) down S",
                                          "(N\\S)/(N*N)",
                                          "(N\\N)/(S/N)"};

static const char *const modifiers[] = {"N",
                                        "(N\\S(a))/N",
                                        "N",
                                        "(N\\N)/N",
                                        "N",
                                        "N\\S(b)",
                                        "(N\\S(_))/S(a)",
                                        "I",
                                        "I",
                                        "(S(_) up I) down S(_)",
                                        "((S(_) up I) down S(_))/N",
                                        "(S(X) up I) down S(X)",
                                        "(((N\\N) up I) down (N\\N))/N",
                                        "(S(_) up I) down (N\\S(b))",
                                        "(S(a)\\S(b))/(S(_)\\S(_))",
                                        "(N\\N)/((S(_) up N) wrap I)",
                                        "(S(_) up N) down S(a)",
                                        "S(a)/((S(_) up I) down S(_))",
                                        "(N\\S(a))/(N*I)",
                                        "(S(a) up I) down S(a)",
                                        "(N\\S(a))/((N\\N)-I)"};

static const char *const positives[] = {"N",
                                        "(N\\S)/N",
                                        "N",
                                        "(N\\N)/N",
                                        "N",
                                        "I",
                                        "I",
                                        "N*(N\\S)",
                                        "((N\\N)/N)*N",
                                        "(N\\S)*(S\\S)*(S/S)",
                                        "N+N",
                                        "N+(S/(N\\S))",
                                        "N*I",
                                        "(N*(N\\N))/N",
                                        "N*((S up N) down S)",
                                        "(S up (N*(N\\N))) down S",
                                        "(S up I) down S",
                                        "(N\\S)/(N&N)",
                                        "N join N",
                                        "(N\\S)/(N meet N)"};

static const char *const features[] = {"N(a)",
                                       "(N(a)\\S)/N(_)",
                                       "N(b)",
                                       "(N(X)\\N(X))/N(_)",
                                       "N(a)",
                                       "N(b)\\S",
                                       "N(X)/N(X)",
                                       "((S up N(X)) down S)/N(X)",
                                       "(S up N(b)) down S",
                                       "(S up N(_)) down S",
                                       "N(X)*(N(X)\\S)",
                                       "N(X)*(N(Y)\\N(Y))",
                                       "(N(X)\\S)/(S-I)",
                                       "(N(X)\\S)/(N(_)-N(X))",
                                       "N(X)|N(X)",
                                       "box N(a)",
                                       "box ((S up box N(a)) down S)",
                                       "(N(a)\\S)/box S",
                                       "I",
                                       "((N(X)\\S) up N(_)) down (N(X)\\S)",
                                       "forall x. (S up N(x)) down S"};

static const char *const categories[] = {
    "N", "(N\\S)/N", "N", "(N\\N)/N", "N", "forall X. (X\\X)/X", "N\\S", "I", "N*(N\\N)", "S\\S"};

/* Those that can be counted by how many quantifiers are in store, and a few that cannot. */
static const char *const stored[] = {"N(a)",
                                     "(N(_)\\S)/S",
                                     "N(b)",
                                     "(N(X)\\S)/N(X)",
                                     "N(a)",
                                     "N(b)\\S",
                                     "S\\S",
                                     "(N(X)\\N(X))/((S up N(X)) wrap I)",
                                     "((S up N(a)) down S)/N(_)",
                                     "(S\\S)/S",
                                     "(N(_)\\S)/(N(a)\\S)"};

/* A boxed trace passes a □R that the quantifier's noun would not. */
static const char *const boxes[] = {"ibox N",
                                    "ibox ((N\\S)/box S)",
                                    "ibox ((S up ibox N) down S)/CN",
                                    "CN",
                                    "ibox (N\\S)",
                                    "ibox (((S up ibox N) down S)/CN)",
                                    "ibox ((S up ibox N) down S)",
                                    "(S up ibox N) down S",
                                    "ibox CN",
                                    "N\\S",
                                    "box (S\\S)",
                                    "CN/CN"};

static const char *const defined[] = {"N",
                                      "(N\\S)/N",
                                      "N",
                                      "(N\\N)/N",
                                      "N",
                                      "N\\S",
                                      "split S down S",
                                      "(split S down S)/N",
                                      "(N\\N)/bridge (S up N)",
                                      "(S up N) down S",
                                      "bridge (N up N)",
                                      "(rproj (rinj N))/N",
                                      "(N\\S)/lproj (linj N)",
                                      "(N\\N)/(S/!N)",
                                      "(N\\S)/!N",
                                      "!N"};

typedef struct {
    const char *const *types;
    uint32_t count;
    const char *goals[3];
    const char *infix; /* in some trials, most words have it too */
} Stock;

static const Stock stocks[] = {
    {quantifiers, COUNT_OF(quantifiers), {"S", "S", "N join S"}, "(S up N) down S"},
    {modifiers,
     COUNT_OF(modifiers),
     {"S(a)", "S(b)", "N join (S(_)/N)"},
     "((S(_) up I) down S(_))/N"},
    {positives, COUNT_OF(positives), {"S", "S", "S*N"}, "N+(N\\N)"},
    {features, COUNT_OF(features), {"S", "S", "S/N(_)"}, "((S up N(X)) down S)/N(X)"},
    {stored, COUNT_OF(stored), {"S", "S", "N(a)\\S"}, "(S up N(_)) down S"},
    {boxes, COUNT_OF(boxes), {"S", "S", "box S"}, "ibox ((S up ibox N) down S)"},
    {defined, COUNT_OF(defined), {"S", "S/!N", "bridge (S up N)"}, "split S down S"},
    {categories, COUNT_OF(categories), {"S", "S", "N\\S"}, "I"}};

typedef struct {
    const Stock *stock;
    uint64_t seed;
    bool is_weighted, has_infixes;
    Text lexicon, sentence;
} Trial;

/* Few weights and few meanings, so that readings tie and have several proofs. */
static void add_entry(Trial *trial, const char *form, const char *type, const char *meaning) {
    static const char *const weights[] = {"1", "0.5", "0.25", "0.1", "0.3", "2", "0.0123456"};
    text_format(&trial->lexicon, "%s : %s : %s_%u @ %s\n", form, type, meaning,
                random_below(&trial->seed, 3),
                weights[trial->is_weighted ? random_below(&trial->seed, COUNT_OF(weights)) : 0]);
}

static const char *random_stock(Trial *trial) {
    return trial->stock->types[random_below(&trial->seed, trial->stock->count)];
}

static void make_grammar(Trial *trial, bool has_brackets) {
    static const char *const words[] = {"a", "b", "c", "d", "e", "f", "g"};
    const uint32_t length =
        3 + random_below(&trial->seed, trial->stock->types == categories ? 3 : 5);
    for (uint32_t word = 0, next = 0; word < length; word++) {
        if (random_below(&trial->seed, 5) > 0)
            add_entry(trial, words[word], trial->stock->types[next < 5 ? next++ : 3 + word % 2],
                      words[word]);
        for (uint32_t n = 1 + random_below(&trial->seed, 3); n > 0; n--)
            add_entry(trial, words[word], random_stock(trial), words[word]);
        if (trial->has_infixes && random_below(&trial->seed, 5) > 0)
            add_entry(trial, words[word], trial->stock->infix, words[word]);
        text_format(&trial->sentence, has_brackets && word == 1 ? "[%s] " : "%s ", words[word]);
    }
    add_entry(trial, has_brackets ? "c+d" : "b+c", random_stock(trial), "both");
    add_entry(trial, "a+1+c", trial->stock->types == quantifiers ? "S up N" : "N up N", "apart");
    if (has_brackets)
        text_format(&trial->lexicon, "b : antibracket (%s)\n", trial->stock->types[1]);
}

typedef struct {
    const char *text;
    double weight; /* of its heaviest proof */
    double score;  /* of its first, under ranks */
} Weighed;

typedef struct {
    VECTOR(Weighed) readings;
    const char *proofs;
    bool is_finished, is_bounded;
} Listed;

/* The conclusion's types are labelled with their Assignments. */
static double weight_of(const Problem *problem, const Derivation *derivation) {
    double weight = 1;
    for (uint32_t i = 0; i < derivation->sequent.length; i++)
        if (derivation->sequent.items[i].kind == ITEM_TYPE)
            weight *= assignment_weight(&problem->assignments[derivation->sequent.items[i].label]);
    return weight;
}

static bool is_near(double a, double b) {
    return a - b < 1e-9 * a && b - a < 1e-9 * a;
}

static double exponential(double x) {
    double sum = 1;
    for (int n = 20; n > 0; n--)
        sum = 1 + sum * x / 64 / n;
    for (int n = 0; n < 6; n++)
        sum *= sum;
    return sum;
}

/* If a limit struck now, there must be a true reading to give. */
static void expect_proof_at_hand(Forest *forest, Store *store, const Problem *problem) {
    const Term *const term = forest_best_so_far(forest, store->arena);
    if (EXPECT(term != NULL))
        EXPECT(!verify_derivation(store, problem, forest_derivation(forest, store),
                                  term_normalise(store->arena, term))
                    .fault);
}

static void list(Store *store, const Problem *problem, const SearchOptions *options,
                 Listed *listed) {
    Arena *const arena = store->arena, *const scratch = arena_child(arena);
    uint64_t steps = 0;
    Forest *const forest = sequent_search(store, problem, options, &steps);
    if (options->ranks && forest_has_proof(forest))
        expect_proof_at_hand(forest, store, problem);
    TermSet seen = {0};
    unsigned proofs = 0;
    for (const Term *term; (term = forest_next(forest, scratch)); arena_reset(scratch)) {
        if (++proofs > MOST_PROOFS && options->no_prune)
            return;
        term = term_normalise(scratch, term);
        const size_t number = term_set_number(&seen, arena, scratch, term);
        Store own;
        store_init(&own, scratch, store);
        const Derivation *const derivation = forest_derivation(forest, &own);
        const double weight = weight_of(problem, derivation);
        if (number < listed->readings.count) {
            Weighed *const known = &listed->readings.items[number];
            known->weight = options->ranks || known->weight > weight ? known->weight : weight;
            if (options->ranks)
                forest_note_repeat(forest);
            continue;
        }
        Text text = {.arena = arena};
        print_term(&text, term, NOTATION_ASCII);
        const char *const fault = verify_derivation(&own, problem, derivation, term).fault;
        EXPECT_THAT(!fault, "%s: %s", text_string(&text), fault);
        const Weighing *const weighing = forest_weighing(forest, scratch);
        PUSH(arena, listed->readings,
             (Weighed){text_string(&text), weight, weighing ? weighing->score : 0});
    }
    const Natural count = forest_count(forest);
    listed->proofs = natural_decimal(arena, &count);
    listed->is_bounded = forest_bound(forest) != NULL;
    listed->is_finished = true;
}

static void list_within_limits(Store *store, const Problem *problem, SearchOptions options,
                               Listed *listed) {
    jmp_buf escape;
    store->arena->budget->escape = &escape;
    if (setjmp(escape) == 0)
        list(store, problem, &options, listed);
    store->arena->budget->escape = NULL;
}

static bool has_reading(const Listed *listed, const Weighed *wanted) {
    for (size_t i = 0; i < listed->readings.count; i++)
        if (strcmp(listed->readings.items[i].text, wanted->text) == 0)
            return is_near(listed->readings.items[i].weight, wanted->weight);
    return false;
}

static const char *fault_of(const Listed *found, const Listed *all, bool is_ranked) {
    if (strcmp(found->proofs, all->proofs) != 0)
        return "the number of proofs";
    if (found->readings.count != all->readings.count)
        return "the number of readings";
    for (size_t i = 0; i < found->readings.count; i++) {
        const Weighed *const reading = &found->readings.items[i];
        if (!has_reading(all, reading))
            return "a reading or its weight";
        if (is_ranked && !is_near(exponential(reading->score), reading->weight))
            return "a score";
        if (is_ranked && i > 0 && reading->score > reading[-1].score)
            return "the order";
    }
    return NULL;
}

/* Returns whether there were several readings to compare. */
static bool compare(Store *store, const char *sentence, const char *lexicon, const Problem *problem,
                    unsigned number) {
    const SearchOptions usual = {.discipline =
                                     number % 7 ? DISCIPLINE_FOCUSED : (Discipline)(number / 7 % 5),
                                 .positive_bias = number % 11 == 0};
    SearchOptions options[] = {usual, usual, usual, usual, usual};
    options[0].no_prune = true;
    options[1].ranks = options[2].ranks = true;
    options[1].no_prune = number % 4 == 1;
    options[1].no_table = number % 9 == 0;
    options[2].patience = options[3].patience = 1 + number % 23;
    options[4].expects_only_count = true;
    Listed listed[COUNT_OF(options)] = {0};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        list_within_limits(store, problem, options[i], &listed[i]);
        if (!listed[i].is_finished || listed[i].is_bounded)
            return false;
        const char *const fault = fault_of(&listed[i], &listed[0], options[i].ranks);
        EXPECT_THAT(!fault, "trial %u, options %zu: %s is wrong for\n%s\n%s", number, i, fault,
                    sentence, lexicon);
    }
    return listed[0].readings.count > 1;
}

static void start_small(Fixture *fixture) {
    budget_start(&fixture->budget,
                 &(Limits){.memory_bytes = SEARCH_MEMORY, .stack_bytes = SEARCH_STACK});
    arena_init(&fixture->arena, &fixture->budget);
    store_init(&fixture->store, &fixture->arena, NULL);
}

static bool run_trial(const Stock *stock, unsigned number) {
    Fixture fixture = {0};
    start_small(&fixture);
    Trial trial = {stock,
                   number,
                   number % 4 > 0,
                   number % 5 < 2,
                   {.arena = &fixture.arena},
                   {.arena = &fixture.arena}};
    make_grammar(&trial, number % 13 == 0);
    Problem problem = sentence_problem(&fixture, text_string(&trial.lexicon),
                                       text_string(&trial.sentence), stock->goals[number % 3]);
    problem.forbids_empty_antecedents = number % 17 == 0;
    const bool is_ambiguous = compare(&fixture.store, text_string(&trial.sentence),
                                      text_string(&trial.lexicon), &problem, number);
    arena_free(&fixture.arena);
    return is_ambiguous;
}

static void ranking_is_sorting_and_pruning_loses_nothing(Fixture *fixture) {
    (void)fixture;
    for (size_t n = 0; n < COUNT_OF(stocks); n++) {
        const unsigned trials = TRIALS * test_rounds();
        unsigned ambiguous = 0;
        for (unsigned i = 0; i < trials; i++)
            ambiguous += run_trial(&stocks[n], i);
        EXPECT_THAT(ambiguous > trials / 10, "stock %zu: only %u were ambiguous", n, ambiguous);
    }
}

static bool run_sample(Sampler *sampler, unsigned number) {
    Fixture fixture = {0};
    start_small(&fixture);
    const bool is_focused = number % 7 > 0 && number % 9 > 0, infers = number % 5 > 0;
    sampler->most_words = is_focused ? 6 + number % 4 : 4;
    sampler->has_parasite = number % 3 == 0;
    const Sample sample = random_sample(&fixture.arena, sampler);
    const char *const sentence = infers ? sample.sentence : sample.bracketed;
    Problem problem = sentence_problem(&fixture, sample.lexicon, sentence, sample.goal);
    problem.infers_brackets = infers;
    const bool is_ambiguous =
        !sample.is_prolific && compare(&fixture.store, sentence, sample.lexicon, &problem, number);
    arena_free(&fixture.arena);
    return is_ambiguous;
}

static void so_it_is_with_islands_and_gaps(Fixture *fixture) {
    (void)fixture;
    const unsigned trials = 2 * TRIALS * test_rounds();
    Sampler sampler = {.seed = 1};
    unsigned ambiguous = 0;
    for (unsigned i = 0; i < trials; i++)
        ambiguous += run_sample(&sampler, i);
    EXPECT_THAT(ambiguous > trials / 10, "only %u were ambiguous", ambiguous);
    report_tally("islands: %u of %u were ambiguous", ambiguous, trials);
}

static void a_quantifier_may_take_its_noun_before_a_box(Fixture *fixture) {
    const Problem problem = sentence_problem(fixture,
                                             "every : ibox ((S up ibox N) down S)/CN\n"
                                             "man : CN\n"
                                             "walks : ibox (N\\S)\n",
                                             "every man walks", "box S");
    const Outcome expected = oracle_outcome(fixture, &problem, ORACLE_STEPS);
    EXPECT(expected.reading_count > 0);
    EXPECT_TEXT(outcome_of(fixture, &problem, (SearchOptions){.ranks = true}).readings,
                expected.readings);
}

int main(void) {
    RUN(ranking_is_sorting_and_pruning_loses_nothing);
    RUN(so_it_is_with_islands_and_gaps);
    RUN(a_quantifier_may_take_its_noun_before_a_box);
    return finish();
}
