#include "support/oracle.h"

#include "print/notation.h"
#include "support/all_terms.h"
#include "support/source.h"
#include "term/term_set.h"
#include "verify/configuration.h"

typedef struct {
    TermSearch search;
    const Problem *problem;
    uint32_t *choices; /* the Assignment of each word, or NO_INDEX */
    TermSet seen;
    VECTOR(const char *) readings;
} Oracle;

static void add_readings(Oracle *oracle, Sequent sequent) {
    Arena *const arena = oracle->search.store->arena;
    const Terms terms = all_terms(&oracle->search, sequent);
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = terms.items[i];
        for (uint32_t at = 0; at < sequent.length; at++)
            if (sequent.items[at].kind == ITEM_TYPE)
                term = term_apply(arena, term,
                                  oracle->problem->assignments[sequent.items[at].label].meaning);
        term = term_normalise(arena, term);
        if (!term_set_add(&oracle->seen, arena, arena, term))
            continue;
        Text text = {.arena = arena};
        print_term(&text, term, NOTATION_ASCII);
        PUSH(arena, oracle->readings, text_string(&text));
    }
}

/* Entries that cross each other or a bracket make no configuration. */
static void try_choices(Oracle *oracle) {
    Arena *const arena = oracle->search.store->arena;
    const Problem *const problem = oracle->problem;
    VECTOR(Item) items = {0};
    VECTOR(uint32_t) open_entries = {0};
    for (uint32_t i = 0; i < problem->length; i++) {
        const Item item = problem->items[i];
        if (item.kind != ITEM_WORD) {
            PUSH(arena, items, item);
            continue;
        }
        const uint32_t choice = oracle->choices[item.label];
        const Assignment *const entry = &problem->assignments[choice];
        const ItemKind mark = punctuation_at(entry, item.label);
        if (item.label == entry->spans[0].from) {
            PUSH(arena, items, (Item){ITEM_TYPE, entry->type, choice, choice});
            if (entry->span_count > 1) {
                PUSH(arena, items, (Item){.kind = ITEM_OPEN});
                PUSH(arena, open_entries, choice);
            }
        } else if (mark != ITEM_WORD) {
            if (open_entries.count == 0 || open_entries.items[open_entries.count - 1] != choice)
                return;
            open_entries.count -= mark == ITEM_CLOSE;
            PUSH(arena, items, (Item){.kind = mark});
        }
    }
    const Configuration antecedent = {items.items, (uint32_t)items.count};
    if (configuration_is_well_formed(arena, antecedent) &&
        configuration_sort(antecedent) == problem->goal->sort)
        add_readings(oracle, sequent_of(antecedent, problem->goal));
}

static bool all_words_are(const Oracle *oracle, const Assignment *entry, uint32_t choice) {
    for (uint32_t i = 0; i < entry->span_count; i++)
        for (uint32_t word = entry->spans[i].from; word < entry->spans[i].to; word++)
            if (oracle->choices[word] != choice)
                return false;
    return true;
}

static void set_words(Oracle *oracle, const Assignment *entry, uint32_t choice) {
    for (uint32_t i = 0; i < entry->span_count; i++)
        for (uint32_t word = entry->spans[i].from; word < entry->spans[i].to; word++)
            oracle->choices[word] = choice;
}

static void choose_entries(Oracle *oracle, uint32_t word) {
    const Problem *const problem = oracle->problem;
    while (word < problem->word_count && oracle->choices[word] != NO_INDEX)
        word++;
    if (word == problem->word_count)
        try_choices(oracle);
    for (uint32_t i = 0; i < problem->assignment_count && !oracle->search.gave_up; i++) {
        const Assignment *const entry = &problem->assignments[i];
        if (entry->spans[0].from != word || !all_words_are(oracle, entry, NO_INDEX))
            continue;
        set_words(oracle, entry, i);
        choose_entries(oracle, word + 1);
        set_words(oracle, entry, NO_INDEX);
    }
}

static bool is_beyond_oracle(const Problem *problem) {
    const ProblemKinds kinds = problem_kinds(problem);
    bool has_free_feature = problem->goal->free_limit > 0;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        has_free_feature |= problem->assignments[i].type->free_limit > 0;
    return has_free_feature || problem->infers_brackets ||
           ((kinds.left | kinds.right) & KIND_WITH_MODE);
}

Outcome oracle_outcome(Fixture *fixture, const Problem *problem, uint64_t most_steps) {
    Outcome outcome = {.readings = "(unfinished)"};
    if (is_beyond_oracle(problem))
        return outcome;
    Arena arena;
    arena_init(&arena, &fixture->budget);
    Store store;
    store_init(&store, &arena, &fixture->store);
    Oracle oracle = {.search = {.store = &store,
                                .forbids_empty_antecedents = problem->forbids_empty_antecedents,
                                .steps_left = most_steps},
                     .problem = problem,
                     .choices = RAW_ARRAY(&arena, uint32_t, problem->word_count)};
    for (uint32_t word = 0; word < problem->word_count; word++)
        oracle.choices[word] = NO_INDEX;
    choose_entries(&oracle, 0);
    outcome.steps = most_steps - oracle.search.steps_left;
    outcome.finished = !oracle.search.gave_up;
    if (outcome.finished)
        set_readings(&outcome, &fixture->arena, oracle.readings.items, oracle.readings.count);
    arena_free(&arena);
    return outcome;
}

Outcome oracle_sequent_outcome(Fixture *fixture, Sequent sequent, bool forbids_empty_antecedents,
                               uint64_t most_steps) {
    return oracle_outcome(fixture,
                          problem_of_sequent(&fixture->store, sequent, forbids_empty_antecedents),
                          most_steps);
}
